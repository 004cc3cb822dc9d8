import { type ArrayInput, cutValues } from '@spanframe/vectors';
import { createIndex } from '../index/create-index.ts';
import type { Series } from '../series/series.ts';
import { type ValueCountsOptions, valueCounts } from '../series/value-counts.ts';

/** The options of `valueCounts` on a Series. */
export interface BinCountsOptions extends ValueCountsOptions {
  /** Counts the values in this many bins of equal width, or between these edges, as `cut` would. */
  bins?: number | ArrayInput;
}

/** How many values fall into each bin, the lowest edge included. Shares are of the values that have a bin. */
export function countBins(
  series: Series,
  bins: number | ArrayInput,
  options: ValueCountsOptions,
): Series<'int64' | 'float64'> {
  const counts = valueCounts(
    { values: cutValues(series, bins, { includeLowest: true }).binned, names: [series.name] },
    options,
  );
  return counts.withIndex(createIndex(counts.index.values.decoded(), counts.index.names));
}
