import type { ArrayClass, NumberArray, NumericArray } from '../arrays.ts';
import { Bitmap, isSet, type Validity } from '../bitmap/bitmap.ts';
import { forEachBlock, type Rows } from '../block/for-each-block.ts';
import { floatFloorDivide, floatModulo } from '../scalar-math.ts';
import type { ArithmeticOperator, OnOverflow } from './operators.ts';

/** The rows and the storage of a result that is computed in doubles. */
export interface FloatRows extends Rows {
  readonly Storage: ArrayClass<NumberArray>;
  /** For integer storage: the range to stay within, and what to do about a row that leaves it. */
  readonly range?: { readonly min: number; readonly max: number; readonly onOverflow: OnOverflow };
}

type Loop = (a: Float64Array, b: Float64Array, out: Float64Array, rows: number) => void;

// A loop for each operator, so that none makes a call or a choice per row.
const LOOPS: Record<ArithmeticOperator, Loop> = {
  add(a, b, out, rows) {
    for (let i = 0; i < rows; i++) out[i] = a[i] + b[i];
  },
  sub(a, b, out, rows) {
    for (let i = 0; i < rows; i++) out[i] = a[i] - b[i];
  },
  mul(a, b, out, rows) {
    for (let i = 0; i < rows; i++) out[i] = a[i] * b[i];
  },
  div(a, b, out, rows) {
    for (let i = 0; i < rows; i++) out[i] = a[i] / b[i];
  },
  floordiv(a, b, out, rows) {
    for (let i = 0; i < rows; i++) out[i] = floatFloorDivide(a[i], b[i]);
  },
  mod(a, b, out, rows) {
    for (let i = 0; i < rows; i++) out[i] = floatModulo(a[i], b[i]);
  },
  pow(a, b, out, rows) {
    // JavaScript alone among languages makes 1 ** NaN and 1 ** Infinity NaN.
    for (let i = 0; i < rows; i++) out[i] = a[i] === 1 ? 1 : a[i] ** b[i];
  },
};

/** Arithmetic in doubles, which is exact for integers of up to 32 bits. A NaN result becomes a missing value. */
export function floatArithmetic(
  operator: ArithmeticOperator,
  left: NumericArray,
  right: NumericArray,
  rows: FloatRows,
): { values: NumberArray; validity: Validity } {
  const { length, validity, range } = rows;
  const values = new rows.Storage(length);
  let present: Int32Array | undefined;
  forEachBlock('floats', [left, right], rows, ({ left: a, right: b, out: { floats }, valid }, size, start) => {
    LOOPS[operator](a.floats, b.floats, floats, size);
    const { min = -Infinity, max = Infinity } = range ?? {};
    for (let i = nextOutside(floats, 0, size, min, max); i < size; i = nextOutside(floats, i + 1, size, min, max)) {
      if (!isSet(valid, i)) continue;
      if (!Number.isNaN(floats[i])) range?.onOverflow(start + i);
      present ??= (validity ?? Bitmap.filled(length, true)).words.slice();
      present[(start + i) >>> 5] &= ~(1 << i);
    }
    values.set(floats.subarray(0, size), start);
  });
  return { values, validity: present ? Bitmap.fromWords(present, length) : validity };
}

/** The first row from `start` that is NaN or outside the range, or `end`. */
export function nextOutside(values: Float64Array, start: number, end: number, min: number, max: number): number {
  let row = start;
  while (row < end && values[row] >= min && values[row] <= max) row++;
  return row;
}
