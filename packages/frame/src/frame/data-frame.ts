import {
  checkLength,
  checkOptions,
  DtypeError,
  inspectAsText,
  Selection,
  shiftOptions,
  showValue,
} from '@spanframe/kernels';
import type { FrequencyLike } from '@spanframe/time';
import {
  type AggregationName,
  type ArrayInput,
  type BinaryOperator,
  checkPosition,
  type Dtype,
  type DtypeLike,
  type FilledTag,
  isNumericDtype,
  RANK_OPTIONS,
  type RankOptions,
  type ReadOptions,
  type RowKey,
  type Scalar,
  type Shape,
  type Slice,
  type Tag,
  type TagOfDtype,
  type Tuple,
  toVector,
  type ValueOf,
  type Vector,
} from '@spanframe/vectors';
import type { RecordBatch, Table } from 'apache-arrow';
import { frameFromTable, frameToTable } from '../arrow/table.ts';
import { type FrameGroupBy, type FrameKeys, groupBy } from '../groupby/group-by.ts';
import type { GroupByOptions } from '../groupby/grouped.ts';
import type { ColumnOf } from '../groupby/result-types.ts';
import type { Index } from '../index/base-index.ts';
import type { Level } from '../index/names.ts';
import { type IntervalJoinOptions, type IntervalJoinSchema, joinIntervals } from '../interval/join-intervals.ts';
import { type JoinOptions, joinOnIndex } from '../join/join.ts';
import type { JoinKind } from '../join/join-rows.ts';
import { type MergeOptions, merge } from '../join/merge.ts';
import type { IndexJoinedSchema, MergedSchema } from '../join/merged-schema.ts';
import { Labelled } from '../labelled/labelled.ts';
import { REINDEX_OPTIONS } from '../labelled/reindex.ts';
import type { RowSortOptions } from '../labelled/row-order.ts';
import type { CrossSectionOptions } from '../multi-index/cross-section.ts';
import type { DisplayOptions } from '../print/display-options.ts';
import { printFrame } from '../print/print-frame.ts';
import { type Evaluated, type ExpressionParameters, evalFrame, queryFrame } from '../query/evaluate.ts';
import type { ResampleOptions } from '../resample/resampled.ts';
import { type Resampler, resample } from '../resample/resampler.ts';
import { type ExplodeOptions, explodeFrame } from '../reshape/explode.ts';
import { type PivotTableOptions, pivotTable } from '../reshape/pivot-table.ts';
import { type MeltedSchema, type MeltOptions, melt, stack, transpose } from '../reshape/stack.ts';
import { type PivotOptions, pivot, type UnstackOptions, unstack } from '../reshape/unstack.ts';
import type { Reducer } from '../series/apply-named.ts';
import { type CorrelationMethod, correlation, covariance } from '../series/correlation.ts';
import type { KeepTies } from '../series/largest.ts';
import { mapValues } from '../series/map-values.ts';
import type { ReplaceOptions } from '../series/replace.ts';
import { Series } from '../series/series.ts';
import type { ValueCountsOptions } from '../series/value-counts.ts';
import type { EwmOptions } from '../window/decay.ts';
import { type Ewm, ewm } from '../window/ewm.ts';
import type { ExpandingOptions, RollingOptions } from '../window/extent.ts';
import { expanding, type Rolling, rolling } from '../window/rolling.ts';
import type { DurationLike } from '../window/timeline.ts';
import { type Axis, isAcross } from './axis.ts';
import { buildFrame, type FrameOptions } from './build-frame.ts';
import {
  checkDistinct,
  columnPosition,
  columnPositions,
  columnsAt,
  columnsWhere,
  FrameParts,
  findColumn,
  inColumn,
} from './columns.ts';
import {
  assignColumns,
  byColumn,
  changeEach,
  type FrameReindexOptions,
  insertColumn,
  type RenameOptions,
  reindexFrame,
  renameFrame,
} from './edit.ts';
import { cellsAmong, chooseCells, clipFrame, combineFirst, fillFrame, replaceInFrame } from './fill.ts';
import { type ResetIndexOptions, resetIndex, type SetIndexOptions, setIndex } from './from-index.ts';
import { frameInfo, memoryUsage } from './info.ts';
import { alignFrames, type FrameOperatorOptions, operateOnFrame } from './operators.ts';
import { columnsToLists, iterateRecords, listsToRecords } from './records.ts';
import {
  extremeLabels,
  type FrameQuantileOptions,
  type FrameReduceOptions,
  numericIf,
  quantilesOfFrame,
  rankAcross,
  reduceFrame,
} from './reduce.ts';
import {
  type DropnaOptions,
  type DuplicateOptions,
  dropMissing,
  duplicatedRows,
  extremeRows,
  sortRowsBy,
  subsetOf,
} from './rows.ts';
import type {
  AllOf,
  AsSchema,
  ColumnName,
  ColumnNames,
  ExactRow,
  Renamed,
  Row,
  Schema,
  SchemaOfColumns,
  SchemaOfDtypes,
  Selected,
  WithColumns,
  Without,
} from './schema.ts';
import { type DropOptions, dropLabels, frameSection, isOfKind, selectByLabel, selectByPosition } from './select.ts';
import { aggregateFrame, countRows, type DescribeOptions, describeFrame, modesOfFrame, pairwise } from './summarize.ts';

/** What the operators and reductions of a frame return. */
export interface FrameShape<S extends Schema> extends Shape {
  readonly computed: DataFrame<AllOf<S, Tag>>;
  readonly mask: DataFrame<AllOf<S, 'boolean'>>;
  readonly reduced: Series;
  readonly operatorOptions: FrameOperatorOptions;
  readonly reduceOptions: FrameReduceOptions;
}

/** What a frame can be made from: columns by name, records, rows, an Arrow table, a Series, a frame or one value. */
export type FrameInput = object | Scalar | bigint | null;

/** A new column: one value, a list, a Series, or a function that makes one of these from the frame. */
type ColumnInput<Frame> = ((frame: Frame) => unknown) | ArrayInput | Scalar | bigint | Date | null;
type Rows<Frame> = RowKey | ((frame: Frame) => RowKey);
type Cells<Frame> = DataFrame | ArrayInput | ((frame: Frame) => DataFrame | ArrayInput);
type Filled<S extends Schema> = { [K in keyof S]: FilledTag<S[K]> };
type OnlyColumns<Given, S> = Record<Exclude<keyof Given, keyof S>, { noSuchColumn: never }>;
type Kinds = DtypeLike | readonly DtypeLike[];

// Methods that derive a new schema take the old one from `this`. Taken from `S`, it would make the class invariant,
// and a typed frame would not be a `DataFrame`.

/** Immutable, named columns of one length under one index. Operators between frames align on labels and names. */
export class DataFrame<out S extends Schema = Schema> extends Labelled<FrameShape<S>, Tag> {
  /** The labels of the rows. */
  readonly index: Index;
  /** The names of the columns, in order. */
  readonly columns: readonly string[];
  /** The columns, in order. */
  readonly vectors: readonly Vector[];

  static {
    inspectAsText(DataFrame);
    // A bundler renames this class, since the exported constructor has its name too.
    Object.defineProperty(DataFrame, 'name', { value: 'DataFrame' });
  }

  /** Builds a frame from columns, records, rows, an Arrow table, a Series or another frame. */
  constructor(data?: FrameInput, options?: FrameOptions) {
    super();
    const checked = checkOptions('DataFrame', options, ['index', 'columns', 'dtype']);
    const parts = data instanceof FrameParts ? data : buildFrame(data, checked);
    this.index = parts.index;
    this.columns = parts.columns;
    this.vectors = parts.vectors;
  }

  /** A frame over existing vectors, without a copy. Names must be distinct; a `null` index numbers the rows. */
  static fromColumns(names: readonly string[], vectors: readonly Vector[], index: Index | null = null): DataFrame {
    checkLength('fromColumns', 'the list of names', names.length, vectors.length);
    return new DataFrame(
      new FrameParts(
        checkDistinct(names),
        vectors.map((column) => toVector(column)),
        index,
      ),
    );
  }

  /** A frame over the memory of an Arrow table or record batch, from any copy of `apache-arrow`. */
  static fromArrow(table: Table | RecordBatch): DataFrame {
    return frameFromTable(table);
  }

  /** The number of rows and the number of columns. */
  get shape(): [rows: number, columns: number] {
    return [this.length, this.columns.length];
  }

  /** The number of cells. */
  get size(): number {
    return this.length * this.columns.length;
  }

  /** The dtype of each column, by name. */
  get dtypes(): { readonly [K in keyof S]: Dtype<S[K]> } {
    return Object.fromEntries(this.columns.map((name, place) => [name, this.vectors[place].dtype])) as never;
  }

  /** One column. */
  col<K extends ColumnName<S>>(name: K): Series<S[K]> {
    const place = columnPosition('col', this, name);
    return new Series(this.vectors[place] as Vector<S[K]>, { index: this.index, name: this.columns[place] });
  }

  /** Whether there is a column called `name`. */
  has(name: string): boolean {
    return findColumn(this, name) >= 0;
  }

  /** Some columns, in the order given. */
  select<T extends Schema, const K extends ColumnName<T>>(
    this: DataFrame<T>,
    names: readonly K[],
  ): DataFrame<Selected<T, K>> {
    return columnsAt(this, columnPositions('select', this, names)) as never;
  }

  /** The columns of some dtypes. Besides a dtype, a kind is `'number'` or a tag such as `'duration'`. */
  selectDtypes(options: { include?: Kinds; exclude?: Kinds }): DataFrame {
    const { include, exclude = [] } = checkOptions('selectDtypes', options, ['include', 'exclude']);
    return columnsWhere(this, (own) => (include === undefined || isOfKind(own, include)) && !isOfKind(own, exclude));
  }

  /**
   * Rows by a mask, a slice of labels (both ends included) or a list of labels, and then columns likewise.
   * One label gives a Series, or a frame if it names several rows; one label and one column give a value.
   */
  loc(rows: Rows<this>): this;
  loc<K extends ColumnName<S>>(rows: Rows<this>, column: K): Series<S[K]>;
  loc<T extends Schema, const K extends ColumnName<T>>(
    this: DataFrame<T>,
    rows: Rows<DataFrame<T>>,
    columns: readonly K[],
  ): DataFrame<Selected<T, K>>;
  loc(rows: Rows<this>, columns: Slice | readonly boolean[] | Series): DataFrame;
  loc<K extends ColumnName<S>>(label: unknown, column: K): ValueOf<S[K]> | null;
  loc(label: unknown, columns?: Slice | readonly ColumnName<S>[]): Series | DataFrame;
  loc(rows: unknown, columns?: unknown): unknown {
    return selectByLabel(this, rows, columns);
  }

  /** Rows and then columns by position: each a single position, a slice, a list of positions or a mask. */
  iloc(rows: RowKey): this;
  iloc(rows: RowKey, columns: RowKey): DataFrame;
  iloc(row: number, column: number): ValueOf<Tag> | null;
  iloc(rows: number | RowKey, columns?: number | RowKey): Series;
  iloc(rows: unknown, columns?: unknown): unknown {
    return selectByPosition(this, rows, columns);
  }

  /**
   * The frame with columns added or replaced. A Series is aligned on the labels, and a function gets the frame so far.
   *
   * @example
   * flights.assign({ late: (f) => f.col('delay').gt(15), source: 'bts' });
   */
  assign<T extends Schema, C extends Record<string, ColumnInput<DataFrame<T>>>>(
    this: DataFrame<T>,
    columns: C,
  ): DataFrame<WithColumns<T, SchemaOfColumns<C>>>;
  assign(columns: ReadonlyMap<string, ColumnInput<DataFrame>>): DataFrame;
  assign(columns: unknown = {}): unknown {
    return assignColumns(this, columns);
  }

  /** The frame with a new column before `position`. */
  insert<T extends Schema, K extends string, C extends ColumnInput<DataFrame<T>>>(
    this: DataFrame<T>,
    position: number,
    name: K,
    values: C,
  ): DataFrame<WithColumns<T, SchemaOfColumns<Record<K, C>>>> {
    return insertColumn(this, position, name, values) as never;
  }

  /** The frame without some columns, some rows, or both. */
  drop<T extends Schema, const K extends ColumnName<T>>(
    this: DataFrame<T>,
    names: K | readonly K[],
    options: DropOptions & { axis: 1 | 'columns' },
  ): DataFrame<Without<T, K>>;
  drop(
    labels: Scalar | bigint | Date | Tuple | ArrayInput | null | Omit<DropOptions, 'columns'>,
    options?: DropOptions & { axis?: 0 | 'index' },
  ): this;
  drop<T extends Schema, const K extends ColumnName<T>>(
    this: DataFrame<T>,
    options: Omit<DropOptions, 'columns'> & { columns: K | readonly K[] },
  ): DataFrame<Without<T, K>>;
  drop(labels: unknown, options?: DropOptions): unknown {
    const [given, rest] = shiftOptions<unknown, DropOptions>(labels, options);
    return dropLabels(this, given, checkOptions('drop', rest, ['index', 'columns', 'axis', 'level', 'errors']));
  }

  /** The frame with column names, row labels or both changed by a mapping or a function. */
  rename(options: RenameOptions & { columns?: undefined }): this;
  rename(options: RenameOptions & { columns: ReadonlyMap<string, string> | ((name: string) => string) }): DataFrame;
  rename<T extends Schema, const M extends Record<string, string> & OnlyColumns<M, T>>(
    this: DataFrame<T>,
    options: Omit<RenameOptions, 'columns'> & { columns: M },
  ): DataFrame<Renamed<T, M>>;
  rename(options: RenameOptions): unknown {
    return renameFrame(this, checkOptions('rename', options, ['columns', 'index', 'level', 'errors']));
  }

  /** The frame labelled by some of its columns, or by labels given here. Several keys make a `MultiIndex`. */
  setIndex(keys: ColumnNames<S>, options: SetIndexOptions & { drop: false }): this;
  setIndex(labels: Index | Series | Vector, options?: SetIndexOptions): this;
  setIndex(
    keys: readonly [...unknown[], ArrayInput & object] | readonly [ArrayInput & object, ...unknown[]],
    options?: SetIndexOptions,
  ): DataFrame;
  setIndex<T extends Schema, const K extends ColumnName<T>>(
    this: DataFrame<T>,
    keys: K | readonly K[],
    options?: SetIndexOptions,
  ): DataFrame<Without<T, K>>;
  setIndex(keys: unknown, options?: SetIndexOptions): unknown {
    return setIndex(this, keys, checkOptions('setIndex', options, ['drop', 'append', 'verifyIntegrity']));
  }

  /** The frame numbered from zero, with the old labels as its first columns unless `drop` is set. */
  resetIndex(options: ResetIndexOptions & { drop: true }): this;
  resetIndex<T extends Schema>(this: DataFrame<T>, options?: ResetIndexOptions): DataFrame<AsSchema<Schema & T>>;
  resetIndex(options?: ResetIndexOptions): unknown {
    return resetIndex(this, checkOptions('resetIndex', options, ['drop', 'level', 'names']));
  }

  /** The frame under other row labels, column names or both; missing or `fillValue` where one is new. */
  reindex(labels: ArrayInput | FrameReindexOptions, options?: FrameReindexOptions): DataFrame {
    const [given, rest] = shiftOptions<unknown, FrameReindexOptions>(labels, options);
    return reindexFrame(this, given, checkOptions('reindex', rest, [...REINDEX_OPTIONS, 'index', 'columns', 'axis']));
  }

  /** This frame and `other` under the same labels and columns, or the same along one `axis`. */
  align(other: DataFrame, options?: { join?: JoinKind; axis?: Axis }): [DataFrame, DataFrame] {
    return alignFrames('align', this, other, checkOptions('align', options, ['join', 'axis']));
  }

  /** Every column in another dtype, or some columns each in their own. A value that does not fit throws. */
  astype<const D extends DtypeLike>(dtype: D): DataFrame<AllOf<S, TagOfDtype<D>>>;
  astype<T extends Schema, const D extends Record<string, DtypeLike> & OnlyColumns<D, T>>(
    this: DataFrame<T>,
    dtypes: D,
  ): DataFrame<WithColumns<T, SchemaOfDtypes<D>>>;
  astype(dtypes: unknown): unknown {
    columnPositions('astype', this, byColumn(dtypes)?.keys() ?? []);
    return changeEach(this, dtypes, (column, dtype: DtypeLike) => column.astype(dtype));
  }

  /** What a function returns for each cell. The dtypes are inferred anew. */
  map(change: (value: ValueOf<Tag> | null, row: number) => unknown): DataFrame<AllOf<S, Tag>> {
    if (typeof change !== 'function') throw new DtypeError(`map: expected a function, not ${showValue(change)}.`);
    return this.mapColumns((column) => mapValues(column, change, false)) as never;
  }

  /** What a function returns for each column, given as a Series; with `axis: 1`, for each row, given as an object. */
  apply(reduce: (row: Row<S>) => unknown, options: { axis: 1 | 'columns' }): Series;
  apply(reduce: (column: Series) => unknown, options?: { axis?: 0 | 'index' }): Series;
  apply(reduce: (part: never) => unknown, options?: { axis?: Axis }): unknown {
    if (!isAcross('apply', checkOptions('apply', options, ['axis']).axis)) return aggregateFrame(this, reduce, 0);
    return new Series(toVector(Array.from(this.rows(), (row) => reduce(row as never))), { index: this.index });
  }

  /** The rows, or the columns, that have no missing value, or enough present ones. */
  dropna(options?: DropnaOptions<S>): this {
    const known = ['axis', 'how', 'thresh', 'subset', 'ignoreIndex'] as const;
    return dropMissing(this, checkOptions('dropna', options, known)) as this;
  }

  /** Puts `value` in place of missing values: one for all, one for each column by name, or the cells of a frame. */
  fillna(value: unknown, options?: { limit?: number }): DataFrame<Filled<S>> {
    return fillFrame(this, value, checkOptions('fillna', options, ['limit'])) as never;
  }

  /** The values of this frame, and those of `other` where they are missing, under the labels and columns of both. */
  combineFirst(other: DataFrame): DataFrame {
    return combineFirst(this, other);
  }

  /** Keeps the cells where `condition` is true, and takes `other` where it is false or missing. */
  where(condition: Cells<this>, other: unknown = null, options?: { axis?: Axis }): DataFrame<Filled<S>> {
    return chooseCells('where', this, [condition, other], checkOptions('where', options, ['axis']).axis) as never;
  }

  /** Takes `other` where `condition` is true, and keeps the cells elsewhere. */
  mask(condition: Cells<this>, other: unknown = null, options?: { axis?: Axis }): DataFrame<Filled<S>> {
    return chooseCells('mask', this, [condition, other], checkOptions('mask', options, ['axis']).axis) as never;
  }

  /** Pulls the values in to the given bounds. */
  clip(options?: { lower?: unknown; upper?: unknown; axis?: Axis }): DataFrame<Filled<S>> {
    return clipFrame(this, checkOptions('clip', options, ['lower', 'upper', 'axis'])) as never;
  }

  /** Replaces values as `Series.replace` does. An object by column name limits either argument to those columns. */
  replace(from: unknown, to?: unknown, options?: ReplaceOptions): DataFrame<AllOf<S, Tag>> {
    return replaceInFrame(this, from, to, options) as never;
  }

  /** Numbers rounded to `decimals` places, ties to even: one number for all, or one for each column by name. */
  round(decimals: number | { readonly [K in keyof S]?: number } | Series = 0): this {
    return changeEach(this, decimals, (own, places: number) => (isNumericDtype(own) ? own.round(places) : own)) as this;
  }

  /** Whether each cell is among `values`: a list, or lists by column name. A Series or frame must match by label. */
  isin(values: ArrayInput | { readonly [K in keyof S]?: ArrayInput } | DataFrame): DataFrame<AllOf<S, 'boolean'>> {
    return cellsAmong(this, values) as never;
  }

  /** The rows in the order of some columns or index levels. Ties keep their order. */
  sortValues(by: ColumnNames<S>, options?: RowSortOptions): this {
    return sortRowsBy(
      this,
      by,
      checkOptions('sortValues', options, ['ascending', 'naPosition', 'ignoreIndex']),
    ) as this;
  }

  /** The `n` rows with the greatest values in `columns`, greatest first. */
  nlargest(n: number, columns: ColumnNames<S>, options?: { keep?: KeepTies }): this {
    return extremeRows('nlargest', this, [n, columns], checkOptions('nlargest', options, ['keep']).keep) as this;
  }

  /** The `n` rows with the least values in `columns`, least first. */
  nsmallest(n: number, columns: ColumnNames<S>, options?: { keep?: KeepTies }): this {
    return extremeRows('nsmallest', this, [n, columns], checkOptions('nsmallest', options, ['keep']).keep) as this;
  }

  /** The place of each value in the order of its column or, with `axis: 1`, of its row. */
  override rank(options?: RankOptions & FrameReduceOptions): DataFrame<AllOf<S, Tag>> {
    const { axis, ...rest } = checkOptions('rank', options, [...RANK_OPTIONS, 'numericOnly', 'axis']);
    return isAcross('rank', axis) ? (rankAcross(numericIf(this, rest.numericOnly), rest) as never) : super.rank(rest);
  }

  /** Whether each row repeats another. */
  duplicated(options?: DuplicateOptions<S>): Series<'boolean'> {
    const repeats = duplicatedRows(this, checkOptions('duplicated', options, ['subset', 'keep']));
    return new Series(repeats, { index: this.index });
  }

  /** The frame with each row once. */
  dropDuplicates(options?: DuplicateOptions<S> & { ignoreIndex?: boolean }): this {
    const { ignoreIndex, ...rest } = checkOptions('dropDuplicates', options, ['subset', 'keep', 'ignoreIndex']);
    return this.pick(new Selection(duplicatedRows(this, rest).not().bits), ignoreIndex);
  }

  /** How often each distinct row occurs, most frequent first. */
  valueCounts(options?: ValueCountsOptions & { subset?: ColumnNames<S> }): Series<'int64' | 'float64'> {
    const known = ['subset', 'normalize', 'sort', 'ascending', 'dropna'] as const;
    const { subset, ...rest } = checkOptions('valueCounts', options, known);
    return countRows(subsetOf('valueCounts', this, subset), rest, typeof subset === 'string');
  }

  /** The values that occur most often in each column. */
  mode(options?: { dropna?: boolean; numericOnly?: boolean }): this {
    const { dropna = true, numericOnly } = checkOptions('mode', options, ['dropna', 'numericOnly']);
    return modesOfFrame(numericIf(this, numericOnly), dropna) as this;
  }

  /** The value of each column below which the share `q` of its values lies; for a list of shares, a frame. */
  quantile(q: readonly number[], options?: FrameQuantileOptions): DataFrame;
  quantile(q?: number | FrameQuantileOptions, options?: FrameQuantileOptions): Series;
  quantile(given?: unknown, options?: FrameQuantileOptions): unknown {
    const [q = 0.5, rest] = shiftOptions<unknown, FrameQuantileOptions>(given, options);
    return quantilesOfFrame(this, q, checkOptions('quantile', rest, ['axis', 'numericOnly', 'interpolation']));
  }

  /** The label of the first least value of each column; with `axis: 1`, the name of its column for each row. */
  idxmin(options?: FrameReduceOptions & { skipna?: boolean }): Series {
    return extremeLabels('min', this, options);
  }

  /** The label of the first greatest value of each column; with `axis: 1`, the name of its column for each row. */
  idxmax(options?: FrameReduceOptions & { skipna?: boolean }): Series {
    return extremeLabels('max', this, options);
  }

  /** The count, mean, spread and quantiles of each column of numbers or times. */
  describe(options?: DescribeOptions): DataFrame {
    return describeFrame(this, checkOptions('describe', options, ['percentiles', 'include']));
  }

  /**
   * Applies reductions, by name or as functions. One for all columns, or one for each by name, gives a Series.
   * Lists of them give a frame, as do named ones such as `{ top: ['delay', 'max'] }`.
   */
  agg(reducers: Reducer | Record<string, Reducer>, options?: { axis?: Axis }): Series;
  agg(
    reducers: readonly Reducer[] | Record<string, Reducer | readonly Reducer[]>,
    options?: { axis?: Axis },
  ): DataFrame;
  agg(reducers: unknown, options?: { axis?: Axis }): unknown {
    return aggregateFrame(this, reducers, checkOptions('agg', options, ['axis']).axis);
  }

  /** The correlation between every two columns, over the rows where both are present. */
  corr(options?: {
    method?: CorrelationMethod;
    minPeriods?: number;
    numericOnly?: boolean;
  }): DataFrame<AllOf<S, 'float64'>> {
    const { numericOnly, ...rest } = checkOptions('corr', options, ['method', 'minPeriods', 'numericOnly']);
    return pairwise(numericIf(this, numericOnly), (a, b) => correlation(a, b, rest)) as never;
  }

  /** The covariance between every two columns, over the rows where both are present. */
  cov(options?: { ddof?: number; minPeriods?: number; numericOnly?: boolean }): DataFrame<AllOf<S, 'float64'>> {
    const { numericOnly, ...rest } = checkOptions('cov', options, ['ddof', 'minPeriods', 'numericOnly']);
    return pairwise(numericIf(this, numericOnly), (a, b) => covariance(a, b, rest)) as never;
  }

  /** The rows in groups: by columns, by a value for each row, or by levels of the index. */
  groupby<D extends DataFrame, const By extends FrameKeys<D> | GroupByOptions, AsIndex extends boolean = true>(
    this: D,
    by: By,
    options?: GroupByOptions & { asIndex?: AsIndex },
  ): FrameGroupBy<D, By, AsIndex> {
    return groupBy(this, by, options);
  }

  /** The rows in consecutive bins of time along the index or the column `on`, to reduce to fewer or fill in to more. */
  resample<D extends DataFrame, On extends ColumnOf<D> = never>(
    this: D,
    freq: FrequencyLike,
    options?: ResampleOptions<On>,
  ): Resampler<D, On> {
    return resample(this, freq, options);
  }

  /** A window at each row: of that many rows, or of a duration such as `'5min'` along the index or the column `on`. */
  rolling<D extends DataFrame, On extends ColumnOf<D> = never>(
    this: D,
    window: number | DurationLike,
    options?: RollingOptions<On>,
  ): Rolling<D, never, On> {
    return rolling(this, window, options);
  }

  /** A window at each row that holds all the rows so far. */
  expanding<D extends DataFrame>(this: D, options?: ExpandingOptions): Rolling<D> {
    return expanding(this, options);
  }

  /** All the rows so far at each row, with weights that fade exponentially. */
  ewm<D extends DataFrame>(this: D, options: EwmOptions): Ewm<D> {
    return ewm(this, options);
  }

  /**
   * Pairs each row with the rows of `other` whose interval holds its point or overlaps its interval.
   *
   * @example
   * events.joinIntervals(shifts, { leftOn: 'at', rightOn: ['start', 'end'], closed: 'left', by: 'site' });
   */
  joinIntervals<L extends Schema, R extends Schema, const O extends IntervalJoinOptions = IntervalJoinOptions>(
    this: DataFrame<L>,
    other: DataFrame<R>,
    options?: O & IntervalJoinOptions<L, R>,
  ): DataFrame<IntervalJoinSchema<L, R, O>> {
    return joinIntervals(this, other, options as IntervalJoinOptions) as never;
  }

  /**
   * The rows for which an expression is true. It reaches only columns, index levels and `parameters`.
   *
   * @example
   * flights.query("delay > @limit and origin == 'SFO'", { limit: 15 });
   */
  query(expression: string, parameters?: ExpressionParameters): this {
    return queryFrame(this, expression, parameters) as this;
  }

  /** The value of an expression for each row; or, for assignments such as `'c = a + b'`, the frame with them made. */
  eval<E extends string>(expression: E, parameters?: ExpressionParameters): Evaluated<E> {
    return evalFrame(this, expression, parameters) as never;
  }

  /** Joins with another frame on equal keys, as a database does. */
  merge<L extends Schema, R extends Schema, const O extends MergeOptions<L, R> = Record<never, never>>(
    this: DataFrame<L>,
    right: DataFrame<R> | Series,
    options?: O,
  ): DataFrame<MergedSchema<L, R, O>> {
    return merge(this, right, options);
  }

  /** Adds the columns of one or more others, looking this frame's labels, or the keys `on`, up in their index. */
  join<L extends Schema, R extends Schema, const O extends JoinOptions<L> = Record<never, never>>(
    this: DataFrame<L>,
    other: DataFrame<R>,
    options?: O,
  ): DataFrame<IndexJoinedSchema<L, R, O>>;
  join(others: Series | readonly (Series | DataFrame)[], options?: JoinOptions): DataFrame;
  join(others: unknown, options?: JoinOptions): unknown {
    return joinOnIndex(this, others, options);
  }

  /** The rows under a key of any levels, without those levels. A key that names one row gives it as a Series. */
  xs(key: unknown, options: CrossSectionOptions & ({ level: Level | readonly Level[] } | { dropLevel: false })): this;
  xs(key: unknown, options?: CrossSectionOptions & { axis?: Axis }): this | Series;
  xs(key: unknown, options?: CrossSectionOptions & { axis?: Axis }): unknown {
    return frameSection(this, key, checkOptions('xs', options, ['level', 'dropLevel', 'axis']));
  }

  /** Every cell as a Series, row after row, with the name of its column as an inner level. */
  stack(options?: Record<string, never>): Series {
    checkOptions('stack', options, []);
    return stack(this);
  }

  /** Turns levels of a `MultiIndex`, the innermost by default, into columns. With none left, it gives a Series. */
  unstack(level?: Level | readonly Level[] | UnstackOptions, options?: UnstackOptions): DataFrame {
    return unstack(this, level, options) as DataFrame;
  }

  /** Lays a long table out wide. Each cell may come only once; {@link pivotTable} aggregates repeats. */
  pivot<T extends Schema>(this: DataFrame<T>, options: PivotOptions<NoInfer<T>>): DataFrame {
    return pivot(this, options as PivotOptions);
  }

  /**
   * Aggregates a long table into a wide one.
   *
   * @example
   * sales.pivotTable({ index: 'region', columns: 'year', values: 'amount', aggfunc: 'sum', margins: true });
   */
  pivotTable<T extends Schema>(this: DataFrame<T>, options: PivotTableOptions<NoInfer<T>>): DataFrame {
    return pivotTable(this, options as PivotTableOptions);
  }

  /** Lays a wide table out long: a row for each cell, beside the name of its column. */
  melt<T extends Schema, const O extends MeltOptions<T> = Record<never, never>>(
    this: DataFrame<T>,
    options?: O,
  ): DataFrame<MeltedSchema<T, O>> {
    return melt(this, options) as never;
  }

  /** A row for each item of the lists in some columns. An empty list gives a missing value. */
  explode<T extends Schema, const K extends ColumnName<T>>(
    this: DataFrame<T>,
    columns: K | readonly K[],
    options?: ExplodeOptions,
  ): DataFrame<WithColumns<T, Record<K, Tag>>> {
    return explodeFrame(this, columns, options) as never;
  }

  /** Rows as columns and columns as rows. The columns must have a dtype in common. */
  transpose(): DataFrame {
    return transpose(this);
  }

  /** Whether `other` is a frame with the same names, dtypes, values and labels, in the same order. */
  equals(other: unknown): boolean {
    if (!(other instanceof DataFrame) || this.columns.length !== other.columns.length) return false;
    const same = (name: string, at: number) => name === other.columns[at] && this.vectors[at].equals(other.vectors[at]);
    return this.index.equals(other.index) && this.columns.every(same);
  }

  /** The row at `position` as an object. A negative position counts from the end. */
  row(position: number, options?: ReadOptions): Row<S> {
    return this.pick({ start: checkPosition('row', position, this.length), length: 1, step: 1 }).toRecords(options)[0];
  }

  /** Yields each row as an object. */
  rows(options?: ReadOptions): IterableIterator<Row<S>> {
    return iterateRecords(this, options) as never;
  }

  /** Yields the label of each row, with the row as an object. */
  *iterrows(options?: ReadOptions): IterableIterator<[label: unknown, row: Row<S>]> {
    let position = 0;
    for (const row of this.rows(options)) yield [this.index.iloc(position++, options), row];
  }

  /** Yields each column with its name. */
  *items(): IterableIterator<[name: string, column: Series]> {
    for (const name of this.columns) yield [name, this.col(name)];
  }

  /** An object for each row. The labels are left out: call `resetIndex()` first to keep them. */
  toRecords(options: { bigint: true }): ExactRow<S>[];
  toRecords(options?: ReadOptions): Row<S>[];
  toRecords(options?: ReadOptions): unknown[] {
    return listsToRecords(this, columnsToLists(this, checkOptions('toRecords', options, ['bigint'])));
  }

  /** An array of values for each row. */
  toRows(options?: ReadOptions): (ValueOf<Tag> | null)[][] {
    const lists = columnsToLists(this, checkOptions('toRows', options, ['bigint']));
    return Array.from({ length: this.length }, (_, row) => lists.map((list) => list[row])) as never;
  }

  /** An array of values for each column, by name. */
  toColumns(options?: ReadOptions): { [K in keyof S]: (ValueOf<S[K]> | null)[] } {
    const lists = columnsToLists(this, checkOptions('toColumns', options, ['bigint']));
    return Object.fromEntries(this.columns.map((name, place) => [name, lists[place]])) as never;
  }

  /** An Arrow table over the same memory, with the index described as pandas does. */
  toArrow(): Table {
    return frameToTable(this);
  }

  /** The records for `JSON.stringify`. Times, infinities and integers past 2^53 become text. */
  toJSON(): Record<string, unknown>[] {
    const lists = this.vectors.map((column) => column.toJSON());
    return listsToRecords(this, lists);
  }

  /** The bytes of memory behind each column, and behind the index unless `index` is false. */
  memoryUsage(options?: { index?: boolean }): Series<'int64'> {
    return memoryUsage(this, checkOptions('memoryUsage', options, ['index']).index ?? true);
  }

  /** A summary to print: the index, each column's dtype and count of present values, and the memory used. */
  info(): string {
    return frameInfo(this);
  }

  /** The frame in pandas' layout. `options` override the display options for this call. */
  override toString(options?: Partial<DisplayOptions>): string {
    return printFrame(this, options);
  }

  /** The same columns, each changed by `change`, under `index`. An error gains the name of its column. */
  mapColumns(change: (column: Vector, place: number) => Vector, index: Index | null = this.index): this {
    const vectors = this.vectors.map((column, place) => inColumn(this.columns[place], () => change(column, place)));
    return new DataFrame(new FrameParts(this.columns, vectors, index)) as this;
  }

  protected numericColumns(): this {
    return numericIf(this, true) as this;
  }

  protected binary(operator: BinaryOperator, other: unknown, reflected: boolean, options?: object): unknown {
    return operateOnFrame(operator, this, other, reflected, options);
  }

  protected reduce(name: AggregationName, options: object | undefined): unknown {
    return reduceFrame(name, this, options);
  }
}
