import { andBits, Bitmap, checkChoice, checkInteger, notBits, OptionError, Selection } from '@spanframe/kernels';
import { BooleanVector, type Keep, type Vector, zipKeys } from '@spanframe/vectors';
import { orderBy, type RowSortOptions } from '../labelled/row-order.ts';
import { extremeRowsOf, type KeepTies } from '../series/largest.ts';
import { type Axis, isAcross } from './axis.ts';
import { columnOrLevel, columnPositions, columnsAt, columnsWhere, listOf } from './columns.ts';
import type { DataFrame } from './data-frame.ts';
import type { ColumnNames, Schema } from './schema.ts';

/** The options of `DataFrame.dropna`. */
export interface DropnaOptions<S extends Schema = Schema> {
  /** Drops rows (the default) or columns. */
  axis?: Axis;
  /** Drops a row if `any` of its values is missing (the default), or only if `all` are. */
  how?: 'any' | 'all';
  /** Keeps the rows that have at least this many present values. */
  thresh?: number;
  /** Looks only at these columns; when dropping columns, only at these rows. */
  subset?: ColumnNames<S> | readonly number[];
  /** Numbers the rows of the result from zero. */
  ignoreIndex?: boolean;
}

/** Which rows count as repeats. */
export interface DuplicateOptions<S extends Schema = Schema> {
  /** Compares only these columns. */
  subset?: ColumnNames<S>;
  /** The occurrence that does not count as a repeat: the first (the default), the last, or none. */
  keep?: Keep;
}

/** The named columns, or all of them. */
export function subsetOf(operation: string, frame: DataFrame, subset: unknown): DataFrame {
  return subset === undefined ? frame : columnsAt(frame, [...new Set(columnPositions(operation, frame, subset))]);
}

/** What `dropna` does. */
export function dropMissing(frame: DataFrame, { axis, how, thresh, subset, ignoreIndex }: DropnaOptions): DataFrame {
  if (how !== undefined && thresh !== undefined) throw new OptionError('dropna: give how or thresh, not both.');
  const any = checkChoice('dropna', 'how', how ?? 'any', ['any', 'all']) === 'any';
  const needed = (total: number) => checkInteger('dropna', 'thresh', thresh ?? (any ? total : 1));
  if (isAcross('dropna', axis)) {
    const seen = subset === undefined ? frame : frame.pick(frame.index.findLabels('dropna', listOf(subset)));
    const kept = columnsWhere(frame, (_, name) => seen.col(name).count() >= needed(seen.length));
    return ignoreIndex ? kept.resetIndex({ drop: true }) : kept;
  }
  const { vectors } = subsetOf('dropna', frame, subset);
  return frame.pick(new Selection(rowsWithEnough(vectors, frame.length, needed(vectors.length))), ignoreIndex);
}

/** Whether each row repeats another. */
export function duplicatedRows(frame: DataFrame, { subset, keep }: DuplicateOptions): BooleanVector {
  const { vectors } = subsetOf('duplicated', frame, subset);
  if (vectors.length === 0) return new BooleanVector(Bitmap.filled(frame.length, false));
  return zipKeys(vectors).duplicated({ keep });
}

/** The rows in the order of some columns or index levels. */
export function sortRowsBy(frame: DataFrame, by: unknown, options: RowSortOptions): DataFrame {
  const keys = listOf(by).map((name) => columnOrLevel('sortValues', frame, name));
  if (keys.length === 0) return options.ignoreIndex ? frame.resetIndex({ drop: true }) : frame;
  return frame.pick(orderBy('sortValues', keys, options), options.ignoreIndex);
}

/** The `n` rows with the greatest or least values in some columns. */
export function extremeRows(
  operation: 'nlargest' | 'nsmallest',
  frame: DataFrame,
  [n, columns]: [number, unknown],
  keep: KeepTies | undefined,
): DataFrame {
  const keys = columnPositions(operation, frame, columns).map((place) => frame.vectors[place]);
  if (keys.length === 0) throw new OptionError(`${operation}: give at least one column.`);
  return frame.pick(extremeRowsOf(operation, keys, n, keep));
}

function rowsWithEnough(columns: readonly Vector[], length: number, needed: number): Bitmap {
  const masks = columns.flatMap(({ validity }) => validity ?? []);
  if (needed === columns.length) return masks.reduce(andBits, Bitmap.filled(length, true));
  const present = new Int32Array(length).fill(columns.length);
  for (const mask of masks) for (const row of notBits(mask).positions()) present[row]--;
  return Bitmap.from(length, (row) => present[row] >= needed);
}
