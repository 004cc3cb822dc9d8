import { checkResultRows, LimitError, MAX_STRING_BYTES, sequence, viewAs } from '@spanframe/kernels';
import { type Data, DataType } from 'apache-arrow';
import { validityOfData } from '../arrow/buffers.ts';
import { fromArrow } from '../arrow/from-arrow.ts';
import type { Vector } from '../core/vector.ts';
import { byteStringsOfData } from '../string/from-arrow.ts';
import { StringVector } from '../string/string-vector.ts';
import { type ByteLayout, byteLayoutOf } from './byte-layouts.ts';
import { BytesVector } from './bytes-vector.ts';
import { type ListLayout, ListVector } from './list-vector.ts';
import { StructVector } from './struct-vector.ts';

/** Wraps lists, maps, structs, binary, decimals and calendar intervals. Their children become ordinary vectors. */
export function nestedFromArrow(data: Data): Vector | undefined {
  const { type, length } = data;
  const layout = byteLayoutOf(type);
  if (layout) return new BytesVector(layout, byteRuns(data, layout));
  const child = (place: number) => fromArrow(data.children[place], type.children[place]);
  if (DataType.isStruct(type)) {
    const children = type.children.map((_, place) => child(place).sliceRows(0, length));
    return new StructVector(type.children, children, length, validityOfData(data));
  }
  const list = listLayoutOf(type);
  return list && new ListVector(listOffsets(data, list), child(0), validityOfData(data), list);
}

function byteRuns(data: Data, { name, width }: ByteLayout): StringVector {
  if (width === undefined) return new StringVector(byteStringsOfData(data), validityOfData(data));
  if (data.length * width > MAX_STRING_BYTES) {
    throw new LimitError(
      `A ${name} column holds ${data.length * width} bytes; the limit is ${MAX_STRING_BYTES}. Work in batches.`,
    );
  }
  const bytes = data.length > 0 ? viewAs(Uint8Array, data.values) : new Uint8Array(0);
  return new StringVector({ offsets: sequence(data.length + 1, 0, width), bytes }, validityOfData(data));
}

/** Which list type an Arrow type is, if any. */
export function listLayoutOf(type: DataType): ListLayout | undefined {
  const field = type.children?.[0];
  if (DataType.isList(type)) return { kind: 'list', field };
  if (DataType.isLargeList(type)) return { kind: 'large_list', field };
  if (DataType.isMap(type)) return { kind: 'map', field, keysSorted: type.keysSorted };
  return DataType.isFixedSizeList(type) ? { kind: 'fixed_size_list', field, size: type.listSize } : undefined;
}

function listOffsets({ length, valueOffsets }: Data, { size }: ListLayout): Int32Array {
  if (size !== undefined || length === 0) return sequence(length + 1, 0, size ?? 0);
  const offsets: Int32Array | BigInt64Array = valueOffsets.subarray(0, length + 1);
  if (offsets instanceof Int32Array) return offsets;
  checkResultRows('fromArrow', offsets[length]);
  return Int32Array.from(offsets, Number);
}
