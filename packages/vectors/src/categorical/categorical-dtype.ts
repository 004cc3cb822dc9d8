import { toVector } from '../build/array.ts';
import type { Vector } from '../core/vector.ts';
import { cannotHold, cast } from '../dtype/cast.ts';
import { Dtype } from '../dtype/dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { commonDtype } from '../dtype/unify.ts';
import { ValueTable } from '../order/lookup.ts';
import { CategoricalVector } from './categorical-vector.ts';

/** The dtype of values drawn from a fixed list of categories. */
export class CategoricalDtype extends Dtype<'category'> {
  /** Always `'category'`. */
  readonly tag = 'category';
  /** Always `'category'`. */
  readonly name = 'category';
  /** The distinct values allowed; `null` until values decide them. */
  readonly categories: Vector | null;
  /** Whether the order of the categories means something. */
  readonly ordered: boolean;

  /** Categories that are distinct and present. */
  constructor(categories: Vector | null, ordered = false) {
    super();
    this.categories = categories;
    this.ordered = ordered;
  }

  /** Only ordered categories have an order. */
  override get hasOrder(): boolean {
    return this.ordered;
  }

  /** Takes values that are among the categories. */
  fromValues(values: readonly unknown[]): CategoricalVector {
    return this.castFrom(toVector(values));
  }

  /** Equal if the categories are, in the same order. */
  override equals(other: Dtype): boolean {
    if (!(other instanceof CategoricalDtype) || this.ordered !== other.ordered) return false;
    return this.categories === other.categories || (this.categories?.equals(other.categories) ?? false);
  }

  /** Beside anything else, categories are their plain values. */
  override commonWith(other: Dtype): Dtype | undefined {
    return this.categories ? commonDtype(this.categories.dtype, other) : undefined;
  }

  /** Converts the plain values. */
  override castTo(vector: Vector, target: Dtype): Vector {
    return cast(vector.decoded(), target);
  }

  /** Encodes values that are among the categories. */
  override castFrom(vector: Vector): CategoricalVector {
    const encoded = this.represent(vector);
    if (encoded.nullCount === vector.nullCount) return encoded;
    const row = encoded.isna().and(vector.notna()).argmax();
    throw cannotHold(this, vector.get(row, { bigint: true }), row, 'It is not among the categories.');
  }

  /** The values that are among the categories. */
  override represent(values: Vector): CategoricalVector {
    if (this.categories) return CategoricalVector.encode(this, new ValueTable(this.categories).find(values));
    const [codes, categories] = values.factorize({ sort: true });
    return CategoricalVector.encode(new CategoricalDtype(categories, this.ordered), codes);
  }
}

/** Categories, which are never inferred. */
export const categoricalFamily: DtypeFamily = {
  parse: (name) => (name === 'category' ? new CategoricalDtype(null) : undefined),
};
