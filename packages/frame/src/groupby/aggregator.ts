import type { AggregationOptions } from '@spanframe/vectors';
import type { DataFrame } from '../frame/data-frame.ts';
import type { Index } from '../index/base-index.ts';
import type { Series } from '../series/series.ts';
import type { GroupFunction } from './apply.ts';
import type { Grouped } from './grouped.ts';
import * as run from './operations.ts';
import type { QuantileOptions, ReductionName } from './reduce.ts';
import type {
  Applied,
  CheckedSteps,
  KeyColumns,
  Keyed,
  ListAggregated,
  NamedAggregated,
  OpenHighLowClose,
  StepList,
  StepName,
  StepOf,
  Stepped,
  StepsByName,
  Values,
} from './result-types.ts';

type Options<K extends keyof AggregationOptions> = Pick<AggregationOptions, K> & { numericOnly?: boolean };
type NumberingStep = 'size' | 'cumcount' | 'ngroup';

/**
 * What a groupby and a resampler share: all that turns the rows of a group into a result.
 * `D` is the Series or frame, `K` names its key columns, and `Keys` are those that results keep as columns.
 */
export abstract class Aggregator<D, K, Keys extends KeyColumns> {
  /** The data and its groups. */
  protected abstract readonly grouped: Grouped;

  /** The key of each group. */
  get keys(): Index {
    return this.grouped.labels;
  }

  /** The number of groups. */
  get ngroups(): number {
    return this.grouped.groups.count;
  }

  /** The number of rows in each group. */
  size(): Keys extends null ? Series<'int64'> : Keyed<DataFrame<{ size: 'int64' }>, Keys> {
    return this.#reduce('size');
  }

  /** The number of present values in each group. */
  count(options?: Options<never>): Keyed<Stepped<D, K, 'count'>, Keys> {
    return this.#reduce('count', options);
  }

  /** The number of distinct values. Missing counts as one if `dropna` is false. */
  nunique(options?: Options<'dropna'>): Keyed<Stepped<D, K, 'nunique'>, Keys> {
    return this.#reduce('nunique', options);
  }

  /** The first present value; without `skipna`, the first row. */
  first(options?: Options<'skipna' | 'minCount'>): Keyed<Stepped<D, K, 'first'>, Keys> {
    return this.#reduce('first', options);
  }

  /** The last present value; without `skipna`, the last row. */
  last(options?: Options<'skipna' | 'minCount'>): Keyed<Stepped<D, K, 'last'>, Keys> {
    return this.#reduce('last', options);
  }

  /** The least value of each group. */
  min(options?: Options<'skipna' | 'minCount'>): Keyed<Stepped<D, K, 'min'>, Keys> {
    return this.#reduce('min', options);
  }

  /** The greatest value of each group. */
  max(options?: Options<'skipna' | 'minCount'>): Keyed<Stepped<D, K, 'max'>, Keys> {
    return this.#reduce('max', options);
  }

  /** The sum of each group: exact for integers and durations, where an overflow throws. */
  sum(options?: Options<'skipna' | 'minCount'>): Keyed<Stepped<D, K, 'sum'>, Keys> {
    return this.#reduce('sum', options);
  }

  /** The product of each group. */
  prod(options?: Options<'skipna' | 'minCount'>): Keyed<Stepped<D, K, 'prod'>, Keys> {
    return this.#reduce('prod', options);
  }

  /** The mean of each group. */
  mean(options?: Options<'skipna'>): Keyed<Stepped<D, K, 'mean'>, Keys> {
    return this.#reduce('mean', options);
  }

  /** The median of each group. */
  median(options?: Options<'skipna'>): Keyed<Stepped<D, K, 'median'>, Keys> {
    return this.#reduce('median', options);
  }

  /** The variance of each group, over its count less `ddof` (1 by default). */
  var(options?: Options<'skipna' | 'ddof'>): Keyed<Stepped<D, K, 'var'>, Keys> {
    return this.#reduce('var', options);
  }

  /** The standard deviation of each group. */
  std(options?: Options<'skipna' | 'ddof'>): Keyed<Stepped<D, K, 'std'>, Keys> {
    return this.#reduce('std', options);
  }

  /** The standard error of each group's mean. */
  sem(options?: Options<'skipna' | 'ddof'>): Keyed<Stepped<D, K, 'sem'>, Keys> {
    return this.#reduce('sem', options);
  }

  /** The unbiased skewness of each group. */
  skew(options?: Options<'skipna'>): Keyed<Stepped<D, K, 'skew'>, Keys> {
    return this.#reduce('skew', options);
  }

  /** The unbiased excess kurtosis of each group. */
  kurt(options?: Options<'skipna'>): Keyed<Stepped<D, K, 'kurt'>, Keys> {
    return this.#reduce('kurt', options);
  }

  /** Whether some value of the group is true. */
  any(options?: Options<'skipna'>): Keyed<Stepped<D, K, 'any'>, Keys> {
    return this.#reduce('any', options);
  }

  /** Whether every value of the group is true. */
  all(options?: Options<'skipna'>): Keyed<Stepped<D, K, 'all'>, Keys> {
    return this.#reduce('all', options);
  }

  /** The label of each group's first least value. A group without values throws. */
  idxmin(options?: Options<'skipna'>): Keyed<Stepped<D, K, 'idxmin'>, Keys> {
    return this.#reduce('idxmin', options);
  }

  /** The label of each group's first greatest value. A group without values throws. */
  idxmax(options?: Options<'skipna'>): Keyed<Stepped<D, K, 'idxmax'>, Keys> {
    return this.#reduce('idxmax', options);
  }

  /** The value below which the share `q` of each group lies. A list of shares adds a level to the index. */
  quantile(
    q?: number | readonly number[] | QuantileOptions,
    options?: QuantileOptions,
  ): Keyed<Stepped<D, K, 'quantile'>, Keys> {
    return run.groupQuantiles(this.grouped, q, options) as never;
  }

  /** The first, greatest, least and last value of each group, as `open`, `high`, `low` and `close`. */
  ohlc(): Keyed<OpenHighLowClose<D, K>, Keys> {
    return this.#reduce('ohlc');
  }

  /** The count, mean, standard deviation, ends and quantiles of each group. */
  describe(options?: { percentiles?: readonly number[] }): DataFrame {
    return run.placeKeys(this.grouped, run.describeGroups(this.grouped, options)) as DataFrame;
  }

  /**
   * Reduces by a method's name or a function, by a list of those, or by an object that says what to do with which column.
   *
   * @example
   * sales.groupby('shop').agg({ orders: ['price', 'count'], takings: ['price', 'sum'] });
   * sales.groupby('shop').agg({ price: ['min', 'max'] }); // price_min, price_max
   */
  agg<const F extends StepOf<D, ReductionName>>(step: F, options?: object): Keyed<Stepped<D, K, F>, Keys>;
  agg<const L extends StepList<D, ReductionName | 'ohlc'>>(steps: L): Keyed<ListAggregated<D, K, L[number]>, Keys>;
  agg(steps: Map<string, unknown>): DataFrame;
  agg<const A extends StepsByName<D, ReductionName>>(
    steps: A & CheckedSteps<D, ReductionName, A>,
  ): Keyed<NamedAggregated<D, A>, Keys>;
  agg(steps: unknown, options?: object): unknown {
    return run.aggregateGroups(this.grouped, steps, options);
  }

  /**
   * A value for each row, under the labels of the rows: the result of its group, or of a method such as `cumsum`.
   * A function gets each column of each group, and returns one value or one for each row.
   */
  transform(step: NumberingStep, options?: object): Series<'int64'>;
  transform<const F extends StepOf<D, StepName>>(step: F, options?: object): Stepped<D, K, F>;
  transform(step: unknown, options?: object): unknown {
    return run.transformGroups(this.grouped, step as string, options);
  }

  /**
   * Calls `step` on each group, without its key columns. Values make a Series, plain objects the rows of a frame,
   * and Series or frames are put end to end under the keys.
   */
  apply<R>(step: GroupFunction<Values<D, K>, R>): Keyed<Applied<D, R>, Keys> {
    return run.placeKeys(this.grouped, run.applyToGroups(this.grouped, step as never)) as never;
  }

  /** The rows of one group. Several keys make a `tuple`. */
  getGroup(key: unknown): D {
    return run.groupWithKey(this.grouped, key) as D;
  }

  /** Yields the key and the rows of each group. */
  [Symbol.iterator](): IterableIterator<[key: unknown, group: D]> {
    return run.eachGroup(this.grouped, this.grouped.rows) as never;
  }

  /** Passes this object to `step`, so that a function of your own fits into a chain. */
  pipe<R, A extends unknown[]>(step: (self: this, ...rest: A) => R, ...rest: A): R {
    return step(this, ...rest);
  }

  #reduce(name: ReductionName | 'ohlc', options?: object): never {
    return run.aggregateGroups(this.grouped, name, options) as never;
  }
}
