import { allocateLike, type ByteStrings, MAX_STRING_BYTES, type NumericArray, viewAs, wordsOf } from '../arrays.ts';
import { allocateWords, asValidity, Bitmap, type Validity } from '../bitmap/bitmap.ts';
import { LimitError } from '../errors/errors.ts';

// In all of these, a position of -1 gives a blank slot, which `takeValidity` marks as missing.

/** The values at `positions`. They move as raw bytes, so each loop sees one kind of array. */
export function takeValues<A extends NumericArray>(values: A, positions: Int32Array): A {
  const result = allocateLike(values, positions.length);
  const width = values.BYTES_PER_ELEMENT;
  if (width === 8) take64(wordsOf(values), positions, wordsOf(result));
  else if (width === 4) take32(wordsOf(values), positions, wordsOf(result));
  else if (width === 2) take16(viewAs(Uint16Array, values), positions, viewAs(Uint16Array, result));
  else take8(viewAs(Uint8Array, values), positions, viewAs(Uint8Array, result));
  return result;
}

function take64(source: Int32Array, positions: Int32Array, target: Int32Array): void {
  for (let i = 0; i < positions.length; i++) {
    const row = positions[i];
    if (row < 0) continue;
    target[2 * i] = source[2 * row];
    target[2 * i + 1] = source[2 * row + 1];
  }
}

function take32(source: Int32Array, positions: Int32Array, target: Int32Array): void {
  for (let i = 0; i < positions.length; i++) if (positions[i] >= 0) target[i] = source[positions[i]];
}

function take16(source: Uint16Array, positions: Int32Array, target: Uint16Array): void {
  for (let i = 0; i < positions.length; i++) if (positions[i] >= 0) target[i] = source[positions[i]];
}

function take8(source: Uint8Array, positions: Int32Array, target: Uint8Array): void {
  for (let i = 0; i < positions.length; i++) if (positions[i] >= 0) target[i] = source[positions[i]];
}

/** The bits at `positions`. */
export function takeBits({ bytes, offset }: Bitmap, positions: Int32Array): Bitmap {
  const result = allocateWords(positions.length);
  for (let start = 0; start < positions.length; start += 32) {
    const end = Math.min(start + 32, positions.length);
    let word = 0;
    for (let i = start; i < end; i++) {
      const bit = positions[i] + offset;
      if (bit >= offset) word |= ((bytes[bit >>> 3] >>> (bit & 7)) & 1) << i;
    }
    result[start >>> 5] = word;
  }
  return Bitmap.fromWords(result, positions.length);
}

/** The validity of the rows at `positions`. */
export function takeValidity(validity: Validity, positions: Int32Array): Validity {
  if (validity !== null) return asValidity(takeBits(validity, positions));
  if (!positions.includes(-1)) return null;
  const result = allocateWords(positions.length);
  for (let i = 0; i < positions.length; i++) result[i >>> 5] |= (~positions[i] >>> 31) << i;
  return Bitmap.fromWords(result, positions.length);
}

/** The strings at `positions`. */
export function takeStrings(source: ByteStrings, positions: Int32Array): ByteStrings {
  const offsets = new Int32Array(positions.length + 1);
  const from = source.offsets;
  let size = 0;
  for (let i = 0; i < positions.length; i++) {
    const row = positions[i];
    if (row >= 0) size += from[row + 1] - from[row];
    offsets[i + 1] = size;
  }
  const bytes = allocateStringBytes(size);
  const [reader, writer] = [dataViewOf(source.bytes), dataViewOf(bytes)];
  for (let i = 0; i < positions.length; i++) {
    const length = offsets[i + 1] - offsets[i];
    if (length > 0) copyBytes(reader, from[positions[i]], writer, offsets[i], length);
  }
  return { offsets, bytes };
}

/** Room for the text of one string column, which 32-bit offsets must be able to address. */
export function allocateStringBytes(size: number): Uint8Array {
  if (size <= MAX_STRING_BYTES) return new Uint8Array(size);
  throw new LimitError(`A string column would hold ${size} bytes; the limit is ${MAX_STRING_BYTES}. Work in batches.`);
}

/** The same memory as a `DataView`, for reading words at any byte. */
export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** Copies a short run a word at a time, where a `subarray` for each would cost more than the copy. */
export function copyBytes(source: DataView, from: number, target: DataView, to: number, length: number): void {
  if (length < 4) {
    for (let k = 0; k < length; k++) target.setUint8(to + k, source.getUint8(from + k));
    return;
  }
  const last = length - 4;
  for (let k = 0; k < last; k += 4) target.setInt32(to + k, source.getInt32(from + k, true), true);
  target.setInt32(to + last, source.getInt32(from + last, true), true);
}
