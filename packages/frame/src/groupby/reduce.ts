import {
  checkOptions,
  countByGroup,
  type Extreme,
  type Interpolation,
  shiftOptions,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import {
  AGGREGATION_OPTIONS,
  type AggregationName,
  type AggregationOptions,
  aggregate,
  extremePositions,
  int64Vector,
  isListLike,
  quantiles,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import { frameOf, listOf, type NamedColumn } from '../frame/columns.ts';
import { DataFrame } from '../frame/data-frame.ts';
import { createIndex } from '../index/create-index.ts';
import { productPositions } from '../multi-index/product.ts';
import { Series } from '../series/series.ts';
import { chosenColumns, type Groupable, inSeries, mapSeries, seriesOf } from './columns.ts';
import { type Grouped, placeKeys } from './grouped.ts';
import { aggregateColumn, type Grouping, nestLabels } from './grouping.ts';

/** The name of a method that gives one value for each group. */
export type ReductionName = AggregationName | 'quantile' | 'idxmin' | 'idxmax';

/** The options of `quantile`. */
export interface QuantileOptions {
  /** What to give between two values; `linear` by default. */
  interpolation?: Interpolation;
  /** Leaves out the columns that are not numeric. */
  numericOnly?: boolean;
}

type ReductionOptions = AggregationOptions & QuantileOptions & { q?: number };

/** The options that each reduction takes besides `numericOnly`. */
export const REDUCTION_OPTIONS: Record<ReductionName, readonly (keyof ReductionOptions)[]> = {
  ...AGGREGATION_OPTIONS,
  quantile: ['q', 'interpolation'],
  idxmin: ['skipna'],
  idxmax: ['skipna'],
};

/** One row for each group, under the labels of the groups. `given` are a user's options. */
export function reduceGroups(grouped: Grouped, name: ReductionName, given?: ReductionOptions): Groupable {
  const { numericOnly, ...options } = checkOptions(name, given, [...REDUCTION_OPTIONS[name], 'numericOnly']);
  const { values, groups, labels } = grouped;
  if (name === 'size') {
    const own = values instanceof Series ? values.name : null;
    return new Series(int64Vector(countByGroup(groups)), { index: labels, name: grouped.asIndex ? own : name });
  }
  return mapSeries(chosenColumns(name, values, numericOnly), labels, (series) => {
    if (name === 'quantile') {
      return quantiles(series.values, [options.q ?? 0.5], options.interpolation ?? 'linear', groups);
    }
    if (name !== 'idxmin' && name !== 'idxmax') return aggregateColumn(name, series.values, grouped, options);
    return extremeLabels(name === 'idxmin' ? 'min' : 'max', series, grouped, options.skipna);
  });
}

/** One quantile of each group; or, for a list of them, a row for each under a further level. */
export function groupQuantiles(grouped: Grouped, first: unknown, second?: QuantileOptions): Groupable {
  const [q = 0.5, given] = shiftOptions<unknown, QuantileOptions>(first, second);
  const { interpolation = 'linear', numericOnly } = checkOptions('quantile', given, ['interpolation', 'numericOnly']);
  const { values, groups, labels } = grouped;
  const qs = listOf(q) as number[];
  const [owners, shares] = productPositions('quantile', [groups.count, qs.length]);
  const index = isListLike(q)
    ? nestLabels(labels, owners, createIndex(toVector(qs, 'float64').gather(shares)))
    : labels;
  const result = mapSeries(chosenColumns('quantile', values, numericOnly), index, (series) =>
    quantiles(series.values, qs, interpolation, groups),
  );
  return placeKeys(grouped, result, values);
}

/** The first, greatest, least and last value of each group. */
export function openHighLowClose(grouped: Grouped): DataFrame {
  const parts = { open: 'first', high: 'max', low: 'min', close: 'last' } as const;
  return summarize(grouped, grouped.values, (column) =>
    Object.entries(parts).map(([label, name]) => [label, aggregateColumn(name, column, grouped)]),
  );
}

/** The count, mean, spread, ends and quantiles of each group; of a frame, for its numeric columns. */
export function describeGroups(grouped: Grouped, options?: { percentiles?: readonly number[] }): DataFrame {
  const { percentiles = [0.25, 0.5, 0.75] } = checkOptions('describe', options, ['percentiles']);
  const { values, groups } = grouped;
  return summarize(grouped, chosenColumns('describe', values, values instanceof DataFrame), (column) => {
    const reduced = (name: AggregationName): NamedColumn => [name, aggregate(name, column, groups)];
    const shares = (listOf(percentiles) as number[])
      .sort((a, b) => a - b)
      .map((q): NamedColumn => [`${Number((100 * q).toPrecision(12))}%`, quantiles(column, [q], 'linear', groups)]);
    return [reduced('count'), reduced('mean'), reduced('std'), reduced('min'), ...shares, reduced('max')];
  });
}

/** Several statistics of each column. Those of a frame are named `column_statistic`. */
function summarize({ labels }: Grouping, data: Groupable, statistics: (column: Vector) => NamedColumn[]): DataFrame {
  const columns = seriesOf(data).flatMap((series) =>
    inSeries(series, () => statistics(series.values)).map(
      ([label, values]): NamedColumn => [data instanceof Series ? label : `${series.name}_${label}`, values],
    ),
  );
  return frameOf(columns, labels);
}

function extremeLabels(extreme: Extreme, { values, index }: Series, { groups, labels }: Grouping, skipna = true) {
  if (!skipna && groups.codes.some((group, row) => group >= 0 && !values.isValid(row))) {
    throw new ValueError(`idx${extreme}: a value is missing, and skipna is false.`);
  }
  const rows = extremePositions(extreme, values, groups);
  const empty = rows.indexOf(-1);
  if (empty < 0) return index.values.gather(rows);
  throw new ValueError(`idx${extreme}: the group ${showValue(labels.iloc(empty, { bigint: true }))} has no values.`);
}
