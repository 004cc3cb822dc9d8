import { ParseError } from '@spanframe/kernels';
import { decodeUtf8 } from '@spanframe/vectors';
import { hasMark } from '../input/bytes.ts';
import type { Budget } from '../input/limits.ts';
import { CR, countLines, LF, SPACE, TAB } from '../text/ascii.ts';
import { ByteWriter } from '../text/byte-writer.ts';

/** The punctuation of a CSV file. A byte of -1 is one that the file does not use. */
export interface Syntax {
  readonly delimiter: number;
  readonly quote: number;
  readonly escape: number;
  /** What the lines to ignore start with, one character for each byte. */
  readonly comment: string | undefined;
  /** Which side of a cell has its padding dropped. */
  readonly trim: 'both' | 'start' | 'none';
}

/** Thrown when a row goes on past the bytes at hand, and more of them are to come. */
export class UnfinishedRow extends Error {}

/** Walks through CSV in UTF-8, a cell at a time. The fields describe the cell that was read last. */
export class CsvScanner {
  /** The input. */
  readonly bytes: Uint8Array;
  /** Its punctuation. */
  readonly syntax: Syntax;
  /** The limits on it. */
  readonly budget: Budget;
  /** The place of the next byte. */
  at = 0;
  /** The bytes that hold the cell: the input, unless it had escapes. */
  source: Uint8Array;
  /** Where the cell starts in {@link source}. */
  start = 0;
  /** Where it ends. */
  end = 0;
  /** Whether it was in quotes. */
  quoted = false;
  readonly #firstLine: number;
  readonly #complete: boolean;
  readonly #unescaped = new ByteWriter();

  /** `bytes` start on line `firstLine` of the file. Unless they are `complete`, they end after a line end. */
  constructor(bytes: Uint8Array, syntax: Syntax, budget: Budget, firstLine = 1, complete = true) {
    this.bytes = bytes;
    this.source = bytes;
    // Copies made by spreading have hidden classes of their own, which would throw the hot loops out of optimised code.
    const { delimiter, quote, escape: mark, comment, trim } = syntax;
    this.syntax = { delimiter, quote, escape: mark, comment, trim };
    this.budget = budget;
    this.#firstLine = firstLine;
    this.#complete = complete;
  }

  /** Reads a cell and what ends it. Returns whether another follows in the same row. */
  cell(): boolean {
    const { bytes } = this;
    const { delimiter, quote, trim } = this.syntax;
    const first = trim === 'none' ? this.at : this.#afterPadding(this.at);
    this.quoted = first < bytes.length && bytes[first] === quote;
    const at = this.quoted ? this.#readQuoted(first) : this.#readPlain(first);
    if (this.end - this.start > this.budget.limits.maxFieldBytes) this.#checkSize(this.end - this.start);
    this.at = at + 1;
    if (at >= bytes.length || bytes[at] === delimiter) return at < bytes.length;
    if (bytes[at] === CR && bytes[at + 1] === LF) this.at++;
    return false;
  }

  /** The cell as a string. */
  text(): string {
    return decodeUtf8(this.source, this.start, this.end);
  }

  /** Reads the cells of one row. */
  row(): string[] {
    const cells = [];
    for (let more = true; more; cells.push(this.text())) {
      this.budget.check('maxColumns', cells.length + 1, 'the number of cells in a row');
      more = this.cell();
    }
    return cells;
  }

  /** Passes a line, whatever it holds. */
  skipLine(): void {
    const { bytes } = this;
    while (this.at < bytes.length && bytes[this.at] !== LF && bytes[this.at] !== CR) this.at++;
    this.at += bytes[this.at] === CR && bytes[this.at + 1] === LF ? 2 : 1;
  }

  /** Passes the next line if it is a comment. */
  skipComment(): boolean {
    const found = this.syntax.comment !== undefined && hasMark(this.bytes, this.at, this.syntax.comment);
    if (found) this.skipLine();
    return found;
  }

  /** The line of the file that a byte is on. */
  line(at: number): number {
    return this.#firstLine + countLines(this.bytes, 0, at);
  }

  #readPlain(first: number): number {
    const { bytes } = this;
    const { delimiter, escape: mark, trim } = this.syntax;
    let at = first;
    let escaped = false;
    for (; at < bytes.length && bytes[at] !== delimiter && bytes[at] !== LF && bytes[at] !== CR; at++) {
      if (bytes[at] !== mark) continue;
      escaped = true;
      if (++at >= bytes.length - 1 && !this.#complete) throw new UnfinishedRow();
    }
    at = Math.min(at, bytes.length);
    let end = at;
    while (trim === 'both' && end > first) {
      if (bytes[end - 1] === SPACE || bytes[end - 1] === TAB) end--;
      else if (bytes[end - 1] === 0xa0 && bytes[end - 2] === 0xc2) end -= 2;
      else break;
    }
    this.#hold(first, end, escaped, -1);
    return at;
  }

  #readQuoted(open: number): number {
    const { bytes } = this;
    const { delimiter, quote, escape: mark } = this.syntax;
    let at = open + 1;
    let escaped = false;
    for (; at < bytes.length; at++) {
      if (bytes[at] === quote ? bytes[at + 1] === quote : bytes[at] === mark) {
        escaped = true;
        at++;
      } else if (bytes[at] === quote) break;
    }
    if (at >= bytes.length) {
      this.#checkSize(at - open);
      if (!this.#complete) throw new UnfinishedRow();
      throw new ParseError(
        `line ${this.line(open)}: a quote opens and never closes. If quotes are plain text here, pass { quote: null }.`,
      );
    }
    this.#hold(open + 1, at, escaped, quote);
    const next = this.#afterPadding(at + 1);
    if (next === bytes.length || bytes[next] === delimiter || bytes[next] === LF || bytes[next] === CR) return next;
    throw new ParseError(
      `line ${this.line(next)}: text follows a closing quote. A quote inside a cell must be doubled; ` +
        "otherwise pass { escape: '\\\\' } or { quote: null }.",
    );
  }

  #hold(start: number, end: number, escaped: boolean, quote: number): void {
    const { bytes } = this;
    this.source = bytes;
    this.start = start;
    this.end = end;
    if (!escaped) return;
    for (let at = start; at < end; at++) {
      if ((bytes[at] === quote || bytes[at] === this.syntax.escape) && at + 1 < end) at++;
      this.#unescaped.byte(bytes[at]);
    }
    this.source = this.#unescaped.take();
    this.start = 0;
    this.end = this.source.length;
  }

  #afterPadding(start: number): number {
    const { bytes } = this;
    let at = start;
    while (at < bytes.length && bytes[at] !== this.syntax.delimiter) {
      if (bytes[at] === SPACE || bytes[at] === TAB) at++;
      else if (bytes[at] === 0xc2 && bytes[at + 1] === 0xa0) at += 2;
      else break;
    }
    return at;
  }

  #checkSize(size: number): void {
    if (size > this.budget.limits.maxFieldBytes)
      this.budget.check('maxFieldBytes', size, `line ${this.line(this.at)}: a cell`);
  }
}
