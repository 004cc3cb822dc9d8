import { checkOptions, notBits, takeValidity } from '@spanframe/kernels';
import type { Data } from 'apache-arrow';
import type { ArrayInput } from '../build/input.ts';
import type { ReadOptions, TextOptions, Vector } from '../core/vector.ts';
import { WrappedVector } from '../core/wrapped-vector.ts';
import type { Scalar } from '../dtype/tags.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { dictionaryToArrow } from './arrow.ts';
import { CategoricalDtype } from './categorical-dtype.ts';
import {
  addCategories,
  type CategoryNames,
  removeCategories,
  removeUnusedCategories,
  renameCategories,
  reorderCategories,
  type SetCategoriesOptions,
  setCategories,
} from './edit-categories.ts';
import { buildCategorical, type CategoricalOptions, categoricalFromCodes, recode } from './encode.ts';

/** What `wrap` hands to the constructor in place of values. */
class Encoded {
  readonly dtype: CategoricalDtype;
  readonly storage: NumericVector<'int32'>;

  constructor(dtype: CategoricalDtype, storage: NumericVector<'int32'>) {
    this.dtype = dtype;
    this.storage = storage;
  }
}

/**
 * A column of codes into a list of categories: an Arrow dictionary. It sorts in the order of the categories.
 *
 * @example
 * new CategoricalVector(['M', 'S', null], { categories: ['S', 'M', 'L'], ordered: true }).max(); // 'M'
 */
export class CategoricalVector extends WrappedVector<'category', NumericVector<'int32'>, CategoricalDtype> {
  /** Encodes values. One that is not among the given categories throws. */
  constructor(values: ArrayInput, options?: CategoricalOptions) {
    const { dtype, storage } = values instanceof Encoded ? values : buildCategorical(values, options);
    super(dtype, storage);
  }

  /** Builds a column from positions among the categories, with -1 for a missing value. */
  static fromCodes(codes: ArrayInput, options: CategoricalOptions): CategoricalVector {
    return categoricalFromCodes(codes, options);
  }

  /** Takes over codes that are known to be in range, with -1 for missing. */
  static encode(dtype: CategoricalDtype, codes: Int32Array): CategoricalVector {
    return CategoricalVector.wrap(dtype, new NumericVector(numericDtype('int32'), codes, takeValidity(null, codes)));
  }

  /** Wraps a column of codes whose present ones are known to be in range. */
  static wrap(dtype: CategoricalDtype, storage: NumericVector<'int32'>): CategoricalVector {
    return new CategoricalVector(new Encoded(dtype, storage) as never);
  }

  /** The distinct values allowed. */
  get categories(): Vector {
    return this.dtype.categories as Vector;
  }

  /** Whether the order of the categories means something. */
  get ordered(): boolean {
    return this.dtype.ordered;
  }

  /** A new array of the position of each value among the categories, or -1 if it is missing. */
  get codes(): Int32Array {
    const codes = (this.storage.data as Int32Array).slice();
    if (this.validity) for (const row of notBits(this.validity).positions()) codes[row] = -1;
    return codes;
  }

  /** The same values, compared in the order of their categories. */
  asOrdered(): CategoricalVector {
    return this.withDtype(new CategoricalDtype(this.categories, true));
  }

  /** The same values, with no order among them. */
  asUnordered(): CategoricalVector {
    return this.withDtype(new CategoricalDtype(this.categories, false));
  }

  /** The values under other categories; missing where theirs is gone. */
  setCategories(categories: ArrayInput, options?: SetCategoriesOptions): CategoricalVector {
    return setCategories(this, categories, options);
  }

  /** The categories under new names: a list of them all, a mapping of some, or a function. */
  renameCategories(names: CategoryNames): CategoricalVector {
    return renameCategories(this, names);
  }

  /** The same values, with the same categories in another order. */
  reorderCategories(categories: ArrayInput, options?: { ordered?: boolean }): CategoricalVector {
    const { ordered = this.ordered } = checkOptions('reorderCategories', options, ['ordered']);
    return reorderCategories(this, categories, ordered);
  }

  /** The same values, with one or a list of further categories at the end. */
  addCategories(categories: unknown): CategoricalVector {
    return addCategories(this, categories);
  }

  /** The values without one or a list of categories; missing where they had one of those. */
  removeCategories(categories: unknown): CategoricalVector {
    return removeCategories(this, categories);
  }

  /** The same values, with only the categories that occur. */
  removeUnusedCategories(): CategoricalVector {
    return removeUnusedCategories(this);
  }

  /** Whether `other` has the same values and categories. Unordered categories may come in any order. */
  override equals(other: unknown): boolean {
    if (!(other instanceof CategoricalVector) || !this.dtype.matches(other.dtype)) return false;
    return super.equals(this.dtype.equals(other.dtype) ? other : recode(other, this.dtype));
  }

  /** The category of a present row. */
  valueAt(row: number, options?: ReadOptions): Scalar {
    return this.categories.valueAt(this.storage.data[row] as number, options) as Scalar;
  }

  /** The plain values. */
  override decoded(): Vector {
    return this.categories.gather(this.validity ? this.codes : (this.storage.data as Int32Array));
  }

  /** The text of the plain values. */
  override toText(options?: TextOptions): (string | null)[] {
    if (this.length <= this.categories.length) return this.decoded().toText(options);
    const texts = this.categories.toText(options);
    return Array.from(this.codes, (code) => (code < 0 ? null : texts[code]));
  }

  /** The same codes as an Arrow dictionary. */
  override toArrowData(): Data {
    return dictionaryToArrow(this);
  }

  /** The same categories over other codes. */
  override withStorage(storage: NumericVector<'int32'>): this {
    return CategoricalVector.wrap(this.dtype, storage) as this;
  }

  /** The same codes under a dtype that is known to have a category for each. */
  withDtype(dtype: CategoricalDtype): CategoricalVector {
    return CategoricalVector.wrap(dtype, this.storage);
  }
}
