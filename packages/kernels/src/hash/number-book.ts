import { isBigArray, type NumericArray, wordsOf } from '../arrays.ts';
import { type Validity, validWords } from '../bitmap/bitmap.ts';
import type { CodeBook } from './code-book.ts';
import { rangeBook } from './range-book.ts';
import { type Words, wordBook } from './word-book.ts';

/** A key of numbers. */
export interface NumberKey {
  readonly values: NumericArray;
  readonly validity: Validity;
}

/** Numbers the distinct values of a numeric key. */
export function numberBook(key: NumberKey): CodeBook<NumberKey> {
  const words = toWords(key);
  const { codes, firsts, find } = rangeBook(words) ?? wordBook(words);
  return { codes, firsts, find: (other) => find(toWords(other)) };
}

function toWords({ values, validity }: NumberKey): Words {
  const floats = values instanceof Float64Array || values instanceof Float32Array;
  const low =
    values.BYTES_PER_ELEMENT < 4
      ? new Int32Array(values as Int16Array)
      : wordsOf(floats ? canonicalFloats(values) : values);
  const wide = floats || isBigArray(values);
  return {
    low,
    high: wide ? low.subarray(1) : null,
    shift: wide ? 1 : 0,
    length: values.length,
    valid: validWords(validity),
  };
}

/** A copy with one bit pattern for both zeros, and one for every NaN. */
export function canonicalFloats(values: Float64Array | Float32Array): Float64Array {
  const result = new Float64Array(values);
  const words = wordsOf(result);
  for (let i = 0; i < result.length; i++) {
    if (result[i] !== 0 && !Number.isNaN(result[i])) continue;
    words[2 * i + 1] = result[i] === 0 ? 0 : 0x7ff80000;
    words[2 * i] = 0;
  }
  return result;
}
