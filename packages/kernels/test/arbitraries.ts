import { Bitmap, INT64_MAX, INT64_MIN } from '@spanframe/kernels';
import fc from 'fast-check';

export const int64s = fc.oneof(
  fc.bigInt(-50n, 50n),
  fc.bigInt(-(2n ** 33n), 2n ** 33n),
  fc.bigInt(INT64_MIN, INT64_MAX),
  fc.constantFrom(INT64_MIN, INT64_MIN + 1n, INT64_MAX, 2n ** 53n + 1n, 2n ** 32n, -1n, 0n),
);

export const doubles = fc.oneof(
  fc.double(),
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom(-0, Number.NaN, Infinity),
);

/** Lengths around the edges of a word and of a block. */
export const lengths = fc.oneof(fc.nat(70), fc.constantFrom(127, 128, 4095, 4096, 4097, 8200));

/** A pattern repeated to fill `length` rows, which makes long columns cheap to generate and to shrink. */
export const tile = (pattern, length) => Array.from({ length }, (_, row) => pattern[row % pattern.length]);

/** Booleans as a bitmap that starts `offset` bits into memory whose other bits are all set. */
export function bitmapAt(flags, offset) {
  const all = Bitmap.from(offset + flags.length + 9, (bit) => flags[bit - offset] ?? true);
  return new Bitmap(all.bytes, offset, flags.length);
}

export const flagsOf = (bitmap) => Array.from({ length: bitmap.length }, (_, row) => bitmap.get(row));

/** Two columns of values and a validity, at any offset into their memory. */
export const columns = (values, Storage) =>
  fc
    .tuple(
      lengths,
      fc.nat(40),
      fc.array(values, { minLength: 1 }),
      fc.array(values, { minLength: 1 }),
      fc.option(fc.array(fc.boolean(), { minLength: 1 })),
    )
    .map(([length, offset, a, b, present]) => ({
      length,
      left: Storage.from(tile(a, offset + length)).subarray(offset),
      right: Storage.from(tile(b, length)),
      validity: present && bitmapAt(tile(present, length), offset),
    }));
