import {
  checkLength,
  DtypeError,
  isPlainObject,
  LookupError,
  showValue,
  suggestion,
  ValueError,
} from '@spanframe/kernels';
import {
  type ArrayInput,
  broadcast,
  type DtypeLike,
  familyOf,
  heldVector,
  isListLike,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import type { Table } from 'apache-arrow';
import { frameFromTable } from '../arrow/table.ts';
import { unionOfIndexes } from '../combine/union-of-indexes.ts';
import { Index } from '../index/base-index.ts';
import { toIndex } from '../index/create-index.ts';
import { RangeIndex } from '../index/range-index.ts';
import { conformTo } from '../labelled/reindex.ts';
import { MultiIndex } from '../multi-index/multi-index.ts';
import { Series } from '../series/series.ts';
import { checkDistinct, FrameParts, inColumn, labelsAsNames } from './columns.ts';
import { DataFrame } from './data-frame.ts';
import { recordsToLists } from './records.ts';

/** The options of the `DataFrame` constructor. */
export interface FrameOptions {
  /** The labels of the rows; 0, 1, 2… by default. Data that has labels of its own is brought to these. */
  index?: ArrayInput | null;
  /** The names of the columns: given to data that has none, and picked from data that has. */
  columns?: ArrayInput | null;
  /** The dtype of every column, or an object of dtypes by column. */
  dtype?: DtypeLike | Readonly<Record<string, DtypeLike>>;
}

/** The columns as the user gave them, and the row labels that came with them. */
interface Source {
  readonly columns: ReadonlyMap<string, unknown>;
  readonly index?: Index;
}

/** The parts of a frame, from columns, records, rows, an Arrow table, a Series or another frame. */
export function buildFrame(data: unknown, options: FrameOptions): FrameParts {
  const wanted = options.columns ? labelsAsNames(toRowIndex(options.columns).values) : undefined;
  const source = readSource(data, wanted);
  const typed = source.columns.size === 0 && isPlainObject(options.dtype) ? Object.keys(options.dtype) : undefined;
  const names = checkDistinct(wanted ?? typed ?? [...source.columns.keys()]);
  const inputs = names.map((name) => labelled(source.columns.get(name)));
  const index = options.index ? toRowIndex(options.index) : (source.index ?? impliedIndex(inputs));
  const dtypeOf = dtypesByName(options.dtype, names);
  const vectors = inputs.map((input, place) =>
    inColumn(names[place], () => toColumn('DataFrame', input, index, dtypeOf(names[place]))),
  );
  // A list is only measured once it is a vector, since it may be an iterator.
  const length = index?.length ?? vectors.find((_, place) => isListLike(inputs[place]))?.length ?? 0;
  const filled = vectors.map((column, place) => (isListLike(inputs[place]) ? column : broadcast(column, length)));
  return new FrameParts(names, filled, index ?? null);
}

/** A value, a list or a Series as a column under `index`. Without an index, a single value makes one row. */
export function toColumn(operation: string, input: unknown, index?: Index, dtype?: DtypeLike): Vector {
  if (input instanceof Series && index) return toVector(conformTo(operation, index, input), dtype);
  return isListLike(input) ? toVector(input, dtype) : broadcast(toVector([input], dtype), index?.length ?? 1);
}

/** A user's row labels. As in pandas, a list of lists gives the levels of a `MultiIndex`. */
export function toRowIndex(labels: ArrayInput): Index {
  const nested = Array.isArray(labels) && labels.length > 0 && labels.every(isListLike);
  return nested ? MultiIndex.fromArrays(labels) : toIndex(labels);
}

function readSource(data: unknown, wanted: readonly string[] | undefined): Source {
  if (data === null || data === undefined) return { columns: new Map() };
  if (data instanceof DataFrame) return { columns: new Map(data.items()), index: data.index };
  if (isArrowTable(data)) return readSource(frameFromTable(data), wanted);
  if (data instanceof Map || isPlainObject(data)) {
    const entries = data instanceof Map ? [...data] : Object.entries(data);
    checkDistinct(entries.map(([name]) => String(name)));
    return { columns: new Map(entries.map(([name, column]) => [String(name), column])) };
  }
  if (!isListLike(data)) {
    if (wanted) return { columns: new Map(wanted.map((name) => [name, data])) };
    throw new DtypeError(`DataFrame: expected columns, records, rows or an Arrow table, not ${showValue(data)}.`);
  }
  if (heldVector(data) || ArrayBuffer.isView(data)) {
    const name = data instanceof Series || data instanceof Index ? data.name : null;
    return name === null ? nameLists([data], wanted) : { columns: new Map([[name, data]]) };
  }
  return readRows(Array.isArray(data) ? data : [...data], wanted);
}

function readRows(rows: readonly unknown[], wanted: readonly string[] | undefined): Source {
  const [first] = rows;
  if (rows.length === 0) return { columns: new Map() };
  if (first instanceof Series && rows.every((row) => row instanceof Series)) {
    const records = rows.map((row) => new Map(labelsAsNames(row.index.values).map((name, at) => [name, row.iloc(at)])));
    const named = rows.every((row) => row.name !== null);
    return { ...readRows(records, wanted), ...(named && { index: toIndex(rows.map((row) => row.name)) }) };
  }
  if (isListLike(first)) return nameLists(rowsToLists(rows), wanted);
  if (isRecord(first)) return { columns: recordsToLists(rows), index: new RangeIndex(rows.length) };
  return nameLists([rows], wanted);
}

/** `instanceof` would miss other copies of the library. */
function isArrowTable(value: unknown): value is Table {
  const table = value as Partial<Table>;
  return typeof table.getChildAt === 'function' && Array.isArray(table.schema?.fields);
}

function isRecord(value: unknown): boolean {
  return isPlainObject(value) || (typeof value === 'object' && value !== null && familyOf(value) === undefined);
}

function rowsToLists(rows: readonly unknown[]): unknown[][] {
  const lists: unknown[][] = [];
  for (const [row, values] of rows.entries()) {
    if (!isListLike(values)) throw new DtypeError(`DataFrame: row ${row} is ${showValue(values)}, not a list.`);
    let place = 0;
    for (const value of values) {
      lists[place] ??= new Array(rows.length).fill(null);
      lists[place++][row] = value;
    }
  }
  return lists;
}

function nameLists(lists: readonly unknown[], wanted: readonly string[] | undefined): Source {
  if (wanted) checkLength('DataFrame', 'the list of column names', wanted.length, lists.length);
  return { columns: new Map(lists.map((list, place) => [wanted?.[place] ?? String(place), list])) };
}

function labelled(input: unknown): unknown {
  return input instanceof Map || isPlainObject(input) ? new Series(input) : input;
}

function impliedIndex(inputs: readonly unknown[]): Index | undefined {
  const indexes = inputs.filter((input) => input instanceof Series).map(({ index }) => index);
  if (indexes.length > 0) return unionOfIndexes('DataFrame', indexes, true);
  if (inputs.some(isListLike) || inputs.every((input) => input === undefined)) return undefined;
  throw new ValueError('DataFrame: single values do not say how many rows there are. Give lists, or an index.');
}

function dtypesByName(dtype: FrameOptions['dtype'], names: readonly string[]): (name: string) => DtypeLike | undefined {
  if (!isPlainObject(dtype)) return () => dtype as DtypeLike | undefined;
  const dtypes = new Map(Object.entries(dtype as Record<string, DtypeLike>));
  const unknown = [...dtypes.keys()].find((name) => !names.includes(name));
  if (unknown === undefined) return (name) => dtypes.get(name);
  throw new LookupError(`DataFrame: dtype names no column ${showValue(unknown)}.${suggestion(unknown, names)}`);
}
