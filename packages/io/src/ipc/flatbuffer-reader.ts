import { dataViewOf, ParseError } from '@spanframe/kernels';
import { decodeUtf8 } from '@spanframe/vectors';

/** A buffer, and the number of bytes that may still be read from it. */
interface Source {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  allowance: number;
}

/** Writers may share strings and tables, so some bytes are read many times; but not without end. */
const REREADS = 64;

const damaged = () => new ParseError('the metadata is damaged: an offset or a length points outside it.');

/** A table of a FlatBuffer. Fields are asked for by their number, and every read is checked against the buffer. */
export class FlatTable {
  readonly #source: Source;
  readonly #at: number;
  readonly #vtable: number;

  private constructor(source: Source, pointer: number) {
    this.#source = source;
    this.#at = this.#follow(pointer);
    this.#vtable = this.#at - source.view.getInt32(this.#span(this.#at, 4), true);
  }

  /** The root table of `bytes`. */
  static root(bytes: Uint8Array): FlatTable {
    return new FlatTable({ bytes, view: dataViewOf(bytes), allowance: REREADS * bytes.length }, 0);
  }

  /** A signed integer field of `width` bytes. A 64-bit one is exact up to 2^53. */
  integer(field: number, width: 1 | 2 | 4 | 8, fallback = 0): number {
    const at = this.#place(field);
    if (at === 0) return fallback;
    const { view } = this.#source;
    this.#span(at, width);
    if (width === 8) return Number(view.getBigInt64(at, true));
    return width === 4 ? view.getInt32(at, true) : width === 2 ? view.getInt16(at, true) : view.getInt8(at);
  }

  /** A boolean field. */
  flag(field: number): boolean {
    return this.integer(field, 1) !== 0;
  }

  /** A string field; empty if it is absent. */
  text(field: number): string {
    const [start, count] = this.#vector(field, 1);
    return decodeUtf8(this.#source.bytes, start, start + count);
  }

  /** A table field. */
  table(field: number): FlatTable | null {
    const at = this.#place(field);
    return at === 0 ? null : new FlatTable(this.#source, at);
  }

  /** A vector of tables. */
  tables(field: number): FlatTable[] {
    const [start, length] = this.#vector(field, 4);
    return Array.from({ length }, (_, k) => new FlatTable(this.#source, start + 4 * k));
  }

  /** A vector of structs of `width` bytes, each made into a value by `read`. */
  structs<T>(field: number, width: number, read: (view: DataView, at: number) => T): T[] {
    const [start, length] = this.#vector(field, width);
    return Array.from({ length }, (_, k) => read(this.#source.view, start + width * k));
  }

  #vector(field: number, width: number): [start: number, count: number] {
    const pointer = this.#place(field);
    if (pointer === 0) return [0, 0];
    const at = this.#follow(pointer);
    const count = this.#source.view.getUint32(this.#span(at, 4), true);
    return [this.#span(at + 4, count * width), count];
  }

  #place(field: number): number {
    const { view } = this.#source;
    const slot = 4 + 2 * field;
    if (slot >= view.getUint16(this.#span(this.#vtable, 2), true)) return 0;
    const offset = view.getUint16(this.#span(this.#vtable + slot, 2), true);
    return offset && this.#at + offset;
  }

  #follow(pointer: number): number {
    return pointer + this.#source.view.getUint32(this.#span(pointer, 4), true);
  }

  #span(at: number, size: number): number {
    this.#source.allowance -= size;
    if (at < 0 || at + size > this.#source.bytes.length || this.#source.allowance < 0) throw damaged();
    return at;
  }
}

/** A 64-bit integer inside a struct. */
export function longAt(view: DataView, at: number): number {
  return Number(view.getBigInt64(at, true));
}
