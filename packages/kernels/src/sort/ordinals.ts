import { toFloat64 } from '../arrays.ts';
import { losesDigits } from '../elementwise/compare.ts';
import { isByteStrings, type Key } from '../key.ts';
import { rowComparator } from './row-comparator.ts';
import { sortRows } from './sort-rows.ts';
import { stringRanks } from './string-ranks.ts';

/**
 * A double for each present row that orders exactly as its keys do: the number itself where a double holds it,
 * and its rank otherwise. With these, one loop over doubles finds extremes and quantiles for every dtype.
 */
export function ordinals(keys: readonly Key[]): Float64Array {
  const [{ values, validity }] = keys;
  if (keys.length === 1) {
    if (isByteStrings(values)) return toFloat64(stringRanks({ values, validity }));
    const floats = values instanceof Float64Array || values instanceof Float32Array;
    if (floats ? !hasNaN(toFloat64(values)) : !losesDigits(values)) return toFloat64(values);
  }
  const [order, compare] = [sortRows(keys), rowComparator(keys, keys)];
  const ranks = new Float64Array(order.length);
  for (let i = 1; i < order.length; i++) {
    ranks[order[i]] = ranks[order[i - 1]] + (compare(order[i - 1], order[i]) === 0 ? 0 : 1);
  }
  return ranks;
}

function hasNaN(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) return true;
  return false;
}
