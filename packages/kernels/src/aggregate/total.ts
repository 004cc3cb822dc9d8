import type { NumericArray } from '../arrays.ts';
import type { Validity } from '../bitmap/bitmap.ts';
import { engine } from '../block/engine.ts';
import { forEachBlock } from '../block/for-each-block.ts';

/** The exact sum of the present values, however large. */
export function totalInt64(values: BigInt64Array, validity: Validity): bigint {
  let total = 0n;
  forEachBlock('ints', [values], { length: values.length, validity }, ({ kernels, out }, rows) => {
    kernels.sumInt64(rows);
    total += out.ints[0] + (out.ints[1] << 32n);
  });
  return total;
}

/** The sum of the present values, as accurate as if it had been taken in twice the precision of a double. */
export function totalFloat(values: NumericArray, validity: Validity): number {
  const parts = engine().out.floats.subarray(0, 8).fill(0);
  forEachBlock('floats', [values], { length: values.length, validity }, ({ kernels }, rows) =>
    kernels.sumFloat64(rows),
  );
  let [sum, error] = [0, 0];
  for (let lane = 0; lane < 4; lane++) {
    const next = sum + parts[lane];
    error += roundingError(sum, parts[lane], next) + parts[4 + lane];
    sum = next;
  }
  // The error of an infinite sum is NaN.
  return Number.isFinite(sum) ? sum + error : sum;
}

/** What was lost when `a + b` was rounded to `sum`. */
export function roundingError(a: number, b: number, sum: number): number {
  const part = sum - a;
  return a - (sum - part) + (b - part);
}
