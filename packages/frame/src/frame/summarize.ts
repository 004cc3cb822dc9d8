import { checkChoice, DtypeError, OptionError, sequence, showValue, ValueError } from '@spanframe/kernels';
import {
  type AggregationName,
  float64Vector,
  isAggregationName,
  isListLike,
  modes,
  toVector,
  type Vector,
  zipKeys,
} from '@spanframe/vectors';
import { createIndex } from '../index/create-index.ts';
import { MultiIndex } from '../multi-index/multi-index.ts';
import { type Reducer, reducerName, reduceToVector } from '../series/apply-named.ts';
import { describeColumn } from '../series/describe.ts';
import { Series } from '../series/series.ts';
import { type ValueCountsOptions, valueCounts } from '../series/value-counts.ts';
import { type Axis, isAcross, joinColumns } from './axis.ts';
import { columnIndex, columnPosition, columnsWhere, frameOf, inColumn, type NamedColumn } from './columns.ts';
import type { DataFrame } from './data-frame.ts';
import { byColumn } from './edit.ts';
import { perColumn, reduceFrame } from './reduce.ts';
import { isOfKind } from './select.ts';

/** The options of `DataFrame.describe`. */
export interface DescribeOptions {
  /** The quantiles to show; the quartiles by default. */
  percentiles?: readonly number[];
  /** With `'all'`, describes every column. By default only numbers and times are, if there are any. */
  include?: 'all';
}

/** One reduction of one column, and the label of its row in the result. */
interface Request {
  readonly column: string;
  readonly label: string;
  readonly reducer: Reducer;
}

const WHOLE_FRAME = ['cumsum', 'cumprod', 'cummin', 'cummax', 'abs', 'rank', 'quantile', 'idxmin', 'idxmax'] as const;

/** Summary statistics, with a column for each column described. */
export function describeFrame(frame: DataFrame, { percentiles, include }: DescribeOptions): DataFrame {
  if (frame.columns.length === 0) throw new ValueError('describe: the frame has no columns.');
  checkChoice('describe', 'include', include, ['all', undefined]);
  const measured = columnsWhere(frame, (column) => isOfKind(column, ['number', 'duration', 'timestamp']));
  const { columns, vectors } = include === 'all' || measured.columns.length === 0 ? frame : measured;
  const described = vectors.map((column, place) => ({ name: columns[place], ...describeColumn(column, percentiles) }));
  const shortestFirst = described.toSorted((a, b) => a.labels.length - b.labels.length);
  return labelledColumns([...new Set(shortestFirst.flatMap(({ labels }) => labels))], described);
}

/** What `agg` does. */
export function aggregateFrame(frame: DataFrame, given: unknown, axis: Axis | undefined): unknown {
  if (isAggregationName(given)) return reduceFrame(given, frame, { axis });
  if (isAcross('agg', axis)) {
    if (!Array.isArray(given) || !given.every(isAggregationName))
      throw new OptionError('agg: across the columns, give the names of reductions. Use apply() for a function.');
    const across = (name: AggregationName): NamedColumn => [
      name,
      (reduceFrame(name, frame, { axis }) as Series).values,
    ];
    return frameOf(given.map(across), frame.index);
  }
  if (isListLike(given) && !Array.isArray(given) && !(given instanceof Series))
    return aggregateFrame(frame, [...given], axis);
  const method = WHOLE_FRAME.find((name) => name === given);
  if (method) return frame[method]();
  const reducers = byColumn(given) ?? new Map(frame.columns.map((name) => [name, given]));
  if ([...reducers.values()].some(Array.isArray) || Array.isArray(given)) return aggregateMany(frame, reducers);
  const chosen = frame.select([...reducers.keys()]);
  return perColumn('agg', chosen, (_, name) => reduceToVector(frame.col(name), reducers.get(name) as Reducer));
}

/** A measure between every two columns, as a square frame. */
export function pairwise(frame: DataFrame, measure: (a: Vector, b: Vector) => number | null): DataFrame {
  const { columns, vectors } = frame;
  const cells = vectors.map(() => new Float64Array(vectors.length));
  for (const [b, column] of vectors.entries()) {
    for (let a = b; a >= 0; a--) {
      cells[a][b] = cells[b][a] = inColumn(columns[b], () => measure(vectors[a], column)) ?? Number.NaN;
    }
  }
  return frame.mapColumns((_, place) => float64Vector(cells[place]), columnIndex(frame));
}

/** The most frequent values of each column, with missing values below the shorter lists. */
export function modesOfFrame(frame: DataFrame, dropna: boolean): DataFrame {
  const found = frame.vectors.map((column) => modes(column, dropna));
  const longest = found.reduce((most, { length }) => Math.max(most, length), 0);
  return frame.mapColumns((_, place) => found[place].gather(sequence(longest).fill(-1, found[place].length)), null);
}

/** How often each distinct row occurs. As in pandas, the labels are tuples even for one column, unless `flat`. */
export function countRows(frame: DataFrame, options: ValueCountsOptions, flat: boolean): Series<'int64' | 'float64'> {
  if (frame.columns.length === 0) throw new DtypeError('valueCounts: there are no columns to count by.');
  const { vectors } = options.dropna === false ? frame : frame.dropna();
  const counts = valueCounts({ values: zipKeys(vectors), names: frame.columns }, options);
  return flat ? counts : counts.withIndex(MultiIndex.fromArrays(counts.index.levels, { names: frame.columns }));
}

function aggregateMany(frame: DataFrame, reducers: Map<string, unknown>): DataFrame {
  const requests = [...reducers].flatMap(([key, given]): Request[] => {
    const list = [given].flat() as Reducer[];
    const isNamed =
      list.length === 2 && (!frame.has(key) || (frame.has(list[0] as string) && !isAggregationName(list[0])));
    if (isNamed)
      return [{ column: frame.columns[columnPosition('agg', frame, list[0])], label: key, reducer: list[1] }];
    return list.map((reducer) => ({ column: key, label: reducerName(reducer), reducer }));
  });
  const results = [...new Set(requests.map(({ column }) => column))].map((name) => {
    const own = requests.filter(({ column }) => column === name);
    const labels = own.map(({ label }) => label);
    if (new Set(labels).size < labels.length)
      throw new ValueError(`agg: the aggregations of column ${showValue(name)} need distinct names.`);
    const parts = () => own.map(({ reducer }) => reduceToVector(frame.col(name), reducer));
    return { name, labels, values: inColumn(name, () => joinColumns('agg', parts())) };
  });
  return labelledColumns([...new Set(requests.map(({ label }) => label))], results);
}

function labelledColumns(
  labels: readonly string[],
  results: readonly { name: string; labels: readonly string[]; values: Vector }[],
): DataFrame {
  const columns = results.map(
    (own): NamedColumn => [own.name, own.values.gather(Int32Array.from(labels, (label) => own.labels.indexOf(label)))],
  );
  return frameOf(columns, createIndex(toVector(labels, 'string')));
}
