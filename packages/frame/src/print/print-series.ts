import { CategoricalVector, printList } from '@spanframe/vectors';
import type { Series } from '../series/series.ts';
import { cellsOf, labelCells, nameCells, padColumn, visibleRows } from './cells.ts';
import { type DisplayOptions, getDisplayOptions } from './display-options.ts';

/** A Series in pandas' layout. */
export function printSeries({ index, values, name, length }: Series, overrides?: Partial<DisplayOptions>): string {
  const options = getDisplayOptions(overrides);
  const rows = visibleRows(length, options);
  const cut = rows.length < length;
  const footer = [
    'freqstr' in index && index.freqstr ? `Freq: ${index.freqstr}` : '',
    name === null ? '' : `Name: ${nameCells([name])[0]}`,
    cut ? `Length: ${length}` : '',
    `dtype: ${values.dtype}`,
  ]
    .filter(Boolean)
    .join(', ');
  if (length === 0) return `Series([], ${footer})`;

  const names = nameCells(index.names);
  const levels = labelCells(index, rows, options).map((cells, level) =>
    padColumn([names.length > 1 ? names[level] : '', ...cells], 'left'),
  );
  const labels = levels[0].map((_, at) => levels.map((cells) => cells[at]).join('  '));
  const cells = padColumn(cellsOf(values.gather(rows), options), 'right');
  const lines = cells.map((cell, at) => `${labels[at + 1]}    ${cell}`);
  if (cut) lines.splice(rows.length / 2, 0, (cells[0].length > 2 ? '...' : '..').padStart(lines[0].length));
  if (names.some(Boolean)) lines.unshift(names.length > 1 ? labels[0].trimEnd() : names[0]);
  return [...lines, footer, ...(values instanceof CategoricalVector ? [printCategories(values)] : [])].join('\n');
}

function printCategories({ categories, ordered }: CategoricalVector): string {
  const list = printList(categories.length, (rows) => categories.gather(rows), ordered ? ' < ' : ', ');
  return `Categories (${categories.length}, ${categories.dtype}): ${list}`;
}
