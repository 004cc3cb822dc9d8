import { checkInteger, checkOptions } from '@spanframe/kernels';
import type { FrequencyLike } from '@spanframe/time';
import { type Dtype, type PropagateOptions, type RankOptions, type Scalar, slice } from '@spanframe/vectors';
import type { Schema } from '../frame/schema.ts';
import type { ScanOptions, ShiftOptions } from '../labelled/labelled.ts';
import type { Grouper } from '../resample/grouper.ts';
import { type ResampleOptions, resampleData } from '../resample/resampled.ts';
import { Resampler } from '../resample/resampler.ts';
import type { KeepTies } from '../series/largest.ts';
import type { Series } from '../series/series.ts';
import { type EwmOptions, fadingWeights } from '../window/decay.ts';
import { Ewm } from '../window/ewm.ts';
import { type ExpandingOptions, expandingWindows, type RollingOptions, rollingWindows } from '../window/extent.ts';
import { Rolling } from '../window/rolling.ts';
import type { DurationLike } from '../window/timeline.ts';
import { groupRuns } from '../window/windowed.ts';
import { applyToGroups, type GroupFunction } from './apply.ts';
import { asSeries, type Groupable, withColumn, withColumns } from './columns.ts';
import { countGroupValues, type GroupCountsOptions } from './count-values.ts';
import { type GroupByOptions, type Grouped, groupData, placeKeys } from './grouped.ts';
import type { KeyValues } from './keys.ts';
import { Aggregator } from './operations.ts';
import type {
  Column,
  ColumnOf,
  Columns,
  KeyColumns,
  KeyColumnsOf,
  Keyed,
  KeyNames,
  Stepped,
  Values,
} from './result-types.ts';
import { filterGroups, nthRows, type Places } from './select-rows.ts';
import { numberRows, shiftGroups, transformRows } from './transform.ts';

/** What a Series can be grouped by: a level's name, values, or a list of those. */
export type SeriesKeys = string | KeyValues;

/** What the frame `D` can be grouped by: a column's name, values, or a list of those. */
export type FrameKeys<D> = FrameKey<D> | readonly (FrameKey<D> | readonly unknown[] | Exclude<Scalar, string> | null)[];

// A plain list of text is left out, since a misspelt name would pass for one.
type FrameKey<D> =
  | ColumnOf<D>
  | Grouper<ColumnOf<D>>
  | { readonly dtype: Dtype }
  | ArrayBufferView
  | ReadonlyMap<unknown, unknown>
  | ((label: never) => unknown);

/** What `groupby` gives for the frame `D`, the keys `By`, and the value of `asIndex`. */
export type FrameGroupBy<D, By, AsIndex> = GroupBy<
  D,
  KeyNames<By>,
  AsIndex extends false ? Extract<KeyColumnsOf<D, By>, KeyColumns> : null
>;

/**
 * The rows of a Series or a frame in groups. The groups are found once, and every method reuses them.
 *
 * @example
 * const byShop = sales.groupby('shop');
 * byShop.col('price').mean(); // one value for each shop
 * byShop.col('price').cumsum(); // one for each row
 */
export class GroupBy<D = Groupable, K = never, Keys extends KeyColumns = null> extends Aggregator<D, K, Keys> {
  /** The data and its groups. */
  protected readonly grouped: Grouped;

  /** Use `groupby` of a Series or a frame. */
  constructor(grouped: Grouped) {
    super();
    this.grouped = grouped;
  }

  /** The same groups of one column. */
  col<C extends ColumnOf<D>>(name: C): GroupBy<Column<D, C>, never, Keys> {
    return new GroupBy(withColumn(this.grouped, name));
  }

  /** The same groups of some columns. */
  select<C extends ColumnOf<D>>(names: readonly C[]): GroupBy<Columns<D, C>, never, Keys> {
    return new GroupBy(withColumns(this.grouped, names));
  }

  /** The running sum of each group. An integer or duration that overflows throws. */
  cumsum(options?: ScanOptions): Stepped<D, K, 'cumsum'> {
    return transformRows(this.grouped, 'cumsum', options) as never;
  }

  /** The running product of each group. */
  cumprod(options?: ScanOptions): Stepped<D, K, 'cumprod'> {
    return transformRows(this.grouped, 'cumprod', options) as never;
  }

  /** The least value so far in each group. */
  cummin(options?: ScanOptions): Stepped<D, K, 'cummin'> {
    return transformRows(this.grouped, 'cummin', options) as never;
  }

  /** The greatest value so far in each group. */
  cummax(options?: ScanOptions): Stepped<D, K, 'cummax'> {
    return transformRows(this.grouped, 'cummax', options) as never;
  }

  /** Fills each missing value from the last present one before it in its group. */
  ffill(options?: PropagateOptions): Stepped<D, K, 'ffill'> {
    return transformRows(this.grouped, 'ffill', options) as never;
  }

  /** Fills each missing value from the next present one of its group. */
  bfill(options?: PropagateOptions): Stepped<D, K, 'bfill'> {
    return transformRows(this.grouped, 'bfill', options) as never;
  }

  /** The place of each value in its group's order, counting from 1. */
  rank(options?: RankOptions & { numericOnly?: boolean }): Stepped<D, K, 'rank'> {
    return transformRows(this.grouped, 'rank', options) as never;
  }

  /** The values moved down by `periods` rows within each group; with `freq`, the labels moved instead. */
  shift(periods?: number | ShiftOptions, options?: ShiftOptions): Values<D, K> {
    return shiftGroups(this.grouped, periods, options) as never;
  }

  /** Each value less the one `periods` rows before in its group. */
  diff(periods = 1): Stepped<D, K, 'diff'> {
    return transformRows(this.grouped, 'diff', { periods }) as never;
  }

  /** The change from `periods` rows before in the group, as a fraction. */
  pctChange(periods = 1): Stepped<D, K, 'pctChange'> {
    return transformRows(this.grouped, 'pctChange', { periods }) as never;
  }

  /** The place of each row in its group, counting from zero. */
  cumcount(options?: { ascending?: boolean }): Series<'int64'> {
    return numberRows(this.grouped, 'cumcount', options);
  }

  /** The number of each row's group, counting from zero. */
  ngroup(options?: { ascending?: boolean }): Series<'int64'> {
    return numberRows(this.grouped, 'ngroup', options);
  }

  /** The first `n` rows of each group; all but the last `-n` if it is negative. */
  head(n = 5): D {
    return nthRows('head', this.grouped, slice(0, n)) as D;
  }

  /** The last `n` rows of each group; all but the first `-n` if it is negative. */
  tail(n = 5): D {
    return nthRows('tail', this.grouped, n === 0 ? [] : slice(-checkInteger('tail', 'n', n))) as D;
  }

  /** The rows at a position of each group, or at a slice or a list of positions. */
  nth(n: Places, options?: { dropna?: 'any' | 'all' }): D {
    return nthRows('nth', this.grouped, n, checkOptions('nth', options, ['dropna']).dropna) as D;
  }

  /** The rows of the groups for which `test` is true. */
  filter(test: GroupFunction<D, boolean | null>): D {
    return filterGroups(this.grouped, test as never) as D;
  }

  /** The `n` greatest values of each group of one column, under the keys. */
  nlargest<S extends Series>(this: GroupBy<S, K, Keys>, n = 5, options?: { keep?: KeepTies }): S {
    return applyToGroups(this.grouped, (group) => asSeries('nlargest', group).nlargest(n, options)) as S;
  }

  /** The `n` least values of each group of one column, under the keys. */
  nsmallest<S extends Series>(this: GroupBy<S, K, Keys>, n = 5, options?: { keep?: KeepTies }): S {
    return applyToGroups(this.grouped, (group) => asSeries('nsmallest', group).nsmallest(n, options)) as S;
  }

  /** How often each value occurs in each group, most frequent first. */
  valueCounts(options?: GroupCountsOptions<ColumnOf<D>>): Keyed<Series<'int64' | 'float64'>, Keys> {
    return placeKeys(this.grouped, countGroupValues(this.grouped, options)) as never;
  }

  /** Cuts each group into bins of time, from its own first row to its own last. */
  resample<On extends ColumnOf<D> = never>(
    freq: FrequencyLike,
    options?: ResampleOptions<On>,
  ): Resampler<D, K | On, Keys extends null ? null : Schema> {
    return new Resampler(resampleData(this.grouped.rows, freq, options, this.grouped));
  }

  /** Rolling windows that stay within each group. Results come group by group, under the keys. */
  rolling<On extends ColumnOf<D> = never>(
    window: number | DurationLike,
    options?: RollingOptions<On>,
  ): Rolling<D, K, On> {
    return new Rolling(rollingWindows(groupRuns(this.grouped), window, options));
  }

  /** Windows from the first row of each group. */
  expanding(options?: ExpandingOptions): Rolling<D, K> {
    return new Rolling(expandingWindows(groupRuns(this.grouped), options));
  }

  /** Exponentially fading weights within each group. */
  ewm(options: EwmOptions): Ewm<D, K> {
    return new Ewm(fadingWeights(groupRuns(this.grouped), options));
  }
}

/** What `groupby` does. The method that calls it knows the type of the result. */
export function groupBy(data: Groupable, by: unknown, options?: GroupByOptions): never {
  return new GroupBy(groupData(data, by, options)) as never;
}
