import {
  checkChoice,
  checkInteger,
  choiceSummary,
  INTERPOLATIONS,
  type Interpolation,
  kurtosis,
  momentSummary,
  type SlidingRankOptions,
  showValue,
  skewness,
  slidingCounts,
  slidingDistinctCounts,
  slidingQuantiles,
  slidingRanks,
  slidingSums,
  summarizeWindows,
  ValueError,
  type Windows,
  type WindowValues,
} from '@spanframe/kernels';
import { float64Vector, type Vector } from '@spanframe/vectors';
import { overNumbers } from './numbers.ts';

/** The options that statistics of windows take. */
export interface StatisticOptions extends Partial<SlidingRankOptions> {
  ddof?: number;
  q?: number;
  interpolation?: Interpolation;
}

/** Every statistic of a rolling or an expanding window, with the options that it takes. */
export const WINDOW_STATISTICS = {
  count: [],
  nunique: [],
  sum: [],
  mean: [],
  min: [],
  max: [],
  first: [],
  last: [],
  var: ['ddof'],
  std: ['ddof'],
  sem: ['ddof'],
  skew: [],
  kurt: [],
  median: [],
  quantile: ['q', 'interpolation'],
  rank: ['method', 'ascending', 'pct'],
} as const;

/** The name of a statistic of a window. */
export type StatisticName = keyof typeof WINDOW_STATISTICS;

/** One statistic of each window of a column. */
export function windowStatistic(
  name: StatisticName,
  column: Vector,
  windows: Windows,
  options: StatisticOptions,
): Vector {
  if (name === 'count') return float64Vector(slidingCounts(column.nanToNa().validity, windows));
  return overNumbers(name, column, (values) => compute(name, values, windows, options));
}

function compute(
  name: Exclude<StatisticName, 'count'>,
  values: WindowValues,
  windows: Windows,
  { ddof = 1, q, interpolation = 'linear', method = 'average', ascending = true, pct = false }: StatisticOptions,
): Float64Array {
  switch (name) {
    case 'sum':
    case 'mean':
      return slidingSums(values, windows, name);
    case 'min':
    case 'max':
    case 'first':
    case 'last':
      return summarizeWindows(choiceSummary(values, name), windows);
    case 'var':
    case 'std':
    case 'sem':
      return summarizeWindows(momentSummary(values, 2, spread(name, checkInteger(name, 'ddof', ddof))), windows);
    case 'skew':
      return summarizeWindows(momentSummary(values, 4, skewness), windows);
    case 'kurt':
      return summarizeWindows(
        momentSummary(values, 4, (n, m2, _, m4) => kurtosis(n, m2, m4)),
        windows,
      );
    case 'nunique':
      return slidingDistinctCounts(values, windows);
    case 'median':
      return slidingQuantiles(values, windows, 0.5, 'linear');
    case 'quantile':
      if (typeof q !== 'number' || !(q >= 0 && q <= 1)) {
        throw new ValueError(`quantile: ${showValue(q)} is not between 0 and 1.`);
      }
      return slidingQuantiles(values, windows, q, checkChoice(name, 'interpolation', interpolation, INTERPOLATIONS));
    case 'rank':
      checkChoice(name, 'method', method, ['average', 'min', 'max']);
      checkChoice(name, 'ascending', ascending, [true, false]);
      checkChoice(name, 'pct', pct, [true, false]);
      return slidingRanks(values, windows, { method, ascending, pct });
  }
}

function spread(name: 'var' | 'std' | 'sem', ddof: number): (n: number, m2: number) => number {
  return (n, m2) => {
    const variance = n > Math.max(0, ddof) ? m2 / (n - ddof) : Number.NaN;
    return name === 'var' ? variance : Math.sqrt(name === 'sem' ? variance / n : variance);
  };
}
