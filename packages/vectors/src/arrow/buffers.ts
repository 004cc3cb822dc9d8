import { Bitmap, type Validity } from '@spanframe/kernels';
import type { Data } from 'apache-arrow';

/** The validity of Arrow data, sharing its memory. Only bit-packed buffers are moved by `data.offset`. */
export function validityOfData(data: Data): Validity {
  return data.nullCount > 0 ? new Bitmap(data.nullBitmap, data.offset, data.length) : null;
}

/** What `makeData` needs to know about the rows of a column. */
export interface RowProps {
  length: number;
  offset: number;
  nullCount: number;
  nullBitmap: Uint8Array | null;
}

/** The length and validity of a column for `makeData`, sharing the bitmap. */
export function rowProps({ length, validity }: { length: number; validity: Validity }): RowProps {
  if (validity === null) return { length, offset: 0, nullCount: 0, nullBitmap: null };
  return { length, offset: validity.offset, nullCount: length - validity.count, nullBitmap: validity.bytes };
}
