import type { FrequencyLike } from '@spanframe/time';
import { type Groupable, withColumn, withColumns } from '../groupby/columns.ts';
import type { Grouped } from '../groupby/grouped.ts';
import { Aggregator } from '../groupby/operations.ts';
import type { Column, ColumnOf, Columns, KeyColumns, Stepped, Values } from '../groupby/result-types.ts';
import type { InterpolateOptions } from '../labelled/interpolate.ts';
import { type Resampled, type ResampleOptions, resampleData } from './resampled.ts';
import { interpolateBins, upsample } from './upsample.ts';

/**
 * The rows of a Series or a frame in consecutive bins of time. It reduces as a groupby does, and keeps empty bins;
 * `asfreq`, `ffill`, `bfill`, `nearest` and `interpolate` go the other way, to more rows.
 *
 * @example
 * prices.resample('1h').ohlc();
 * prices.resample('10s').ffill();
 */
export class Resampler<D = Groupable, K = never, Keys extends KeyColumns = null> extends Aggregator<D, K, Keys> {
  readonly #resampled: Resampled;

  /** Use `resample` of a Series, a frame or a groupby. */
  constructor(resampled: Resampled) {
    super();
    this.#resampled = resampled;
  }

  /** The data and its bins. */
  protected get grouped(): Grouped {
    this.#resampled.checkAggregable();
    return this.#resampled;
  }

  /** The same bins of one column. */
  col<C extends ColumnOf<D>>(name: C): Resampler<Column<D, C>, never, Keys> {
    return new Resampler(withColumn(this.#resampled, name));
  }

  /** The same bins of some columns. */
  select<C extends ColumnOf<D>>(names: readonly C[]): Resampler<Columns<D, C>, never, Keys> {
    return new Resampler(withColumns(this.#resampled, names));
  }

  /** The rows that fall exactly on the new times, and `fillValue` or a missing value at the others. */
  asfreq(options?: { fillValue?: unknown }): Values<D, K> {
    return upsample(this.#resampled, 'asfreq', options) as never;
  }

  /** At each new time, the last row at or before it. One row fills at most `limit` others. */
  ffill(options?: { limit?: number }): Values<D, K> {
    return upsample(this.#resampled, 'ffill', options) as never;
  }

  /** At each new time, the next row at or after it. One row fills at most `limit` others. */
  bfill(options?: { limit?: number }): Values<D, K> {
    return upsample(this.#resampled, 'bfill', options) as never;
  }

  /** At each new time, the nearest row. One row fills at most `limit` others on each side. */
  nearest(options?: { limit?: number }): Values<D, K> {
    return upsample(this.#resampled, 'nearest', options) as never;
  }

  /** At each new time, a value between its neighbours. Use `{ method: 'time' }` if the rows are off the new times. */
  interpolate(options?: InterpolateOptions): Stepped<D, K, 'mean'> {
    return interpolateBins(this.#resampled, options) as never;
  }
}

/** What `resample` does. The method that calls it knows the type of the result. */
export function resample(data: Groupable, freq: FrequencyLike, options?: ResampleOptions): never {
  return new Resampler(resampleData(data, freq, options)) as never;
}
