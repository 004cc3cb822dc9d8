import { type BigArray, type NumericArray, toFloat64, wordsOf } from '../arrays.ts';
import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { type Groups, singleGroup } from './groups.ts';
import { roundingError, totalFloat, totalInt64 } from './total.ts';

const TWO_32 = 4294967296;
/** Doubles hold the sum of this many 32-bit words exactly. */
const ROWS_BETWEEN_CARRIES = 2 ** 20;

/** The compensated sum of each group's present values; of the whole column if `groups` is `null`. */
export function sumFloats(column: NumericArray, validity: Validity, groups: Groups | null): Float64Array {
  if (groups === null) return Float64Array.of(totalFloat(column, validity));
  const [values, valid, { codes, count }] = [toFloat64(column), validWords(validity), groups];
  const parts = new Float64Array(2 * count);
  for (let row = 0; row < codes.length; row++) {
    const at = 2 * codes[row];
    if (at < 0 || !isSet(valid, row)) continue;
    const sum = parts[at] + values[row];
    parts[at + 1] += roundingError(parts[at], values[row], sum);
    parts[at] = sum;
  }
  const sums = new Float64Array(count);
  for (let g = 0; g < count; g++) sums[g] = parts[2 * g] + (Number.isFinite(parts[2 * g]) ? parts[2 * g + 1] : 0);
  return sums;
}

/** Sums of integers that cannot overflow. */
export interface ExactSums {
  /** Each sum as a double, which is exact below 2^53. */
  readonly rounded: Float64Array;
  /** The exact sum of one group. */
  at(group: number): bigint;
}

/** The exact sum of each group's present values; of the whole column if `groups` is `null`. */
export function sumIntegers(values: BigArray, validity: Validity, groups: Groups | null): ExactSums {
  const signed = values instanceof BigInt64Array;
  if (groups === null && signed) {
    const total = totalInt64(values, validity);
    return { rounded: Float64Array.of(Number(total)), at: () => total };
  }
  const { codes, count } = groups ?? singleGroup(values.length);
  const [words, valid] = [wordsOf(values), validWords(validity)];
  const limbs = new Float64Array(3 * count);
  for (let start = 0; start < codes.length; start += ROWS_BETWEEN_CARRIES) {
    if (start > 0) carry(limbs);
    const end = Math.min(codes.length, start + ROWS_BETWEEN_CARRIES);
    for (let row = start; row < end; row++) {
      if (codes[row] < 0 || !isSet(valid, row)) continue;
      const at = 3 * codes[row];
      limbs[at] += words[2 * row] >>> 0;
      limbs[at + 1] += signed ? words[2 * row + 1] : words[2 * row + 1] >>> 0;
    }
  }
  const rounded = new Float64Array(count);
  for (let g = 0; g < count; g++) rounded[g] = (limbs[3 * g + 2] * TWO_32 + limbs[3 * g + 1]) * TWO_32 + limbs[3 * g];
  const at = (g: number) =>
    (BigInt(limbs[3 * g + 2]) << 64n) + (BigInt(limbs[3 * g + 1]) << 32n) + BigInt(limbs[3 * g]);
  return { rounded, at };
}

function carry(limbs: Float64Array): void {
  for (let at = 0; at < limbs.length; at++) {
    if (at % 3 === 2) continue;
    const excess = Math.floor(limbs[at] / TWO_32);
    limbs[at] -= excess * TWO_32;
    limbs[at + 1] += excess;
  }
}
