import { bothValid, concatValidity, type Key, takeValidity, type Validity } from '@spanframe/kernels';
import { type Data, type Field, makeData, Struct } from 'apache-arrow';
import { rowProps } from '../arrow/buffers.ts';
import { type ReadOptions, Vector } from '../core/vector.ts';
import type { NestedValue } from '../dtype/tags.ts';
import { concatVectors } from '../select/concat.ts';
import { stringDtype } from '../string/string-dtype.ts';
import { ArrowDtype } from './arrow-dtype.ts';
import { exportChild, nestedText } from './fields.ts';

/** A column of records with named fields. */
export class StructVector extends Vector<'arrow'> {
  /** Such as `struct<x: int64, y: string>`. */
  readonly dtype: ArrowDtype;
  /** The name and metadata of each child. */
  readonly fields: readonly Field[];
  /** A column for each field. */
  readonly children: readonly Vector[];
  /** The number of rows. */
  readonly length: number;
  /** A bit for each present row, or `null`. */
  readonly validity: Validity;

  /** Wraps the children without a copy. */
  constructor(fields: readonly Field[], children: readonly Vector[], length: number, validity: Validity) {
    super();
    const members = fields.map(({ name }, place) => `${name}: ${children[place].dtype}`);
    this.dtype = new ArrowDtype(`struct<${members.join(', ')}>`, () => this);
    this.fields = fields;
    this.children = children;
    this.length = length;
    this.validity = validity;
  }

  /** A present row as an object; as an array if two fields share a name, so that neither is lost. */
  valueAt(row: number, options?: ReadOptions): NonNullable<NestedValue> {
    const values = this.children.map((child) => child.get(row, options)) as NestedValue[];
    const record = Object.fromEntries(this.fields.map(({ name }, place) => [name, values[place]]));
    return Object.keys(record).length === values.length ? record : values;
  }

  /** The rows at `positions`; -1 gives a missing value. */
  gather(positions: Int32Array): this {
    return this.#map((child) => child.gather(positions), positions.length, takeValidity(this.validity, positions));
  }

  /** This vector followed by other structs of the same type. */
  concatSame(others: readonly Vector[]): this {
    const parts = [this, ...(others as this[])];
    const join = (_: Vector, place: number) =>
      concatVectors(
        'concat',
        parts.map((part) => part.children[place]),
      );
    return this.#map(
      join,
      parts.reduce((total, part) => total + part.length, 0),
      concatValidity(parts),
    );
  }

  /** The text of each record, which is equal exactly when the records are. */
  keys(): Key[] {
    return stringDtype.fromValues(this.toText()).keys();
  }

  /** The same memory as Arrow data. */
  toArrowData(): Data {
    const columns = this.children.map((child, place) => exportChild(child, this.fields[place]));
    const type = new Struct(columns.map(({ field }) => field));
    return makeData({ type, ...rowProps(this), children: columns.map(({ data }) => data) });
  }

  /** A run of rows, sharing memory. */
  override sliceRows(start: number, end: number): this {
    return this.#map((child) => child.sliceRows(start, end), end - start, this.validity?.slice(start, end) ?? null);
  }

  /** The same records, missing wherever `present` has a cleared bit. */
  override restrict(present: Validity): this {
    return this.#map((child) => child, this.length, bothValid(this.validity, present));
  }

  /** Each record as JSON. */
  override toText(): (string | null)[] {
    return nestedText(this);
  }

  #map(change: (child: Vector, place: number) => Vector, length: number, validity: Validity): this {
    return new StructVector(this.fields, this.children.map(change), length, validity) as this;
  }
}
