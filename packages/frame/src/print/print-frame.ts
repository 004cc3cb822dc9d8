import { printList } from '@spanframe/vectors';
import type { DataFrame } from '../frame/data-frame.ts';
import { cellsOf, labelCells, nameCells, padColumn, textWidth, visibleRows } from './cells.ts';
import { type DisplayOptions, getDisplayOptions } from './display-options.ts';

/** A frame in pandas' layout. Only the rows and columns that are shown are read. */
export function printFrame(frame: DataFrame, overrides?: Partial<DisplayOptions>): string {
  const options = getDisplayOptions(overrides);
  const { index, columns, vectors, length } = frame;
  if (length === 0 || columns.length === 0) {
    const labels = printList(length, (rows) => index.pick(rows).values);
    return `Empty DataFrame\nColumns: [${nameCells(columns).join(', ')}]\nIndex: ${labels}`;
  }
  const rows = visibleRows(length, options);
  const named = index.names.some((name) => name !== null);
  const layOut = (header: string, name: string, cells: string[], side: 'left' | 'right') => {
    const wide = [header, ...cells].some((cell) => cell.length > 2);
    if (rows.length < length) cells.splice(rows.length / 2, 0, wide ? '...' : '..');
    return padColumn([header, ...(named ? [name] : []), ...cells], side);
  };
  const names = nameCells(index.names);
  const labels = labelCells(index, rows, options).map((cells, level) => layOut('', names[level], cells, 'left'));
  const stub = labels[0].map((_, at) => labels.map((cells) => cells[at]).join(' '));
  const column = (place: number) =>
    layOut(nameCells([columns[place]])[0], '', cellsOf(vectors[place].gather(rows), options), 'right');

  const body = fitColumns(columns.length, column, options.width - textWidth(stub[0]));
  const lines = stub.map((label, at) => [label, ...body.cells.map((cells) => cells[at])].join('  ').trimEnd());
  const cut = rows.length < length || body.cut;
  return [...lines, ...(cut ? ['', `[${length} rows x ${columns.length} columns]`] : [])].join('\n');
}

/** Takes columns from both ends in turn, for as long as they fit. */
function fitColumns(
  count: number,
  column: (place: number) => string[],
  width: number,
): { cells: string[][]; cut: boolean } {
  const [first, last]: string[][][] = [[], []];
  for (let taken = 0, used = 0; taken < count; taken++) {
    const cells = column(taken % 2 === 0 ? first.length : count - 1 - last.length);
    used += 2 + textWidth(cells[0]);
    if (taken >= 2 && used + (taken < count - 1 ? '  ...'.length : 0) > width) {
      return { cells: [...first, cells.map(() => '...'), ...last], cut: true };
    }
    if (taken % 2 === 0) first.push(cells);
    else last.unshift(cells);
  }
  return { cells: [...first, ...last], cut: false };
}
