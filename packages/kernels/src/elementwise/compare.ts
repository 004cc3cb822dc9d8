import { isBigArray, type NumericArray } from '../arrays.ts';
import { allocateWords, Bitmap } from '../bitmap/bitmap.ts';
import { notBits } from '../bitmap/logic.ts';
import { forEachBlock } from '../block/for-each-block.ts';
import { type ComparisonOperator, holds } from './operators.ts';

const RELATIONS = { eq: 0, ne: 0, lt: 1, gt: 1, le: 2, ge: 2 };

/** Compares numbers of any two widths exactly. An operand of one element stands for every row. */
export function compareNumbers(
  operator: ComparisonOperator,
  left: NumericArray,
  right: NumericArray,
  length: number,
): Bitmap {
  const ints = left instanceof BigInt64Array && right instanceof BigInt64Array;
  const operands = operator === 'gt' || operator === 'ge' ? [right, left] : [left, right];
  if (!ints && operands.some(losesDigits)) return compareMixed(operator, left, right, length);

  const words = allocateWords(length);
  forEachBlock(ints ? 'ints' : 'floats', operands, { length, validity: null }, ({ kernels, out }, rows, start) => {
    (ints ? kernels.compareInt64 : kernels.compareFloat64)(rows, RELATIONS[operator]);
    words.set(out.words.subarray(0, (rows + 31) >>> 5), start >>> 5);
  });
  const bits = Bitmap.fromWords(words, length);
  return operator === 'ne' ? notBits(bits) : bits;
}

/** A bit for each value that is not NaN. */
export function notNaN(values: NumericArray): Bitmap {
  const words = allocateWords(values.length);
  forEachBlock('floats', [values], { length: values.length, validity: null }, ({ kernels, out }, rows, start) => {
    kernels.notNaNFloat64(rows);
    words.set(out.words.subarray(0, (rows + 31) >>> 5), start >>> 5);
  });
  return Bitmap.fromWords(words, values.length);
}

/** Whether some value is an integer too large for doubles to tell from its neighbours. */
export function losesDigits(values: NumericArray): boolean {
  if (!isBigArray(values)) return false;
  const words = new Int32Array(values.buffer, values.byteOffset, values.length * 2);
  const lowest = values instanceof BigInt64Array ? -(2 ** 21) : 0;
  for (let i = 1; i < words.length; i += 2) if (words[i] < lowest || words[i] >= 2 ** 21) return true;
  return false;
}

function compareMixed(operator: ComparisonOperator, left: NumericArray, right: NumericArray, length: number): Bitmap {
  return Bitmap.from(length, (row) => {
    const [a, b] = [left[left.length > 1 ? row : 0], right[right.length > 1 ? row : 0]];
    return holds(operator, a < b ? -1 : a > b ? 1 : a <= b ? 0 : Number.NaN);
  });
}
