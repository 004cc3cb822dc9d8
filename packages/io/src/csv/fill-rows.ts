import { dataViewOf, ParseError } from '@spanframe/kernels';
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

  /** `sinks` has one for each column, with room for `capacity` rows. */
  constructor(scanner: CsvScanner, sinks: readonly ColumnSink[], capacity: number, rules: RowRules) {
    this.#scanner = scanner;
    this.#sinks = sinks;
    this.#capacity = capacity;
    this.#rules = rules;
    this.#view = dataViewOf(scanner.bytes);
  }

  /** Reads up to `maxRows`. If the last is unfinished, the scanner is left at its start. */
  fill(maxRows: number): void {
    const scanner = this.#scanner;
    let rowStart = scanner.at;
    try {
      for (; scanner.at < scanner.bytes.length && this.length < maxRows; rowStart = scanner.at) {
        if (this.length === this.#capacity) {
          this.#capacity *= 2;
          for (const sink of this.#sinks) sink.grow(this.#capacity);
        }
        if (!scanner.skipComment() && !this.#passEmptyRow()) this.#readRow(this.length);
      }
    } catch (error) {
      if (!(error instanceof UnfinishedRow)) throw error;
      scanner.at = rowStart;
    }
  }

  #readRow(row: number): void {
    const scanner = this.#scanner;
    const { bytes, at: rowStart } = scanner;
    const { delimiter, quote, escape: mark } = scanner.syntax;
    const [sinks, { number }] = [this.#sinks, this.#rules];
    const last = sinks.length - 1;
    const fastEnd = mark < 0 && scanner.budget.limits.maxFieldBytes >= LOOKAHEAD ? bytes.length - LOOKAHEAD - 4 : 0;
    const delimiters = spread(delimiter);
    let at = rowStart;
    for (let column = 0; column <= last; column++) {
      const sink = sinks[column];
      // A plain cell is read in one step. Anything else leaves `end` off its delimiter, and is read again below.
      let end = -1;
      if (at < fastEnd) {
        if (sink.mode === INTEGERS) end = sink.scanInteger(row, bytes, at);
        else if (sink.mode === FLOATS) end = number.scan(bytes, at, at + LOOKAHEAD);
        else if (sink.mode === TEXT && bytes[at] > SPACE && bytes[at] !== quote && bytes[at] !== NBSP_LEAD) {
          end = sink.scanText(row, this.#view, at, delimiters, delimiters, CONTROL);
          if (end <= at || bytes[end - 1] === SPACE || bytes[end - 1] === NBSP_TAIL) end = -1;
        }
      }
      if (end >= 0 && (column < last ? bytes[end] === delimiter : bytes[end] === LF || bytes[end] === CR)) {
        if (sink.mode !== FLOATS || sink.putNumber(row, number)) {
          sink.used = true;
          at = bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
          continue;
        }
      }
      scanner.at = at;
      const more = scanner.cell();
      this.#put(sink, row);
      if (more !== column < last) {
        this.#endUnevenRow(row, rowStart, column + 1, more);
        column = last;
      }
      at = scanner.at;
    }
    scanner.at = at;
    this.length++;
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
