import { checkLength, LookupError, SpanframeError, showValue, suggestion, ValueError } from '@spanframe/kernels';
import { isListLike, TupleVector, toVector, type Vector } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import { RangeIndex } from '../index/range-index.ts';
import { DataFrame } from './data-frame.ts';

/** A column with its name. */
export type NamedColumn = readonly [name: string, values: Vector];

/** Up to this many columns, a scan finds a name sooner than a table would. */
const SCANNED_COLUMNS = 32;
const positionTables = /* @__PURE__ */ new WeakMap<readonly string[], Map<string, number>>();

/** The parts of a frame, known to be of one length. The constructor takes them as they are. */
export class FrameParts {
  readonly columns: readonly string[];
  readonly vectors: readonly Vector[];
  readonly index: Index;

  constructor(columns: readonly string[], vectors: readonly Vector[], index: Index | null) {
    this.columns = columns;
    this.vectors = vectors;
    this.index = index ?? new RangeIndex(vectors[0]?.length ?? 0);
    const { length } = this.index;
    const odd = vectors.findIndex((column) => column.length !== length);
    if (odd >= 0) checkLength('DataFrame', `column ${showValue(columns[odd])}`, vectors[odd].length, length);
  }
}

/** Returns `names` after refusing any that comes twice. */
export function checkDistinct(names: readonly string[]): readonly string[] {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new ValueError(`Two columns would be named ${showValue(name)}. Rename one.`);
    seen.add(name);
  }
  return names;
}

/** The position of a column, or -1. */
export function findColumn({ columns }: DataFrame, label: unknown): number {
  const name = (typeof label === 'number' ? String(label) : label) as string;
  if (columns.length <= SCANNED_COLUMNS) return columns.indexOf(name);
  if (!positionTables.has(columns)) positionTables.set(columns, new Map(columns.map((own, place) => [own, place])));
  return positionTables.get(columns)?.get(name) ?? -1;
}

/** The position of a column that must exist. */
export function columnPosition(operation: string, frame: DataFrame, name: unknown): number {
  const place = findColumn(frame, name);
  if (place >= 0) return place;
  const hint = suggestion(String(name), frame.columns);
  throw new LookupError(`${operation}: there is no column ${showValue(name)}.${hint}`);
}

/** The positions of one column or of a list of them. */
export function columnPositions(operation: string, frame: DataFrame, names: unknown): number[] {
  return listOf(names).map((name) => columnPosition(operation, frame, name));
}

/** The values of the column called `name` or, failing that, of the index level. */
export function columnOrLevel(operation: string, frame: DataFrame, name: unknown): Vector {
  const isLevel = typeof name === 'string' && frame.index.names.includes(name);
  if (!isLevel) return frame.vectors[columnPosition(operation, frame, name)];
  if (findColumn(frame, name) < 0) return frame.index.getLevelValues(name).values;
  throw new ValueError(`${operation}: ${showValue(name)} is both a column and an index level. Rename one.`);
}

/** The columns at `places`, sharing their memory. */
export function columnsAt(frame: DataFrame, places: readonly number[]): DataFrame {
  const chosen = places.map((place): NamedColumn => [frame.columns[place], frame.vectors[place]]);
  return frameOf(chosen, frame.index);
}

/** The columns that pass a test. */
export function columnsWhere(frame: DataFrame, keeps: (column: Vector, name: string) => boolean): DataFrame {
  const kept = namedColumns(frame).filter(([name, column]) => keeps(column, name));
  return frameOf(kept, frame.index);
}

/** Each column with its name. */
export function namedColumns({ columns, vectors }: DataFrame): NamedColumn[] {
  return columns.map((name, place) => [name, vectors[place]]);
}

/** A frame of named columns; a `null` index numbers the rows. */
export function frameOf(columns: readonly NamedColumn[], index: Index | null): DataFrame {
  return DataFrame.fromColumns(
    columns.map(([name]) => name),
    columns.map(([, values]) => values),
    index,
  );
}

/** The names of the columns as the labels of rows. */
export function columnIndex({ columns }: DataFrame): Index {
  return createIndex(toVector(columns, 'string'));
}

/** Labels as column names: their text, with the parts of a tuple joined by `_`. */
export function labelsAsNames(labels: Vector): string[] {
  if (labels instanceof TupleVector) {
    const parts = labels.parts.map(labelsAsNames);
    return parts[0].map((_, row) => joinNames(parts.map((names) => names[row])));
  }
  return labels.toText().map((text) => text ?? labels.dtype.missingText);
}

/** Several levels of a column label as one name. Empty levels are left out. */
export function joinNames(levels: readonly string[]): string {
  return levels.filter((level) => level !== '').join('_');
}

/** A list as an array, and anything else as an array of one. */
export function listOf(value: unknown): unknown[] {
  return isListLike(value) ? [...value] : [value];
}

/** Does some work on one column, adding the column's name to any error of ours. */
export function inColumn<R>(name: string, work: () => R): R {
  try {
    return work();
  } catch (error) {
    const column = `column ${showValue(name)}`;
    if (!(error instanceof SpanframeError) || error.message.includes(column)) throw error;
    const SameKind = error.constructor as new (message: string) => Error;
    throw new SameKind(`In ${column}: ${error.message}`);
  }
}
