import { type ByteStrings, checkStringBytes, MAX_STRING_BYTES, showValue, ValueError } from '@spanframe/kernels';

const encoder = /* @__PURE__ */ new TextEncoder();
// A byte-order mark inside a column is data.
const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });

/** Below this many bytes, a loop is faster than a call into the runtime's codec. */
const SHORT_TEXT = 24;
const LONE_SURROGATE = /\p{Surrogate}/u;

/** The text of the UTF-8 bytes from `start` up to `end`. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string {
  let text = '';
  let at = start;
  if (end - start <= SHORT_TEXT) while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
  return at === end ? text : decoder.decode(bytes.subarray(start, end));
}

/** Builds the buffers of a string column, row by row. */
export class StringBuilder {
  readonly #offsets: Int32Array;
  #bytes: Uint8Array;
  #size = 0;
  #row = 0;

  /** Makes room for exactly `length` rows, and for about `bytes` of text. */
  constructor(length: number, bytes: number = 8 * length) {
    this.#offsets = new Int32Array(length + 1);
    this.#bytes = new Uint8Array(Math.min(bytes, MAX_STRING_BYTES));
  }

  /** Adds text to the current row. Half a surrogate pair has no UTF-8 form, and is refused. */
  write(text: string): this {
    const bytes = this.#reserve(3 * text.length);
    let ascii = 0;
    for (; ascii < text.length && ascii < SHORT_TEXT && text.charCodeAt(ascii) < 0x80; ascii++) {
      bytes[this.#size + ascii] = text.charCodeAt(ascii);
    }
    if (ascii === text.length) {
      this.#size += ascii;
      return this;
    }
    const { written } = encoder.encodeInto(text, bytes.subarray(this.#size));
    if (written !== text.length && LONE_SURROGATE.test(text)) {
      throw new ValueError(
        `${showValue(text)} at row ${this.#row} holds half of a surrogate pair. Use toWellFormed().`,
      );
    }
    this.#size += written;
    return this;
  }

  /** Adds UTF-8 bytes to the current row. */
  writeBytes(source: Uint8Array, start: number, end: number): this {
    const bytes = this.#reserve(end - start);
    if (end - start > SHORT_TEXT) bytes.set(source.subarray(start, end), this.#size);
    else for (let k = 0; k < end - start; k++) bytes[this.#size + k] = source[start + k];
    this.#size += end - start;
    return this;
  }

  /** Closes the current row. */
  endRow(): void {
    this.#offsets[++this.#row] = this.#size;
  }

  /** The buffers, once every row is closed. */
  finish(): ByteStrings {
    const spare = this.#bytes.length - this.#size > this.#size / 4;
    return {
      offsets: this.#offsets,
      bytes: spare ? this.#bytes.slice(0, this.#size) : this.#bytes.subarray(0, this.#size),
    };
  }

  #reserve(extra: number): Uint8Array {
    const needed = this.#size + extra;
    if (needed > this.#bytes.length) {
      const larger = new Uint8Array(
        Math.max(checkStringBytes(needed), Math.min(2 * this.#bytes.length, MAX_STRING_BYTES)),
      );
      larger.set(this.#bytes.subarray(0, this.#size));
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}
