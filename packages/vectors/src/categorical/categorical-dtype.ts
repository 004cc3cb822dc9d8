import { type Bitmap, type ComparisonOperator, checkChoice, showValue, ValueError } from '@spanframe/kernels';
import { toVector } from '../build/array.ts';
import type { ArrayInput } from '../build/input.ts';
import type { Operands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { cast } from '../dtype/cast.ts';
import { type ArrowExtension, Dtype } from '../dtype/dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { commonDtype } from '../dtype/unify.ts';
import { ValueTable } from '../order/lookup.ts';
import { dictionaryFromArrow } from './arrow.ts';
import { CategoricalVector } from './categorical-vector.ts';
import { compareCategories } from './compare.ts';
import { encodeValues } from './encode.ts';

/**
 * The dtype of values drawn from a fixed list of categories.
 *
 * @example
 * array(['M', 'S']).astype(new CategoricalDtype(['S', 'M', 'L'], true));
 */
export class CategoricalDtype extends Dtype<'category'> {
  /** Always `'category'`. */
  readonly tag = 'category';
  /** Always `'category'`. */
  readonly name = 'category';
  /** The distinct values allowed; `null` until values decide them. */
  readonly categories: Vector | null;
  /** Whether the order of the categories means something. */
  readonly ordered: boolean;
  readonly #table: ValueTable | null;

  /** Categories, which must be distinct and present. */
  constructor(categories: ArrayInput | null = null, ordered = false) {
    super();
    this.ordered = checkChoice('category', 'ordered', ordered, [true, false]);
    this.categories = categories === null ? null : toVector(categories).decoded();
    this.#table = this.categories && tableOfCategories(this.categories);
  }

  /** Only ordered categories have an order. */
  override get hasOrder(): boolean {
    return this.ordered;
  }

  /** That of the categories: in Arrow, the extension type of a dictionary's field describes its values. */
  override get extension(): ArrowExtension | null {
    return this.categories?.dtype.extension ?? null;
  }

  /** That of the categories. */
  override get missingText(): string {
    return this.categories?.dtype.missingText ?? super.missingText;
  }

  /** The position of each of `values` among the categories, or -1. */
  codesOf(values: Vector): Int32Array {
    return this.#table?.find(values) ?? new Int32Array(values.length).fill(-1);
  }

  /** Takes values that are among the categories. */
  fromValues(values: readonly unknown[]): CategoricalVector {
    return encodeValues(toVector(values), this);
  }

  /** Equal if the categories are, in the same order, so that equal codes mean equal values. */
  override equals(other: Dtype): boolean {
    if (!(other instanceof CategoricalDtype) || this.ordered !== other.ordered) return false;
    return this.categories === other.categories || (this.categories?.equals(other.categories) ?? false);
  }

  /** Whether `other` has the same categories: in the same order if they are ordered, and in any order if not. */
  matches(other: Dtype): boolean {
    if (this.equals(other)) return true;
    if (!(other instanceof CategoricalDtype) || this.ordered !== other.ordered) return false;
    if (!other.categories || other.categories.length !== this.categories?.length) return false;
    return this.codesOf(other.categories).every((code, place) => (this.ordered ? code === place : code >= 0));
  }

  /** Beside anything but the same categories, a categorical is its plain values. */
  override commonWith(other: Dtype): Dtype | undefined {
    if (this.matches(other)) return this;
    return this.categories ? commonDtype(this.categories.dtype, other) : undefined;
  }

  /** Converts the plain values. */
  override castTo(vector: Vector, target: Dtype): Vector | undefined {
    return target instanceof CategoricalDtype ? undefined : cast(vector.decoded(), target);
  }

  /** Encodes values that are among the categories. Plain `'category'` leaves a categorical as it is. */
  override castFrom(vector: Vector): CategoricalVector {
    const open = this.categories === null && !this.ordered;
    return open && vector instanceof CategoricalVector ? vector : encodeValues(vector, this);
  }

  /** The values that are among the categories. */
  override represent(values: Vector): CategoricalVector {
    return this.categories ? CategoricalVector.encode(this, this.codesOf(values)) : encodeValues(values, this);
  }

  /** Compares by code, which for ordered categories is their order. */
  override compare(operator: ComparisonOperator, operands: Operands): Bitmap {
    return compareCategories(operator, operands);
  }
}

function tableOfCategories(categories: Vector): ValueTable {
  if (categories.nullCount > 0) {
    throw new ValueError(`A category cannot be missing, as the one at position ${categories.isna().argmax()} is.`);
  }
  const table = new ValueTable(categories);
  if (table.book.firsts.length === categories.length) return table;
  const repeated = categories.get(categories.duplicated().argmax(), { bigint: true });
  throw new ValueError(`Categories must be distinct, but ${showValue(repeated)} is there twice.`);
}

/** Categories, which are never inferred from values. */
export const categoricalFamily: DtypeFamily = {
  parse: (name) => (name === 'category' ? new CategoricalDtype() : undefined),
  fromArrow: (data, extension) => dictionaryFromArrow([data], extension),
};
