import { DtypeError, showValue } from '@spanframe/kernels';
import type { ReadOptions } from '@spanframe/vectors';
import { inColumn } from './columns.ts';
import type { DataFrame } from './data-frame.ts';

type Fields = Record<string, unknown>;

/** Rows are read this many at a time, so that iteration is lazy yet does not dispatch for every cell. */
const BATCH_ROWS = 1024;

/** A list of values for each key of any record, in order of first appearance; `null` where a record lacks it. */
export function recordsToLists(records: readonly unknown[]): Map<string, unknown[]> {
  const places = new Map<string, number>();
  const names: string[] = [];
  const lists: unknown[][] = [];
  const placeOf = (name: string) => {
    if (!places.has(name)) {
      places.set(name, names.push(name) - 1);
      lists.push(new Array(records.length).fill(null));
    }
    return places.get(name) as number;
  };
  for (let row = 0; row < records.length; row++) {
    const record = records[row] as Fields;
    if (typeof record !== 'object' || record === null || Array.isArray(record))
      throw new DtypeError(`DataFrame: row ${row} is ${showValue(record)}, not a record.`);
    if (record instanceof Map) for (const [name, value] of record) lists[placeOf(String(name))][row] = value;
    // Records nearly always list their keys in one order, which spares the table.
    let place = 0;
    for (const name in record) {
      if (names[place] !== name) place = placeOf(name);
      lists[place++][row] = record[name];
    }
  }
  return new Map(names.map((name, place) => [name, lists[place]]));
}

/** The values of each column as an array. */
export function columnsToLists({ columns, vectors }: DataFrame, options?: ReadOptions): unknown[][] {
  return vectors.map((column, place) => inColumn(columns[place], () => column.toArray(options)));
}

/** An object for each row. */
export function listsToRecords({ columns, length }: DataFrame, lists: readonly unknown[][]): Fields[] {
  // Copies of one template share a hidden class, and already own every key, even `__proto__`.
  const template = Object.fromEntries(columns.map((name) => [name, null]));
  const records = new Array<Fields>(length);
  for (let row = 0; row < length; row++) {
    const record: Fields = { ...template };
    for (let place = 0; place < columns.length; place++) record[columns[place]] = lists[place][row];
    records[row] = record;
  }
  return records;
}

/** Yields an object for each row. */
export function* iterateRecords(frame: DataFrame, options?: ReadOptions): IterableIterator<Fields> {
  for (let start = 0; start < frame.length; start += BATCH_ROWS) {
    yield* frame.pick({ start, length: Math.min(BATCH_ROWS, frame.length - start), step: 1 }).toRecords(options);
  }
}
