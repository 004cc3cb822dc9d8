import { dataViewOf, ParseError, SCAN_BYTES, scanPlainRows } from '@spanframe/kernels';
import { CR, LF, SPACE, spread, TAB } from '../text/ascii.ts';
import { type ColumnSink, FLOATS, INTEGERS, LOOKAHEAD, TEXT } from '../text/column-sink.ts';
import type { NumberScanner } from '../text/scan-number.ts';
import type { WordList } from '../text/text-column.ts';
import { type CsvScanner, UnfinishedRow } from './scanner.ts';

/** How the rows of a file are to be taken. */
export interface RowRules {
  readonly number: NumberScanner;
  /** Words that a column of numbers takes for missing values. */
  readonly missingWords: WordList;
  /** Whether `""` is empty text. In a file that quotes everything, it is a missing value. */
  readonly keepsEmptyText: boolean;
  readonly skipBlankRows: boolean;
  readonly fillShortRows: boolean;
}

/** The bytes below this, which include the line ends, stop the fast copy of text. */
const CONTROL = /* @__PURE__ */ spread(CR + 1);
/** The first and last bytes of a no-break space. */
const NBSP_LEAD = 0xc2;
const NBSP_TAIL = 0xa0;

/** Moves the cells of CSV rows straight into column buffers. */
export class RowFiller {
  /** The number of rows so far. */
  length = 0;
  readonly #scanner: CsvScanner;
  readonly #sinks: readonly ColumnSink[];
  readonly #rules: RowRules;
  readonly #view: DataView;
  #capacity: number;
  /** The byte from which it is worth trying to read many rows at once again. */
  #nextBulk: number;
  /** How much to look at then. What lies after the first cell that is not plain is looked at in vain. */
  #bulkBytes: number = SCAN_BYTES;

  /** `sinks` has one for each column, with room for `capacity` rows. */
  constructor(scanner: CsvScanner, sinks: readonly ColumnSink[], capacity: number, rules: RowRules) {
    this.#scanner = scanner;
    this.#sinks = sinks;
    this.#capacity = capacity;
    this.#rules = rules;
    const suits = scanner.syntax.escape < 0 && scanner.budget.limits.maxFieldBytes >= SCAN_BYTES;
    this.#nextBulk = suits ? 0 : scanner.bytes.length;
    this.#view = dataViewOf(scanner.bytes);
  }

  /** Reads up to `maxRows`. If the last is unfinished, the scanner is left at its start. */
  fill(maxRows: number): void {
    const scanner = this.#scanner;
    const { bytes, syntax, budget } = scanner;
    const quick = syntax.escape < 0 && budget.limits.maxFieldBytes >= LOOKAHEAD;
    const quickEnd = quick ? bytes.length - LOOKAHEAD - 4 : 0;
    let rowStart = scanner.at;
    try {
      for (; rowStart < bytes.length && this.length < maxRows; rowStart = scanner.at) {
        if (this.length === this.#capacity) this.#grow();
        if (rowStart >= this.#nextBulk && this.#readInBulk(Math.min(maxRows, this.#capacity))) continue;
        const first = bytes[rowStart];
        const mayBeEmpty = first <= SPACE || first === syntax.delimiter || first === syntax.quote;
        if (scanner.skipComment() || (mayBeEmpty && this.#passEmptyRow())) continue;
        for (let column = 0; column < this.#sinks.length; ) {
          column = this.#readPlainCells(this.length, column, quickEnd);
          if (column < this.#sinks.length) column = this.#readAnyCell(this.length, column, rowStart);
        }
        this.length++;
      }
    } catch (error) {
      if (!(error instanceof UnfinishedRow)) throw error;
      scanner.at = rowStart;
    }
  }

  /** Reads as many plain rows as come next, up to `maxRows` in all, and returns whether there were any. */
  #readInBulk(maxRows: number): boolean {
    const scanner = this.#scanner;
    const { delimiter, quote, comment } = scanner.syntax;
    const marks = { delimiter, quote, point: this.#rules.number.point, comment: comment?.charCodeAt(0) ?? -1 };
    const { rows, size } = scanPlainRows(
      scanner.bytes.subarray(scanner.at, scanner.at + this.#bulkBytes),
      marks,
      this.#sinks,
      this.length,
      maxRows - this.length,
    );
    this.length += rows;
    scanner.at += size;
    // Setting up a scan costs about as much as reading a few kilobytes cell by cell.
    const repaid = size >= SCAN_BYTES / 16;
    if (!repaid) this.#nextBulk = scanner.at + SCAN_BYTES / 2;
    this.#bulkBytes = repaid ? 2 * size : SCAN_BYTES / 4;
    return rows > 0;
  }

  #grow(): void {
    this.#capacity *= 2;
    for (const sink of this.#sinks) sink.grow(this.#capacity);
  }

  /** Reads cells in one step each, for as long as they have no quotes or padding. Returns the column it stops at. */
  #readPlainCells(row: number, from: number, quickEnd: number): number {
    const scanner = this.#scanner;
    const sinks = this.#sinks;
    const { bytes } = scanner;
    const { delimiter, quote } = scanner.syntax;
    const delimiters = spread(delimiter);
    let { at } = scanner;
    let column = from;
    for (; column < sinks.length && at < quickEnd; column++) {
      const sink = sinks[column];
      let end = -1;
      if (sink.mode === INTEGERS) end = sink.scanInteger(row, bytes, at);
      else if (sink.mode === FLOATS) end = this.#rules.number.scan(bytes, at, at + LOOKAHEAD);
      else if (sink.mode === TEXT && bytes[at] > SPACE && bytes[at] !== quote && bytes[at] !== NBSP_LEAD) {
        end = sink.scanText(row, this.#view, at, delimiters, delimiters, CONTROL);
        if (end <= at || bytes[end - 1] === SPACE || bytes[end - 1] === NBSP_TAIL) break;
      }
      if (end < 0) break;
      const next = bytes[end];
      if (column + 1 < sinks.length ? next !== delimiter : next !== LF && next !== CR) break;
      if (sink.mode === FLOATS && !sink.putNumber(row, this.#rules.number)) break;
      sink.used = true;
      at = next === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
    }
    scanner.at = at;
    return column;
  }

  /** Reads one cell of any form, and returns the column that comes next. */
  #readAnyCell(row: number, column: number, rowStart: number): number {
    const more = this.#scanner.cell();
    this.#put(this.#sinks[column], row);
    if (more === column + 1 < this.#sinks.length) return column + 1;
    this.#endUnevenRow(row, rowStart, column + 1, more);
    return this.#sinks.length;
  }

  #put(sink: ColumnSink, row: number): void {
    const { source, start, end, quoted } = this.#scanner;
    const { number, missingWords, keepsEmptyText } = this.#rules;
    if (start === end && !(quoted && keepsEmptyText)) {
      sink.putMissing(row);
      return;
    }
    if (sink.mode > FLOATS) sink.putText(row, source, start, end);
    else if (number.scan(source, start, end) !== end || !sink.putNumber(row, number)) {
      if (start === end || missingWords.find(source, start, end) >= 0) sink.putMissing(row);
      else sink.putText(row, source, start, end);
    }
    sink.used = true;
  }

  #endUnevenRow(row: number, rowStart: number, cells: number, more: boolean): void {
    const [scanner, width] = [this.#scanner, this.#sinks.length];
    const extra = more ? scanner.row() : [];
    if (more ? extra.every((cell) => cell === '') : this.#rules.fillShortRows) {
      this.#putMissing(row, cells);
      return;
    }
    const count = cells + extra.length;
    const hint = more
      ? 'A cell that holds the delimiter must be in quotes; or pass { delimiter } or { skipRows }.'
      : "The file may be cut short or end with a note. Pass { shortRows: 'fill' } to keep such rows, or { nrows } to stop before them.";
    throw new ParseError(
      `line ${scanner.line(rowStart)} has ${count} ${count === 1 ? 'cell' : 'cells'}, but the header has ${width}. ${hint}`,
    );
  }

  /** Passes a row with nothing in it. One that starts with `""` is how a row of missing values is written. */
  #passEmptyRow(): boolean {
    const { bytes, syntax, at: start } = this.#scanner;
    const marked = bytes[start] === syntax.quote && bytes[start + 1] === syntax.quote;
    let at = marked ? start + 2 : start;
    while (at < bytes.length && (bytes[at] === syntax.delimiter || bytes[at] === SPACE || bytes[at] === TAB)) at++;
    if (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) return false;
    this.#scanner.skipLine();
    if (marked || !this.#rules.skipBlankRows) this.#putMissing(this.length++, 0);
    return true;
  }

  #putMissing(row: number, from: number): void {
    this.#scanner.budget.spend('maxImpliedCells', this.#sinks.length - from, 'the number of cells that rows leave out');
    for (const sink of this.#sinks.slice(from)) sink.putMissing(row);
  }
}
