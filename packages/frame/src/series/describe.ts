import { OptionError, showValue, ValueError } from '@spanframe/kernels';
import { aggregate, concatVectors, isNumericDtype, quantiles, toVector, type Vector } from '@spanframe/vectors';
import { valueCounts } from './value-counts.ts';

/** The names of some statistics, and their values. */
export interface Description {
  readonly labels: readonly string[];
  readonly values: Vector;
}

/**
 * Summary statistics of a column. Those of numbers are floats. For other dtypes a count stands beside values of
 * another kind, which no single dtype holds, so they are given as text.
 */
export function describeColumn(column: Vector, percentiles: readonly number[] = [0.25, 0.5, 0.75]): Description {
  if (!Array.isArray(percentiles))
    throw new OptionError(`describe: percentiles must be a list, not ${showValue(percentiles)}.`);
  if (new Set(percentiles).size < percentiles.length) throw new ValueError('describe: a percentile is given twice.');
  const { dtype } = column;
  if (dtype.tag === 'boolean' || !dtype.between) return describeCounts(column);
  const qs = [...percentiles].sort((a, b) => a - b);
  const names =
    isNumericDtype(dtype) || dtype.tag === 'duration'
      ? (['count', 'mean', 'std', 'min'] as const)
      : (['count', 'mean', 'min'] as const);
  const parts = [
    ...names.map((name) => aggregate(name, column, null)),
    quantiles(column, qs, 'linear', null),
    aggregate('max', column, null),
  ];
  const values = concatVectors(
    'describe',
    parts.map((part) => part.astype(isNumericDtype(dtype) ? 'float64' : 'string')),
  );
  return { labels: [...names, ...qs.map((q) => `${Number((100 * q).toPrecision(12))}%`), 'max'], values };
}

function describeCounts(column: Vector): Description {
  const counts = valueCounts({ values: column, names: [null] });
  const present = counts.iloc(counts.gt(0).values);
  const top = present.length > 0 ? [present.index.values.sliceRows(0, 1).toText()[0], present.iloc(0)] : [null, null];
  return {
    labels: ['count', 'unique', 'top', 'freq'],
    values: toVector([column.count(), present.length, ...top], 'string'),
  };
}
