import { checkChoice, checkOptions, type Side, type SortKey, searchRows, sortRows } from '@spanframe/kernels';
import { vectorOrScalar } from '../build/array.ts';
import { isListLike } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import { accommodate } from '../dtype/unify.ts';

/** How to sort. */
export interface SortOptions {
  /** Puts the least value first (the default). */
  ascending?: boolean;
  /** Where missing values go; last by default, in either direction. */
  naPosition?: 'first' | 'last';
}

/** The keys that sort a vector in the given direction. Those of several vectors can be joined for `sortRows`. */
export function sortKeys(
  operation: string,
  vector: Vector,
  { ascending = true, naPosition = 'last' }: SortOptions,
): SortKey[] {
  const descending = !checkChoice(operation, 'ascending', ascending, [true, false]);
  const missingFirst = checkChoice(operation, 'naPosition', naPosition, ['first', 'last']) === 'first';
  return vector.keys().map((key) => ({ ...key, descending, missingFirst }));
}

/** The positions that would sort a vector. */
export function argsort(vector: Vector, options?: SortOptions): Int32Array {
  return sortRows(sortKeys('argsort', vector, checkOptions('argsort', options, ['ascending', 'naPosition'])));
}

/** Where each of `values`, of any comparable dtype, belongs in a sorted vector. */
export function searchVector(
  operation: string,
  sorted: Vector,
  values: Vector,
  side: Side,
  descending = false,
): Int32Array {
  const [column, wanted] = accommodate(operation, sorted, values);
  return searchRows(column.keys(), wanted.keys(), checkChoice(operation, 'side', side, ['left', 'right']), descending);
}

/** Where a value, or each of a list, would be inserted to keep a sorted vector in order. */
export function searchsorted(vector: Vector, value: unknown, side: Side = 'left'): number | Int32Array {
  const places = searchVector('searchsorted', vector, vectorOrScalar(value), side);
  return isListLike(value) ? places : places[0];
}
