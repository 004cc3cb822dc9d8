import { dataViewOf, isSet, lowestBit, toFloat64, toInt64, validWords, wordsOf } from '@spanframe/kernels';
import { type NumericVector, type StringVector, shortestSingle, type Vector } from '@spanframe/vectors';
import { utf8 } from '../input/bytes.ts';
import { flagBelow, flagEqual, QUOTE } from './ascii.ts';
import type { ByteWriter } from './byte-writer.ts';

/** How a format spells values. */
export interface CellStyle {
  readonly missing: Uint8Array;
  /** The byte of the decimal mark. */
  readonly point: number;
  /** The words for an infinity, its negative, and NaN. */
  readonly nonFinite: readonly [string, string, string];
  /** Whether all text goes in quotes. */
  readonly quotes: boolean;
  /** Text is copied as it is unless it has one of three bytes, or one below a fourth. Each is spread over a word. */
  readonly stops: Int32Array;
  /** For each byte, whether text that is copied as it is may start or end with it. */
  readonly plainEdges: Uint8Array;
  /** Writes any other text. */
  writeText(output: ByteWriter, bytes: Uint8Array, start: number, end: number): void;
}

/** Writes the value in a present row. */
export type WriteRow = (output: ByteWriter, row: number) => void;

const INTEGERS = 0;
const FLOATS = 1;
const TEXT = 2;
const OTHER = 3;

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const NO_WORDS = /* @__PURE__ */ new Int32Array(0);
const NO_FLOATS = /* @__PURE__ */ new Float64Array(0);

/** Writes the cells of one column. All columns share this class, so that the loop over a row calls one method. */
export class CellWriter {
  readonly #style: CellStyle;
  readonly #valid: Int32Array | null;
  readonly #prefix: Int32Array;
  readonly #prefixSize: number;
  #kind = OTHER;
  #words: Int32Array = NO_WORDS;
  #floats: Float64Array = NO_FLOATS;
  #bytes: Uint8Array = NO_BYTES;
  #view: DataView = dataViewOf(NO_BYTES);
  #other: WriteRow | null = null;

  private constructor(vector: Vector, style: CellStyle, prefix: string) {
    const bytes = utf8(prefix);
    this.#style = style;
    this.#valid = validWords(vector.validity);
    this.#prefix = new Int32Array((bytes.length + 3) >> 2);
    this.#prefixSize = bytes.length;
    new Uint8Array(this.#prefix.buffer).set(bytes);
  }

  /** Writes numbers, each after `prefix`. */
  static ofNumbers(vector: NumericVector, style: CellStyle, prefix: string): CellWriter {
    const { dtype, data } = vector;
    const writer = CellWriter.of(vector, style, prefix, (output, row) => output.ascii(String(data[row])));
    if (dtype.kind === 'float') {
      writer.#kind = FLOATS;
      writer.#floats = dtype.bits === 32 ? toFloat64(data).map(shortestSingle) : toFloat64(data);
    } else if (dtype.tag !== 'uint64') {
      writer.#kind = INTEGERS;
      writer.#words = wordsOf(toInt64(data));
    }
    return writer;
  }

  /** Writes text, each cell after `prefix`. */
  static ofText(vector: StringVector, style: CellStyle, prefix: string): CellWriter {
    const writer = new CellWriter(vector, style, prefix);
    writer.#kind = TEXT;
    writer.#words = vector.data.offsets;
    writer.#bytes = vector.data.bytes;
    writer.#view = dataViewOf(vector.data.bytes);
    return writer;
  }

  /** Writes the present rows of any column with `write`, each after `prefix`. */
  static of(vector: Vector, style: CellStyle, prefix: string, write: WriteRow): CellWriter {
    const writer = new CellWriter(vector, style, prefix);
    writer.#other = write;
    return writer;
  }

  /** Writes the prefix and the cell of one row. */
  write(output: ByteWriter, row: number): void {
    const prefix = this.#prefix;
    output.reserve(4 * prefix.length);
    for (let k = 0; k < prefix.length; k++) output.view.setInt32(output.size + 4 * k, prefix[k], true);
    output.size += this.#prefixSize;

    if (!isSet(this.#valid, row)) output.copy(this.#style.missing);
    else if (this.#kind === TEXT) this.#writeText(output, this.#words[row], this.#words[row + 1]);
    else if (this.#kind === FLOATS) this.#writeFloat(output, this.#floats[row]);
    else if (this.#kind === INTEGERS && this.#words[2 * row] >> 31 === this.#words[2 * row + 1])
      output.int32(this.#words[2 * row]);
    else (this.#other as WriteRow)(output, row);
  }

  #writeFloat(output: ByteWriter, value: number): void {
    if (Number.isFinite(value)) output.float(value, this.#style.point);
    else output.ascii(this.#style.nonFinite[value > 0 ? 0 : value < 0 ? 1 : 2]);
  }

  #writeText(output: ByteWriter, start: number, end: number): void {
    const [bytes, input, style] = [this.#bytes, this.#view, this.#style];
    const { stops, plainEdges, quotes } = style;
    if (start === end || end + 4 > bytes.length || !(plainEdges[bytes[start]] & plainEdges[bytes[end - 1]])) {
      style.writeText(output, bytes, start, end);
      return;
    }
    output.reserve(end - start + 8);
    const { view } = output;
    const to = quotes ? output.size + 1 : output.size;
    for (let at = start; at < end; at += 4) {
      const word = input.getInt32(at, true);
      view.setInt32(to + at - start, word, true);
      const flags =
        flagEqual(word, stops[0]) | flagEqual(word, stops[1]) | flagEqual(word, stops[2]) | flagBelow(word, stops[3]);
      if (flags !== 0 && at + (lowestBit(flags) >> 3) < end) {
        style.writeText(output, bytes, start, end);
        return;
      }
    }
    if (quotes) {
      output.bytes[to - 1] = QUOTE;
      output.bytes[to + end - start] = QUOTE;
    }
    output.size += end - start + (quotes ? 2 : 0);
  }
}
