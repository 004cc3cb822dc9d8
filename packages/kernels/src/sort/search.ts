import { type Key, keyLength } from '../key.ts';
import { rowComparator } from './row-comparator.ts';

/** Which end of a run of equal values a search finds. */
export type Side = 'left' | 'right';

/** For each row of `wanted`, the place among the `sorted` rows where it could be inserted to keep their order. */
export function searchRows(sorted: readonly Key[], wanted: readonly Key[], side: Side, descending = false): Int32Array {
  const compare = rowComparator(sorted, wanted);
  const [length, direction] = [keyLength(sorted[0]), descending ? -1 : 1];
  const result = new Int32Array(keyLength(wanted[0]));
  for (let row = 0; row < result.length; row++) {
    let low = 0;
    for (let high = length; low < high; ) {
      const middle = (low + high) >>> 1;
      const order = direction * compare(middle, row);
      if (order < 0 || (order === 0 && side === 'right')) low = middle + 1;
      else high = middle;
    }
    result[row] = low;
  }
  return result;
}

/** Whether rows never fall, never rise, and (if either) never repeat. */
export interface Monotonicity {
  readonly increasing: boolean;
  readonly decreasing: boolean;
  readonly strict: boolean;
}

/** Finds in one pass, which stops early on unsorted rows, how the rows are ordered. */
export function monotonicity(keys: readonly Key[]): Monotonicity {
  const compare = rowComparator(keys, keys);
  const length = keyLength(keys[0]);
  let [increasing, decreasing, strict] = [true, true, true];
  for (let row = 1; row < length && (increasing || decreasing); row++) {
    const order = compare(row - 1, row);
    if (order < 0) decreasing = false;
    else if (order > 0) increasing = false;
    else strict = false;
  }
  return { increasing, decreasing, strict: strict && (increasing || decreasing) };
}
