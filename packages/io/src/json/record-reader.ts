import { dataViewOf, showValue, utf8 } from '@spanframe/kernels';
import type { Vector } from '@spanframe/vectors';
import { BACKSLASH, CLOSE_BRACE, COLON, COMMA, OPEN_BRACE, QUOTE, SPACE, spread } from '../text/ascii.ts';
import { ColumnSink, FLOATS, INTEGERS, LOOKAHEAD, SKIPPED, SPOILED, TEXT } from '../text/column-sink.ts';
import { nonFiniteWords } from '../text/parse-numbers.ts';
import { type JsonScanner, NON_FINITE, NULL, NUMBER, STRING } from './scanner.ts';

/** The values under one key: numbers, or else text, which for anything but a string is its JSON. */
export interface RawColumn {
  readonly values: Vector;
  /** The kinds of JSON value that it had, as bits. */
  readonly kinds: number;
}

/** The columns of some records, in the order in which their keys first came. */
export interface RawColumns {
  readonly columns: ReadonlyMap<string, RawColumn>;
  readonly length: number;
}

const QUOTES = /* @__PURE__ */ spread(QUOTE);
const BACKSLASHES = /* @__PURE__ */ spread(BACKSLASH);
const SPACES = /* @__PURE__ */ spread(SPACE);
const FIRST_CAPACITY = 64;

class Column {
  readonly name: string;
  readonly sink: ColumnSink;
  /** The key in quotes, as it is most likely written. */
  readonly key: Uint8Array;
  /** The column whose key followed this one's last time. */
  next: Column | null = null;
  kinds = 0;
  /** The number of rows that it has so far. */
  rows = 0;

  constructor(name: string, sink: ColumnSink) {
    this.name = name;
    this.sink = sink;
    this.key = utf8(JSON.stringify(name));
  }
}

/**
 * Reads rows into columns. `walk` passes through the input and hands each row to the reader; it runs a second time
 * if a column turns out to mix numbers with something else. `modeOf` gives the mode of each column's sink.
 */
export function readRows(
  scanner: JsonScanner,
  walk: (reader: RecordReader) => void,
  modeOf: (name: string) => number,
): RawColumns {
  const start = scanner.at;
  const first = new RecordReader(scanner, modeOf);
  walk(first);
  const { columns, spoiled } = first.finish();
  if (spoiled.size > 0) {
    scanner.at = start;
    const second = new RecordReader(scanner, (name) => (spoiled.has(name) ? TEXT : SKIPPED));
    walk(second);
    for (const [name, column] of second.finish().columns) columns.set(name, column);
  }
  return { columns, length: first.length };
}

/** Moves JSON values straight into column buffers. It expects each record to have the keys of the one before. */
export class RecordReader {
  /** The number of rows so far. */
  length = 0;
  readonly #scanner: JsonScanner;
  readonly #view: DataView;
  readonly #start: number;
  readonly #modeOf: (name: string) => number;
  readonly #columns = new Map<string, Column>();
  readonly #head = new Column('', new ColumnSink(SKIPPED, 0, 0));
  readonly #nonFinite = nonFiniteWords();
  #capacity = FIRST_CAPACITY;

  /** Reads from where `scanner` stands. */
  constructor(scanner: JsonScanner, modeOf: (name: string) => number) {
    this.#scanner = scanner;
    this.#view = dataViewOf(scanner.bytes);
    this.#start = scanner.at;
    this.#modeOf = modeOf;
  }

  /** Reads an object as one row. */
  record(): void {
    const scanner = this.#scanner;
    if (!scanner.accept(OPEN_BRACE)) throw scanner.unexpected("a record, which starts with '{'");
    let filled = 0;
    if (!scanner.accept(CLOSE_BRACE)) {
      let previous = this.#head;
      do {
        const column =
          previous.next !== null && this.#passKey(previous.next.key) ? previous.next : this.#column(scanner.key());
        if (column.rows > this.length)
          throw scanner.unexpected(`each key once in a record, not ${showValue(column.name)} again`);
        previous.next = column;
        previous = column;
        this.#value(column);
        filled++;
      } while (scanner.more(CLOSE_BRACE));
    }
    this.endRow(filled);
  }

  /** Reads the value that comes next into the column `name` of the current row. */
  cell(name: string): void {
    this.#value(this.#column(name));
  }

  /** Closes a row that had `filled` values. The other columns are missing there. */
  endRow(filled: number): void {
    const row = this.length++;
    if (filled < this.#columns.size) {
      this.#imply(this.#columns.size - filled);
      for (const column of this.#columns.values()) if (column.rows <= row) column.sink.putMissing(column.rows++);
    }
    if (this.length < this.#capacity) return;
    // The share of the input that has been read tells how many rows there will be.
    const { at, bytes } = this.#scanner;
    const projected = (1.05 * this.length * (bytes.length - this.#start)) / (at - this.#start + 1);
    this.#capacity = Math.ceil(
      Math.max(1.5 * this.length, Math.min(projected, 64 * this.length, bytes.length / this.#columns.size)),
    );
    for (const { sink } of this.#columns.values()) sink.grow(this.#capacity);
  }

  /** The columns that were not skipped, and the names of those that have to be read again. */
  finish(): { columns: Map<string, RawColumn>; spoiled: Set<string> } {
    const [columns, spoiled] = [new Map<string, RawColumn>(), new Set<string>()];
    for (const { name, sink, kinds } of this.#columns.values()) {
      if (sink.mode === SPOILED) spoiled.add(name);
      // A spoiled column keeps its place in the order.
      if (sink.mode !== SKIPPED)
        columns.set(name, { values: sink.mode === SPOILED ? (null as never) : sink.finish(this.length), kinds });
    }
    return { columns, spoiled };
  }

  #passKey(key: Uint8Array): boolean {
    const scanner = this.#scanner;
    scanner.peek();
    const { bytes, at } = scanner;
    if (at + key.length >= scanner.end || bytes[at + key.length] !== COLON) return false;
    for (let k = 0; k < key.length; k++) if (bytes[at + k] !== key[k]) return false;
    scanner.at = at + key.length + 1;
    return true;
  }

  #column(name: string): Column {
    let column = this.#columns.get(name);
    if (column) return column;
    const { budget, bytes } = this.#scanner;
    budget.check('maxColumns', this.#columns.size + 1, 'the number of distinct keys');
    this.#imply(this.length);
    column = new Column(name, new ColumnSink(this.#modeOf(name), this.#capacity, bytes.length));
    while (column.rows < this.length) column.sink.putMissing(column.rows++);
    this.#columns.set(name, column);
    return column;
  }

  #imply(cells: number): void {
    this.#scanner.budget.spend('maxImpliedCells', cells, 'the number of keys that records leave out');
  }

  #value(column: Column): void {
    const scanner = this.#scanner;
    const { sink } = column;
    const row = column.rows++;
    const first = scanner.peek();
    const { bytes, at } = scanner;
    if (at + LOOKAHEAD < scanner.end) {
      if (sink.mode === TEXT && first === QUOTE && column.kinds === STRING) {
        const end = sink.scanText(row, this.#view, at + 1, QUOTES, BACKSLASHES, SPACES);
        if (end >= 0 && bytes[end] === QUOTE && end - at <= scanner.budget.limits.maxFieldBytes) {
          scanner.at = end + 1;
          return;
        }
      } else if (sink.mode === INTEGERS && column.kinds === NUMBER) {
        const end = sink.scanInteger(row, bytes, at);
        if (end >= 0 && (bytes[end] === COMMA || bytes[end] === CLOSE_BRACE)) {
          scanner.at = end;
          return;
        }
      }
    }
    column.kinds |= this.#anyValue(sink, row);
  }

  #anyValue(sink: ColumnSink, row: number): number {
    const scanner = this.#scanner;
    const { bytes, at: start, budget } = scanner;
    const kind = scanner.skip();
    const end = scanner.at;
    if (end - start > budget.limits.maxFieldBytes)
      budget.check('maxFieldBytes', end - start, `the value before ${scanner.place()}`);
    if (kind === NULL) sink.putMissing(row);
    else if (kind === NUMBER && sink.mode <= FLOATS && sink.putNumber(row, scanner.number)) sink.used = true;
    else if (kind !== STRING) sink.putText(row, bytes, start, end);
    else if (scanner.escaped) {
      const text = scanner.unescaped(start);
      sink.putText(row, text, 0, text.length);
    } else {
      sink.putText(row, bytes, start + 1, end - 1);
      if (this.#nonFinite.find(bytes, start + 1, end - 1) >= 0) return NON_FINITE;
    }
    return kind;
  }
}
