import { DtypeError } from '@spanframe/kernels';
import {
  type ArrayInput,
  CategoricalVector,
  type CategoryNames,
  fromTypedArray,
  type SetCategoriesOptions,
  type Tag,
  type Vector,
} from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import type { Series } from '../series/series.ts';

/** The type of `series.cat`, which has no members unless the Series may be categorical. */
export type CategoricalAccessorOf<T extends Tag> = {
  [K in Tag]: K extends 'category' ? CategoricalAccessor : never;
}[T];

/** The categories of a Series, as `series.cat`. */
export class CategoricalAccessor {
  readonly #series: Series;
  readonly #values: CategoricalVector;

  /** Refuses a Series that is not categorical. */
  constructor(series: Series) {
    if (!(series.values instanceof CategoricalVector)) {
      throw new DtypeError(`cat: the Series is ${series.dtype}. Convert it with astype('category').`);
    }
    this.#series = series;
    this.#values = series.values;
  }

  /** The distinct values allowed. */
  get categories(): Index {
    return createIndex(this.#values.categories);
  }

  /** Whether the order of the categories means something. */
  get ordered(): boolean {
    return this.#values.ordered;
  }

  /** The position of each value among the categories, or -1 if it is missing. */
  get codes(): Series<'int32'> {
    return this.#series.withValues(fromTypedArray(this.#values.codes) as Vector<'int32'>).rename(null);
  }

  /** The same values, compared in the order of their categories. */
  asOrdered(): Series<'category'> {
    return this.#series.withValues(this.#values.asOrdered());
  }

  /** The same values, with no order among them. */
  asUnordered(): Series<'category'> {
    return this.#series.withValues(this.#values.asUnordered());
  }

  /** The values under other categories; missing where theirs is gone. */
  setCategories(categories: ArrayInput, options?: SetCategoriesOptions): Series<'category'> {
    return this.#series.withValues(this.#values.setCategories(categories, options));
  }

  /** The categories under new names: a list of them all, a mapping of some, or a function. */
  renameCategories(names: CategoryNames): Series<'category'> {
    return this.#series.withValues(this.#values.renameCategories(names));
  }

  /** The same values, with the same categories in another order. */
  reorderCategories(categories: ArrayInput, options?: { ordered?: boolean }): Series<'category'> {
    return this.#series.withValues(this.#values.reorderCategories(categories, options));
  }

  /** The same values, with one or a list of further categories at the end. */
  addCategories(categories: unknown): Series<'category'> {
    return this.#series.withValues(this.#values.addCategories(categories));
  }

  /** The values without one or a list of categories; missing where they had one of those. */
  removeCategories(categories: unknown): Series<'category'> {
    return this.#series.withValues(this.#values.removeCategories(categories));
  }

  /** The same values, with only the categories that occur. */
  removeUnusedCategories(): Series<'category'> {
    return this.#series.withValues(this.#values.removeUnusedCategories());
  }
}
