import {
  checkOptions,
  inspectAsText,
  type Key,
  Selection,
  type Side,
  sequence,
  shiftOptions,
  type Validity,
} from '@spanframe/kernels';
import type { Vector as ArrowVector, Data, Field } from 'apache-arrow';
import type { AggregationName } from '../aggregate/aggregation.ts';
import type { QuantileOptions } from '../aggregate/quantile.ts';
import type { ArrowColumn } from '../arrow/from-arrow.ts';
import type { BooleanVector } from '../boolean/boolean-vector.ts';
import type { ArrayInput } from '../build/input.ts';
import type { BinaryOperator, UnaryOperator } from '../compute/operate.ts';
import type { Dtype, DtypeLike } from '../dtype/dtype.ts';
import type { DiffTag, FilledTag, MeanTag, SumTag } from '../dtype/result-tags.ts';
import type { Tag, TagOfDtype, ValueOf, VectorOf } from '../dtype/tags.ts';
import type { InterpolateSettings, PropagateOptions } from '../missing/propagate.ts';
import type { FactorizeOptions, Keep } from '../order/distinct.ts';
import type { SortOptions } from '../order/sort.ts';
import type { RowKey, RowSelector } from '../select/resolve-rows.ts';
import type { TakeOptions } from '../select/take.ts';
import { Computable } from './computable.ts';
import * as run from './operations.ts';
import type { Shape, TagIn } from './shape.ts';

/** How values are read. */
export interface ReadOptions {
  /** Gives 64-bit integers as bigints. Without it they are numbers, and one past 2^53 throws. */
  bigint?: boolean;
}

/** How values are written as text. */
export interface TextOptions {
  /** The most decimals of a float. Without it, every digit is kept. */
  precision?: number;
}

/** A value of dtype `T` as it is read with `{ bigint: true }`. */
export type ExactValueOf<T extends Tag> = { [K in Tag]: K extends 'int64' | 'uint64' ? bigint : ValueOf<K> }[T];

/** What the operators and reductions of a vector return. */
export interface VectorShape extends Shape {
  readonly computed: VectorOf<TagIn<this>>;
  readonly mask: BooleanVector;
  readonly reduced: ValueOf<TagIn<this>> | null;
  readonly operatorOptions: Record<string, never>;
  readonly reduceOptions: ReadOptions;
}

/**
 * An immutable column of one dtype, in Arrow's memory layout. Build one with `array()`.
 *
 * A subclass supplies the abstract members, and everything else follows from them.
 */
export abstract class Vector<out T extends Tag = Tag> extends Computable<VectorShape, T> {
  /** The type of the values. */
  abstract readonly dtype: Dtype<T>;
  /** The number of rows. */
  abstract readonly length: number;
  /** A bit for each present row, or `null` if all are present. */
  abstract readonly validity: Validity;

  /** The value of a row that is known to exist and to be present. */
  abstract valueAt(row: number, options?: ReadOptions): ValueOf<T>;

  /** The rows at `positions`, which are known to exist; -1 gives a missing value. */
  abstract gather(positions: Int32Array): this;

  /** This vector followed by others of an equal dtype. */
  abstract concatSame(others: readonly Vector[]): this;

  /** The physical columns that rows are hashed and sorted by. Equal dtypes must give keys of equal kinds. */
  abstract keys(): Key[];

  /** The same memory as Arrow data. */
  abstract toArrowData(): Data;

  static {
    inspectAsText(Vector);
  }

  /** Wraps an Arrow column without copying it. */
  static fromArrow(column: ArrowColumn, field?: Field): Vector {
    return run.fromArrow(column, field);
  }

  /** The rows from `start` up to `end`, which are known to exist. Built-in types share their memory. */
  sliceRows(start: number, end: number): this {
    return this.gather(sequence(end - start, start));
  }

  /** The rows that a prepared mask selects. */
  filterRows(selection: Selection): this {
    return this.gather(selection.positions);
  }

  /** The same rows, but missing wherever `present` has a cleared bit. */
  restrict(present: Validity): this {
    if (present === null) return this;
    return this.gather(sequence(this.length).map((row) => (present.get(row) ? row : -1)));
  }

  /** The plain values of a dictionary-encoded vector; any other vector itself. */
  decoded(): Vector {
    return this;
  }

  /** Each value as text, for printing and for conversion to `string`. */
  toText(_options?: TextOptions): (string | null)[] {
    return this.toArray({ bigint: true }).map((value) => (value === null ? null : String(value)));
  }

  /** The number of missing values. */
  get nullCount(): number {
    return this.validity === null ? 0 : this.length - this.validity.count;
  }

  /** Whether a row that is known to exist is present. */
  isValid(row: number): boolean {
    return this.validity === null || this.validity.get(row);
  }

  /** The value at `position`, or `null`. A negative position counts from the end. */
  get(position: number, options: { bigint: true }): ExactValueOf<T> | null;
  get(position: number, options?: ReadOptions): ValueOf<T> | null;
  get(position: number, options?: ReadOptions): unknown {
    const row = run.checkPosition('get', position, this.length);
    return this.isValid(row) ? this.valueAt(row, checkOptions('get', options, ['bigint'])) : null;
  }

  /** One value by position, or the rows of a slice, a list of positions or a mask. */
  iloc(position: number, options?: ReadOptions): ValueOf<T> | null;
  iloc(rows: RowKey): this;
  iloc(key: number | RowKey, options?: ReadOptions): unknown {
    return typeof key === 'number' ? this.get(key, options) : this.pick(run.resolveRows('iloc', key, this.length));
  }

  /** The rows of a selector that is known to fit this vector. */
  pick(rows: RowSelector): this {
    if (rows instanceof Int32Array) return this.gather(rows);
    if (rows instanceof Selection) return rows.mask.count === this.length ? this : this.filterRows(rows);
    if (rows.step !== 1) return this.gather(sequence(rows.length, rows.start, rows.step));
    return rows.length === this.length ? this : this.sliceRows(rows.start, rows.start + rows.length);
  }

  /** The rows at `positions`. With `allowFill`, -1 gives `fillValue`; otherwise it is the last row. */
  take(positions: ArrayInput, options?: TakeOptions): this {
    return run.take(this, positions, options) as this;
  }

  /** Each row `repeats` times: one count for all, or one for each. */
  repeat(repeats: number | ArrayInput): this {
    return this.gather(run.repeatPositions(this.length, repeats));
  }

  /** This vector followed by others, in a dtype that holds them all. */
  concat(...others: ArrayInput[]): Vector {
    return run.concatVectors('concat', [this, ...others.map((other) => run.toVector(other))]);
  }

  /** The values moved down by `periods` rows, with `fillValue` in the rows left empty. */
  shift(periods?: number | { fillValue?: unknown }, options?: { fillValue?: unknown }): this {
    const [rows = 1, rest] = shiftOptions<number, { fillValue?: unknown }>(periods, options);
    return run.shift(this, rows, checkOptions('shift', rest, ['fillValue'])) as this;
  }

  /** The values as an array, with `null` for a missing one. */
  toArray(options: { bigint: true }): (ExactValueOf<T> | null)[];
  toArray(options?: ReadOptions): (ValueOf<T> | null)[];
  toArray(options?: ReadOptions): unknown[] {
    checkOptions('toArray', options, ['bigint']);
    const values = new Array(this.length);
    for (let row = 0; row < values.length; row++) values[row] = this.isValid(row) ? this.valueAt(row, options) : null;
    return values;
  }

  /** Yields the values, with `null` for a missing one. */
  *[Symbol.iterator](): IterableIterator<ValueOf<T> | null> {
    for (let row = 0; row < this.length; row++) yield this.isValid(row) ? this.valueAt(row) : null;
  }

  /** The values for `JSON.stringify`. Infinities and integers past 2^53 become text, so that none is lost. */
  toJSON(): unknown[] {
    return this.toArray({ bigint: true }).map(run.toJsonValue);
  }

  /** An `apache-arrow` vector over the same memory. */
  toArrow(): ArrowVector {
    return run.toArrow(this);
  }

  /** The values in another dtype. One that does not fit throws. */
  astype<const D extends DtypeLike>(dtype: D): VectorOf<TagOfDtype<D>> {
    return run.cast(this, run.toDtype(dtype)) as never;
  }

  /** Whether each value is missing. */
  isna(): BooleanVector {
    return run.isna(this);
  }

  /** Whether each value is present. */
  notna(): BooleanVector {
    return run.notna(this);
  }

  /** The present values. */
  dropna(): this {
    return run.dropna(this) as this;
  }

  /** Puts `value`, or the same row of a list, in place of the first `limit` missing values. */
  fillna(value: unknown, options?: { limit?: number }): VectorOf<FilledTag<T>> {
    return run.fillna(this, value, checkOptions('fillna', options, ['limit']).limit) as never;
  }

  /** Fills each missing value from the last present one before it. */
  ffill(options?: PropagateOptions): this {
    return run.propagate('ffill', this, checkOptions('ffill', options, ['limit', 'limitArea'])) as this;
  }

  /** Fills each missing value from the next present one after it. */
  bfill(options?: PropagateOptions): this {
    return run.propagate('bfill', this, checkOptions('bfill', options, ['limit', 'limitArea'])) as this;
  }

  /** Fills missing values on the straight line between their neighbours. Integers become floats. */
  interpolate(options?: InterpolateSettings): VectorOf<FilledTag<T>> {
    return run.interpolate(
      this,
      checkOptions('interpolate', options, ['limit', 'limitArea', 'limitDirection']),
    ) as never;
  }

  /** Keeps the values where `condition` is true, and takes `other` elsewhere. */
  where(condition: ArrayInput, other: unknown = null): VectorOf<FilledTag<T>> {
    return run.where(this, condition, other) as never;
  }

  /** Turns NaN, which only Arrow data can hold, into a missing value. */
  nanToNa(): this {
    return this;
  }

  /** Numbers rounded to `decimals` places, ties to even. */
  round(decimals = 0): this {
    return run.roundDecimals(this, decimals) as this;
  }

  /** Each value less the one `periods` rows before. */
  diff(periods = 1): Vector<DiffTag<T>> {
    return run.diff(this, periods) as never;
  }

  /** The running sum. An integer or duration that overflows throws. */
  cumsum(options?: { skipna?: boolean }): Vector<SumTag<T>> {
    return run.scan('cumsum', this, checkOptions('cumsum', options, ['skipna']).skipna) as never;
  }

  /** The running product. */
  cumprod(options?: { skipna?: boolean }): Vector<SumTag<T>> {
    return run.scan('cumprod', this, checkOptions('cumprod', options, ['skipna']).skipna) as never;
  }

  /** The least value so far. */
  cummin(options?: { skipna?: boolean }): this {
    return run.scan('cummin', this, checkOptions('cummin', options, ['skipna']).skipna) as never;
  }

  /** The greatest value so far. */
  cummax(options?: { skipna?: boolean }): this {
    return run.scan('cummax', this, checkOptions('cummax', options, ['skipna']).skipna) as never;
  }

  /** The value below which the share `q` of the values lies; the median by default. */
  quantile(q?: number | QuantileOptions, options?: QuantileOptions): ValueOf<MeanTag<T>> | null {
    return run.quantileOf(this, q, options) as never;
  }

  /** The distinct values, in order of first appearance. */
  unique(): this {
    return run.unique(this) as this;
  }

  /** A code for each row (-1 for missing), and the distinct values that the codes point to. */
  factorize(options?: FactorizeOptions): [codes: Int32Array, uniques: this] {
    return run.factorize(this, options) as [Int32Array, this];
  }

  /** Whether each value repeats another. `keep` names the occurrence that does not count as a repeat. */
  duplicated(options?: { keep?: Keep }): BooleanVector {
    return run.duplicated(this, checkOptions('duplicated', options, ['keep']).keep);
  }

  /** Whether each value is among `values`. */
  isin(values: ArrayInput): BooleanVector {
    return run.isin(this, values);
  }

  /** Whether `other` has the same dtype and the same values, missing ones included. */
  equals(other: unknown): boolean {
    return other instanceof Vector && run.equalVectors(this, other);
  }

  /** The positions that would sort the values. Ties keep their order. */
  argsort(options?: SortOptions): Int32Array {
    return run.argsort(this, options);
  }

  /** The values in order. */
  sortValues(options?: SortOptions): this {
    return this.gather(this.argsort(options));
  }

  /** Where each value would be inserted to keep this sorted vector in order. */
  searchsorted(value: ArrayInput & object, options?: { side?: Side }): Int32Array;
  searchsorted(value: unknown, options?: { side?: Side }): number;
  searchsorted(value: unknown, options?: { side?: Side }): number | Int32Array {
    return run.searchsorted(this, value, checkOptions('searchsorted', options, ['side']).side);
  }

  /** The position of the first least value. */
  argmin(options?: { skipna?: boolean }): number {
    return run.extremePosition('min', this, options);
  }

  /** The position of the first greatest value. */
  argmax(options?: { skipna?: boolean }): number {
    return run.extremePosition('max', this, options);
  }

  /** The first and last values, the length and the dtype. */
  override toString(): string {
    return run.printVector(this);
  }

  protected binary(operator: BinaryOperator, other: unknown, reflected: boolean, options?: object): Vector {
    checkOptions(operator, options, []);
    return run.operate(operator, this, other, reflected);
  }

  protected unary(operator: UnaryOperator): Vector {
    return run.operateUnary(operator, this);
  }

  protected reduce(name: AggregationName, options: object | undefined): unknown {
    return run.reduceVector(name, this, options);
  }
}
