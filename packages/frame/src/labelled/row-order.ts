import { checkLength, sortRows, ValueError } from '@spanframe/kernels';
import { interpret, type RowSelector, scalarVector, slice, sortKeys, type Vector } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { type Level, levelPositions } from '../index/names.ts';

/** How to sort rows by one or more keys. */
export interface RowSortOptions {
  /** Puts the least first (the default): for all keys, or for each. */
  ascending?: boolean | readonly boolean[];
  /** Where missing values go; last by default. */
  naPosition?: 'first' | 'last';
  /** Numbers the rows of the result from zero. */
  ignoreIndex?: boolean;
}

/** The options of `sortIndex`. */
export interface SortIndexOptions extends RowSortOptions {
  /** The levels to sort by first. */
  level?: Level | readonly Level[];
  /** Goes on to sort by the other levels (the default). */
  sortRemaining?: boolean;
}

/** The rows in the order of several columns. Ties keep their order. */
export function orderBy(
  operation: string,
  columns: readonly Vector[],
  { ascending = true, naPosition }: RowSortOptions,
): Int32Array {
  if (Array.isArray(ascending)) checkLength(operation, 'ascending', ascending.length, columns.length);
  const direction = (place: number) => (Array.isArray(ascending) ? ascending[place] : ascending);
  return sortRows(
    columns.flatMap((column, place) => sortKeys(operation, column, { ascending: direction(place), naPosition })),
  );
}

/** The rows in the order of their labels. */
export function orderByIndex(index: Index, { level, sortRemaining = true, ...options }: SortIndexOptions): Int32Array {
  const first = level === undefined ? [] : levelPositions('sortIndex', index.names, level);
  const onlyThose = level !== undefined && (!sortRemaining || Array.isArray(options.ascending));
  const rest = onlyThose ? [] : index.names.map((_, place) => place).filter((place) => !first.includes(place));
  return orderBy(
    'sortIndex',
    [...first, ...rest].map((place) => index.levels[place]),
    options,
  );
}

/** The rows of a sorted index from the label `before` through the label `after`. */
export function rowsBetween(index: Index, before: unknown, after: unknown): RowSelector {
  const increasing = index.isMonotonicIncreasing;
  if (!increasing && !index.isMonotonicDecreasing)
    throw new ValueError('truncate: the index is not sorted. Use sortIndex() first.');
  const outer = index.getLevelValues(0);
  const bounds = [before, after].map((label) => interpret(outer.dtype, scalarVector(label)));
  if (bounds[0].gt(bounds[1]).any())
    throw new ValueError(`truncate: before (${before}) comes later than after (${after}).`);
  const [from, to] = bounds.map((bound) => bound.get(0, { bigint: true }));
  return outer.findSlice(increasing ? slice(from, to) : slice(to, from));
}
