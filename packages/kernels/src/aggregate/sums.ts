import { isBigArray, type NumericArray, toFloat64, wordsOf } from '../arrays.ts';
import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { sumRunsInWorkspace } from '../timeline/window-sums.ts';
import { accumulate } from './accumulate.ts';
import { forEachFloatBlock } from './float-blocks.ts';
import { type Groups, singleGroup } from './groups.ts';
import { roundingError, totalFloat, totalInt64 } from './total.ts';

const TWO_32 = 4294967296;
/** Doubles hold the sum of this many 32-bit words exactly. */
const ROWS_BETWEEN_CARRIES = 2 ** 20;

/** The compensated sum of each group's present values; of the whole column if `groups` is `null`. */
export function sumFloats(column: NumericArray, validity: Validity, groups: Groups | null): Float64Array {
  if (groups === null) return Float64Array.of(totalFloat(column, validity));
  const parts = sumWithErrors(column, validity, groups);
  const sums = new Float64Array(groups.count);
  for (let g = 0; g < sums.length; g++) sums[g] = parts[2 * g] + (Number.isFinite(parts[2 * g]) ? parts[2 * g + 1] : 0);
  return sums;
}

/** A sum and its rounding error for each group. */
function sumWithErrors(column: NumericArray, validity: Validity, groups: Groups): Float64Array {
  const [valid, { count, runs }] = [validWords(validity), groups];
  const parts = new Float64Array(2 * count);
  if (!runs && accumulate('sumGroupFloats', parts, { codes: groups.codes, validity, values: column })) return parts;
  if (runs && !valid && sumRunsInWorkspace(parts, column, runs)) return parts;
  let group = 0;
  forEachFloatBlock(column, (values, start) => {
    if (runs) group = addRuns(parts, { values, start, valid }, runs, group);
    else addFloats(parts, { values, start, valid }, groups.codes);
  });
  return parts;
}

/** Sums of integers that cannot overflow. */
export interface ExactSums {
  /** Each sum as a double, which is exact below 2^53. */
  readonly rounded: Float64Array;
  /** The exact sum of one group. */
  at(group: number): bigint;
}

/** The exact sum of each group's present values; of the whole column if `groups` is `null`. */
export function sumIntegers(values: NumericArray, validity: Validity, groups: Groups | null): ExactSums {
  if (groups === null && values instanceof BigInt64Array) {
    const total = totalInt64(values, validity);
    return { rounded: Float64Array.of(Number(total)), at: () => total };
  }
  if (!isBigArray(values)) return sumNarrow(values, validity, groups ?? singleGroup(values.length));
  const { codes, count } = groups ?? singleGroup(values.length);
  const signed = values instanceof BigInt64Array;
  const halves = new BigInt64Array(2 * count);
  if (accumulate('sumGroupWords', halves, { codes, validity, values, option: Number(signed) }))
    return sumsOfWords(halves);
  const valid = validWords(validity);
  // Three digits of base 2^32 for each group, least significant first.
  const limbs = new Float64Array(3 * count);
  for (let start = 0; start < codes.length; start += ROWS_BETWEEN_CARRIES) {
    if (start > 0) carry(limbs);
    const part = values.subarray(start, start + ROWS_BETWEEN_CARRIES);
    addWords(limbs, { values: wordsOf(part), start, valid }, codes, signed);
  }
  const rounded = new Float64Array(count);
  for (let g = 0; g < count; g++) rounded[g] = (limbs[3 * g + 2] * TWO_32 + limbs[3 * g + 1]) * TWO_32 + limbs[3 * g];
  const at = (g: number) =>
    (BigInt(limbs[3 * g + 2]) << 64n) + (BigInt(limbs[3 * g + 1]) << 32n) + BigInt(limbs[3 * g]);
  return { rounded, at };
}

/** For integers of 32 bits or less, the rounding errors are small whole numbers, and so add up exactly. */
function sumNarrow(values: NumericArray, validity: Validity, groups: Groups): ExactSums {
  const parts = sumWithErrors(values, validity, groups);
  const rounded = new Float64Array(groups.count).map((_, group) => parts[2 * group] + parts[2 * group + 1]);
  return { rounded, at: (group) => BigInt(parts[2 * group]) + BigInt(parts[2 * group + 1]) };
}

/** Puts together, for each group, the sum of the low words and that of the high words. */
function sumsOfWords(halves: BigInt64Array): ExactSums {
  const at = (group: number) => halves[2 * group] + (halves[2 * group + 1] << 32n);
  const doubles = toFloat64(halves);
  const rounded = new Float64Array(halves.length / 2).map((_, group) => {
    const [low, high] = [doubles[2 * group], doubles[2 * group + 1]];
    return Number.isSafeInteger(low) && Number.isSafeInteger(high) ? high * TWO_32 + low : Number(at(group));
  });
  return { rounded, at };
}

/** The product of each group's present values, in doubles. */
export function multiplyFloats(column: NumericArray, validity: Validity, { codes, count }: Groups): Float64Array {
  const [valid, products] = [validWords(validity), new Float64Array(count).fill(1)];
  forEachFloatBlock(column, (values, start) => {
    for (let k = 0; k < values.length; k++) {
      if (codes[start + k] >= 0 && isSet(valid, start + k)) products[codes[start + k]] *= values[k];
    }
  });
  return products;
}

/** The values of the rows from `start` on, and the validity of the whole column. */
interface Stretch<A = Float64Array> {
  readonly values: A;
  readonly start: number;
  readonly valid: Int32Array | null;
}

function addFloats(parts: Float64Array, { values, start, valid }: Stretch, codes: Int32Array): void {
  for (let k = 0; k < values.length; k++) {
    const at = 2 * codes[start + k];
    if (at < 0 || !isSet(valid, start + k)) continue;
    const before = parts[at];
    const value = values[k];
    parts[at] = before + value;
    parts[at + 1] += roundingError(before, value, before + value);
  }
}

/** Adds to the runs from `first` on, and returns the run that the stretch ends in. */
function addRuns(parts: Float64Array, { values, start, valid }: Stretch, runs: Int32Array, first: number): number {
  for (let group = first, k = 0; ; group++) {
    let sum = parts[2 * group];
    let error = parts[2 * group + 1];
    for (const end = Math.min(values.length, runs[group + 1] - start); k < end; k++) {
      if (!isSet(valid, start + k)) continue;
      const larger = sum + values[k];
      error += roundingError(sum, values[k], larger);
      sum = larger;
    }
    parts[2 * group] = sum;
    parts[2 * group + 1] = error;
    if (k === values.length) return group;
  }
}

function addWords(
  limbs: Float64Array,
  { values, start, valid }: Stretch<Int32Array>,
  codes: Int32Array,
  signed: boolean,
) {
  for (let k = 0; k < values.length >>> 1; k++) {
    const at = 3 * codes[start + k];
    if (at < 0 || !isSet(valid, start + k)) continue;
    const high = values[2 * k + 1];
    limbs[at] += values[2 * k] >>> 0;
    if (high !== 0) limbs[at + 1] += signed ? high : high >>> 0;
  }
}

function carry(limbs: Float64Array): void {
  for (let at = 0; at < limbs.length; at++) {
    if (at % 3 === 2) continue;
    const excess = Math.floor(limbs[at] / TWO_32);
    limbs[at] -= excess * TWO_32;
    limbs[at + 1] += excess;
  }
}
