import { checkChoice, DtypeError } from '@spanframe/kernels';
import { isNumericDtype, type Vector } from '@spanframe/vectors';
import { columnsWhere, inColumn } from '../frame/columns.ts';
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
  return { rows, values: rows instanceof Series ? rows : columnsWhere(rows, (_, name) => !keys.includes(name)) };
}

/** `subject` narrowed to one column. */
export function withColumn<S extends Subject>(subject: S, name: string): S {
  return { ...subject, ...subjectOf(asFrame('col', subject.rows).col(name)) };
}

/** `subject` narrowed to some columns. */
export function withColumns<S extends Subject>(subject: S, names: readonly string[]): S {
  return { ...subject, ...subjectOf(asFrame('select', subject.rows).select(names)) };
}

/** Each column as a Series. */
export function seriesOf(data: Groupable): Series[] {
  if (data instanceof Series) return [data];
  return data.vectors.map((column, place) => new Series(column, { index: data.index, name: data.columns[place] }));
}

/** A container like `data` under `index`, with each column changed. An error names the column that caused it. */
export function mapSeries(data: Groupable, index: Index, change: (series: Series) => Vector): Groupable {
  if (data instanceof Series) return data.withValues(change(data), index);
  const columns = seriesOf(data).map((series) => inSeries(series, () => change(series)));
  return DataFrame.fromColumns(data.columns, columns, index);
}

/** Does some work on a Series, adding its name, if it has one, to any error of ours. */
export function inSeries<R>({ name }: Series, work: () => R): R {
  return name === null ? work() : inColumn(name, work);
}

/** The numeric columns if `numericOnly` is set, and all of them otherwise. */
export function chosenColumns(operation: string, data: Groupable, numericOnly: unknown = false): Groupable {
  if (!checkChoice(operation, 'numericOnly', numericOnly, [true, false])) return data;
  if (data instanceof DataFrame) return columnsWhere(data, isNumericDtype);
  if (isNumericDtype(data)) return data;
  throw new DtypeError(`${operation}: numericOnly is set, but the Series is ${data.dtype}.`);
}

/** `data`, which has to be a frame for `operation` to make sense. */
export function asFrame(operation: string, data: Groupable): DataFrame {
  if (data instanceof DataFrame) return data;
  throw new DtypeError(`${operation}: a Series has no columns to choose from.`);
}

/** `data`, which has to be a Series for `operation` to make sense. */
export function asSeries(operation: string, data: Groupable): Series {
  if (data instanceof Series) return data;
  throw new DtypeError(`${operation}: choose one column first, with col().`);
}
