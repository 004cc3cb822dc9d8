import {
  type ArrayClass,
  Bitmap,
  dataViewOf,
  type NumericArray,
  ParseError,
  sequence,
  UnsupportedError,
  unpackRuns,
} from '@spanframe/kernels';
import {
  BooleanVector,
  dtypeOfStorage,
  fromTypedArray,
  NumericVector,
  StringBuilder,
  StringVector,
  type Vector,
} from '@spanframe/vectors';
import type { SchemaElement } from 'hyparquet';
import { deltaBinaryUnpack } from 'hyparquet/src/delta.js';
import type { Budget } from '../input/limits.ts';

const STORAGE: Record<string, ArrayClass> = {
  INT32: Int32Array,
  INT64: BigInt64Array,
  FLOAT: Float32Array,
  DOUBLE: Float64Array,
};
const INT96_BYTES = 12;

const cutShort = () => new ParseError('a page has fewer values than it declares.');

/** Fills `target` from runs of repeated and bit-packed integers of `width` bits. No run writes past its end. */
export function decodeRuns(bytes: Uint8Array, width: number, target: Int32Array): void {
  if (!(width <= 32)) throw new ParseError(`a page packs its values in ${width} bits.`);
  if (width === 0) target.fill(0);
  if (width === 0 || unpackRuns(bytes, width, target)) return;
  const mask = width === 32 ? -1 : (1 << width) - 1;
  const view = dataViewOf(bytes);
  let at = 0;
  for (let filled = 0; filled < target.length; ) {
    let header = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      if (at >= bytes.length || shift > 28) throw cutShort();
      header += (bytes[at] & 0x7f) * 2 ** shift;
      more = bytes[at++] >= 0x80;
    }
    const packed = header % 2 === 1;
    const count = Math.min(Math.floor(header / 2) * (packed ? 8 : 1), target.length - filled);
    const size = Math.ceil(((packed ? count : 1) * width) / 8);
    if (at + size > bytes.length) throw cutShort();
    if (packed) unpack(view, at | 0, width, mask, target.subarray(filled, filled + count));
    else target.fill(bitsAt(view, at, 0) & mask, filled, filled + count);
    at += size;
    filled += count;
  }
}

function unpack(view: DataView, start: number, width: number, mask: number, target: Int32Array): void {
  // One word holds a value at any bit of a byte, except for the widest values and at the very end of the page.
  const quick = width > 25 ? 0 : Math.min(target.length, Math.floor((8 * (view.byteLength - start - 3)) / width)) | 0;
  let k = 0;
  for (let at = start, shift = 0; k < quick; k++) {
    target[k] = (view.getInt32(at, true) >> shift) & mask;
    at = (at + ((shift + width) >> 3)) | 0;
    shift = (shift + width) & 7;
  }
  for (; k < target.length; k++) target[k] = bitsAt(view, start + Math.floor((k * width) / 8), (k * width) % 8) & mask;
}

function bitsAt(view: DataView, at: number, shift: number): number {
  let bits = 0;
  for (let k = Math.min(4, view.byteLength - 1 - at); k >= 0; k--) bits = bits * 256 + view.getUint8(at + k);
  return (bits / 2 ** shift) | 0;
}

/** `count` values in their physical type: numbers, booleans, or runs of bytes held as a string column. */
export function decodeValues(
  bytes: Uint8Array,
  encoding: string,
  element: SchemaElement,
  count: number,
  budget: Budget,
): Vector {
  const { type = '' } = element;
  const Storage: ArrayClass | undefined = STORAGE[type];
  const width = Storage?.BYTES_PER_ELEMENT ?? (type === 'INT96' ? INT96_BYTES : (element.type_length ?? 0));
  if (type === 'BOOLEAN') return decodeBooleans(bytes, encoding, count);
  if (type === 'BYTE_ARRAY' && (encoding === 'PLAIN' || count === 0)) return decodePlainRuns(bytes, count);
  if (encoding === 'PLAIN' || count === 0 || (encoding === 'BYTE_STREAM_SPLIT' && type !== 'BYTE_ARRAY')) {
    if (!(width >= 0 && count * width <= bytes.length)) throw cutShort();
    const plain = encoding === 'PLAIN' ? bytes.slice(0, count * width) : interleave(bytes, count, width);
    if (!Storage) return new StringVector({ offsets: sequence(count + 1, 0, width), bytes: plain });
    const values = new Storage(plain.buffer, 0, count);
    // A NaN in a file stays a value.
    return new NumericVector(dtypeOfStorage(values), values);
  }
  const reader = { view: dataViewOf(bytes), offset: 0 };
  if (encoding === 'DELTA_BINARY_PACKED' && type.startsWith('INT') && Storage)
    return fromTypedArray(deltas(reader, new Storage(count)));
  if (Storage || !/^DELTA_(LENGTH_)?BYTE_ARRAY$/.test(encoding))
    throw new UnsupportedError(`the encoding ${encoding} of ${type} is not supported.`);

  const shared = encoding === 'DELTA_BYTE_ARRAY' ? deltas(reader, new Int32Array(count)) : new Int32Array(count);
  const own = deltas(reader, new Int32Array(count));
  const offsets = new Int32Array(count + 1);
  let total = 0;
  for (let k = 0; k < count; k++) {
    const sound = shared[k] >= 0 && own[k] >= 0 && shared[k] <= (k > 0 ? shared[k - 1] + own[k - 1] : 0);
    if (!sound || (type !== 'BYTE_ARRAY' && shared[k] + own[k] !== width))
      throw new ParseError('a page has an impossible length.');
    total += shared[k] + own[k];
    offsets[k + 1] = total;
  }
  if (own.reduce((sum, size) => sum + size, reader.offset) > bytes.length || total !== offsets[count]) throw cutShort();
  budget.spend('maxDecompressedBytes', total, 'the decompressed size');
  const text = new Uint8Array(total);
  for (let k = 0, at = reader.offset; k < count; at += own[k++]) {
    if (shared[k] > 0) text.copyWithin(offsets[k], offsets[k - 1], offsets[k - 1] + shared[k]);
    text.set(bytes.subarray(at, at + own[k]), offsets[k] + shared[k]);
  }
  return new StringVector({ offsets, bytes: text });
}

function deltas<A extends NumericArray>(reader: { view: DataView; offset: number }, target: A): A {
  deltaBinaryUnpack(reader, target.length, target as Int32Array);
  return target;
}

function decodeBooleans(bytes: Uint8Array, encoding: string, count: number): Vector {
  if (encoding === 'RLE') {
    const values = new Int32Array(count);
    decodeRuns(bytes.subarray(4), 1, values);
    return new BooleanVector(Bitmap.from(count, (row) => values[row] === 1));
  }
  if (count > 8 * bytes.length) throw cutShort();
  return new BooleanVector(new Bitmap(bytes, 0, count));
}

function decodePlainRuns(bytes: Uint8Array, count: number): Vector {
  if (4 * count > bytes.length) throw cutShort();
  const [view, builder] = [dataViewOf(bytes), new StringBuilder(count, bytes.length - 4 * count)];
  for (let k = 0, at = 0; k < count; k++) {
    const end = at + 4 > bytes.length ? Infinity : at + 4 + view.getUint32(at, true);
    if (end > bytes.length) throw cutShort();
    builder.writeBytes(bytes, at + 4, end).endRow();
    at = end;
  }
  return new StringVector(builder.finish());
}

function interleave(streams: Uint8Array, count: number, width: number): Uint8Array {
  const bytes = new Uint8Array(count * width);
  for (let place = 0; place < width && count > 0; place++)
    for (let k = 0; k < count; k++) bytes[k * width + place] = streams[place * count + k];
  return bytes;
}
