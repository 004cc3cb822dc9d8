import type { AggregationName, AggregationOptions } from '../aggregate/aggregation.ts';
import type { MeanTag, SpreadTag, SumTag } from '../dtype/result-tags.ts';
import type { Tag } from '../dtype/tags.ts';
import type { Reduced, Shape } from './shape.ts';

type Options<S extends Shape, K extends keyof AggregationOptions> = Pick<AggregationOptions, K> & S['reduceOptions'];

/** The reductions of every container. Missing values are skipped unless `skipna` is false. */
export abstract class Reducible<S extends Shape, T extends Tag> {
  /** Runs one reduction. `options` are as the user gave them, still unchecked. */
  protected abstract reduce(name: AggregationName, options: object | undefined): unknown;

  /** The number of present values. */
  count(options?: S['reduceOptions']): Reduced<S, 'int64'> & {} {
    return this.reduce('count', options) as never;
  }

  /** The number of distinct values. Missing counts as one if `dropna` is false. */
  nunique(options?: Options<S, 'dropna'>): Reduced<S, 'int64'> & {} {
    return this.reduce('nunique', options) as never;
  }

  /** The sum: exact for integers and durations, where an overflow throws. Missing below `minCount` values. */
  sum(options?: Options<S, 'skipna' | 'minCount'>): Reduced<S, SumTag<T>> {
    return this.reduce('sum', options) as never;
  }

  /** The product. Missing below `minCount` values. */
  prod(options?: Options<S, 'skipna' | 'minCount'>): Reduced<S, SumTag<T>> {
    return this.reduce('prod', options) as never;
  }

  /** The least value. */
  min(options?: Options<S, 'skipna' | 'minCount'>): Reduced<S, T> {
    return this.reduce('min', options) as never;
  }

  /** The greatest value. */
  max(options?: Options<S, 'skipna' | 'minCount'>): Reduced<S, T> {
    return this.reduce('max', options) as never;
  }

  /** The arithmetic mean. */
  mean(options?: Options<S, 'skipna'>): Reduced<S, MeanTag<T>> {
    return this.reduce('mean', options) as never;
  }

  /** The middle value, or the mean of the two in the middle. */
  median(options?: Options<S, 'skipna'>): Reduced<S, MeanTag<T>> {
    return this.reduce('median', options) as never;
  }

  /** The variance, over the count less `ddof` (1 by default). */
  var(options?: Options<S, 'skipna' | 'ddof'>): Reduced<S, SpreadTag<T>> {
    return this.reduce('var', options) as never;
  }

  /** The standard deviation, over the count less `ddof` (1 by default). */
  std(options?: Options<S, 'skipna' | 'ddof'>): Reduced<S, SpreadTag<T>> {
    return this.reduce('std', options) as never;
  }

  /** The standard error of the mean. */
  sem(options?: Options<S, 'skipna' | 'ddof'>): Reduced<S, SpreadTag<T>> {
    return this.reduce('sem', options) as never;
  }

  /** The unbiased skewness. */
  skew(options?: Options<S, 'skipna'>): Reduced<S, 'float64'> {
    return this.reduce('skew', options) as never;
  }

  /** The unbiased excess kurtosis. */
  kurt(options?: Options<S, 'skipna'>): Reduced<S, 'float64'> {
    return this.reduce('kurt', options) as never;
  }

  /** Whether some value is true. Without `skipna`, missing if only a missing value could make it so. */
  any(options?: Options<S, 'skipna'>): Reduced<S, 'boolean'> {
    return this.reduce('any', options) as never;
  }

  /** Whether every value is true. Without `skipna`, missing if only a missing value could deny it. */
  all(options?: Options<S, 'skipna'>): Reduced<S, 'boolean'> {
    return this.reduce('all', options) as never;
  }
}
