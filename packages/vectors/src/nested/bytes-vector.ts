import { type Key, sequence, takeValues, toInt64, viewAs, wordsOf } from '@spanframe/kernels';
import { Data, DataType, Type } from 'apache-arrow';
import { rowProps } from '../arrow/buffers.ts';
import { WrappedVector } from '../core/wrapped-vector.ts';
import type { NestedValue } from '../dtype/tags.ts';
import type { StringVector } from '../string/string-vector.ts';
import { ArrowDtype } from './arrow-dtype.ts';
import type { ByteLayout } from './byte-layouts.ts';
import { nestedText } from './fields.ts';

/** A column of binary, decimal or calendar-interval values. It moves as strings do, and is never decoded as text. */
export class BytesVector extends WrappedVector<'arrow', StringVector> {
  readonly #layout: ByteLayout;

  /** Wraps `storage` without a copy. */
  constructor(layout: ByteLayout, storage: StringVector) {
    const sample = () => new BytesVector(layout, storage.sliceRows(0, 0));
    super(new ArrowDtype(layout.name, sample, { decimal: DataType.isDecimal(layout.type) }), storage);
    this.#layout = layout;
  }

  /** Binary as a `Uint8Array`, a decimal as exact text, and a calendar interval as an object. */
  valueAt(row: number): NonNullable<NestedValue> {
    const { bytes, offsets } = this.storage.data;
    return this.#layout.read(bytes.subarray(offsets[row], offsets[row + 1]));
  }

  /** A vector of the same type over other bytes. */
  override withStorage(storage: StringVector): this {
    return new BytesVector(this.#layout, storage) as this;
  }

  /** The bytes; for decimals, their words from the most significant down, so that they sort as numbers. */
  override keys(): Key[] {
    const { type, width = 0 } = this.#layout;
    if (!DataType.isDecimal(type)) return super.keys();
    const [words, size] = [wordsOf(this.#fixedBytes(width)), width / 4];
    return Array.from({ length: size }, (_, place) => {
      const word = takeValues(words, sequence(this.length, size - 1 - place, size));
      return { values: place === 0 ? word : viewAs(Uint32Array, word), validity: this.validity };
    });
  }

  /** The same memory as Arrow data. */
  override toArrowData(): Data {
    const { type, width } = this.#layout;
    const { offset, nullCount, nullBitmap } = rowProps(this);
    const { offsets, bytes } = this.storage.data;
    const buffers =
      width === undefined
        ? [type.typeId === Type.LargeBinary ? toInt64(offsets) : offsets, bytes]
        : [undefined, viewAs(type.ArrayType, this.#fixedBytes(width))];
    return new Data(type, offset, this.length, nullCount, [...buffers, nullBitmap ?? new Uint8Array(0)] as never);
  }

  /** Decimals as they are, binary in hexadecimal, and calendar intervals as JSON. */
  override toText(): (string | null)[] {
    if (DataType.isInterval(this.#layout.type)) return nestedText(this);
    const hex = (bytes: Uint8Array) => `0x${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`;
    return this.toArray().map((value) => (value instanceof Uint8Array ? hex(value) : (value as string | null)));
  }

  /** Every row at full width: one that was made missing has no bytes of its own. */
  #fixedBytes(width: number): Uint8Array {
    const { offsets, bytes } = this.storage.data;
    const used = bytes.subarray(offsets[0], offsets[this.length]);
    if (used.length === this.length * width) return used;
    const padded = new Uint8Array(this.length * width);
    for (let row = 0; row < this.length; row++) padded.set(bytes.subarray(offsets[row], offsets[row + 1]), row * width);
    return padded;
  }
}
