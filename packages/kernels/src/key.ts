import type { ByteStrings, NumericArray } from './arrays.ts';
import type { Validity } from './bitmap/bitmap.ts';

/**
 * A physical column to hash, sort and compare rows by. A list of keys orders rows by the first, then the second…
 * Missing equals missing, NaN equals NaN, and -0 equals 0. NaN sorts after every number, and missing after that.
 */
export interface Key {
  readonly values: NumericArray | ByteStrings;
  readonly validity: Validity;
}

/** Whether a key's values are strings. */
export function isByteStrings(values: Key['values']): values is ByteStrings {
  return !ArrayBuffer.isView(values);
}

/** The number of rows of a key. */
export function keyLength({ values }: Key): number {
  return isByteStrings(values) ? values.offsets.length - 1 : values.length;
}
