import { checkOptions } from '@spanframe/kernels';
import {
  type ArrayInput,
  type CategoricalOptions,
  CategoricalVector,
  type CategoryNames,
  heldVector,
  type SetCategoriesOptions,
} from '@spanframe/vectors';
import { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import type { Name } from '../index/names.ts';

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

  #with(labels: CategoricalVector): CategoricalIndex {
    return new CategoricalIndex(labels, { name: this.name });
  }
}
