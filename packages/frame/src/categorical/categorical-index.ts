import { Bitmap, checkOptions, takeValues } from '@spanframe/kernels';
import {
  type ArrayInput,
  type CategoricalOptions,
  CategoricalVector,
  type CategoryNames,
  heldVector,
  IntervalVector,
  type SetCategoriesOptions,
  type Vector,
} from '@spanframe/vectors';
import { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import type { Name } from '../index/names.ts';
import { asPoints, matchPoints } from '../interval/match-points.ts';
import type { JoinedRows } from '../join/join-rows.ts';

/** An index of categories. It sorts and slices in their order. */
export class CategoricalIndex extends Index<'category'> {
  /** Encodes labels. One that is not among the given categories throws. */
  constructor(data: ArrayInput, options?: CategoricalOptions & { name?: Name }) {
    const held = heldVector(data);
    const known = ['categories', 'ordered', 'dtype', 'name'] as const;
    const { name = held && (data as { name?: Name }).name, ...rest } = checkOptions('CategoricalIndex', options, known);
    const ready = held instanceof CategoricalVector && Object.keys(rest).length === 0;
    super(ready ? held : new CategoricalVector(data, rest), { name });
  }

  /** The distinct labels allowed. */
  get categories(): Index {
    return createIndex(this.values.categories);
  }

  /** Whether the order of the categories means something. */
  get ordered(): boolean {
    return this.values.ordered;
  }

  /** The position of each label among the categories, or -1 if it is missing. */
  get codes(): Int32Array {
    return this.values.codes;
  }

  /** The same labels, compared in the order of their categories. */
  asOrdered(): CategoricalIndex {
    return this.#with(this.values.asOrdered());
  }

  /** The same labels, with no order among them. */
  asUnordered(): CategoricalIndex {
    return this.#with(this.values.asUnordered());
  }

  /** The labels under other categories; missing where theirs is gone. */
  setCategories(categories: ArrayInput, options?: SetCategoriesOptions): CategoricalIndex {
    return this.#with(this.values.setCategories(categories, options));
  }

  /** The categories under new names: a list of them all, a mapping of some, or a function. */
  renameCategories(names: CategoryNames): CategoricalIndex {
    return this.#with(this.values.renameCategories(names));
  }

  /** The same labels, with the same categories in another order. */
  reorderCategories(categories: ArrayInput, options?: { ordered?: boolean }): CategoricalIndex {
    return this.#with(this.values.reorderCategories(categories, options));
  }

  /** The same labels, with one or a list of further categories at the end. */
  addCategories(categories: unknown): CategoricalIndex {
    return this.#with(this.values.addCategories(categories));
  }

  /** The labels without one or a list of categories; missing where they had one of those. */
  removeCategories(categories: unknown): CategoricalIndex {
    return this.#with(this.values.removeCategories(categories));
  }

  /** The same labels, with only the categories that occur. */
  removeUnusedCategories(): CategoricalIndex {
    return this.#with(this.values.removeUnusedCategories());
  }

  /** Whether `other` has equal labels and, if it is categorical too, the same categories. */
  override equals(other: unknown): boolean {
    return other instanceof CategoricalIndex ? this.values.equals(other.values) : super.equals(other);
  }

  /** Among bins, as `cut` makes them, a point finds the rows of the bin that holds it. */
  override matchLabels(targets: Vector): JoinedRows {
    const bins = this.values.categories;
    const points = bins instanceof IntervalVector && !bins.isOverlapping ? asPoints(bins, targets) : undefined;
    if (!points) return super.matchLabels(targets);
    const { right: codes } = matchPoints(bins as IntervalVector, points);
    const { left, right } = super.matchLabels(CategoricalVector.encode(this.values.dtype, codes));
    // A point in no bin has become a missing label, but it is not one.
    const outside = (pair: number) => codes[left[pair]] < 0 && points.isValid(left[pair]);
    const kept = Bitmap.from(left.length, (pair) => !outside(pair) || left[pair - 1] !== left[pair]).positions();
    return { left: takeValues(left, kept), right: kept.map((pair) => (outside(pair) ? -1 : right[pair])) };
  }

  #with(labels: CategoricalVector): CategoricalIndex {
    return new CategoricalIndex(labels, { name: this.name });
  }
}
