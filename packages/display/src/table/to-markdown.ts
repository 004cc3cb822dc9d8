import type { DataFrame, Series } from '@spanframe/frame';
import { type TableOptions, tableModel } from './table-model.ts';

/** A GitHub-flavoured Markdown table, with highlights in bold. No value can become markup, HTML or a link. */
export function toMarkdown(data: DataFrame | Series, options?: TableOptions): string {
  const { caption, columns, gap } = tableModel('toMarkdown', data, options);
  const laidOut = columns.map(({ header, role, cells }) => {
    const body = cells.map(({ text, highlighted }) =>
      highlighted && text.trim() ? `**${escapeMarkdown(text.trim())}**` : escapeMarkdown(text),
    );
    if (gap >= 0) body.splice(gap, 0, '…');
    const all = [escapeMarkdown(header), ...body];
    const width = all.reduce((most, cell) => Math.max(most, cell.length), 3);
    const padded = all.map((cell) => (role === 'number' ? cell.padStart(width) : cell.padEnd(width)));
    padded.splice(1, 0, role === 'number' ? `${'-'.repeat(width - 1)}:` : '-'.repeat(width));
    return padded;
  });
  const lines = (laidOut[0] ?? []).map((_, at) => `| ${laidOut.map((cells) => cells[at]).join(' | ')} |`);
  return [...(caption === undefined ? [] : [`**${escapeMarkdown(caption)}**`, '']), ...lines].join('\n');
}

function escapeMarkdown(text: string): string {
  // The last three are what turns a bare address into a link.
  return String(text)
    .replace(/\s/g, ' ')
    .replace(/[\\`*_[\]<>|&~$]|:(?=\/\/)|(?<=www)\.|@/gi, '\\$&');
}
