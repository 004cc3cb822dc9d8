import { checkOptions, type SlidingRankOptions, shiftOptions } from '@spanframe/kernels';
import type { DataFrame } from '../frame/data-frame.ts';
import { type Groupable, withColumn, withColumns } from '../groupby/columns.ts';
import type { QuantileOptions } from '../groupby/reduce.ts';
import type {
  CheckedSteps,
  Column,
  ColumnOf,
  Columns,
  GroupOf,
  StepList,
  StepOf,
  Stepped,
  StepsByName,
  Values,
} from '../groupby/result-types.ts';
import { type ExpandingOptions, expandingWindows, type Rolled, type RollingOptions, rollingWindows } from './extent.ts';
import type { PairOptions } from './pairs.ts';
import type { Related, Scored, Slid } from './result-types.ts';
import { aggregateWindows, eachWindow, relateWindows } from './roll.ts';
import type { StatisticName } from './statistics.ts';
import type { DurationLike } from './timeline.ts';
import { wholeRun } from './windowed.ts';

type NumericOnly = { numericOnly?: boolean };
type SpreadOptions = NumericOnly & { ddof?: number };
type RelateOptions = PairOptions & { ddof?: number };

/**
 * A window of rows at each row of a Series or a frame, from `rolling` or `expanding`.
 * Statistics skip missing values, and take time linear in the rows whatever the size of the window.
 *
 * @example
 * prices.rolling(7).mean();
 * prices.rolling('5min', { minPeriods: 3 }).max();
 */
export class Rolling<D = Groupable, K = never, On = never> {
  readonly #rolled: Rolled;

  /** Use `rolling` or `expanding` of a Series, a frame or a groupby. */
  constructor(rolled: Rolled) {
    this.#rolled = rolled;
  }

  /** The same windows over one column. */
  col<C extends ColumnOf<D>>(name: C): Rolling<Column<D, C>> {
    return new Rolling(withColumn(this.#rolled, name));
  }

  /** The same windows over some columns. */
  select<C extends ColumnOf<D>>(names: readonly C[]): Rolling<Columns<D, C>, never, On> {
    return new Rolling(withColumns(this.#rolled, names));
  }

  /** The number of present values in each window. */
  count(options?: NumericOnly): Scored<D, K, On> {
    return this.agg('count', options) as never;
  }

  /** The number of distinct values in each window. */
  nunique(options?: NumericOnly): Scored<D, K, On> {
    return this.agg('nunique', options) as never;
  }

  /** The sum of each window. */
  sum(options?: NumericOnly): Slid<D, K, On> {
    return this.agg('sum', options) as never;
  }

  /** The mean of each window. */
  mean(options?: NumericOnly): Slid<D, K, On> {
    return this.agg('mean', options) as never;
  }

  /** The median of each window. */
  median(options?: NumericOnly): Slid<D, K, On> {
    return this.agg('median', options) as never;
  }

  /** The least value of each window. */
  min(options?: NumericOnly): Slid<D, K, On> {
    return this.agg('min', options) as never;
  }

  /** The greatest value of each window. */
  max(options?: NumericOnly): Slid<D, K, On> {
    return this.agg('max', options) as never;
  }

  /** The first present value of each window. */
  first(options?: NumericOnly): Slid<D, K, On> {
    return this.agg('first', options) as never;
  }

  /** The last present value of each window. */
  last(options?: NumericOnly): Slid<D, K, On> {
    return this.agg('last', options) as never;
  }

  /** The variance of each window, over its count less `ddof` (1 by default). */
  var(options?: SpreadOptions): Scored<D, K, On> {
    return this.agg('var', options) as never;
  }

  /** The standard deviation of each window. */
  std(options?: SpreadOptions): Slid<D, K, On> {
    return this.agg('std', options) as never;
  }

  /** The standard error of each window's mean. */
  sem(options?: SpreadOptions): Slid<D, K, On> {
    return this.agg('sem', options) as never;
  }

  /** The unbiased skewness of each window. */
  skew(options?: NumericOnly): Scored<D, K, On> {
    return this.agg('skew', options) as never;
  }

  /** The unbiased excess kurtosis of each window. */
  kurt(options?: NumericOnly): Scored<D, K, On> {
    return this.agg('kurt', options) as never;
  }

  /** The rank of each window's last row within it, counting from 1. */
  rank(options?: NumericOnly & Partial<SlidingRankOptions>): Scored<D, K, On> {
    return this.agg('rank', options) as never;
  }

  /** The value below which the share `q` of each window lies. */
  quantile(q: number, options?: QuantileOptions): Slid<D, K, On> {
    return this.agg('quantile', { ...checkOptions('quantile', options, ['interpolation', 'numericOnly']), q }) as never;
  }

  /** The covariance with `other`, matched by label; without it, of each column with each. */
  cov<Other extends Groupable = never>(other?: Other | RelateOptions, options?: RelateOptions): Related<D, Other> {
    return relateWindows(this.#rolled, 'cov', ...shiftOptions<Groupable, PairOptions>(other, options)) as never;
  }

  /** The correlation with `other`, matched by label; without it, of each column with each. */
  corr<Other extends Groupable = never>(other?: Other | RelateOptions, options?: RelateOptions): Related<D, Other> {
    return relateWindows(this.#rolled, 'corr', ...shiftOptions<Groupable, PairOptions>(other, options)) as never;
  }

  /** What `step` returns for each window of each column. It costs a call and a Series for every window. */
  apply<F extends (window: GroupOf<D>) => unknown>(step: F): Stepped<D, K, F> {
    return aggregateWindows(this.#rolled, step) as never;
  }

  /** A statistic by name, a list of them, or an object that says what to do with which column, as in a groupby. */
  agg(step: StepOf<D, StatisticName>, options?: object): Slid<D, K, On>;
  agg(steps: StepList<D, StatisticName> | Map<string, unknown>): DataFrame;
  agg<const A extends StepsByName<D, StatisticName>>(steps: A & CheckedSteps<D, StatisticName, A>): DataFrame;
  agg(steps: unknown, options?: object): unknown {
    return aggregateWindows(this.#rolled, steps, options);
  }

  /** Yields the rows of each window, however few. */
  [Symbol.iterator](): IterableIterator<Values<D, K>> {
    return eachWindow(this.#rolled, this.#rolled.values) as never;
  }
}

/** What `rolling` does. The method that calls it knows the type of the result. */
export function rolling(data: Groupable, window: number | DurationLike, options?: RollingOptions): never {
  return new Rolling(rollingWindows(wholeRun(data), window, options)) as never;
}

/** What `expanding` does. The method that calls it knows the type of the result. */
export function expanding(data: Groupable, options?: ExpandingOptions): never {
  return new Rolling(expandingWindows(wholeRun(data), options)) as never;
}
