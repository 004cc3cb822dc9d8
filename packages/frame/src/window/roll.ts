import { checkInteger, checkOptions, DtypeError, pairSummary, summarizeWindows } from '@spanframe/kernels';
import { isListLike, toVector, type Vector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import { chosenColumns, type Groupable, mapSeries, subjectOf } from '../groupby/columns.ts';
import { isNameIn, isStep, runSteps, type Step, unknownStep } from '../groupby/plan.ts';
import { indexOfLevels } from '../index/create-index.ts';
import { Series } from '../series/series.ts';
import type { Rolled } from './extent.ts';
import { overBoth, type PairOptions, slidePairs } from './pairs.ts';
import { type StatisticOptions, WINDOW_STATISTICS, windowStatistic } from './statistics.ts';
import { arrange, placeGroupKeys, slideColumns } from './windowed.ts';

/** What `agg` of a rolling or an expanding window does. */
export function aggregateWindows(given: Rolled, spec: unknown, options?: object): Groupable {
  const rolled = labelled(given);
  if (typeof spec !== 'string') checkOptions('agg', options, []);
  const run = (series: Series, step: Step) => runStep({ ...rolled, ...subjectOf(series) }, step);
  const result = isStep(spec)
    ? withTimes(rolled, runStep(rolled, spec, options))
    : runSteps({ ...rolled, values: measured(rolled) }, spec, rolled.index, run);
  return placeGroupKeys(rolled, result);
}

/** The covariance or the correlation of each window. */
export function relateWindows(
  given: Rolled,
  name: 'cov' | 'corr',
  other: Groupable | undefined,
  options?: PairOptions & { ddof?: number },
): Groupable {
  const { ddof = 1, ...rest } = checkOptions(name, options, ['ddof', 'pairwise', 'numericOnly']);
  checkInteger(name, 'ddof', ddof);
  const statistic = (n: number, xy: number, xx: number, yy: number) => {
    if (n <= ddof) return Number.NaN;
    return name === 'cov' ? xy / (n - ddof) : correlationOf(xy, xx, yy);
  };
  const rolled = labelled(overBoth(given, other));
  return slidePairs(name, { ...rolled, values: measured(rolled) }, other, rest, (x, y) =>
    summarizeWindows(pairSummary(x, y, statistic), rolled.windows),
  );
}

/** A correlation from a covariance and two variances; NaN if either side does not vary. */
export function correlationOf(xy: number, xx: number, yy: number): number {
  return xx > 0 && yy > 0 ? Math.max(-1, Math.min(1, xy / (Math.sqrt(xx) * Math.sqrt(yy)))) : Number.NaN;
}

/** Yields the rows of each window. */
export function* eachWindow<D extends Groupable>({ windows, order }: Rolled, data: D): IterableIterator<D> {
  for (const { starts, ends } of windows.blocks()) {
    for (const [k, start] of starts.entries()) {
      yield data.pick(order ? order.subarray(start, ends[k]) : { start, step: 1, length: ends[k] - start }) as D;
    }
  }
}

function runStep(rolled: Rolled, step: Step, given?: StatisticOptions & { numericOnly?: boolean }): Groupable {
  if (typeof step === 'function') {
    return mapSeries(measured(rolled), rolled.index, (series) => applyToWindows(rolled, series, step));
  }
  if (!isNameIn(WINDOW_STATISTICS, step)) throw unknownStep('agg', step, Object.keys(WINDOW_STATISTICS));
  const { numericOnly, ...options } = checkOptions(step, given, [...WINDOW_STATISTICS[step], 'numericOnly']);
  return slideColumns(rolled, chosenColumns(step, measured(rolled), numericOnly), (column) =>
    windowStatistic(step, column, rolled.windows, options),
  );
}

function applyToWindows(rolled: Rolled, series: Series, step: (window: Series) => unknown): Vector {
  return toVector(
    Array.from(eachWindow(rolled, series), (window) => {
      const result = window.length - window.values.nullCount < rolled.windows.minPeriods ? null : step(window);
      if (!isListLike(result)) return result;
      throw new DtypeError('apply: the function must return one value for a window.');
    }),
  );
}

/** With the labels of the result: of only the rows that have a window, and in a group the times if no column has them. */
function labelled(rolled: Rolled): Rolled {
  const { index, step, windows, order, on, rows } = rolled;
  if (step > 1) return { ...rolled, index: index.pick({ start: 0, step, length: windows.count }) };
  if (!order || !on || (rows instanceof DataFrame && rows.columns.includes(on.name))) return rolled;
  const keys = index.nlevels - rows.index.nlevels;
  const levels = [...index.levels.slice(0, keys), arrange(rolled, on.values)];
  return { ...rolled, index: indexOfLevels(levels, [...index.names.slice(0, keys), on.name]) };
}

/** The columns to compute on. */
function measured({ values, on }: Rolled): Groupable {
  return on ? subjectOf(values, [on.name]).values : values;
}

/** A frame's result with the column of times back in its place. */
function withTimes(rolled: Rolled, result: Groupable): Groupable {
  const { values, on, step, windows } = rolled;
  if (!on || result instanceof Series || values instanceof Series) return result;
  const times = arrange(rolled, on.values).pick({ start: 0, step, length: windows.count });
  const names = values.columns.filter((name) => name === on.name || result.columns.includes(name));
  const columns = names.map((name) => (name === on.name ? times : result.col(name).values));
  return DataFrame.fromColumns(names, columns, result.index);
}
