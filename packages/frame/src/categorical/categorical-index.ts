import { Index } from '../index/base-index.ts';

/** An index of categories. */
export class CategoricalIndex extends Index<'category'> {}
