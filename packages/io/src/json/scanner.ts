import { ParseError, showValue, utf8 } from '@spanframe/kernels';
import { decodeUtf8 } from '@spanframe/vectors';
import { hasMark } from '../input/bytes.ts';
import type { Budget } from '../input/limits.ts';
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  CR,
  countLines,
  LF,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
  TAB,
} from '../text/ascii.ts';
import { NumberScanner } from '../text/scan-number.ts';

/** The kinds of JSON value, as bits, so that a column can record which it has had. */
export const NULL = 0;
export const NUMBER = 1;
export const STRING = 2;
export const BOOLEAN = 4;
export const OBJECT = 8;
export const ARRAY = 16;
/** NaN or an infinity. Bare, as Python writes it, it is also a number; in quotes it is one only beside others. */
export const NON_FINITE = 32;

/** What {@link JsonScanner.peek} gives at the end of the input. */
export const END = -1;

const WORDS = [
  ['null', NULL],
  ['true', BOOLEAN],
  ['false', BOOLEAN],
  ['NaN', NUMBER | NON_FINITE],
  ['Infinity', NUMBER | NON_FINITE],
  ['-Infinity', NUMBER | NON_FINITE],
] as const;

/** Walks through JSON in UTF-8, checking its syntax. */
export class JsonScanner {
  /** The input. */
  readonly bytes: Uint8Array;
  /** The limits on it. */
  readonly budget: Budget;
  /** The last number that was passed. */
  readonly number: NumberScanner = new NumberScanner();
  /** The place of the next byte. */
  at = 0;
  /** Where the input ends. */
  end: number;
  /** Whether the last string that was passed has escapes. */
  escaped = false;
  readonly #firstLine: number;

  /** `firstLine` is the line of the file that `bytes` start on. */
  constructor(bytes: Uint8Array, budget: Budget, firstLine = 1) {
    this.bytes = bytes;
    this.end = bytes.length;
    this.budget = budget;
    this.#firstLine = firstLine;
  }

  /** The next byte that is not white space, which is left unread. */
  peek(): number {
    for (; this.at < this.end; this.at++) {
      const byte = this.bytes[this.at];
      if (byte > SPACE || (byte !== SPACE && byte !== LF && byte !== CR && byte !== TAB)) return byte;
    }
    return END;
  }

  /** Passes `byte` if it comes next. */
  accept(byte: number): boolean {
    if (this.peek() !== byte) return false;
    this.at++;
    return true;
  }

  /** Passes `byte`, which must come next. */
  expect(byte: number): void {
    if (!this.accept(byte)) throw this.unexpected(`'${String.fromCharCode(byte)}'`);
  }

  /** After a member of an array or object: passes a comma and says that more follow, or passes `close`. */
  more(close: number): boolean {
    if (this.accept(COMMA)) return true;
    if (this.accept(close)) return false;
    throw this.unexpected(`',' or '${String.fromCharCode(close)}'`);
  }

  /** Calls `visit` at each item of the array that comes next. */
  items(visit: () => void): void {
    this.expect(OPEN_BRACKET);
    if (this.accept(CLOSE_BRACKET)) return;
    do visit();
    while (this.more(CLOSE_BRACKET));
  }

  /** Calls `visit` at each value of the object that comes next. */
  members(visit: (key: string) => void): void {
    this.expect(OPEN_BRACE);
    if (this.accept(CLOSE_BRACE)) return;
    do visit(this.key());
    while (this.more(CLOSE_BRACE));
  }

  /** Passes a key and its colon. */
  key(): string {
    if (this.peek() !== QUOTE) throw this.unexpected('a key in double quotes');
    const start = this.at;
    this.#skipString();
    const key = this.text(start);
    this.expect(COLON);
    return key;
  }

  /** Passes one value of any kind, and returns its kind. */
  skip(depth = 1): number {
    const byte = this.peek();
    if (byte === QUOTE) return this.#skipString();
    if (byte === OPEN_BRACE || byte === OPEN_BRACKET) return this.#skipNested(byte, depth);
    const end = this.number.scan(this.bytes, this.at, this.end);
    if (end >= 0) {
      this.at = end;
      return NUMBER;
    }
    for (const [word, kind] of WORDS) {
      if (byte !== word.charCodeAt(0) || !hasMark(this.bytes, this.at, word)) continue;
      this.at += word.length;
      return kind;
    }
    throw this.unexpected('a value');
  }

  /** The string that was just passed, whose opening quote is at `start`. */
  text(start: number): string {
    if (!this.escaped) return decodeUtf8(this.bytes, start + 1, this.at - 1);
    let text: string | undefined;
    try {
      text = JSON.parse(decodeUtf8(this.bytes, start, this.at));
    } catch {
      // The error below says where.
    }
    if (text !== undefined && !/\p{Surrogate}/u.test(text)) return text;
    this.at = start;
    throw this.unexpected('a string whose escapes spell whole characters');
  }

  /** The same as {@link text}, in UTF-8. */
  unescaped(start: number): Uint8Array {
    return utf8(this.text(start));
  }

  /** The line and the column of the next byte. */
  place(): string {
    const lineStart = this.at === 0 ? 0 : this.bytes.lastIndexOf(LF, this.at - 1) + 1;
    return `line ${this.#firstLine + countLines(this.bytes, 0, this.at)}, byte ${this.at - lineStart + 1}`;
  }

  /** The error for finding something other than what is `wanted`. */
  unexpected(wanted: string): ParseError {
    const found =
      this.at < this.end
        ? `found ${showValue(decodeUtf8(this.bytes, this.at, Math.min(this.at + 20, this.end)))}`
        : 'the text ends; it may be cut short';
    return new ParseError(`${this.place()}: expected ${wanted}, but ${found}.`);
  }

  #skipString(): number {
    const { bytes, end } = this;
    let at = this.at + 1;
    this.escaped = false;
    for (; at < end && bytes[at] !== QUOTE && bytes[at] >= SPACE; at++) {
      if (bytes[at] !== BACKSLASH) continue;
      this.escaped = true;
      at++;
    }
    this.at = Math.min(at, end);
    if (at >= end || bytes[at] !== QUOTE) throw this.unexpected('the closing quote of a string');
    this.at++;
    return STRING;
  }

  #skipNested(open: number, depth: number): number {
    if (depth > this.budget.limits.maxDepth) this.budget.check('maxDepth', depth, `${this.place()}: the nesting`);
    const visit = () => this.skip(depth + 1);
    if (open === OPEN_BRACE) this.members(visit);
    else this.items(visit);
    return open === OPEN_BRACE ? OBJECT : ARRAY;
  }
}
