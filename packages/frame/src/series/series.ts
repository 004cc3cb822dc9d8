import {
  checkChoice,
  checkOptions,
  DtypeError,
  inspectAsText,
  isPlainObject,
  type Side,
  shiftOptions,
  showValue,
} from '@spanframe/kernels';
import type { FrequencyLike } from '@spanframe/time';
import {
  type AggregationName,
  type ArrayInput,
  type BinaryOperator,
  type Dtype,
  type DtypeLike,
  type ExactValueOf,
  extremePosition,
  type FactorizeOptions,
  type FilledTag,
  isListLike,
  isLogical,
  isNumericDtype,
  type Keep,
  type MeanTag,
  modes,
  type QuantileOptions,
  quantiles,
  type ReadOptions,
  type RowKey,
  reduceVector,
  repeatPositions,
  resolveRows,
  type Scalar,
  type Shape,
  type SortOptions,
  type Tag,
  type TagIn,
  type TagOfData,
  type TagOfDtype,
  type TagOfValue,
  toMask,
  toVector,
  type ValueOf,
  type Vector,
  type VectorOf,
} from '@spanframe/vectors';
import { CategoricalAccessor, type CategoricalAccessorOf } from '../categorical/categorical-accessor.ts';
import { DataFrame } from '../frame/data-frame.ts';
import { resetSeriesIndex } from '../frame/from-index.ts';
import { type GroupBy, groupBy, type SeriesKeys } from '../groupby/group-by.ts';
import type { GroupByOptions } from '../groupby/grouped.ts';
import { alignIndexes, alignVector } from '../index/align.ts';
import type { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import { lookupOf } from '../index/label-lookup.ts';
import { locateRows } from '../index/locate.ts';
import { type Level, type Name, sharedName, toName } from '../index/names.ts';
import { type BinCountsOptions, countBins } from '../interval/count-bins.ts';
import { IntervalAccessor, type IntervalAccessorOf } from '../interval/interval-accessor.ts';
import type { JoinKind } from '../join/join-rows.ts';
import { Labelled } from '../labelled/labelled.ts';
import { conformTo, planReindex, REINDEX_OPTIONS, type ReindexOptions } from '../labelled/reindex.ts';
import { type RelabelOptions, relabel } from '../labelled/relabel.ts';
import { orderBy, type RowSortOptions } from '../labelled/row-order.ts';
import { type CrossSectionOptions, crossSection } from '../multi-index/cross-section.ts';
import type { DisplayOptions } from '../print/display-options.ts';
import { printSeries } from '../print/print-series.ts';
import type { ResampleOptions } from '../resample/resampled.ts';
import { type Resampler, resample } from '../resample/resampler.ts';
import { type ExplodeOptions, explodeSeries } from '../reshape/explode.ts';
import { type UnstackOptions, unstack } from '../reshape/unstack.ts';
import { type SeriesText, StringAccessor, type StringAccessorOf } from '../string/string-accessor.ts';
import { TimeAccessor, type TimeAccessorOf } from '../time/time-accessor.ts';
import type { EwmOptions } from '../window/decay.ts';
import { type Ewm, ewm } from '../window/ewm.ts';
import type { ExpandingOptions, RollingOptions } from '../window/extent.ts';
import { expanding, type Rolling, rolling } from '../window/rolling.ts';
import type { DurationLike } from '../window/timeline.ts';
import { applyReducers, type Reducer } from './apply-named.ts';
import { buildSeries, type SeriesOptions } from './build-series.ts';
import { clip } from './clip.ts';
import { type CorrelationMethod, correlation, covariance } from './correlation.ts';
import { describeColumn } from './describe.ts';
import { extremeRowsOf, type KeepTies } from './largest.ts';
import { type Mapping, mapValues } from './map-values.ts';
import { operateFilled } from './operate-filled.ts';
import { type ReplaceOptions, readReplacements, replaceValues } from './replace.ts';
import { valueCounts } from './value-counts.ts';

/** What the operators and reductions of a Series return. */
export interface SeriesShape extends Shape {
  readonly computed: Series<TagIn<this>>;
  readonly mask: Series<'boolean'>;
  readonly reduced: ValueOf<TagIn<this>> | null;
  /** `fillValue` stands in for a value that is missing on one side only. */
  readonly operatorOptions: { fillValue?: unknown };
  readonly reduceOptions: ReadOptions & { numericOnly?: boolean };
}

/** What a Series can be made from. */
export type SeriesInput = ArrayInput | Record<string, unknown> | Scalar | bigint | Date | null;

/** A condition on rows: booleans, or a function that makes them from the Series. */
export type Condition<Self> = ArrayInput | ((self: Self) => ArrayInput);

type DropOptions = { index?: unknown; level?: Level; errors?: 'raise' | 'ignore' };
type ResetOptions = { drop?: boolean; level?: Level | readonly Level[]; name?: string };

/**
 * One immutable column of values under an index. Operators between two Series align on their labels.
 *
 * @example
 * const delay = Series.from([5, null, 30], { index: ['a', 'b', 'c'], name: 'delay' });
 * delay.loc(delay.gt(10)); // c    30
 */
export class Series<out T extends Tag = Tag> extends Labelled<SeriesShape, T> {
  /** The labels of the rows. */
  readonly index: Index;
  /** The name, or `null`. */
  readonly name: Name;
  readonly #column: Vector;

  static {
    inspectAsText(Series);
  }

  /** Builds a Series from a list, a vector, one value, or an object or Map of labels to values. */
  constructor(data?: { readonly dtype: Dtype<T> } | SeriesInput, options?: SeriesOptions) {
    super();
    const { values, index, name } = buildSeries(data, checkOptions('Series', options, ['index', 'dtype', 'name']));
    this.#column = values;
    this.index = index;
    this.name = name;
  }

  /** The same as the constructor, but the compiler works the dtype out from plain values or from `dtype`. */
  static from<const D extends DtypeLike>(
    data: unknown,
    options: SeriesOptions<D> & { dtype: D },
  ): Series<TagOfDtype<D>>;
  static from<D extends ArrayInput>(data: D, options?: SeriesOptions): Series<TagOfData<D>>;
  static from(data: SeriesInput, options?: SeriesOptions): Series;
  static from(data: unknown, options?: SeriesOptions): unknown {
    return new Series(data as SeriesInput, options);
  }

  /** The values, without their labels. */
  get values(): VectorOf<T> {
    return this.#column as VectorOf<T>;
  }

  /** The one column. */
  get vectors(): readonly Vector[] {
    return [this.#column];
  }

  /** The type of the values. */
  get dtype(): Dtype<T> {
    return this.#column.dtype as Dtype<T>;
  }

  /** The members of durations, timestamps, periods, dates or times of day. */
  get dt(): TimeAccessorOf<T> {
    return new TimeAccessor(this) as never;
  }

  /** The methods of text. */
  get str(): StringAccessorOf<T, SeriesText> {
    return new StringAccessor(this, (result) => result) as never;
  }

  /** The categories of a categorical Series, and the methods that change them. */
  get cat(): CategoricalAccessorOf<T> {
    return new CategoricalAccessor(this) as never;
  }

  /** The ends of a Series of intervals or bins, and the methods that compare and combine them. */
  get interval(): IntervalAccessorOf<T> {
    return new IntervalAccessor(this) as never;
  }

  /** Whether some value is missing. */
  get hasnans(): boolean {
    return this.#column.nullCount > 0;
  }

  /** Whether no value repeats. */
  get isUnique(): boolean {
    return this.#column.unique().length === this.length;
  }

  /** Whether the values never fall and none is missing. */
  get isMonotonicIncreasing(): boolean {
    return lookupOf(this.#column).order.increasing;
  }

  /** Whether the values never rise and none is missing. */
  get isMonotonicDecreasing(): boolean {
    return lookupOf(this.#column).order.decreasing;
  }

  /**
   * The value under a label; or the rows of a slice of labels (both ends included), a list of labels or a mask.
   * A label that names several rows gives a Series.
   */
  loc(rows: RowKey | ((self: this) => RowKey)): this;
  loc(label: unknown, options?: ReadOptions): ValueOf<T> | null;
  loc(given: unknown, options?: ReadOptions): unknown {
    const key = this.#evaluate(given);
    const rows = locateRows(this.index, key);
    if (typeof rows === 'number') return this.#column.get(rows, options);
    return this.withValues(this.#column.pick(rows), this.index.pickByKey(key, rows));
  }

  /** One value by position, or the rows of a slice, a list of positions or a mask. */
  iloc(position: number, options?: ReadOptions): ValueOf<T> | null;
  iloc(rows: RowKey): this;
  iloc(key: number | RowKey, options?: ReadOptions): unknown {
    return typeof key === 'number' ? this.#column.get(key, options) : this.pick(resolveRows('iloc', key, this.length));
  }

  /** The value under `label`, or `fallback` if there is no such label. */
  get(label: unknown, fallback: ValueOf<T> | null = null): ValueOf<T> | null {
    return this.index.findLabel(label) === undefined ? fallback : this.loc(label);
  }

  /** The last present value at or before a label, or before each of a list, in a sorted index. */
  asof(labels: ArrayInput & object): this;
  asof(label: unknown): ValueOf<T> | null;
  asof(where: unknown): unknown {
    const present = this.dropna();
    const latest = present.iloc(present.index.duplicated({ keep: 'last' }).not());
    const found = latest.reindex(isListLike(where) ? where : [where], { method: 'pad' });
    return isListLike(where) ? found : found.iloc(0);
  }

  /** The values under other labels; missing, `fillValue` or a neighbour where a label is new. */
  reindex(labels: ArrayInput, options?: ReindexOptions): this {
    const { index, move } = planReindex(this.index, labels, checkOptions('reindex', options, REINDEX_OPTIONS));
    return this.mapColumns(move, index);
  }

  /** This Series and `other` under the labels of their join, an outer one by default. */
  align<U extends Tag>(other: Series<U>, options?: { join?: JoinKind }): [this, Series<U>] {
    if (!(other instanceof Series)) throw new DtypeError(`Expected a Series to align with, not ${showValue(other)}.`);
    const { index, left, right } = alignIndexes(
      'align',
      this.index,
      other.index,
      checkOptions('align', options, ['join']).join,
    );
    return [
      this.mapColumns((column) => alignVector(column, left), index),
      other.mapColumns((column) => alignVector(column, right), index),
    ];
  }

  /** The Series without a label or a list of labels. */
  drop(labels: unknown, options?: DropOptions): this {
    const [given, rest] = shiftOptions<unknown, DropOptions>(labels, options);
    const { index = given, ...how } = checkOptions('drop', rest, ['index', 'level', 'errors']);
    return this.pick(this.index.rowsWithout(index, how));
  }

  /** The same values under another name; or, given a mapping or a function, under changed labels. */
  rename(change: Name | Mapping | ((label: never) => unknown) = null, options?: RelabelOptions): this {
    const checked = checkOptions('rename', options, ['level', 'errors']);
    const isName = typeof change !== 'function' && (typeof change !== 'object' || change === null);
    return isName
      ? (new Series(this, { name: toName(change) }) as this)
      : this.withIndex(relabel(this.index, change as Mapping, checked));
  }

  /** A frame with the labels as columns; with `drop`, this Series numbered from zero. */
  resetIndex(options: ResetOptions & { drop: true }): this;
  resetIndex(options?: ResetOptions): DataFrame;
  resetIndex(options?: ResetOptions): unknown {
    return resetSeriesIndex(this, checkOptions('resetIndex', options, ['drop', 'level', 'name']));
  }

  /** The rows under a key of any levels, without those levels. A key that names one row gives its value. */
  xs(key: unknown, options: CrossSectionOptions & ({ level: Level | readonly Level[] } | { dropLevel: false })): this;
  xs(key: unknown, options?: CrossSectionOptions): this | ValueOf<T> | null;
  xs(key: unknown, options?: CrossSectionOptions): unknown {
    const found = crossSection(this.index, key, checkOptions('xs', options, ['level', 'dropLevel']));
    return typeof found === 'number' ? this.iloc(found) : this.withValues(this.#column.pick(found.rows), found.index);
  }

  /** Turns levels of a `MultiIndex`, the innermost by default, into columns. */
  unstack(level?: Level | readonly Level[] | UnstackOptions, options?: UnstackOptions): DataFrame {
    return unstack(this, level, options) as DataFrame;
  }

  /** A row for each item of the lists. An empty list gives a missing value. */
  explode(options?: ExplodeOptions): Series {
    return explodeSeries(this, options);
  }

  /** Each row `repeats` times. */
  repeat(repeats: number | ArrayInput): this {
    return this.pick(repeatPositions(this.length, repeats));
  }

  /** The values in another dtype. One that does not fit throws. */
  astype<const D extends DtypeLike>(dtype: D): Series<TagOfDtype<D>> {
    return this.withValues(this.#column.astype(dtype as DtypeLike)) as never;
  }

  /** What a function returns for each value, or what a mapping holds for it. The dtype is inferred anew. */
  map<R>(change: (value: ValueOf<T>, row: number) => R, options: { naAction: 'ignore' }): Series<TagOfValue<R>>;
  map<R>(change: (value: ValueOf<T> | null, row: number) => R): Series<TagOfValue<R>>;
  map(mapping: Mapping): Series;
  map(mapper: Mapping | ((value: never, row: number) => unknown), options?: { naAction?: 'ignore' }): unknown {
    const { naAction } = checkOptions('map', options, ['naAction']);
    return this.withValues(
      mapValues(this.#column, mapper, checkChoice('map', 'naAction', naAction, ['ignore', undefined]) === 'ignore'),
    );
  }

  /** The rows whose value is present. */
  dropna(options?: { ignoreIndex?: boolean }): this {
    return this.#keep(this.#column.notna(), checkOptions('dropna', options, ['ignoreIndex']).ignoreIndex);
  }

  /** Puts `value` in place of missing values. A Series, object or Map gives a value for each label. */
  fillna(value: unknown, options?: { limit?: number }): Series<FilledTag<T>> {
    if (Array.isArray(value)) throw new DtypeError('fillna: expected one value or values by label, not a list.');
    const filler = value instanceof Map || isPlainObject(value) ? new Series(value) : value;
    return this.withValues(this.#column.fillna(this.#conform('fillna', filler), options)) as never;
  }

  /** The values of this Series, and those of `other` where they are missing, under the labels of both. */
  combineFirst(other: Series): Series<FilledTag<T>> {
    const [own, fallback] = this.align(other);
    return own.withValues(own.#column.fillna(fallback.#column)) as never;
  }

  /** Keeps the values where `condition` is true, and takes `other` where it is false or missing. */
  where(condition: Condition<this>, other: unknown = null): Series<FilledTag<T>> {
    const kept = toMask('where', this.#conform('where', condition), this.length);
    return this.withValues(this.#column.where(kept, this.#conform('where', other))) as never;
  }

  /** Takes `other` where `condition` is true, and keeps the values elsewhere. */
  mask(condition: Condition<this>, other: unknown = null): Series<FilledTag<T>> {
    return this.where(toMask('mask', this.#conform('mask', condition), this.length).fillna(false).not(), other);
  }

  /** Pulls the values in to the given bounds. */
  clip(options?: { lower?: unknown; upper?: unknown }): Series<FilledTag<T>> {
    const { lower, upper } = checkOptions('clip', options, ['lower', 'upper']);
    return this.withValues(clip(this.#column, this.#conform('clip', lower), this.#conform('clip', upper))) as never;
  }

  /** Replaces a value, a list of values or a `RegExp`; or does the replacements of an object or Map. */
  replace(from: unknown, to?: unknown, options?: ReplaceOptions): Series {
    const [replacements, rest] = readReplacements(from, to, options);
    return this.withValues(replaceValues(this.#column, replacements, checkOptions('replace', rest, ['regex']).regex));
  }

  /** Numbers rounded to `decimals` places, ties to even. */
  round(decimals = 0): this {
    return this.mapColumns((column) => column.round(decimals));
  }

  /** Whether each value lies between two bounds, which count unless `inclusive` says otherwise. */
  between(
    left: unknown,
    right: unknown,
    options?: { inclusive?: 'both' | 'left' | 'right' | 'neither' },
  ): Series<'boolean'> {
    const { inclusive = 'both' } = checkOptions('between', options, ['inclusive']);
    checkChoice('between', 'inclusive', inclusive, ['both', 'left', 'right', 'neither']);
    const includes = (side: string) => inclusive === 'both' || inclusive === side;
    return (includes('left') ? this.ge(left) : this.gt(left)).and(includes('right') ? this.le(right) : this.lt(right));
  }

  /** Whether each value is among `values`. */
  isin(values: ArrayInput): Series<'boolean'> {
    return this.withValues(this.#column.isin(values));
  }

  /** The rows in the order of their values. Ties keep their order. */
  sortValues(options?: RowSortOptions): this {
    const checked = checkOptions('sortValues', options, ['ascending', 'naPosition', 'ignoreIndex']);
    return this.pick(orderBy('sortValues', this.vectors, checked), checked.ignoreIndex);
  }

  /** The positions that would sort the values. */
  argsort(options?: SortOptions): Int32Array {
    return this.#column.argsort(options);
  }

  /** The `n` greatest values, greatest first. */
  nlargest(n?: number | { keep?: KeepTies }, options?: { keep?: KeepTies }): this {
    return this.#extremes('nlargest', n, options);
  }

  /** The `n` least values, least first. */
  nsmallest(n?: number | { keep?: KeepTies }, options?: { keep?: KeepTies }): this {
    return this.#extremes('nsmallest', n, options);
  }

  /** Where each value would be inserted to keep this sorted Series in order. */
  searchsorted(value: ArrayInput & object, options?: { side?: Side }): Int32Array;
  searchsorted(value: unknown, options?: { side?: Side }): number;
  searchsorted(value: unknown, options?: { side?: Side }): number | Int32Array {
    return this.#column.searchsorted(value, options);
  }

  /** The distinct values, in order of first appearance. */
  unique(): VectorOf<T> {
    return this.#column.unique() as VectorOf<T>;
  }

  /** Whether each value repeats another. */
  duplicated(options?: { keep?: Keep }): Series<'boolean'> {
    return this.withValues(this.#column.duplicated(options));
  }

  /** The rows with each value once. */
  dropDuplicates(options?: { keep?: Keep; ignoreIndex?: boolean }): this {
    const { keep, ignoreIndex } = checkOptions('dropDuplicates', options, ['keep', 'ignoreIndex']);
    return this.#keep(this.#column.duplicated({ keep }).not(), ignoreIndex);
  }

  /** A code for each row (-1 for missing), and the distinct values that the codes point to. */
  factorize(options?: FactorizeOptions): [codes: Int32Array, uniques: Index<T>] {
    const [codes, uniques] = this.#column.factorize(options);
    return [codes, createIndex(uniques) as Index<T>];
  }

  /** How often each value occurs, or how many fall into each of `bins`; most frequent first. */
  valueCounts(options?: BinCountsOptions): Series<'int64' | 'float64'> {
    const { bins, ...rest } = checkOptions('valueCounts', options, [
      'normalize',
      'sort',
      'ascending',
      'dropna',
      'bins',
    ]);
    return bins === undefined
      ? valueCounts({ values: this.#column, names: [this.name] }, rest)
      : countBins(this, bins, rest);
  }

  /** The values that occur most often, in order. */
  mode(options?: { dropna?: boolean }): this {
    return this.mapColumns((column) => modes(column, checkOptions('mode', options, ['dropna']).dropna ?? true), null);
  }

  /** The value below which the share `q` of the values lies; for a list of shares, a Series. */
  quantile(q: readonly number[], options?: QuantileOptions): Series<MeanTag<T>>;
  quantile(q?: number | QuantileOptions, options?: QuantileOptions): ValueOf<MeanTag<T>> | null;
  quantile(q?: readonly number[] | number | QuantileOptions, options?: QuantileOptions): unknown {
    if (!isListLike(q)) return this.#column.quantile(q, options);
    const { interpolation = 'linear' } = checkOptions('quantile', options, ['interpolation']);
    return this.withValues(
      quantiles(this.#column, [...q] as number[], interpolation, null),
      createIndex(toVector(q, 'float64')),
    );
  }

  /** The count, mean, spread and quantiles of numbers; for other dtypes, a summary as text. */
  describe(options?: { percentiles?: readonly number[] }): Series {
    const { labels, values } = describeColumn(
      this.#column,
      checkOptions('describe', options, ['percentiles']).percentiles,
    );
    return this.withValues(values, createIndex(toVector(labels)));
  }

  /** Applies a reduction by name or a function; a list or an object of them gives a Series. */
  agg(reducers: readonly Reducer[] | Record<string, Reducer>): Series;
  agg(reducer: Reducer): unknown;
  agg(reducers: Reducer | readonly Reducer[] | Record<string, Reducer>): unknown {
    return applyReducers(this, reducers);
  }

  /** The values in groups: by a value for each row, by a function of the labels, or by levels of the index. */
  groupby<D extends Series>(this: D, by: SeriesKeys | GroupByOptions, options?: GroupByOptions): GroupBy<D> {
    return groupBy(this, by, options);
  }

  /** The values in consecutive bins of time along the index, to reduce to fewer rows or fill in to more. */
  resample<D extends Series>(this: D, freq: FrequencyLike, options?: ResampleOptions<never>): Resampler<D> {
    return resample(this, freq, options);
  }

  /** A window at each row: of that many rows, or of a duration such as `'5min'` along the index. */
  rolling<D extends Series>(this: D, window: number | DurationLike, options?: RollingOptions): Rolling<D> {
    return rolling(this, window, options);
  }

  /** A window at each row that holds all the rows so far. */
  expanding<D extends Series>(this: D, options?: ExpandingOptions): Rolling<D> {
    return expanding(this, options);
  }

  /** All the rows so far at each row, with weights that fade exponentially. */
  ewm<D extends Series>(this: D, options: EwmOptions): Ewm<D> {
    return ewm(this, options);
  }

  /** The position of the first least value. */
  argmin(options?: { skipna?: boolean }): number {
    return extremePosition('min', this.#column, options);
  }

  /** The position of the first greatest value. */
  argmax(options?: { skipna?: boolean }): number {
    return extremePosition('max', this.#column, options);
  }

  /** The label of the first least value. */
  idxmin(options?: { skipna?: boolean }): unknown {
    return this.index.iloc(this.argmin(options));
  }

  /** The label of the first greatest value. */
  idxmax(options?: { skipna?: boolean }): unknown {
    return this.index.iloc(this.argmax(options));
  }

  /** The correlation with `other`, over the labels where both are present. */
  corr(other: Series, options?: { method?: CorrelationMethod; minPeriods?: number }): number | null {
    const [a, b] = this.align(other, { join: 'inner' });
    return correlation(a.#column, b.#column, checkOptions('corr', options, ['method', 'minPeriods']));
  }

  /** The covariance with `other`, over the labels where both are present. */
  cov(other: Series, options?: { ddof?: number; minPeriods?: number }): number | null {
    const [a, b] = this.align(other, { join: 'inner' });
    return covariance(a.#column, b.#column, checkOptions('cov', options, ['ddof', 'minPeriods']));
  }

  /** The correlation with the values `lag` rows before. */
  autocorr(lag = 1): number | null {
    return this.corr(this.shift(lag));
  }

  /** Whether `other` is a Series with the same dtype, values and labels. */
  equals(other: unknown): boolean {
    return other instanceof Series && this.#column.equals(other.#column) && this.index.equals(other.index);
  }

  /** A frame of this one column. */
  toFrame(name: string | number | null = this.name): DataFrame {
    return DataFrame.fromColumns([toName(name) ?? '0'], this.vectors, this.index);
  }

  /** The values as an array, with `null` for a missing one. */
  toArray(options: { bigint: true }): (ExactValueOf<T> | null)[];
  toArray(options?: ReadOptions): (ValueOf<T> | null)[];
  toArray(options?: ReadOptions): unknown[] {
    return this.#column.toArray(options);
  }

  /** The values as an `apache-arrow` vector over the same memory. */
  toArrow(): ReturnType<Vector['toArrow']> {
    return this.#column.toArrow();
  }

  /** Yields the values. */
  [Symbol.iterator](): IterableIterator<ValueOf<T> | null> {
    return (this.#column as Vector<T>)[Symbol.iterator]();
  }

  /** Yields each label with its value. */
  *items(): IterableIterator<[label: unknown, value: ValueOf<T> | null]> {
    for (let row = 0; row < this.length; row++) yield [this.index.iloc(row), this.iloc(row)];
  }

  /** The name, labels and values for `JSON.stringify`. */
  toJSON(): { name: Name; index: unknown[]; data: unknown[] } {
    return { name: this.name, index: this.index.toJSON(), data: this.#column.toJSON() };
  }

  /** The Series in pandas' layout. `options` override the display options for this call. */
  override toString(options?: Partial<DisplayOptions>): string {
    return printSeries(this, options);
  }

  /** Other values under the same name and, by default, the same labels; `null` numbers the rows from zero. */
  withValues<U extends Tag>(values: Vector<U>, index: Index | null = this.index): Series<U> {
    return new Series<U>(values, { index, name: this.name });
  }

  /** The column changed by `change`, under `index`. */
  mapColumns(change: (column: Vector) => Vector, index: Index | null = this.index): this {
    return this.withValues(change(this.#column), index) as this;
  }

  protected numericColumns(operation: string): this {
    if (isNumericDtype(this)) return this;
    throw new DtypeError(`${operation}: numericOnly is set, but the Series is ${this.dtype}.`);
  }

  protected binary(operator: BinaryOperator, other: unknown, reflected: boolean, options?: object): unknown {
    const { fillValue } = checkOptions<{ fillValue?: unknown }>(
      operator,
      options,
      isLogical(operator) ? [] : ['fillValue'],
    );
    if (other instanceof DataFrame)
      throw new DtypeError(`${operator}: put the frame first, as in frame.r${operator}(series).`);
    const name = sharedName(this.name, other);
    if (!(other instanceof Series)) {
      return new Series(operateFilled(operator, this.#column, other, reflected, fillValue), {
        index: this.index,
        name,
      });
    }
    const { index, left, right } = alignIndexes(operator, this.index, other.index);
    const values = operateFilled(
      operator,
      alignVector(this.#column, left),
      alignVector(other.#column, right),
      reflected,
      fillValue,
    );
    return new Series(values, { index, name });
  }

  protected reduce(name: AggregationName, options: { numericOnly?: boolean } | undefined): unknown {
    return reduceVector(name, (options?.numericOnly ? this.numericColumns(name) : this).#column, options, [
      'numericOnly',
    ]);
  }

  #evaluate(operand: unknown): unknown {
    return typeof operand === 'function' ? operand(this) : operand;
  }

  /** An operand, or what a function makes of this Series, with a Series brought to these labels. */
  #conform(operation: string, given: unknown): unknown {
    const operand = this.#evaluate(given);
    return operand instanceof Series ? conformTo(operation, this.index, operand) : operand;
  }

  #keep(mask: Vector, ignoreIndex?: boolean): this {
    return this.pick(resolveRows('mask', mask, this.length), ignoreIndex);
  }

  #extremes(operation: 'nlargest' | 'nsmallest', n: unknown, options?: { keep?: KeepTies }): this {
    const [count = 5, rest] = shiftOptions<number, { keep?: KeepTies }>(n as number, options);
    return this.pick(extremeRowsOf(operation, this.vectors, count, checkOptions(operation, rest, ['keep']).keep));
  }
}
