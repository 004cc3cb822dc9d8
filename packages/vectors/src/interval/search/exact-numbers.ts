import { isBigArray, toFloat64, wordsOf } from '@spanframe/kernels';
import type { Vector } from '../../core/vector.ts';
import { TemporalDtype } from '../../temporal/temporal-dtype.ts';
import { numbersOf } from '../end-kind.ts';

// A 64-bit integer is two words. Each of them times a ratio of time units (at most 10^9, whose odd part has 21 bits)
// is an exact double, so the only rounding here is that of their sum.

const TWO_32 = 2 ** 32;

/** The nanoseconds in the finest tick of some columns of times; 1 for numbers. */
export function resolutionOf(...columns: Vector[]): number {
  const nanos = ({ dtype }: Vector) => (dtype instanceof TemporalDtype ? Number(dtype.tickNanos) : 1);
  return Math.min(...columns.map(nanos));
}

/** The double nearest to each value less `origin`, a multiple of 2^32. Times count steps of `resolution`. */
export function nearestDoubles(column: Vector, resolution: number, origin = 0): Float64Array {
  const values = numbersOf(column);
  if (!isBigArray(values)) return origin === 0 ? toFloat64(values) : toFloat64(values).map((value) => value - origin);
  const [words, signed, scale] = [wordsOf(values), values instanceof BigInt64Array, resolutionOf(column) / resolution];
  const result = new Float64Array(values.length);
  for (let row = 0; row < result.length; row++) {
    const high = words[2 * row + 1];
    result[row] = (signed ? high : high >>> 0) * TWO_32 * scale - origin + (words[2 * row] >>> 0) * scale;
  }
  return result;
}

/** Values as sums of two doubles, which compare first by `rounded` and then by `rest`. */
export interface ExactNumbers {
  readonly rounded: Float64Array;
  readonly rest: Float64Array;
}

/** Each value as its nearest double and what that leaves out. */
export function exactNumbers(column: Vector, resolution: number): ExactNumbers {
  const [values, rounded] = [numbersOf(column), nearestDoubles(column, resolution)];
  const rest = new Float64Array(values.length);
  if (!isBigArray(values)) return { rounded, rest };
  const [words, signed, scale] = [wordsOf(values), values instanceof BigInt64Array, resolutionOf(column) / resolution];
  for (let row = 0; row < rest.length; row++) {
    const high = words[2 * row + 1];
    rest[row] = (signed ? high : high >>> 0) * TWO_32 * scale - rounded[row] + (words[2 * row] >>> 0) * scale;
  }
  return { rounded, rest };
}

/** The least and greatest finite value from `start` up to `end`; both infinite if there is none. */
export function finiteRange(values: Float64Array, start = 0, end: number = values.length): [number, number] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let row = start; row < end; row++) {
    const value = values[row];
    if (value < least && value > -Infinity) least = value;
    if (value > greatest && value < Infinity) greatest = value;
  }
  return [least, greatest];
}
