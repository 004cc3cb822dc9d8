import { displayCells, shownRows, toVector, type Vector } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import type { DisplayOptions } from './display-options.ts';

const EDGE_ROWS = 5;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\p{Emoji_Presentation}]/u;

/** The rows to print of `length`. */
export function visibleRows(length: number, { rows }: DisplayOptions): Int32Array {
  return shownRows(length, rows, Math.max(1, Math.min(EDGE_ROWS, rows >> 1)));
}

/** The values as they print, each cut to the width of a cell. */
export function cellsOf(vector: Vector, { precision, columnWidth }: DisplayOptions): string[] {
  return displayCells(vector, { precision }).map((cell) =>
    cell.length > columnWidth
      ? `${[...cell.slice(0, columnWidth)].slice(0, Math.max(0, columnWidth - 4)).join('')}...`
      : cell,
  );
}

/** Names as they print. */
export function nameCells(names: readonly (string | null)[]): string[] {
  return displayCells(
    toVector(
      names.map((name) => name ?? ''),
      'string',
    ),
  );
}

/** The labels of some rows, level by level. As in pandas, an outer label is not repeated down the page. */
export function labelCells(index: Index, rows: Int32Array, options: DisplayOptions): string[][] {
  const levels = index.pick(rows).levels.map((level) => cellsOf(level, options));
  const repeats = (level: number, at: number) =>
    rows[at] === rows[at - 1] + 1 && levels.slice(0, level + 1).every((cells) => cells[at] === cells[at - 1]);
  return levels.map((cells, level) =>
    cells.map((cell, at) => (level < levels.length - 1 && repeats(level, at) ? '' : cell)),
  );
}

/** The columns that text takes up in a terminal. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) width += WIDE.test(character) ? 2 : /\p{Mark}/u.test(character) ? 0 : 1;
  return width;
}

/** Pads a column of cells to one width. */
export function padColumn(cells: readonly string[], side: 'left' | 'right'): string[] {
  const width = cells.reduce((most, cell) => Math.max(most, textWidth(cell)), 0);
  const fill = (cell: string) => ' '.repeat(width - textWidth(cell));
  return cells.map((cell) => (side === 'left' ? cell + fill(cell) : fill(cell) + cell));
}
