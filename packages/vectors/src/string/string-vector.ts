import {
  type ByteStrings,
  bothValid,
  concatStrings,
  concatValidity,
  filterStrings,
  filterValidity,
  type Key,
  type Selection,
  takeStrings,
  takeValidity,
  type Validity,
} from '@spanframe/kernels';
import { type Data, makeData, Utf8 } from 'apache-arrow';
import { rowProps } from '../arrow/buffers.ts';
import { Vector } from '../core/vector.ts';
import { type StringDtype, stringDtype } from './string-dtype.ts';
import { decodeUtf8 } from './utf8.ts';

/** A column of text, held, hashed and compared as UTF-8 bytes. */
export class StringVector extends Vector<'string'> {
  /** The `string` dtype. */
  readonly dtype: StringDtype = stringDtype;
  /** The storage, which must not be changed. The first offset need not be zero. */
  readonly data: ByteStrings;
  /** The number of rows. */
  readonly length: number;
  /** A bit for each present row, or `null`. */
  readonly validity: Validity;

  /** Wraps the buffers without a copy. */
  constructor(data: ByteStrings, validity: Validity = null) {
    super();
    this.data = data;
    this.length = data.offsets.length - 1;
    this.validity = validity;
  }

  /** The text of a present row. */
  valueAt(row: number): string {
    return decodeUtf8(this.data.bytes, this.data.offsets[row], this.data.offsets[row + 1]);
  }

  /** The rows at `positions`; -1 gives a missing value. */
  gather(positions: Int32Array): this {
    return new StringVector(takeStrings(this.data, positions), takeValidity(this.validity, positions)) as this;
  }

  /** This vector followed by other strings. */
  concatSame(others: readonly Vector[]): this {
    const parts = [this, ...(others as this[])];
    return new StringVector(concatStrings(parts.map((part) => part.data)), concatValidity(parts)) as this;
  }

  /** The bytes, whose order is that of the code points. */
  keys(): Key[] {
    return [{ values: this.data, validity: this.validity }];
  }

  /** The same memory as Arrow data. */
  toArrowData(): Data {
    return makeData({ type: new Utf8(), ...rowProps(this), valueOffsets: this.data.offsets, data: this.data.bytes });
  }

  /** A run of rows, sharing memory. */
  override sliceRows(start: number, end: number): this {
    const data = { offsets: this.data.offsets.subarray(start, end + 1), bytes: this.data.bytes };
    return new StringVector(data, this.validity?.slice(start, end)) as this;
  }

  /** The rows that a prepared mask selects. */
  override filterRows(selection: Selection): this {
    return new StringVector(filterStrings(this.data, selection), filterValidity(this.validity, selection)) as this;
  }

  /** The same text, missing wherever `present` has a cleared bit. */
  override restrict(present: Validity): this {
    return new StringVector(this.data, bothValid(this.validity, present)) as this;
  }
}
