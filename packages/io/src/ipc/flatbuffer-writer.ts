import { dataViewOf, utf8, viewAs } from '@spanframe/kernels';

/** An integer field, and its width in bytes. */
interface Scalar {
  readonly width: number;
  readonly value: number;
}

/** A field that is stored outside its table. */
type Reference =
  | string
  | { readonly fields: Fields }
  | { readonly tables: readonly Fields[] }
  | { readonly structs: ArrayBufferView; readonly count: number };

/** The fields of a FlatBuffer table, by number; `null` is an absent one. */
export type Fields = readonly (Scalar | Reference | null)[];

/** An integer or boolean field of `width` bytes. */
export function scalar(width: 1 | 2 | 4 | 8, value: number | boolean): Scalar {
  return { width, value: Number(value) };
}

/** A vector of structs whose members are all 64 bits wide, or padded to that. */
export function longStructs(rows: readonly (readonly number[])[]): Reference {
  return { structs: BigInt64Array.from(rows.flat(), BigInt), count: rows.length };
}

/** The FlatBuffer with `root` as its root table, padded to a multiple of 8 bytes. */
export function writeFlatBuffer(root: Fields): Uint8Array {
  const writer = new ForwardWriter();
  writer.link(writer.reserve(4, 4), { fields: root });
  return writer.finish();
}

/** Offsets only point forwards, so a table is written first and what it refers to after it. */
class ForwardWriter {
  #bytes = new Uint8Array(1024);
  #size = 0;

  /** Claims zeroed bytes, placed so that the byte at `lead` is aligned. */
  reserve(size: number, alignment: number, lead = 0): number {
    const at = this.#size + (-(this.#size + lead) & (alignment - 1));
    this.#size = at + size;
    if (this.#size > this.#bytes.length) {
      const larger = new Uint8Array(2 * this.#size);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return at;
  }

  /** Writes `target`, and its offset at `pointer`. */
  link(pointer: number, target: Reference): void {
    this.#put(pointer, 4, this.#write(target) - pointer);
  }

  finish(): Uint8Array {
    const end = this.reserve(0, 8);
    return this.#bytes.subarray(0, end);
  }

  #write(target: Reference): number {
    if (typeof target === 'string') {
      const text = utf8(`${target}\0`);
      return this.#vector(text, text.length - 1);
    }
    if ('fields' in target) return this.#table(target.fields);
    if ('structs' in target) return this.#vector(viewAs(Uint8Array, target.structs), target.count);
    const at = this.#vector(new Uint8Array(4 * target.tables.length), target.tables.length);
    for (const [k, fields] of target.tables.entries()) this.link(at + 4 + 4 * k, { fields });
    return at;
  }

  #vector(content: Uint8Array, count: number): number {
    const at = this.reserve(4 + content.length, 8, 4);
    this.#put(at, 4, count);
    this.#bytes.set(content, at + 4);
    return at;
  }

  #table(fields: Fields): number {
    const vtable = this.reserve(4 + 2 * fields.length, 2);
    const at = this.reserve(4, 4);
    const links: [number, Reference][] = [];
    for (const [number, field] of fields.entries()) {
      if (field === null) continue;
      const inline = typeof field === 'object' && 'width' in field;
      const place = inline ? this.reserve(field.width, field.width) : this.reserve(4, 4);
      this.#put(vtable + 4 + 2 * number, 2, place - at);
      if (inline) this.#put(place, field.width, field.value);
      else links.push([place, field]);
    }
    this.#put(vtable, 2, 4 + 2 * fields.length);
    this.#put(vtable + 2, 2, this.#size - at);
    this.#put(at, 4, at - vtable);
    for (const [place, target] of links) this.link(place, target);
    return at;
  }

  #put(at: number, width: number, value: number): void {
    if (width === 8) dataViewOf(this.#bytes).setBigInt64(at, BigInt(value), true);
    else for (let k = 0; k < width; k++) this.#bytes[at + k] = value >> (8 * k);
  }
}
