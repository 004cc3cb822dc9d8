import { checkChoice, checkInteger, DtypeError, isPlainObject, OptionError, showValue } from '@spanframe/kernels';
import { type ArrayInput, isListLike, toVector, type Vector } from '@spanframe/vectors';
import { planReindex, type ReindexOptions } from '../labelled/reindex.ts';
import { type RelabelOptions, relabel } from '../labelled/relabel.ts';
import type { Mapping } from '../series/map-values.ts';
import { Series } from '../series/series.ts';
import type { Axis } from './axis.ts';
import { toColumn } from './build-frame.ts';
import { columnPosition, findColumn, frameOf, inColumn, labelsAsNames, namedColumns } from './columns.ts';
import { DataFrame } from './data-frame.ts';
import { labelsByAxis } from './select.ts';

/** The options of `DataFrame.rename`. */
export interface RenameOptions extends RelabelOptions {
  /** Old column names to new ones, or a function of the name. */
  columns?: Readonly<Record<string, string>> | ReadonlyMap<string, string> | ((name: string) => string);
  /** Old row labels to new ones, or a function of the label. */
  index?: Mapping | ((label: never) => unknown);
}

/** The options of `DataFrame.reindex`. */
export interface FrameReindexOptions extends ReindexOptions {
  /** The new row labels. */
  index?: ArrayInput;
  /** The new column names. */
  columns?: ArrayInput;
  /** What the first argument names: rows (the default) or columns. */
  axis?: Axis;
}

/** The pairs of an object, a Map or a Series whose keys are column names; `undefined` for anything else. */
export function byColumn(given: unknown): Map<string, unknown> | undefined {
  if (given instanceof Series)
    return new Map(labelsAsNames(given.index.values).map((name, row) => [name, given.iloc(row)]));
  if (given instanceof Map) return new Map([...given].map(([name, value]) => [String(name), value]));
  return isPlainObject(given) ? new Map(Object.entries(given)) : undefined;
}

/** Adds or replaces columns one after another, so that a function sees those before it. */
export function assignColumns(frame: DataFrame, columns: unknown): DataFrame {
  const entries = columns instanceof Series ? undefined : byColumn(columns);
  if (!entries) throw new DtypeError(`assign: expected an object or Map of columns, not ${showValue(columns)}.`);
  let result = frame;
  for (const [name, given] of entries) {
    const place = findColumn(result, name);
    result = putColumn('assign', result, [name, given], place < 0 ? [result.columns.length, 0] : [place, 1]);
  }
  return result;
}

/** Puts a new column before `position`. */
export function insertColumn(frame: DataFrame, position: number, name: string, given: unknown): DataFrame {
  if (checkInteger('insert', 'the position', position, 0) > frame.columns.length)
    throw new OptionError(`insert: there is no position ${position} among ${frame.columns.length} columns.`);
  if (typeof name !== 'string') throw new DtypeError(`insert: a column name is text, not ${showValue(name)}.`);
  return putColumn('insert', frame, [name, given], [position, 0]);
}

/** What `rename` does. */
export function renameFrame(frame: DataFrame, { columns, index, ...how }: RenameOptions): DataFrame {
  if (columns === undefined && index === undefined) throw new OptionError('rename: give columns, index or both.');
  const strict = checkChoice('rename', 'errors', how.errors ?? 'ignore', ['raise', 'ignore']) === 'raise';
  const mapping = typeof columns === 'function' ? undefined : byColumn(columns ?? {});
  if (!mapping && typeof columns !== 'function')
    throw new DtypeError(`rename: columns must be an object, a Map or a function, not ${showValue(columns)}.`);
  if (strict) for (const name of mapping?.keys() ?? []) columnPosition('rename', frame, name);
  const names = frame.columns.map(
    (name) => (typeof columns === 'function' ? columns(name) : mapping?.get(name)) ?? name,
  );
  const labels = index === undefined ? frame.index : relabel(frame.index, index, how);
  return DataFrame.fromColumns(names.map(String), frame.vectors, labels);
}

/** What `reindex` does. */
export function reindexFrame(frame: DataFrame, labels: unknown, options: FrameReindexOptions): DataFrame {
  const beside = labels !== undefined && options.axis === undefined && options.index === undefined;
  const { index, columns } = beside ? { ...options, index: labels } : labelsByAxis('reindex', labels, options);
  const plan = index === undefined ? undefined : planReindex(frame.index, index as ArrayInput, options);
  const target = plan?.index ?? frame.index;
  const names = columns === undefined ? frame.columns : labelsAsNames(toVector(columns));
  const column = (name: string) => {
    const own = frame.vectors[findColumn(frame, name)];
    return own ? inColumn(name, () => plan?.move(own) ?? own) : toColumn('reindex', options.fillValue, target);
  };
  return DataFrame.fromColumns(names, names.map(column), target);
}

/** Changes every column by one setting, or the columns that an object, Map or Series names by their own. */
export function changeEach<Setting>(
  frame: DataFrame,
  settings: unknown,
  change: (column: Vector, setting: Setting) => Vector,
): DataFrame {
  const named = byColumn(settings);
  if (!named) return frame.mapColumns((column) => change(column, settings as Setting));
  return frame.mapColumns((column, place) =>
    named.has(frame.columns[place]) ? change(column, named.get(frame.columns[place]) as Setting) : column,
  );
}

function putColumn(
  operation: string,
  frame: DataFrame,
  [name, given]: [string, unknown],
  [position, replaced]: [number, number],
): DataFrame {
  const input = typeof given === 'function' ? given(frame) : given;
  // The first column of a frame without rows or columns decides its labels.
  const blank = frame.length === 0 && frame.columns.length === 0 && isListLike(input);
  const index = blank && input instanceof Series ? input.index : frame.index;
  const columns = namedColumns(frame);
  columns.splice(position, replaced, [name, inColumn(name, () => toColumn(operation, input, index))]);
  return frameOf(columns, blank && !(input instanceof Series) ? null : index);
}
