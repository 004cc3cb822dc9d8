import type { Tag } from '@spanframe/vectors';
import type { CategoricalIndex } from '../categorical/categorical-index.ts';
import type { IntervalIndex } from '../interval/interval-index.ts';
import type { MultiIndex } from '../multi-index/multi-index.ts';
import type { TimeIndexClasses } from '../time/time-index.ts';
import type { Index } from './base-index.ts';

/** The index class of each dtype that has one of its own. */
export interface IndexClasses extends TimeIndexClasses {
  interval: IntervalIndex;
  category: CategoricalIndex;
  tuple: MultiIndex;
}

/** The index class of a dtype; plain `Index` where the dtype is not known. */
export type IndexOf<T extends Tag> = Index<T> &
  { [K in Tag]: K extends keyof IndexClasses ? IndexClasses[K] : unknown }[T];
