import { allocateWords, Bitmap, type Validity } from './bitmap.ts';

/** The bits set in both. */
export function andBits(left: Bitmap, right: Bitmap): Bitmap {
  const [a, b, result] = [left.words, right.words, allocateWords(left.length)];
  for (let w = 0; w < result.length; w++) result[w] = a[w] & b[w];
  return Bitmap.fromWords(result, left.length);
}

/** The bits set in either. */
export function orBits(left: Bitmap, right: Bitmap): Bitmap {
  const [a, b, result] = [left.words, right.words, allocateWords(left.length)];
  for (let w = 0; w < result.length; w++) result[w] = a[w] | b[w];
  return Bitmap.fromWords(result, left.length);
}

/** The bits set in exactly one. */
export function xorBits(left: Bitmap, right: Bitmap): Bitmap {
  const [a, b, result] = [left.words, right.words, allocateWords(left.length)];
  for (let w = 0; w < result.length; w++) result[w] = a[w] ^ b[w];
  return Bitmap.fromWords(result, left.length);
}

/** Every bit flipped. */
export function notBits(bits: Bitmap): Bitmap {
  const [a, result] = [bits.words, allocateWords(bits.length)];
  for (let w = 0; w < result.length; w++) result[w] = ~a[w];
  return Bitmap.fromWords(result, bits.length);
}

/** The rows present on both sides. Where one side decides alone, its bitmap is handed on. */
export function bothValid(left: Validity, right: Validity): Validity {
  if (left === null || left === right) return right;
  return right === null ? left : andBits(left, right);
}

/** The bitmaps end to end. */
export function concatBits(parts: readonly Bitmap[]): Bitmap {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const result = allocateWords(length);
  let start = 0;
  for (const { words, length: rows } of parts) {
    const [base, shift] = [start >>> 5, start & 31];
    for (let w = 0; w < words.length; w++) {
      result[base + w] |= words[w] << shift;
      if (shift > 0 && base + w + 1 < result.length) result[base + w + 1] |= words[w] >>> (32 - shift);
    }
    start += rows;
  }
  return Bitmap.fromWords(result, length);
}

/** The validity of columns put end to end. */
export function concatValidity(parts: readonly { validity: Validity; length: number }[]): Validity {
  if (parts.every((part) => part.validity === null)) return null;
  return concatBits(parts.map((part) => part.validity ?? Bitmap.filled(part.length, true)));
}

/** One byte, 0 or 1, for each bit. */
export function unpackBits({ words, length }: Bitmap): Uint8Array {
  const result = new Uint8Array(length);
  for (let i = 0; i < length; i++) result[i] = (words[i >>> 5] >>> i) & 1;
  return result;
}
