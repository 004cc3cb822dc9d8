import {
  allocateWords,
  asValidity,
  Bitmap,
  CellKind,
  type CellTarget,
  checkStringBytes,
  dataViewOf,
  INT64_MAX,
  INT64_MIN,
  lowestBit,
  MAX_STRING_BYTES,
  viewAs,
  widenInto,
} from '@spanframe/kernels';
import { float64Vector, int64Vector, StringVector, type Vector } from '@spanframe/vectors';
import { flagBelow, flagEqual, MINUS, ZERO } from './ascii.ts';
import type { NumberScanner } from './scan-number.ts';

/** What a sink holds. A `SPOILED` one met text after numbers, and its column has to be read again as text. */
export const INTEGERS: number = CellKind.integers;
export const FLOATS: number = CellKind.floats;
export const TEXT: number = CellKind.text;
export const SKIPPED = 3;
export const SPOILED = 4;

/** How many bytes must be left in the input for the methods that read it without checking. */
export const LOOKAHEAD = 128;

const NO_WORDS: Int32Array = /* @__PURE__ */ new Int32Array(0);
const NO_FLOATS: Float64Array = /* @__PURE__ */ new Float64Array(0);

/**
 * The buffers of one column while a text file is read. It takes integers until it meets a fraction, and numbers
 * until it meets text. Rows are written in order, and the last one may be written again.
 */
export class ColumnSink implements CellTarget {
  /** One of the constants above. */
  mode: number;
  /** Whether it has taken a cell that it could not give back as the same text. */
  used = false;
  #capacity: number;
  readonly #inputSize: number;
  #missing: Int32Array;
  /** Two words for each integer, or the offsets of text. */
  #words = NO_WORDS;
  #floats = NO_FLOATS;
  #bytes: Uint8Array = new Uint8Array(0);
  #view: DataView = dataViewOf(this.#bytes);
  #hasWide = false;

  /** Makes room for `capacity` rows, from an input of `inputSize` bytes. */
  constructor(mode: number, capacity: number, inputSize: number) {
    this.mode = mode;
    this.#capacity = capacity;
    this.#inputSize = inputSize;
    this.#missing = allocateWords(capacity);
    this.grow(capacity);
  }

  /** Makes room for `capacity` rows. */
  grow(capacity: number): void {
    const enlarge = <A extends Int32Array | Float64Array>(old: A, larger: A) => {
      larger.set(old);
      return larger;
    };
    this.#capacity = capacity;
    this.#missing = enlarge(this.#missing, allocateWords(capacity));
    if (this.mode === FLOATS) this.#floats = enlarge(this.#floats, new Float64Array(capacity));
    else if (this.mode === INTEGERS) this.#words = enlarge(this.#words, new Int32Array(2 * capacity));
    else if (this.mode === TEXT) this.#words = enlarge(this.#words, new Int32Array(capacity + 1));
  }

  /** Reads a plain integer of up to 9 digits at `start`, and returns where it ends; -1 if there is none. */
  scanInteger(row: number, bytes: Uint8Array, start: number): number {
    const sign = bytes[start] === MINUS ? -1 : 0;
    const first = start - sign;
    let value = bytes[first] - ZERO;
    if (value >>> 0 > 9) return -1;
    let at = first + 1;

    if (value === 0 && sign !== 0) return -1;
    for (let digit = bytes[at] - ZERO; digit >>> 0 <= 9; digit = bytes[++at] - ZERO) {
      if (value === 0 || value > 99_999_999) return -1;
      value = (value * 10 + digit) | 0;
    }
    const words = this.#words;
    words[row << 1] = ((value ^ sign) - sign) | 0;
    words[(row << 1) + 1] = sign;
    return at;
  }

  /** Copies text up to the first byte that equals `stop` or `other`, or is below `bound`; -1 if that is far off. */
  scanText(row: number, input: DataView, start: number, stop: number, other: number, bound: number): number {
    const to = this.#words[row];
    if (to + LOOKAHEAD > this.#bytes.length) this.#reserve(row, LOOKAHEAD);
    const output = this.#view;
    for (let size = 0; size < LOOKAHEAD - 4; size += 4) {
      const word = input.getInt32(start + size, true);
      output.setInt32(to + size, word, true);
      const flags = flagEqual(word, stop) | flagEqual(word, other) | flagBelow(word, bound);
      if (flags === 0) continue;
      const length = size + (lowestBit(flags) >> 3);
      this.#words[row + 1] = to + length;
      return start + length;
    }
    return -1;
  }

  /** Takes the number that was just scanned, unless that would change it or an earlier one. */
  putNumber(row: number, number: NumberScanner): boolean {
    const { value, wide } = number;
    if (number.codeLike || !Number.isFinite(value)) return false;
    if (this.mode === FLOATS || !number.whole) {
      if (wide !== null || this.#hasWide) return false;
      if (this.mode === INTEGERS) this.#turnToFloats(row);
      this.#floats[row] = value;
    } else if (wide === null) {
      this.#words[2 * row] = value;
      this.#words[2 * row + 1] = Math.floor(value / 2 ** 32);
    } else {
      if (wide < INT64_MIN || wide > INT64_MAX) return false;
      this.#words[2 * row] = Number(BigInt.asIntN(32, wide));
      this.#words[2 * row + 1] = Number(wide >> 32n);
      this.#hasWide = true;
    }
    return true;
  }

  /** Takes text. A sink of numbers turns to text if it is not yet `used`, and is spoiled otherwise. */
  putText(row: number, source: Uint8Array, start: number, end: number): void {
    if (this.mode < TEXT) {
      this.mode = this.used ? SPOILED : TEXT;
      [this.#words, this.#floats] = [NO_WORDS, NO_FLOATS];
      this.grow(this.#capacity);
    }
    if (this.mode !== TEXT) return;
    const to = this.#words[row];
    if (to + end - start > this.#bytes.length) this.#reserve(row, end - start);
    const bytes = this.#bytes;
    if (end - start > 32) bytes.set(source.subarray(start, end), to);
    else for (let k = 0; k < end - start; k++) bytes[to + k] = source[start + k];
    this.#words[row + 1] = to + end - start;
  }

  /** The size of the text before `row`. */
  textSize(row: number): number {
    return this.mode === TEXT ? this.#words[row] : 0;
  }

  /** Takes many cells at once, as `scanPlainRows` hands them over. */
  putCells(row: number, values: Uint8Array, text: Uint8Array): void {
    this.used = true;
    if (this.mode <= FLOATS) viewAs(Uint8Array, this.mode === FLOATS ? this.#floats : this.#words).set(values, 8 * row);
    if (this.mode !== TEXT) return;
    if (this.#words[row] + text.length > this.#bytes.length) this.#reserve(row, text.length);
    this.#bytes.set(text, this.#words[row]);
    viewAs(Uint8Array, this.#words).set(values, 4 * row);
  }

  /** Takes a missing value. */
  putMissing(row: number): void {
    this.#missing[row >>> 5] |= 1 << row;
    if (this.mode === TEXT) this.#words[row + 1] = this.#words[row];
  }

  /** The first `length` rows as `int64`, `float64` or `string`. */
  finish(length: number): Vector {
    const present = this.#missing.subarray(0, (length + 31) >>> 5).map((word) => ~word);
    const validity = asValidity(Bitmap.fromWords(present, length));
    if (this.mode === FLOATS) return float64Vector(fit(this.#floats, length), validity);
    if (this.mode === INTEGERS) return int64Vector(viewAs(BigInt64Array, fit(this.#words, 2 * length)), validity);
    const offsets = fit(this.#words, length + 1);
    return new StringVector({ offsets, bytes: fit(this.#bytes, offsets[length]) }, validity);
  }

  #turnToFloats(rows: number): void {
    this.mode = FLOATS;
    this.#floats = new Float64Array(this.#capacity);
    widenInto(this.#floats, viewAs(BigInt64Array, this.#words).subarray(0, rows));
    this.#words = NO_WORDS;
  }

  // The rows so far tell how much the rest will take, which saves most of the copies that doubling would make.
  #reserve(row: number, extra: number): void {
    const size = this.#words[row];
    const projected = row < 256 ? 2 * size : Math.max(1.5 * size, (1.05 * size * this.#capacity) / row);
    const larger = new Uint8Array(
      Math.max(
        checkStringBytes(size + extra),
        Math.min(Math.ceil(projected) + extra, this.#inputSize + extra, MAX_STRING_BYTES),
      ),
    );
    larger.set(this.#bytes.subarray(0, size));
    this.#bytes = larger;
    this.#view = dataViewOf(larger);
  }
}

/** The first `length` elements, copied only if that frees much memory. */
function fit<A extends Uint8Array | Int32Array | Float64Array>(values: A, length: number): A {
  return (values.length > 1.5 * length ? values.slice(0, length) : values.subarray(0, length)) as A;
}
