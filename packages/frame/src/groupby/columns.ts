import { checkChoice, DtypeError, SpanframeError, showValue } from '@spanframe/kernels';
import { isNumericDtype, type Vector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import type { Index } from '../index/base-index.ts';
import type { Name } from '../index/names.ts';
import { Series } from '../series/series.ts';

/** What can be grouped, resampled or seen through a window. */
export type Groupable = Series | DataFrame;

/** The data that a groupby, a resampler or a window works on. */
export interface Subject {
  /** All of it. */
  readonly rows: Groupable;
  /** The columns to compute on, which leaves out those that serve as keys. */
  readonly values: Groupable;
}

/** The subject in which the columns named `keys` are not computed on. */
export function subjectOf(rows: Groupable, keys: readonly Name[] = []): Subject {
  return { rows, values: rows instanceof Series ? rows : keepColumns(rows, (name) => !keys.includes(name)) };
}

/** `subject` narrowed to one column. */
export function withColumn<S extends Subject>(subject: S, name: string): S {
  return { ...subject, ...subjectOf(asFrame('col', subject.rows).col(name)) };
}

/** `subject` narrowed to some columns. */
export function withColumns<S extends Subject>(subject: S, names: readonly string[]): S {
  if (!Array.isArray(names)) throw new DtypeError(`select: expected a list of names, not ${showValue(names)}.`);
  const frame = asFrame('select', subject.rows);
  const columns = names.map((name) => frame.col(name).values);
  return { ...subject, ...subjectOf(DataFrame.fromColumns(names, columns, frame.index)) };
}

/** Each column as a Series. */
export function seriesOf(data: Groupable): Series[] {
  if (data instanceof Series) return [data];
  return data.vectors.map((column, place) => new Series(column, { index: data.index, name: data.columns[place] }));
}

/** A container like `data` under `index`, with each column changed. An error names the column that caused it. */
export function mapSeries(data: Groupable, index: Index, change: (series: Series) => Vector): Groupable {
  if (data instanceof Series) return data.withValues(change(data), index);
  const columns = seriesOf(data).map((series) => inColumn(series.name, () => change(series)));
  return DataFrame.fromColumns(data.columns, columns, index);
}

/** Runs `compute`, and adds the name of the column to an error of ours. */
export function inColumn<R>(name: Name, compute: () => R): R {
  try {
    return compute();
  } catch (error) {
    if (error instanceof SpanframeError && name !== null) error.message += ` The column is ${showValue(name)}.`;
    throw error;
  }
}

/** The numeric columns if `numericOnly` is set, and all of them otherwise. */
export function chosenColumns(operation: string, data: Groupable, numericOnly: unknown = false): Groupable {
  if (!checkChoice(operation, 'numericOnly', numericOnly, [true, false])) return data;
  if (data instanceof DataFrame) return keepColumns(data, (_, column) => isNumericDtype(column));
  if (isNumericDtype(data)) return data;
  throw new DtypeError(`${operation}: numericOnly is set, but the Series is ${data.dtype}.`);
}

/** `data`, which has to be a frame for `operation` to make sense. */
export function asFrame(operation: string, data: Groupable): DataFrame {
  if (data instanceof DataFrame) return data;
  throw new DtypeError(`${operation}: a Series has no columns to choose from.`);
}

function keepColumns(frame: DataFrame, keeps: (name: string, column: Vector) => boolean): DataFrame {
  const kept = frame.columns.map((name, place) => keeps(name, frame.vectors[place]));
  const isKept = (_: unknown, place: number) => kept[place];
  return DataFrame.fromColumns(frame.columns.filter(isKept), frame.vectors.filter(isKept), frame.index);
}
