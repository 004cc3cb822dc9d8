import {
  asValidity,
  bothValid,
  concatValidity,
  concatValues,
  filterValidity,
  filterValues,
  type Key,
  type NumericArray,
  notNaN,
  OverflowError,
  type Selection,
  takeValidity,
  takeValues,
  toInt64,
  type Validity,
} from '@spanframe/kernels';
import { type Data, Float, Int, makeData, Precision } from 'apache-arrow';
import { rowProps } from '../arrow/buffers.ts';
import { type ReadOptions, type TextOptions, Vector } from '../core/vector.ts';
import type { NumericTag, ValueOf } from '../dtype/tags.ts';
import { formatFloat } from './format-float.ts';
import { dtypeOfStorage, type NumericDtype, numericDtype } from './numeric-dtype.ts';

/** A column of integers or floats of one width. */
export class NumericVector<out T extends NumericTag = NumericTag> extends Vector<T> {
  /** The width and kind of the numbers. */
  readonly dtype: NumericDtype<T>;
  /** The storage, which must not be changed. A missing row may hold anything. */
  readonly data: NumericArray;
  /** The number of rows. */
  readonly length: number;
  /** A bit for each present row, or `null`. */
  readonly validity: Validity;

  /** Wraps `data` without a copy. */
  constructor(dtype: NumericDtype<T>, data: NumericArray, validity: Validity = null) {
    super();
    this.dtype = dtype;
    this.data = data;
    this.length = data.length;
    this.validity = validity;
  }

  /** The number in a present row. */
  valueAt(row: number, options?: ReadOptions): ValueOf<T> {
    const value = this.data[row];
    if (typeof value === 'number' || options?.bigint) return value as ValueOf<T>;
    const rounded = Number(value);
    if (Number.isSafeInteger(rounded) || BigInt(rounded) === value) return rounded as ValueOf<T>;
    throw new OverflowError(`A number cannot hold ${value} at row ${row} exactly. Read it with { bigint: true }.`);
  }

  /** The rows at `positions`; -1 gives a missing value. */
  gather(positions: Int32Array): this {
    return this.#with(takeValues(this.data, positions), takeValidity(this.validity, positions));
  }

  /** This vector followed by others of the same dtype. */
  concatSame(others: readonly Vector[]): this {
    const parts = [this, ...(others as this[])];
    return this.#with(concatValues(parts.map((part) => part.data)), concatValidity(parts));
  }

  /** The numbers themselves. */
  keys(): Key[] {
    return [{ values: this.data, validity: this.validity }];
  }

  /** The same memory as Arrow data. */
  toArrowData(): Data {
    const { kind, bits } = this.dtype;
    const props = { ...rowProps(this), data: this.data as never };
    if (kind !== 'float') return makeData({ type: new Int(kind === 'int', bits as 8 | 16 | 32 | 64), ...props });
    return makeData({ type: new Float(bits === 32 ? Precision.SINGLE : Precision.DOUBLE), ...props });
  }

  /** A run of rows, sharing memory. */
  override sliceRows(start: number, end: number): this {
    return this.#with(this.data.subarray(start, end), this.validity?.slice(start, end) ?? null);
  }

  /** The rows that a prepared mask selects. */
  override filterRows(selection: Selection): this {
    return this.#with(filterValues(this.data, selection), filterValidity(this.validity, selection));
  }

  /** The same numbers, missing wherever `present` has a cleared bit. */
  override restrict(present: Validity): this {
    return present === null ? this : this.#with(this.data, bothValid(this.validity, present));
  }

  /** Turns NaN into a missing value. */
  override nanToNa(): this {
    if (this.dtype.kind !== 'float') return this;
    return this.restrict(asValidity(notNaN(this.data)));
  }

  /** Each number as text. A whole float keeps its `.0`. */
  override toText(options?: TextOptions): (string | null)[] {
    if (this.dtype.kind !== 'float') return super.toText();
    const format = { single: this.dtype.bits === 32, precision: options?.precision };
    return this.toArray().map((value) => (value === null ? null : formatFloat(value, format)));
  }

  #with(data: NumericArray, validity: Validity): this {
    return new NumericVector(this.dtype, data, validity) as this;
  }
}

/** Takes over a typed array, in the dtype of its class. NaN becomes a missing value. */
export function fromTypedArray(data: NumericArray, validity: Validity = null): NumericVector {
  return new NumericVector(dtypeOfStorage(data), data, validity).nanToNa();
}

/** Takes over doubles as a `float64` vector. NaN becomes a missing value. */
export function float64Vector(data: Float64Array, validity: Validity = null): NumericVector<'float64'> {
  return new NumericVector(numericDtype('float64'), data, validity).nanToNa();
}

/** Whole numbers, such as counts or positions, as an `int64` vector. */
export function int64Vector(data: NumericArray, validity: Validity = null): NumericVector<'int64'> {
  return new NumericVector(numericDtype('int64'), toInt64(data), validity);
}
