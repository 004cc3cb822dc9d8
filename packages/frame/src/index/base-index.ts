import { checkChoice, checkOptions, inspectAsText, Selection, type Side } from '@spanframe/kernels';
import {
  type AggregationName,
  type ArrayInput,
  type BinaryOperator,
  type BooleanVector,
  Computable,
  checkPositions,
  concatVectors,
  type Dtype,
  type DtypeLike,
  diff,
  type ExactValueOf,
  type FactorizeOptions,
  type FilledTag,
  heldVector,
  isComparison,
  type Keep,
  type MeanTag,
  operate,
  operateUnary,
  type QuantileOptions,
  type ReadOptions,
  type RowKey,
  type RowSelector,
  reduceVector,
  resolveRows,
  type Shape,
  type Slice,
  type SortOptions,
  selectedPositions,
  type Tag,
  type TagIn,
  type TagOfData,
  type TagOfDtype,
  type TakeOptions,
  toVector,
  type UnaryOperator,
  type ValueOf,
  type Vector,
  type VectorOf,
} from '@spanframe/vectors';
import type { DataFrame } from '../frame/data-frame.ts';
import type { JoinedRows, JoinKind } from '../join/join-rows.ts';
import * as run from '../operations.ts';
import type { Mapping } from '../series/map-values.ts';
import type { Series } from '../series/series.ts';
import type { ValueCountsOptions } from '../series/value-counts.ts';
import type { IndexText, StringAccessorOf } from '../string/string-accessor.ts';
import type { IndexOptions } from './create-index.ts';
import type { IndexOf } from './index-classes.ts';
import { lookupOf } from './label-lookup.ts';
import { missingLabel } from './missing-label.ts';
import { type Level, levelPosition, type Name, sharedName, toName } from './names.ts';
import { FILL_OPTIONS, type FillOptions } from './nearest-label.ts';
import { combineSets, type SetOperation, type SetSort } from './set-operations.ts';

/** What the operators and reductions of an index return. */
export interface IndexShape extends Shape {
  readonly computed: IndexOf<TagIn<this>>;
  readonly mask: BooleanVector;
  readonly reduced: ValueOf<TagIn<this>> | null;
  readonly operatorOptions: Record<string, never>;
  readonly reduceOptions: ReadOptions;
}

/**
 * The immutable labels of rows, of any dtype. The first lookup builds a hash table, which later ones reuse.
 *
 * @example
 * const index = Index.from(['a', 'b', 'c'], { name: 'letter' });
 * index.getLoc('b'); // 1
 */
export class Index<out T extends Tag = Tag> extends Computable<IndexShape, T> {
  /** The name, or `null`. */
  readonly name: Name;
  readonly #labels: Vector;

  static {
    inspectAsText(Index);
  }

  /** The same as {@link Index.from}, which the compiler understands better. */
  constructor(data: ArrayInput, options?: IndexOptions) {
    super();
    const { dtype, name = heldVector(data) && (data as { name?: Name }).name } = checkOptions('Index', options, [
      'dtype',
      'name',
    ]);
    this.name = toName(name);
    this.#labels = toVector(data, dtype);
    const special = new.target === Index ? run.specialIndex(this.#labels, [this.name]) : undefined;
    // biome-ignore lint/correctness/noConstructorReturn: as in pandas, the dtype picks the class
    if (special) return special as Index<T>;
  }

  /** An index of the class that the dtype calls for, such as a `TimedeltaIndex` for durations. */
  static from<const D extends DtypeLike>(data: ArrayInput, options: { dtype: D; name?: Name }): IndexOf<TagOfDtype<D>>;
  static from<D extends ArrayInput>(data: D, options?: IndexOptions): IndexOf<TagOfData<D>>;
  static from(data: ArrayInput, options?: IndexOptions): unknown {
    return run.buildIndex(data, options);
  }

  /** The labels. */
  get values(): VectorOf<T> {
    return this.labels as VectorOf<T>;
  }

  /** The type of the labels. */
  get dtype(): Dtype<T> {
    return this.#labels.dtype as Dtype<T>;
  }

  /** The number of labels. */
  get length(): number {
    return this.#labels.length;
  }

  /** Whether there are no labels. */
  get empty(): boolean {
    return this.length === 0;
  }

  /** The name of each level. */
  get names(): readonly Name[] {
    return [this.name];
  }

  /** The number of levels. */
  get nlevels(): number {
    return this.names.length;
  }

  /** For each level, its label in every row. */
  get levels(): readonly Vector[] {
    return [this.labels];
  }

  /** Whether no label repeats. */
  get isUnique(): boolean {
    return lookupOf(this.labels).isUnique;
  }

  /** Whether some label repeats. */
  get hasDuplicates(): boolean {
    return !this.isUnique;
  }

  /** Whether no key can match more than one row, as `getIndexer` requires. */
  get isUnambiguous(): boolean {
    return this.isUnique;
  }

  /** Whether the labels never fall and none is missing. */
  get isMonotonicIncreasing(): boolean {
    return !this.hasnans && lookupOf(this.labels).order.increasing;
  }

  /** Whether the labels never rise and none is missing. */
  get isMonotonicDecreasing(): boolean {
    return !this.hasnans && lookupOf(this.labels).order.decreasing;
  }

  /** Whether some label, or some part of one, is missing. */
  get hasnans(): boolean {
    return this.levels.some((level) => level.nullCount > 0);
  }

  /** The methods of text. Tests give a vector of booleans, and other results an index. */
  get str(): StringAccessorOf<T, IndexText> {
    const finish = ({ values, name }: Series) =>
      values.dtype.tag === 'boolean' ? values : run.createIndex(values, [name]);
    return new run.StringAccessor(this.toSeries(), finish) as never;
  }

  /** The position of `label`, or all its positions if it repeats. */
  getLoc(label: unknown): number | Int32Array {
    const found = this.findLabel(label);
    if (found === undefined) throw missingLabel('getLoc', this.labels, label);
    return typeof found === 'number' ? found : selectedPositions(found);
  }

  /** Whether `label` is in the index. */
  has(label: unknown): boolean {
    return this.findLabel(label) !== undefined;
  }

  /** The position of each of `target`, or -1. With a `method`, a sorted index gives a neighbour instead. */
  getIndexer(target: ArrayInput, options?: FillOptions): Int32Array {
    return run.getIndexer('getIndexer', this, target, checkOptions('getIndexer', options, FILL_OPTIONS));
  }

  /** Every position of each of `target` (-1 for none), and the positions in `target` of those not found. */
  getIndexerNonUnique(target: ArrayInput): [positions: Int32Array, missing: Int32Array] {
    return run.getIndexerNonUnique(this, this.toLabels(target));
  }

  /** The start and stop, by position, of the slice from one label through another. `null` leaves an end open. */
  sliceLocs(start: unknown = null, end: unknown = null, options?: { step?: number | null }): [number, number] {
    return run.sliceLocs(this, start, end, checkOptions('sliceLocs', options, ['step']).step ?? 1);
  }

  /** `label` if it is in this sorted index, or else the one before it. */
  asof(label: unknown): ValueOf<T> | null {
    const found = this.findLabel(label) ?? this.getIndexer([label], { method: 'pad' })[0];
    const row = typeof found === 'number' ? found : (selectedPositions(found).at(-1) ?? -1);
    return row < 0 ? null : this.iloc(row);
  }

  /** Where each value would be inserted to keep this sorted index in order. */
  searchsorted(value: ArrayInput & object, options?: { side?: Side }): Int32Array;
  searchsorted(value: unknown, options?: { side?: Side }): number;
  searchsorted(value: unknown, options?: { side?: Side }): number | Int32Array {
    return this.labels.searchsorted(value, options);
  }

  /** The labels of one level. */
  getLevelValues(level: Level | null): Index {
    const place = levelPosition('getLevelValues', this.names, level);
    return this.dtype.tag === 'tuple' ? run.createIndex(this.levels[place], [this.names[place]]) : this;
  }

  /** One label by position, or those of a slice, a list of positions or a mask. */
  iloc(position: number, options?: ReadOptions): ValueOf<T> | null;
  iloc(rows: RowKey): this;
  iloc(key: number | RowKey, options?: ReadOptions): unknown {
    return typeof key === 'number' ? this.labels.get(key, options) : this.pick(resolveRows('iloc', key, this.length));
  }

  /** The labels at `positions`. If `fillValue` is given, -1 gives it instead of the last label. */
  take(positions: ArrayInput, options?: TakeOptions): this {
    const { fillValue, allowFill = fillValue !== undefined } = checkOptions('take', options, [
      'allowFill',
      'fillValue',
    ]);
    if (!allowFill) return this.pick(checkPositions('take', positions, this.length));
    return this.withLabels(this.labels.take(positions, { allowFill, fillValue })) as this;
  }

  /** Each label `repeats` times. */
  repeat(repeats: number | ArrayInput): this {
    return this.withLabels(this.labels.repeat(repeats)) as this;
  }

  /** These labels followed by those of one or more other indexes. */
  append(other: Index | readonly Index[]): Index {
    const others = [other].flat().map((item) => run.toIndex(item));
    const names = this.names.map((name, level) => (others.every((index) => index.names[level] === name) ? name : null));
    return this.withLabels(concatVectors('append', [this.labels, ...others.map((index) => index.values)]), names);
  }

  /** The index with `label` put before `position`. */
  insert(position: number, label: unknown): IndexOf<FilledTag<T>> {
    return this.withLabels(run.insertLabel(this.labels, position, label)) as never;
  }

  /** The index without a position, a slice or a list of positions. */
  delete(positions: number | RowKey): this {
    return this.pick(run.rowsExcept(positions, this.length));
  }

  /** The index without a label or a list of labels, which must exist unless `errors` is `'ignore'`. */
  drop(labels: unknown, options?: { level?: Level; errors?: 'raise' | 'ignore' }): this {
    return this.pick(this.rowsWithout(labels, checkOptions('drop', options, ['level', 'errors'])));
  }

  /** The index without labels that are missing in `any` level (the default) or in `all`. */
  dropna(options?: { how?: 'any' | 'all' }): this {
    const { how = 'any' } = checkOptions('dropna', options, ['how']);
    const operator = checkChoice('dropna', 'how', how, ['any', 'all']) === 'any' ? 'and' : 'or';
    return this.iloc(this.levels.map((level) => level.notna()).reduce((a, b) => a[operator](b)));
  }

  /** The index with each label once. */
  dropDuplicates(options?: { keep?: Keep }): this {
    return this.iloc(this.duplicated(options).not());
  }

  /** The distinct labels, or those of one level, in order of first appearance. */
  unique(options?: { level?: Level }): Index<T> {
    const { level } = checkOptions('unique', options, ['level']);
    return (level === undefined ? this : (this.getLevelValues(level) as Index<T>)).dropDuplicates();
  }

  /** Whether each label repeats another. */
  duplicated(options?: { keep?: Keep }): BooleanVector {
    return this.labels.duplicated(options);
  }

  /** A code for each row, and the distinct labels that the codes point to. */
  factorize(options?: FactorizeOptions): [codes: Int32Array, uniques: this] {
    const [codes, uniques] = this.labels.factorize(options);
    return [
      codes,
      this.withLabels(
        uniques,
        this.names.map(() => null),
      ) as this,
    ];
  }

  /** How often each label occurs, most frequent first. */
  valueCounts(options?: ValueCountsOptions): Series<'int64' | 'float64'> {
    return run.valueCounts(this, options);
  }

  /** The labels in either index. They are sorted unless `sort` is false or the result is one of the two. */
  union(other: ArrayInput, options?: { sort?: SetSort }): Index {
    return this.combine('union', other, checkOptions('union', options, ['sort']).sort ?? null);
  }

  /** The distinct labels in both indexes, in the order of this one unless `sort` says otherwise. */
  intersection(other: ArrayInput, options?: { sort?: SetSort }): Index {
    const { sort = false } = checkOptions('intersection', options, ['sort']);
    return this.combine('intersection', other, sort);
  }

  /** The distinct labels that `other` lacks. */
  difference(other: ArrayInput, options?: { sort?: SetSort }): Index {
    return this.combine('difference', other, checkOptions('difference', options, ['sort']).sort ?? null);
  }

  /** The distinct labels in exactly one of the indexes. */
  symmetricDifference(other: ArrayInput, options?: { sort?: SetSort; resultName?: Name | Name[] }): Index {
    const { sort = null, resultName } = checkOptions('symmetricDifference', options, ['sort', 'resultName']);
    const result = this.combine('symmetricDifference', other, sort);
    return resultName === undefined ? result : result.rename(resultName);
  }

  /** The labels of a join with `other`; a left join by default. */
  join(other: Index, options?: { how?: JoinKind; sort?: boolean }): Index {
    const { how = 'left', sort = false } = checkOptions('join', options, ['how', 'sort']);
    return run.joinIndexes('join', this, run.toIndex(other), how, sort).index;
  }

  /** Whether `other` is an index with equal labels in the same order. Names, widths and units do not count. */
  equals(other: unknown): boolean {
    return (
      this === other ||
      (other instanceof Index && this.length === other.length && run.sameLabels(this.labels, other.labels))
    );
  }

  /** Whether each label is among `values`. */
  isin(values: ArrayInput): BooleanVector {
    return this.labels.isin(values);
  }

  /** Whether each label is missing. */
  isna(): BooleanVector {
    return this.labels.isna();
  }

  /** Whether each label is present. */
  notna(): BooleanVector {
    return this.labels.notna();
  }

  /** The index with `value` in place of missing labels. */
  fillna(value: unknown): IndexOf<FilledTag<T>> {
    return this.withLabels(this.labels.fillna(value)) as never;
  }

  /** Keeps the labels where `condition` is true, and takes `other` elsewhere. */
  where(condition: ArrayInput, other: unknown = null): IndexOf<FilledTag<T>> {
    return this.withLabels(this.labels.where(condition, other)) as never;
  }

  /** The labels in order. */
  sortValues(options?: SortOptions): this {
    return this.pick(this.argsort(options));
  }

  /** The positions that would sort the labels. */
  argsort(options?: SortOptions): Int32Array {
    return this.labels.argsort(options);
  }

  /** The position of the first least label. */
  argmin(options?: { skipna?: boolean }): number {
    return this.labels.argmin(options);
  }

  /** The position of the first greatest label. */
  argmax(options?: { skipna?: boolean }): number {
    return this.labels.argmax(options);
  }

  /** Each label less the one `periods` rows before. */
  diff(periods = 1): Index {
    return this.withLabels(diff(this.labels, periods));
  }

  /** The label below which the share `q` of the labels lies; the median by default. */
  quantile(q?: number | QuantileOptions, options?: QuantileOptions): ValueOf<MeanTag<T>> | null {
    return this.labels.quantile(q, options) as never;
  }

  /** The labels in another dtype. */
  astype<const D extends DtypeLike>(dtype: D): IndexOf<TagOfDtype<D>> {
    return this.withLabels(this.labels.astype(dtype as DtypeLike)) as never;
  }

  /** An index of what a function returns, or a mapping holds, for each label. */
  map(change: Mapping | ((label: ValueOf<T> | null, position: number) => unknown)): Index {
    const labels = run.mapValues(this.labels, change, false);
    return this.withLabels(labels, labels.dtype.tag === 'tuple' || this.nlevels === 1 ? this.names : [null]);
  }

  /** The same labels under another name. */
  rename(name: Name | readonly Name[], options?: { level?: Level | readonly Level[] }): this {
    checkOptions('rename', options, []);
    return this.withLabels(this.labels, [toName(Array.isArray(name) && name.length === 1 ? name[0] : name)]) as this;
  }

  /** A Series of the labels, indexed by themselves unless `index` is given. */
  toSeries(options?: { index?: ArrayInput; name?: Name }): Series<T> {
    const { index = this, name = this.name } = checkOptions('toSeries', options, ['index', 'name']);
    return new run.Series(this.labels, { index, name }) as Series<T>;
  }

  /** A frame with a column for each level, indexed by the labels unless `index` is false. */
  toFrame(options?: { index?: boolean; name?: Name | readonly Name[] }): DataFrame {
    return run.indexToFrame(this, checkOptions('toFrame', options, ['index', 'name']));
  }

  /** The labels as an array. */
  toArray(options: { bigint: true }): (ExactValueOf<T> | null)[];
  toArray(options?: ReadOptions): (ValueOf<T> | null)[];
  toArray(options?: ReadOptions): unknown[] {
    return this.labels.toArray(options);
  }

  /** Yields the labels. */
  [Symbol.iterator](): IterableIterator<ValueOf<T> | null> {
    return (this.labels as Vector<T>)[Symbol.iterator]();
  }

  /** The labels for `JSON.stringify`. */
  toJSON(): unknown[] {
    return this.labels.toJSON();
  }

  /** The first and last labels, in pandas' layout. */
  override toString(): string {
    return run.printIndex(this);
  }

  // What follows is how Series and frames ask, and what a subclass overrides to change the answers.

  /** An index over other labels, of the class that their dtype calls for. */
  withLabels(labels: Vector, names: readonly Name[] = this.names): Index {
    return run.createIndex(labels, names);
  }

  /** The labels of a selector that is known to fit. */
  pick(rows: RowSelector): this {
    if (rows instanceof Selection && rows.mask.count === this.length) return this;
    return this.withLabels(this.labels.pick(rows)) as this;
  }

  /** The labels that remain when `loc` has found `rows` for `key`. A partial key uses up its levels. */
  pickByKey(_key: unknown, rows: RowSelector): Index {
    return this.pick(rows);
  }

  /** A user's list as labels to look for. */
  toLabels(list: ArrayInput): Vector {
    return toVector(list);
  }

  /** A pair of a target (`left`) and a row (`right`) for each match, in the order of the targets; -1 for no match. */
  matchLabels(targets: Vector): JoinedRows {
    return lookupOf(this.labels).match(targets);
  }

  /** The rows of one key: a position if it names a single row, and `undefined` if it names none. */
  findLabel(label: unknown): number | RowSelector | undefined {
    return run.findLabel(this, label);
  }

  /** The rows of each of a list of keys, all of which must exist. */
  findLabels(operation: string, list: ArrayInput): Int32Array {
    return run.findLabels(operation, this, list);
  }

  /** The rows of a slice by label. */
  findSlice(labels: Slice): RowSelector {
    return run.sliceRows(this, labels);
  }

  /** Where a slice by label starts or ends. */
  sliceBound(label: unknown, side: Side): number {
    return run.sliceBound(this, label, side);
  }

  /** The rows that are left when `labels` are dropped from the index or from one level. */
  rowsWithout(labels: unknown, { level, errors = 'raise' }: { level?: Level; errors?: 'raise' | 'ignore' }): Selection {
    checkChoice('drop', 'errors', errors, ['raise', 'ignore']);
    return run.rowsWithout(level === undefined ? this : this.getLevelValues(level), labels, errors);
  }

  /** The labels, as a vector of no particular class. */
  protected get labels(): Vector {
    return this.#labels;
  }

  /** Runs one set operation. */
  protected combine(operation: SetOperation, other: ArrayInput, sort: SetSort): Index {
    const labels = combineSets(operation, this.labels, this.toLabels(other), sort);
    return this.withLabels(labels, other instanceof Index ? run.sharedNames(this, other) : this.names);
  }

  protected binary(operator: BinaryOperator, other: unknown, reflected: boolean, options?: object): unknown {
    checkOptions(operator, options, []);
    const result = operate(operator, this.labels, other, reflected);
    if (isComparison(operator)) return result;
    const name = sharedName(this.name, other);
    if (other instanceof run.Series) return new run.Series(result, { index: other.index, name });
    return ['and', 'or', 'xor'].includes(operator) && result.dtype.tag === 'boolean'
      ? result
      : this.withLabels(result, [name]);
  }

  protected unary(operator: UnaryOperator): Index {
    return this.withLabels(operateUnary(operator, this.labels));
  }

  protected reduce(name: AggregationName, options: object | undefined): unknown {
    return reduceVector(name, this.labels, options);
  }
}
