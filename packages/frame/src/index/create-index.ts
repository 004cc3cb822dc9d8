import { checkOptions } from '@spanframe/kernels';
import { type DtypeLike, heldVector, toVector, type Vector, zipKeys } from '@spanframe/vectors';
import { CategoricalIndex } from '../categorical/categorical-index.ts';
import { IntervalIndex } from '../interval/interval-index.ts';
import { MultiIndex } from '../multi-index/multi-index.ts';
import { timeIndex } from '../time/time-index.ts';
import { Index } from './base-index.ts';
import { type Name, toName } from './names.ts';

/** The options of every index constructor. */
export interface IndexOptions {
  /** The dtype to convert the labels to. */
  dtype?: DtypeLike;
  /** The name; by default that of the Series or index given. */
  name?: Name;
}

/** The index over `labels` in the class that their dtype calls for, or `undefined` if that is plain `Index`. */
export function specialIndex(labels: Vector, names: readonly Name[]): Index | undefined {
  const [name] = names;
  switch (labels.dtype.tag) {
    case 'tuple':
      return new MultiIndex(labels, { names });
    case 'interval':
      return new IntervalIndex(labels, { name });
    case 'category':
      return new CategoricalIndex(labels, { name });
    default:
      return timeIndex(labels, name ?? null);
  }
}

/** The index over `labels`, without a copy. */
export function createIndex(labels: Vector, names: readonly Name[] = [null]): Index {
  return specialIndex(labels, names) ?? new Index(labels, { name: names[0] });
}

/** The index with one level for each of `levels`; a plain one if there is only one. */
export function indexOfLevels(levels: readonly Vector[], names: readonly Name[]): Index {
  return createIndex(zipKeys(levels), names);
}

/** What `Index.from` does. */
export function buildIndex(data: unknown, options?: IndexOptions): Index {
  const { dtype, name } = checkOptions('Index.from', options, ['dtype', 'name']);
  if (data instanceof Index && dtype === undefined) return name === undefined ? data : data.rename(name);
  if (Array.isArray(data) && Array.isArray(data[0]) && dtype === undefined) {
    return new MultiIndex(data, { names: Array.isArray(name) ? name : undefined });
  }
  const inherited = heldVector(data) ? (data as { name?: Name }).name : null;
  return createIndex(toVector(data, dtype), [toName(name === undefined ? inherited : name)]);
}

/** `labels` as an index. */
export function toIndex(labels: unknown): Index {
  return labels instanceof Index ? labels : buildIndex(labels);
}
