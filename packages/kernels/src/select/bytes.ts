import { MAX_STRING_BYTES } from '../arrays.ts';
import { LimitError } from '../errors/errors.ts';

/** The size of the text of one string column, which 32-bit offsets must be able to address. */
export function checkStringBytes(size: number): number {
  if (size <= MAX_STRING_BYTES) return size;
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
