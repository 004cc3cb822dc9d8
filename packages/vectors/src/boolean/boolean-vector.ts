import {
  andBits,
  type Bitmap,
  bothValid,
  concatBits,
  concatValidity,
  filterBits,
  filterValidity,
  type Key,
  type Selection,
  takeBits,
  takeValidity,
  unpackBits,
  type Validity,
} from '@spanframe/kernels';
import { Bool, type Data, makeData } from 'apache-arrow';
import { rowProps } from '../arrow/buffers.ts';
import { Vector } from '../core/vector.ts';
import { type BooleanDtype, booleanDtype } from './boolean-dtype.ts';

/** A column of true, false and missing, with three-valued logic. Values and validity are both bitmaps. */
export class BooleanVector extends Vector<'boolean'> {
  /** The `boolean` dtype. */
  readonly dtype: BooleanDtype = booleanDtype;
  /** A bit for each true row. A missing row may hold either. */
  readonly bits: Bitmap;
  /** The number of rows. */
  readonly length: number;
  /** A bit for each present row, or `null`. */
  readonly validity: Validity;

  /** Wraps the bitmaps without a copy. */
  constructor(bits: Bitmap, validity: Validity = null) {
    super();
    this.bits = bits;
    this.length = bits.length;
    this.validity = validity;
  }

  /** The rows that are present and true, which are those that a mask selects. */
  get trueBits(): Bitmap {
    return this.validity === null ? this.bits : andBits(this.bits, this.validity);
  }

  /** The boolean in a present row. */
  valueAt(row: number): boolean {
    return this.bits.get(row);
  }

  /** The rows at `positions`; -1 gives a missing value. */
  gather(positions: Int32Array): this {
    return new BooleanVector(takeBits(this.bits, positions), takeValidity(this.validity, positions)) as this;
  }

  /** This vector followed by other booleans. */
  concatSame(others: readonly Vector[]): this {
    const parts = [this, ...(others as this[])];
    return new BooleanVector(concatBits(parts.map((part) => part.bits)), concatValidity(parts)) as this;
  }

  /** A byte for each row: false sorts before true. */
  keys(): Key[] {
    return [{ values: unpackBits(this.bits), validity: this.validity }];
  }

  /** The same memory as Arrow data. */
  toArrowData(): Data {
    const { bits, validity, length } = this;
    // Arrow has one offset for both bitmaps, so two that disagree are both moved to bit 0.
    if (validity && validity.offset !== bits.offset) {
      return new BooleanVector(concatBits([bits]), concatBits([validity])).toArrowData();
    }
    return makeData({ type: new Bool(), ...rowProps({ length, validity }), offset: bits.offset, data: bits.bytes });
  }

  /** A run of rows, sharing memory. */
  override sliceRows(start: number, end: number): this {
    return new BooleanVector(this.bits.slice(start, end), this.validity?.slice(start, end)) as this;
  }

  /** The rows that a prepared mask selects. */
  override filterRows(selection: Selection): this {
    return new BooleanVector(filterBits(this.bits, selection), filterValidity(this.validity, selection)) as this;
  }

  /** The same booleans, missing wherever `present` has a cleared bit. */
  override restrict(present: Validity): this {
    return new BooleanVector(this.bits, bothValid(this.validity, present)) as this;
  }

  /** `True` and `False`, as pandas spells them. */
  override toText(): (string | null)[] {
    return this.toArray().map((value) => (value === null ? null : value ? 'True' : 'False'));
  }
}
