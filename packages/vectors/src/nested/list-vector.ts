import {
  bothValid,
  checkResultRows,
  concatValidity,
  type Key,
  sequence,
  takeValidity,
  toInt64,
  type Validity,
} from '@spanframe/kernels';
import { type Data, Field, FixedSizeList, LargeList, List, Map_, makeData, Utf8 } from 'apache-arrow';
import { rowProps } from '../arrow/buffers.ts';
import { type ReadOptions, Vector } from '../core/vector.ts';
import type { NestedValue } from '../dtype/tags.ts';
import { int64Vector } from '../numeric/numeric-vector.ts';
import { concatVectors } from '../select/concat.ts';
import { stringDtype } from '../string/string-dtype.ts';
import { ArrowDtype } from './arrow-dtype.ts';
import { exportChild, nestedText } from './fields.ts';

/** Which of Arrow's list types a column is written back as. */
export interface ListLayout {
  readonly kind: 'list' | 'large_list' | 'map' | 'fixed_size_list';
  /** The field of the items. */
  readonly field: Field;
  /** The length of every list, for a fixed size. */
  readonly size?: number;
  /** Whether a map's keys are sorted. */
  readonly keysSorted?: boolean;
}

/** A column of lists. A map is a list of key and value structs. */
export class ListVector extends Vector<'arrow'> {
  /** Such as `list<int64>`. */
  readonly dtype: ArrowDtype;
  /** Row `i` is the items from `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets: Int32Array;
  /** The items of all rows. */
  readonly items: Vector;
  /** The number of rows. */
  readonly length: number;
  /** A bit for each present row, or `null`. */
  readonly validity: Validity;
  readonly #layout: ListLayout;

  /** Wraps the buffers without a copy. */
  constructor(offsets: Int32Array, items: Vector, validity: Validity = null, layout?: ListLayout) {
    super();
    this.#layout = layout ?? { kind: 'list', field: new Field('item', new Utf8(), true) };
    const { kind, size } = this.#layout;
    this.dtype = new ArrowDtype(`${kind}<${items.dtype}>${size === undefined ? '' : `[${size}]`}`, () => this);
    this.offsets = offsets;
    this.items = items;
    this.length = offsets.length - 1;
    this.validity = validity;
  }

  /** The number of items in each list. */
  get lengths(): Vector<'int64'> {
    return int64Vector(
      this.offsets.subarray(1).map((end, row) => end - this.offsets[row]),
      this.validity,
    );
  }

  /** The items of a present row. */
  valueAt(row: number, options?: ReadOptions): NestedValue[] {
    return this.items.sliceRows(this.offsets[row], this.offsets[row + 1]).toArray(options) as NestedValue[];
  }

  /** The rows at `positions`; -1 gives a missing value. */
  gather(positions: Int32Array): this {
    const { size } = this.#layout;
    const lengthOf = (row: number) => size ?? (row < 0 ? 0 : this.offsets[row + 1] - this.offsets[row]);
    checkResultRows(
      'take',
      positions.reduce((total, row) => total + lengthOf(row), 0),
    );
    const offsets = new Int32Array(positions.length + 1);
    for (let i = 0; i < positions.length; i++) offsets[i + 1] = offsets[i] + lengthOf(positions[i]);
    const items = new Int32Array(offsets[positions.length]).fill(-1);
    for (const [i, row] of positions.entries()) {
      if (row >= 0)
        for (let at = offsets[i]; at < offsets[i + 1]; at++) items[at] = this.offsets[row] + at - offsets[i];
    }
    return this.#with(offsets, this.items.gather(items), takeValidity(this.validity, positions));
  }

  /** This vector followed by other lists of the same type. */
  concatSame(others: readonly Vector[]): this {
    const parts = [this, ...(others as this[])];
    const offsets = new Int32Array(parts.reduce((total, part) => total + part.length, 1));
    let row = 0;
    for (const part of parts) {
      for (let i = 0; i < part.length; i++, row++)
        offsets[row + 1] = offsets[row] + part.offsets[i + 1] - part.offsets[i];
    }
    return this.#with(
      offsets,
      concatVectors(
        'concat',
        parts.map((part) => part.#usedItems()),
      ),
      concatValidity(parts),
    );
  }

  /** The text of each list, which is equal exactly when the lists are. */
  keys(): Key[] {
    return stringDtype.fromValues(this.toText()).keys();
  }

  /** The same memory as Arrow data. */
  toArrowData(): Data {
    const { kind, size = 0, keysSorted } = this.#layout;
    const { field, data: child } = exportChild(this.#usedItems(), this.#layout.field);
    const props = { ...rowProps(this), child };
    if (kind === 'fixed_size_list') return makeData({ type: new FixedSizeList(size, field), ...props });
    const [first] = this.offsets;
    const valueOffsets = first === 0 ? this.offsets : this.offsets.map((offset) => offset - first);
    if (kind === 'large_list')
      return makeData({ type: new LargeList(field), ...props, valueOffsets: toInt64(valueOffsets) });
    if (kind === 'map') return makeData({ type: new Map_(field, keysSorted), ...props, valueOffsets });
    return makeData({ type: new List(field), ...props, valueOffsets });
  }

  /** A run of rows, sharing memory. */
  override sliceRows(start: number, end: number): this {
    return this.#with(this.offsets.subarray(start, end + 1), this.items, this.validity?.slice(start, end) ?? null);
  }

  /** The same lists, missing wherever `present` has a cleared bit. */
  override restrict(present: Validity): this {
    return this.#with(this.offsets, this.items, bothValid(this.validity, present));
  }

  /** Each list as JSON. */
  override toText(): (string | null)[] {
    return nestedText(this);
  }

  /** Every item of every list, and the row that it came from. An empty or missing list gives one missing item. */
  flatten(): { items: Vector; rows: Int32Array } {
    const sizes = sequence(this.length).map((row) =>
      this.isValid(row) ? this.offsets[row + 1] - this.offsets[row] : 0,
    );
    const rows = new Int32Array(sizes.reduce((total, size) => total + Math.max(size, 1), 0));
    const items = new Int32Array(rows.length);
    for (let row = 0, at = 0; row < this.length; row++) {
      for (let k = 0; k < Math.max(sizes[row], 1); k++, at++) {
        rows[at] = row;
        items[at] = sizes[row] > 0 ? this.offsets[row] + k : -1;
      }
    }
    return { items: this.items.gather(items), rows };
  }

  #usedItems(): Vector {
    return this.items.sliceRows(this.offsets[0], this.offsets[this.length]);
  }

  #with(offsets: Int32Array, items: Vector, validity: Validity): this {
    return new ListVector(offsets, items, validity, this.#layout) as this;
  }
}
