import type { ArrayClass } from '@spanframe/kernels';

import { DataType, Type } from 'apache-arrow';

/** The arrangements of buffers that Arrow types have. */
export type Layout = 'null' | 'bits' | 'fixed' | 'bytes' | 'views' | 'list' | 'fixedList' | 'struct' | 'union';

/** The size of one entry of a view column. */
export const VIEW_BYTES = 16;

/** The arrangement of the buffers of `type`. That of a dictionary is that of its indices. */
export function layoutOf(type: DataType): Layout {
  switch (type.typeId) {
    case Type.Null:
      return 'null';
    case Type.Bool:
      return 'bits';
    case Type.Binary:
    case Type.LargeBinary:
    case Type.Utf8:
    case Type.LargeUtf8:
      return 'bytes';
    case Type.BinaryView:
    case Type.Utf8View:
      return 'views';
    case Type.List:
    case Type.LargeList:
    case Type.Map:
      return 'list';
    case Type.FixedSizeList:
      return 'fixedList';
    case Type.Struct:
      return 'struct';
    case Type.Union:
      return 'union';
    default:
      return 'fixed';
  }
}

/** The class of array that holds the values of a fixed-width type, and how many of its elements make one value. */
export function fixedStorage(type: DataType): [Storage: ArrayClass, stride: number] {
  if (DataType.isDictionary(type)) return fixedStorage(type.indices);
  if (DataType.isDecimal(type)) return [Uint32Array, type.bitWidth / 32];
  if (DataType.isInterval(type)) return [Int32Array, 2 ** type.unit];
  if (DataType.isFixedSizeBinary(type)) return [Uint8Array, type.byteWidth];
  return [type.ArrayType, 1];
}

/** Whether the offsets of `type` are 64 bits wide. */
export function hasLargeOffsets({ typeId }: DataType): boolean {
  return typeId === Type.LargeBinary || typeId === Type.LargeUtf8 || typeId === Type.LargeList;
}
