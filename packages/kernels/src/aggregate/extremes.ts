import { wordsOf } from '../arrays.ts';
import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { isByteStrings, type Key } from '../key.ts';
import { rowComparator } from '../sort/row-comparator.ts';
import { accumulate } from './accumulate.ts';
import type { Groups } from './groups.ts';

/** Which end of the order to look for. */
export type Extreme = 'min' | 'max';

/**
 * The first row that holds each group's least or greatest present value, or -1.
 * If given, `running` receives the answer so far at every row, which makes this a scan as well.
 */
export function extremeRows(
  keys: readonly Key[],
  validity: Validity,
  groups: Groups,
  extreme: Extreme,
  running: Int32Array | null = null,
): Int32Array {
  const { codes } = groups;
  const valid = validWords(validity);
  const best = new Int32Array(groups.count).fill(-1);
  const sign = extreme === 'min' ? 1 : -1;
  const [{ values }] = keys;
  if (keys.length === 1 && running === null && !isByteStrings(values) && !(values instanceof BigUint64Array)) {
    const kernel = values instanceof BigInt64Array ? 'leastGroupInts' : 'leastGroupFloats';
    const state = new Int32Array(4 * groups.count);
    if (accumulate(kernel, state, { codes, validity, values, option: sign >> 1 })) {
      return best.map((_, group) => state[4 * group + 2] - 1);
    }
    // The two common kinds keep the best value beside its row, and make no call per row.
    if (values instanceof Float64Array) return extremeFloats(values, valid, codes, sign, best);
    if (values instanceof BigInt64Array) return extremeInts(wordsOf(values), valid, codes, sign >> 1, best);
  }
  const compare = rowComparator(keys, keys);
  for (let row = 0; row < codes.length; row++) {
    const group = codes[row];
    if (group < 0 || !isSet(valid, row)) continue;
    if (best[group] < 0 || sign * compare(row, best[group]) < 0) best[group] = row;
    if (running !== null) running[row] = best[group];
  }
  return best;
}

function extremeFloats(
  values: Float64Array,
  valid: Int32Array | null,
  codes: Int32Array,
  sign: number,
  best: Int32Array,
) {
  const least = new Float64Array(best.length);
  for (let row = 0; row < codes.length; row++) {
    const group = codes[row];
    if (group < 0 || !isSet(valid, row)) continue;
    const value = sign * values[row];
    if (value >= least[group] && best[group] >= 0) continue;
    // NaN sorts last, so it wins a maximum and loses a minimum.
    const byNaN = Number(Number.isNaN(value)) - Number(Number.isNaN(least[group]));
    if (best[group] >= 0 && !(value < least[group]) && sign * byNaN >= 0) continue;
    least[group] = value;
    best[group] = row;
  }
  return best;
}

function extremeInts(words: Int32Array, valid: Int32Array | null, codes: Int32Array, flip: number, best: Int32Array) {
  const least = new Int32Array(2 * best.length);
  for (let row = 0; row < codes.length; row++) {
    const group = codes[row];
    if (group < 0 || !isSet(valid, row)) continue;
    const high = words[2 * row + 1] ^ flip;
    const low = words[2 * row] ^ flip ^ -0x80000000;
    const known = least[2 * group + 1];
    if (best[group] >= 0 && (high > known || (high === known && low >= least[2 * group]))) continue;
    least[2 * group] = low;
    least[2 * group + 1] = high;
    best[group] = row;
  }
  return best;
}
