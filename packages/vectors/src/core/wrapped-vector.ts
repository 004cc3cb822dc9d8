import type { Key, Selection, Validity } from '@spanframe/kernels';
import type { Data } from 'apache-arrow';
import type { Dtype } from '../dtype/dtype.ts';
import type { Tag } from '../dtype/tags.ts';
import { Vector } from './vector.ts';

/**
 * A logical type: a physical column plus a dtype. It borrows the storage's kernels for everything that moves,
 * hashes or sorts rows, which leaves a subclass to say what a value is.
 */
export abstract class WrappedVector<
  T extends Tag,
  S extends Vector = Vector,
  D extends Dtype<T> = Dtype<T>,
> extends Vector<T> {
  /** The logical type. */
  readonly dtype: D;
  /** The physical column. */
  readonly storage: S;
  /** The number of rows. */
  readonly length: number;
  /** The validity of the storage. */
  readonly validity: Validity;

  /** Wraps `storage` without a copy. */
  constructor(dtype: D, storage: S) {
    super();
    this.dtype = dtype;
    this.storage = storage;
    this.length = storage.length;
    this.validity = storage.validity;
  }

  /** A vector of the same dtype over other storage. Override it if the constructor takes other arguments. */
  withStorage(storage: S): this {
    return new (this.constructor as new (dtype: D, storage: S) => this)(this.dtype, storage);
  }

  /** The rows at `positions`; -1 gives a missing value. */
  gather(positions: Int32Array): this {
    return this.withStorage(this.storage.gather(positions));
  }

  /** This vector followed by others of an equal dtype. */
  concatSame(others: readonly Vector[]): this {
    return this.withStorage(this.storage.concatSame(others.map((other) => (other as this).storage)));
  }

  /** The keys of the storage. */
  keys(): Key[] {
    return this.storage.keys();
  }

  /** The storage as Arrow data. */
  toArrowData(): Data {
    return this.storage.toArrowData();
  }

  /** A run of rows, sharing memory. */
  override sliceRows(start: number, end: number): this {
    return this.withStorage(this.storage.sliceRows(start, end));
  }

  /** The rows that a prepared mask selects. */
  override filterRows(selection: Selection): this {
    return this.withStorage(this.storage.filterRows(selection));
  }

  /** The same rows, missing wherever `present` has a cleared bit. */
  override restrict(present: Validity): this {
    return present === null ? this : this.withStorage(this.storage.restrict(present));
  }
}
