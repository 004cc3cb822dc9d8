import {
  Bitmap,
  checkChoice,
  checkOptions,
  countByGroup,
  edgeRows,
  type Groups,
  keyBook,
  sortRows,
} from '@spanframe/kernels';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import type { Vector } from '../core/vector.ts';

/** Which of several equal values counts as the original: the first, the last, or none. */
export type Keep = 'first' | 'last' | false;

/** The options of `factorize`. */
export interface FactorizeOptions {
  /** Numbers the values in sorted order instead of in order of appearance. */
  sort?: boolean;
  /** Gives missing values the code -1 (the default) instead of a code of their own. */
  useNaSentinel?: boolean;
}

/** Rows grouped by equal values. */
export interface ValueGroups extends Groups {
  /** The first row of each group. */
  readonly firsts: Int32Array;
}

/** Groups rows by value, in one pass. `keeps` may rule out distinct values, such as missing ones, given as a vector. */
export function groupByValue(vector: Vector, sort: boolean, keeps?: (distinct: Vector) => Bitmap | null): ValueGroups {
  const { codes, firsts } = keyBook(vector.keys());
  if (!sort && !keeps) return { codes, firsts, count: firsts.length };
  const distinct = vector.gather(firsts);
  const kept = keeps?.(distinct) ?? null;
  const sorted = sort ? sortRows(distinct.keys()) : null;
  const order = sorted && kept ? sorted.filter((code) => kept.get(code)) : (sorted ?? kept?.positions());
  if (!order) return { codes, firsts, count: firsts.length };

  const renumbered = new Int32Array(firsts.length).fill(-1);
  for (let place = 0; place < order.length; place++) renumbered[order[place]] = place;
  for (let row = 0; row < codes.length; row++) codes[row] = renumbered[codes[row]];
  return { codes, firsts: order.map((code) => firsts[code]), count: order.length };
}

/** The distinct values, in order of first appearance. */
export function unique(vector: Vector): Vector {
  const { firsts } = keyBook(vector.keys());
  return firsts.length === vector.length ? vector : vector.gather(firsts);
}

/** A code for each row, and the values that the codes stand for. */
export function factorize(vector: Vector, options?: FactorizeOptions): [Int32Array, Vector] {
  const { sort = false, useNaSentinel = true } = checkOptions('factorize', options, ['sort', 'useNaSentinel']);
  const { codes, firsts } = groupByValue(vector, sort, useNaSentinel ? (distinct) => distinct.validity : undefined);
  return [codes, vector.gather(firsts)];
}

/** Whether each row repeats another. */
export function duplicated(vector: Vector, keep: Keep = 'first'): BooleanVector {
  checkChoice('duplicated', 'keep', keep, ['first', 'last', false]);
  const groups = groupByValue(vector, false);
  const { codes } = groups;
  if (keep === false) {
    const sizes = countByGroup(groups);
    return new BooleanVector(Bitmap.from(vector.length, (row) => sizes[codes[row]] > 1));
  }
  const originals = keep === 'first' ? groups.firsts : edgeRows(groups, null, 'last');
  return new BooleanVector(Bitmap.from(vector.length, (row) => originals[codes[row]] !== row));
}

/** The values that occur most often, in order. */
export function modes(vector: Vector, dropna: boolean): Vector {
  const groups = groupByValue(vector, true, dropna ? (distinct) => distinct.validity : undefined);
  const sizes = countByGroup(groups);
  const most = sizes.reduce((a, b) => Math.max(a, b), 0);
  return vector.gather(groups.firsts.filter((_, group) => sizes[group] === most));
}
