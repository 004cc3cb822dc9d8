import type { DataFrame, Series } from '@spanframe/frame';
import { type TableColumn, type TableOptions, tableModel } from './table-model.ts';

/** An HTML table of class `spanframe`. Every value, label and name is escaped. */
export function toHtml(data: DataFrame | Series, options?: TableOptions): string {
  const { caption, columns, length, gap } = tableModel('toHtml', data, options);
  const row = (cell: (column: TableColumn) => string) => `    <tr>${columns.map(cell).join('')}</tr>`;
  const body = Array.from({ length }, (_, at) => row((column) => bodyCell(column, at)));
  if (gap >= 0)
    body.splice(
      gap,
      0,
      row(({ role }) => `<td style="${alignment(role)}">…</td>`),
    );
  return [
    '<table class="spanframe">',
    ...(caption === undefined ? [] : [`  <caption>${escapeHtml(caption)}</caption>`]),
    '  <thead>',
    row(({ header, role }) => `<th scope="col" style="${alignment(role)}">${escapeHtml(header)}</th>`),
    '  </thead>',
    '  <tbody>',
    ...body,
    '  </tbody>',
    '</table>',
  ].join('\n');
}

function bodyCell({ role, cells }: TableColumn, at: number): string {
  const { text, highlighted, colors } = cells[at];
  const style = alignment(role) + (colors ? `;background:${colors.background};color:${colors.text}` : '');
  const content = highlighted ? `<mark>${escapeHtml(text)}</mark>` : escapeHtml(text);
  return role === 'label' ? `<th scope="row" style="${style}">${content}</th>` : `<td style="${style}">${content}</td>`;
}

function alignment(role: TableColumn['role']): string {
  return `text-align:${role === 'number' ? 'right' : 'left'}`;
}

function escapeHtml(text: string): string {
  return String(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
