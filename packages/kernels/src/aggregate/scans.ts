import { wordsOf } from '../arrays.ts';
import { allocateWords, asValidity, Bitmap, isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import type { OnOverflow } from '../elementwise/operators.ts';
import type { Groups } from './groups.ts';
import { roundingError } from './total.ts';

/** The compensated running sum, or the running product, of each group's present values. */
export function scanFloats(
  operator: 'add' | 'mul',
  values: Float64Array,
  validity: Validity,
  groups: Groups,
): Float64Array {
  const [{ codes, count }, valid] = [groups, validWords(validity)];
  const totals = new Float64Array(count).fill(operator === 'add' ? 0 : 1);
  const errors = new Float64Array(count);
  const result = new Float64Array(values.length);
  for (let row = 0; row < codes.length; row++) {
    const group = codes[row];
    if (group < 0 || !isSet(valid, row)) continue;
    const total = operator === 'add' ? totals[group] + values[row] : totals[group] * values[row];
    if (operator === 'add' && Number.isFinite(total)) errors[group] += roundingError(totals[group], values[row], total);
    totals[group] = total;
    result[row] = total + errors[group];
  }
  return result;
}

/** The running sum of each group's present values, checked. With `symmetric`, -2^63 counts as an overflow. */
export function runningSumInt64(
  values: BigInt64Array,
  validity: Validity,
  { codes, count }: Groups,
  { onOverflow, symmetric }: { onOverflow: OnOverflow; symmetric: boolean },
): BigInt64Array {
  const result = new BigInt64Array(values.length);
  const [words, out, totals, valid] = [
    wordsOf(values),
    wordsOf(result),
    new Int32Array(2 * count),
    validWords(validity),
  ];
  for (let row = 0; row < codes.length; row++) {
    const at = 2 * codes[row];
    if (at < 0 || !isSet(valid, row)) continue;
    const low = (totals[at] >>> 0) + (words[2 * row] >>> 0);
    const high = totals[at + 1] + words[2 * row + 1] + (low > 0xffffffff ? 1 : 0);
    if (high !== (high | 0) || (symmetric && high === -0x80000000 && (low | 0) === 0)) onOverflow(row);
    out[2 * row] = totals[at] = low;
    out[2 * row + 1] = totals[at + 1] = high;
  }
  return result;
}

/** The rows that are present and in a group; without `skipna`, only those before the group's first missing value. */
export function scannedRows(validity: Validity, { codes, count }: Groups, skipna: boolean): Validity {
  if ((skipna || validity === null) && !codes.includes(-1)) return validity;
  const [valid, stopped, words] = [validWords(validity), new Uint8Array(count), allocateWords(codes.length)];
  for (let row = 0; row < codes.length; row++) {
    if (codes[row] < 0 || stopped[codes[row]]) continue;
    if (isSet(valid, row)) words[row >>> 5] |= 1 << row;
    else if (!skipna) stopped[codes[row]] = 1;
  }
  return asValidity(Bitmap.fromWords(words, codes.length));
}
