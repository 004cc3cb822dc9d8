import { checkChoice, OptionError } from '@spanframe/kernels';
import {
  checkPosition,
  isListLike,
  isNumericDtype,
  type RowSelector,
  resolveRows,
  rowPicker,
  Slice,
  selectedPositions,
  Tuple,
  toDtype,
  type Vector,
} from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { locateRows } from '../index/locate.ts';
import type { Level } from '../index/names.ts';
import { type CrossSectionOptions, crossSection } from '../multi-index/cross-section.ts';
import { Series } from '../series/series.ts';
import { type Axis, isAcross, joinColumns } from './axis.ts';
import { columnIndex, columnPosition, columnsAt, columnsWhere, findColumn, labelsAsNames, listOf } from './columns.ts';
import type { DataFrame } from './data-frame.ts';

/** The options of `drop`. */
export interface DropOptions {
  /** The labels of the rows to drop. */
  index?: unknown;
  /** The names of the columns to drop. */
  columns?: string | Iterable<string>;
  /** What the first argument names: rows (the default) or columns. */
  axis?: Axis;
  /** The level in which to look for the row labels. */
  level?: Level;
  /** Whether a label that does not exist throws (the default). */
  errors?: 'raise' | 'ignore';
}

type Found = number | RowSelector;

/** What `loc` does. */
export function selectByLabel(frame: DataFrame, rowKey: unknown, columnKey: unknown): unknown {
  const [key, names] = [rowKey, columnKey].map((given) => (typeof given === 'function' ? given(frame) : given));
  const rows = locateRows(frame.index, key);
  // As in pandas, a frame keeps every level when the key slices one.
  const keepsLevels = key instanceof Tuple && key.items.some((item) => item instanceof Slice);
  const labels = (found: RowSelector) => (keepsLevels ? frame.index.pick(found) : frame.index.pickByKey(key, found));
  return cut(frame, rows, names === undefined ? undefined : locateColumns(frame, names), labels);
}

/** What `iloc` does. */
export function selectByPosition(frame: DataFrame, rowKey: unknown, columnKey: unknown): unknown {
  const resolve = (key: unknown, length: number) =>
    typeof key === 'number' ? checkPosition('iloc', key, length) : resolveRows('iloc', key, length);
  const columns = columnKey === undefined ? undefined : resolve(columnKey, frame.columns.length);
  return cut(frame, resolve(rowKey, frame.length), columns, (rows) => frame.index.pick(rows));
}

/** One row as a Series, labelled by the names of the columns. */
function rowAsSeries(frame: DataFrame, row: number): Series {
  const name = labelsAsNames(frame.index.pick(Int32Array.of(row)).values)[0];
  const cells = frame.vectors.map((column) => column.sliceRows(row, row + 1));
  const values = joinColumns('One row as a Series', cells, `Or read it as an object, with row(${row}).`);
  return new Series(values, { index: columnIndex(frame), name });
}

/** What `drop` does. */
export function dropLabels(frame: DataFrame, labels: unknown, options: DropOptions): DataFrame {
  const { level, errors = 'raise' } = options;
  const { index, columns } = labelsByAxis('drop', labels, options);
  if (index === undefined && columns === undefined) throw new OptionError('drop: give labels, index or columns.');
  const rows = index === undefined ? frame : frame.pick(frame.index.rowsWithout(index, { level, errors }));
  if (columns === undefined) return rows;
  const strict = checkChoice('drop', 'errors', errors, ['raise', 'ignore']) === 'raise';
  const places = listOf(columns).map((name) =>
    strict ? columnPosition('drop', frame, name) : findColumn(frame, name),
  );
  const dropped = new Set(places.map((place) => frame.columns[place]));
  return columnsWhere(rows, (_, name) => !dropped.has(name));
}

/** Sorts out a call that takes labels and an `axis`, or `index` and `columns`. */
export function labelsByAxis(
  operation: string,
  labels: unknown,
  { axis, index, columns }: { axis?: Axis; index?: unknown; columns?: unknown },
): { index?: unknown; columns?: unknown } {
  const across = isAcross(operation, axis);
  const named = index !== undefined || columns !== undefined;
  if (labels === undefined && (axis === undefined || !named)) return { index, columns };
  if (!named) return across ? { columns: labels } : { index: labels };
  throw new OptionError(`${operation}: give labels with an axis, or index and columns, but not both.`);
}

/** Whether a column is of any of `kinds`: dtypes, tags such as `'duration'`, or `'number'`. */
export function isOfKind({ dtype }: Vector, kinds: unknown): boolean {
  return listOf(kinds).some((kind) => {
    if (kind === 'number') return isNumericDtype(dtype) && dtype.tag !== 'boolean';
    const families = ['duration', 'timestamp', 'period', 'interval', 'category', 'time'];
    return families.includes(kind as string) ? dtype.tag === kind : dtype.name === toDtype(kind as string).name;
  });
}

function locateColumns(frame: DataFrame, key: unknown): Found {
  if (!isListLike(key) && !(key instanceof Slice)) return columnPosition('loc', frame, key);
  const names = Array.isArray(key) && !key.some((item) => typeof item === 'boolean');
  return names
    ? Int32Array.from(key, (name) => columnPosition('loc', frame, name))
    : locateRows(columnIndex(frame), key);
}

function cut(frame: DataFrame, rows: Found, columns: Found | undefined, labels: (rows: RowSelector) => Index): unknown {
  if (typeof columns === 'number') {
    const column = frame.vectors[columns];
    if (typeof rows === 'number') return column.get(rows);
    return new Series(column.pick(rows), { index: labels(rows), name: frame.columns[columns] });
  }
  const narrow = columns === undefined ? frame : columnsAt(frame, [...selectedPositions(columns)]);
  return typeof rows === 'number'
    ? rowAsSeries(narrow, rows)
    : narrow.mapColumns(rowPicker(narrow.vectors, rows), labels(rows));
}

/** What `DataFrame.xs` does. */
export function frameSection(
  frame: DataFrame,
  key: unknown,
  options: CrossSectionOptions & { axis?: Axis },
): Series | DataFrame {
  if (isAcross('xs', options.axis))
    return options.dropLevel === false ? frame.select([key as string]) : frame.col(key as string);
  const found = crossSection(frame.index, key, options);
  return typeof found === 'number'
    ? rowAsSeries(frame, found)
    : frame.mapColumns(rowPicker(frame.vectors, found.rows), found.index);
}
