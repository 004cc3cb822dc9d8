import {
  CellKind,
  dataViewOf,
  isSet,
  lowestBit,
  type PlainText,
  printRows,
  toFloat64,
  toInt64,
  utf8,
  validWords,
  viewAs,
  wordsOf,
} from '@spanframe/kernels';
import { type NumericVector, type StringVector, shortestSingle, type Vector } from '@spanframe/vectors';
import { flagBelow, flagEqual, QUOTE, spread } from './ascii.ts';
import type { ByteWriter } from './byte-writer.ts';
import { NUMBER_BYTES, printFloat, printInteger } from './print-number.ts';

/** How a format spells values. */
export interface CellStyle extends PlainText {
  readonly missing: Uint8Array;
  /** The byte of the decimal mark. */
  readonly point: number;
  /** The words for an infinity, its negative, and NaN. */
  readonly nonFinite: readonly [string, string, string];
  /** Writes any other text. */
  writeText(output: ByteWriter, bytes: Uint8Array, start: number, end: number): void;
}

/** Writes the value in a present row. */
export type WriteRow = (output: ByteWriter, row: number) => void;

const { integers: INTEGERS, floats: FLOATS, text: TEXT } = CellKind;
const OTHER = 3;

const PLAIN_BYTES = 1024;
const QUOTES = /* @__PURE__ */ spread(QUOTE);

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);
const NO_WORDS = /* @__PURE__ */ new Int32Array(0);
const NO_FLOATS = /* @__PURE__ */ new Float64Array(0);

/** Writes the cells of one column. All columns share this class, so that the loop over a row calls one method. */
export class CellWriter {
  readonly #style: CellStyle;
  readonly #valid: Int32Array | null;
  readonly #prefix: Int32Array;
  readonly #prefixSize: number;
  /** The most that a plain cell and its prefix overwrite. */
  readonly #room: number;
  #kind: number = OTHER;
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
    this.#room = bytes.length + PLAIN_BYTES + NUMBER_BYTES;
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

  /** Writes every row, each followed by `rowEnd`. `writeOne` must do the same for one row. */
  static writeRows(
    writers: readonly CellWriter[],
    output: ByteWriter,
    rows: number,
    rowEnd: string,
    writeOne: (row: number) => void,
  ): void {
    if (writers.length === 0 || writers.some((writer) => writer.#kind === OTHER)) {
      for (let row = 0; row < rows; row++) writeOne(row);
      return;
    }
    const columns = writers.map((writer) => ({
      kind: writer.#kind,
      values: writer.#kind === FLOATS ? writer.#floats : writer.#words,
      text: writer.#bytes,
      valid: writer.#valid,
      prefix: viewAs(Uint8Array, writer.#prefix).subarray(0, writer.#prefixSize),
      style: writer.#style,
    }));
    const { point, missing } = writers[0].#style;
    printRows(columns, rows, {
      point,
      missing,
      rowEnd: utf8(rowEnd),
      take: (bytes) => output.copy(bytes),
      printOther: writeOne,
    });
  }

  /** Writes the prefix and the cell of each of `writers` in one row. */
  static writeRow(writers: readonly CellWriter[], output: ByteWriter, row: number): void {
    // The place and the buffer stay in locals, which only a cell that is not plain has to hand back.
    let { size: at, view } = output;
    let room = output.bytes.length;
    for (let column = 0; column < writers.length; column++) {
      const writer = writers[column];
      if (at + writer.#room > room) {
        output.size = at;
        output.reserve(writer.#room);
        view = output.view;
        room = output.bytes.length;
      }
      const prefix = writer.#prefix;
      for (let k = 0; k < prefix.length; k++) view.setInt32(at + (k << 2), prefix[k], true);
      const start = at + writer.#prefixSize;
      at = isSet(writer.#valid, row) ? writer.#printPlain(view, start, row) : -1;
      if (at >= 0) continue;
      output.size = start;
      writer.#writeAny(output, row);
      ({ size: at, view } = output);
      room = output.bytes.length;
    }
    output.size = at;
  }

  /** Prints a small integer, a finite float or short text without escapes, and returns its end; otherwise -1. */
  #printPlain(output: DataView, at: number, row: number): number {
    const words = this.#words;
    if (this.#kind === INTEGERS)
      return words[row << 1] >> 31 === words[(row << 1) + 1] ? printInteger(output, at, words[row << 1]) : -1;
    if (this.#kind === TEXT)
      return words[row + 1] - words[row] <= PLAIN_BYTES ? this.#copyText(output, at, words[row], words[row + 1]) : -1;
    return this.#kind === FLOATS && Number.isFinite(this.#floats[row])
      ? printFloat(output, at, this.#floats[row], this.#style.point)
      : -1;
  }

  #copyText(output: DataView, place: number, start: number, end: number): number {
    const bytes = this.#bytes;
    const { stop, otherStop, bound, plainEdges, quotes } = this.#style;
    if (start === end || end + 4 > bytes.length || !(quotes || plainEdges[bytes[start]] & plainEdges[bytes[end - 1]]))
      return -1;
    const input = this.#view;
    const shift = (quotes ? place + 1 : place) - start;
    for (let at = start; at < end; at += 4) {
      const word = input.getInt32(at, true);
      output.setInt32(at + shift, word, true);
      const flags =
        flagEqual(word, QUOTES) |
        flagEqual(word, spread(stop)) |
        flagEqual(word, spread(otherStop)) |
        flagBelow(word, spread(bound));
      if (flags !== 0 && at + (lowestBit(flags) >> 3) < end) return -1;
    }
    if (!quotes) return end + shift;
    output.setUint8(place, QUOTE);
    output.setUint8(end + shift, QUOTE);
    return end + shift + 1;
  }

  #writeAny(output: ByteWriter, row: number): void {
    const style = this.#style;
    if (!isSet(this.#valid, row)) output.copy(style.missing);
    else if (this.#kind === TEXT) style.writeText(output, this.#bytes, this.#words[row], this.#words[row + 1]);
    else if (this.#kind === FLOATS)
      output.ascii(style.nonFinite[this.#floats[row] > 0 ? 0 : this.#floats[row] < 0 ? 1 : 2]);
    else (this.#other as WriteRow)(output, row);
  }
}
