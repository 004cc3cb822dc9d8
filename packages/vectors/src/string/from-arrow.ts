import {
  allocateToFill,
  type ByteStrings,
  dataViewOf,
  LimitError,
  MAX_STRING_BYTES,
  moveOffsets,
} from '@spanframe/kernels';
import { type Data, Type } from 'apache-arrow';
import { validityOfData } from '../arrow/buffers.ts';
import { StringBuilder } from './utf8.ts';

const VIEW_BYTES = 16;
const LONGEST_INLINE_VIEW = 12;

/** Text or binary Arrow data in the one layout used here: 32-bit offsets, which share its bytes where they can. */
export function byteStringsOfData(data: Data): ByteStrings {
  const { typeId, length } = data;
  if (length === 0) return { offsets: new Int32Array(1), bytes: new Uint8Array(0) };
  if (typeId === Type.Utf8View || typeId === Type.BinaryView) return fromViews(data);
  const offsets = data.valueOffsets.subarray(0, length + 1);
  return offsets instanceof Int32Array ? { offsets, bytes: data.values } : fromLargeOffsets(offsets, data.values);
}

function fromLargeOffsets(large: BigInt64Array, bytes: Uint8Array): ByteStrings {
  const [first, last] = [Number(large[0]), Number(large[large.length - 1])];
  if (last - first > MAX_STRING_BYTES) {
    throw new LimitError(
      `A string column holds ${last - first} bytes; the limit is ${MAX_STRING_BYTES}. Work in batches.`,
    );
  }
  const offsets = allocateToFill(Int32Array, large.length);
  moveOffsets(large, 0, offsets);
  return { offsets, bytes: bytes.subarray(first, last) };
}

function fromViews(data: Data): ByteStrings {
  const views: Uint8Array = data.values;
  const [fields, validity, builder] = [dataViewOf(views), validityOfData(data), new StringBuilder(data.length)];
  for (let row = 0, at = 0; row < data.length; row++, at += VIEW_BYTES) {
    const size = validity === null || validity.get(row) ? fields.getInt32(at, true) : 0;
    if (size <= LONGEST_INLINE_VIEW) builder.writeBytes(views, at + 4, at + 4 + size);
    else {
      const start = fields.getInt32(at + 12, true);
      builder.writeBytes(data.variadicBuffers[fields.getInt32(at + 8, true)], start, start + size);
    }
    builder.endRow();
  }
  return builder.finish();
}
