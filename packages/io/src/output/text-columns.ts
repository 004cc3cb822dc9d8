import type { DataFrame } from '@spanframe/frame';
import type { Vector } from '@spanframe/vectors';
import { numbersRows } from './to-frame.ts';

/** A column of text output. */
export interface OutputColumn {
  readonly name: string;
  readonly vector: Vector;
}

/** About how many cells are written at a time, so that their text stays in the cache. */
const BLOCK_CELLS = 2 ** 16;

/** Whether to write the index: by default, unless it only numbers the rows. */
export function writesIndex(frame: DataFrame, option: boolean | undefined): boolean {
  return option ?? !numbersRows(frame.index);
}

/** The columns of a frame, after the levels of its index under `levelNames`. */
export function outputColumns(frame: DataFrame, levelNames: readonly string[]): OutputColumn[] {
  return [
    ...levelNames.map((name, level) => ({ name, vector: frame.index.levels[level] })),
    ...frame.columns.map((name, at) => ({ name, vector: frame.vectors[at] })),
  ];
}

/** Keys for the levels of an index that no column has: `index` or `level_0` in place of no name, as in pandas. */
export function levelKeys({ index: { names }, columns }: DataFrame): string[] {
  const taken = new Set(columns);
  return names.map((name, level) => {
    let key = name ?? (names.length === 1 ? 'index' : `level_${level}`);
    while (taken.has(key)) key = `_${key}`;
    taken.add(key);
    return key;
  });
}

/** The columns, cut into runs of rows. */
export function* blocksOf(
  columns: readonly OutputColumn[],
  length: number,
): Generator<[block: OutputColumn[], rows: number]> {
  const step = Math.max(64, Math.ceil(BLOCK_CELLS / (columns.length + 1)));
  for (let start = 0; start < length; start += step) {
    const end = Math.min(start + step, length);
    yield [columns.map(({ name, vector }) => ({ name, vector: vector.sliceRows(start, end) })), end - start];
  }
}
