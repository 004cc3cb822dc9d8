import { type ArrayInput, cutValues } from '@spanframe/vectors';
import { createIndex } from '../index/create-index.ts';
import type { Series } from '../series/series.ts';
import { type ValueCountsOptions, valueCounts } from '../series/value-counts.ts';

/** The options of `valueCounts` on a Series. */
export interface BinCountsOptions extends ValueCountsOptions {
  /** Counts the values in this many bins of equal width, or between these edges, as `cut` would. */
  bins?: number | ArrayInput;
}

/** How many values fall into each bin, the lowest edge included. Shares are of all rows, with a bin or without. */
export function countBins(
  series: Series,
  bins: number | ArrayInput,
  { normalize, ...options }: ValueCountsOptions,
): Series<'int64' | 'float64'> {
  const { binned } = cutValues(series, bins, { includeLowest: true });
  const byCategory = valueCounts({ values: binned, names: [null] }, options);
  const counts = byCategory.withIndex(createIndex(byCategory.index.values.decoded()));
  return normalize ? counts.div(series.length).astype('float64').rename('proportion') : counts;
}
