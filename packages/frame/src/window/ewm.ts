import { shiftOptions } from '@spanframe/kernels';
import type { DataFrame } from '../frame/data-frame.ts';
import { type Groupable, withColumn, withColumns } from '../groupby/columns.ts';
import type { Column, ColumnOf, Columns } from '../groupby/result-types.ts';
import { aggregateDecayed, type Decayed, type EwmOptions, fadingWeights, relateDecayed } from './decay.ts';
import type { PairOptions } from './pairs.ts';
import type { Related, Scored, Slid } from './result-types.ts';
import { wholeRun } from './windowed.ts';

type NumericOnly = { numericOnly?: boolean };
type Bias = { bias?: boolean };
type Statistic = 'mean' | 'sum' | 'var' | 'std';

/**
 * All the rows up to each row of a Series or a frame, with weights that fade exponentially.
 *
 * @example
 * prices.ewm({ span: 12 }).mean();
 */
export class Ewm<D = Groupable, K = never> {
  readonly #decayed: Decayed;

  /** Use `ewm` of a Series, a frame or a groupby. */
  constructor(decayed: Decayed) {
    this.#decayed = decayed;
  }

  /** The same windows over one column. */
  col<C extends ColumnOf<D>>(name: C): Ewm<Column<D, C>> {
    return new Ewm(withColumn(this.#decayed, name));
  }

  /** The same windows over some columns. */
  select<C extends ColumnOf<D>>(names: readonly C[]): Ewm<Columns<D, C>> {
    return new Ewm(withColumns(this.#decayed, names));
  }

  /** The weighted mean. */
  mean(options?: NumericOnly): Slid<D, K> {
    return this.agg('mean', options) as never;
  }

  /** The weighted sum. */
  sum(options?: NumericOnly): Slid<D, K> {
    return this.agg('sum', options) as never;
  }

  /** The weighted variance: unbiased, unless `bias` is set. */
  var(options?: NumericOnly & Bias): Scored<D, K> {
    return this.agg('var', options) as never;
  }

  /** The weighted standard deviation. */
  std(options?: NumericOnly & Bias): Slid<D, K> {
    return this.agg('std', options) as never;
  }

  /** The weighted covariance with `other`, matched by label; without it, of each column with each. */
  cov<Other extends Groupable = never>(
    other?: Other | (PairOptions & Bias),
    options?: PairOptions & Bias,
  ): Related<D, Other> {
    return relateDecayed(this.#decayed, 'cov', ...shiftOptions<Groupable, PairOptions>(other, options)) as never;
  }

  /** The weighted correlation with `other`, matched by label; without it, of each column with each. */
  corr<Other extends Groupable = never>(other?: Other | PairOptions, options?: PairOptions): Related<D, Other> {
    return relateDecayed(this.#decayed, 'corr', ...shiftOptions<Groupable, PairOptions>(other, options)) as never;
  }

  /** A statistic by name, a list of them, or an object that says what to do with which column, as in a groupby. */
  agg(step: Statistic, options?: object): Slid<D, K>;
  agg(steps: readonly Statistic[] | Record<string, Statistic | readonly string[]>): DataFrame;
  agg(steps: unknown, options?: object): unknown {
    return aggregateDecayed(this.#decayed, steps, options);
  }
}

/** What `ewm` does. The method that calls it knows the type of the result. */
export function ewm(data: Groupable, options: EwmOptions): never {
  return new Ewm(fadingWeights(wholeRun(data), options)) as never;
}
