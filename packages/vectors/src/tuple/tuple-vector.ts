import { bothValid, concatValidity, type Key, takeValidity, type Validity } from '@spanframe/kernels';
import { type Data, makeData, Struct } from 'apache-arrow';
import { rowProps } from '../arrow/buffers.ts';
import { toArrowColumn } from '../arrow/to-arrow.ts';
import { displayCells } from '../core/print-vector.ts';
import { type ReadOptions, type TextOptions, Vector } from '../core/vector.ts';
import type { ValueOf } from '../dtype/tags.ts';
import { TupleDtype } from './tuple-dtype.ts';

/**
 * Several columns of one length taken as a single key. Whatever hashes, sorts or joins one column does the same for
 * many through this class, and a `MultiIndex` is an index over it. A missing part is a value like any other.
 */
export class TupleVector extends Vector<'tuple'> {
  /** The dtypes of the parts. */
  readonly dtype: TupleDtype;
  /** The columns, most significant first. */
  readonly parts: readonly Vector[];
  /** The number of rows. */
  readonly length: number;
  /** A cleared bit where the whole tuple is missing; all its parts are missing there too. */
  readonly validity: Validity;

  /** Joins one or more columns of equal length, without a copy. */
  constructor(parts: readonly Vector[], validity: Validity = null) {
    super();
    this.dtype = new TupleDtype(parts.map((part) => part.dtype));
    this.parts = parts;
    this.length = parts[0].length;
    this.validity = validity;
  }

  /** The parts of one row, as an array. */
  valueAt(row: number, options?: ReadOptions): ValueOf<'tuple'> {
    return this.parts.map((part) => (part.isValid(row) ? part.valueAt(row, options) : null)) as ValueOf<'tuple'>;
  }

  /** The rows at `positions`; -1 gives a missing value. */
  gather(positions: Int32Array): this {
    return this.#map((part) => part.gather(positions), takeValidity(this.validity, positions));
  }

  /** This vector followed by others with the same parts. */
  concatSame(others: readonly Vector[]): this {
    const join = (part: Vector, place: number) => part.concatSame(others.map((other) => (other as this).parts[place]));
    return this.#map(join, concatValidity([this, ...others]));
  }

  /** The keys of every part. */
  keys(): Key[] {
    return this.parts.flatMap((part) => part.keys());
  }

  /** An Arrow struct whose fields are numbered. */
  toArrowData(): Data {
    const columns = this.parts.map((part, place) => toArrowColumn(part, String(place)));
    const type = new Struct(columns.map(({ field }) => field));
    return makeData({ type, ...rowProps(this), children: columns.map(({ data }) => data) });
  }

  /** A run of rows, sharing memory. */
  override sliceRows(start: number, end: number): this {
    return this.#map((part) => part.sliceRows(start, end), this.validity?.slice(start, end) ?? null);
  }

  /** The same tuples, missing wherever `present` has a cleared bit. */
  override restrict(present: Validity): this {
    return this.#map((part) => part.restrict(present), bothValid(this.validity, present));
  }

  /** Each row in parentheses. */
  override toText(options?: TextOptions): (string | null)[] {
    const columns = this.parts.map((part) => displayCells(part, options));
    const text = (row: number) => `(${columns.map((cells) => cells[row]).join(', ')})`;
    return Array.from({ length: this.length }, (_, row) => (this.isValid(row) ? text(row) : null));
  }

  #map(change: (part: Vector, place: number) => Vector, validity: Validity): this {
    return new TupleVector(this.parts.map(change), validity) as this;
  }
}

/** The one key that a list of columns makes: the column itself, if there is only one. */
export function zipKeys(columns: readonly Vector[]): Vector {
  return columns.length === 1 ? columns[0] : new TupleVector(columns);
}
