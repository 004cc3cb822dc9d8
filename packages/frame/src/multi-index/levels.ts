import { checkLength, ValueError } from '@spanframe/kernels';
import type { Index } from '../index/base-index.ts';
import { indexOfLevels } from '../index/create-index.ts';
import { type Level, levelPosition, levelPositions } from '../index/names.ts';

/** The two levels that `swaplevel` exchanges; the innermost two by default. */
export interface SwapOptions {
  /** One level. */
  i?: Level;
  /** The other. */
  j?: Level;
}

/** The positions of the levels that are not among `places`. */
export function otherLevels({ names }: Index, places: readonly number[]): number[] {
  return [...names.keys()].filter((place) => !places.includes(place));
}

/** The index of the levels at `places`, in that order. */
export function keepLevels(index: Index, places: readonly number[]): Index {
  if (index.dtype.tag !== 'tuple') return index;
  return indexOfLevels(
    places.map((place) => index.levels[place]),
    places.map((place) => index.names[place]),
  );
}

/** The index without some levels. */
export function dropLevels(index: Index, level: Level | readonly Level[]): Index {
  const kept = otherLevels(index, levelPositions('droplevel', index.names, level));
  if (kept.length === 0) throw new ValueError('droplevel: an index needs at least one level. Use resetIndex().');
  return keepLevels(index, kept);
}

/** The index with two levels exchanged. */
export function swapLevels(index: Index, { i = -2, j = -1 }: SwapOptions): Index {
  const [a, b] = [i, j].map((level) => levelPosition('swaplevel', index.names, level));
  const order = index.names.map((_, place) => (place === a ? b : place === b ? a : place));
  return keepLevels(index, order);
}

/** The index with all its levels in another order. */
export function reorderLevels(index: Index, order: readonly Level[]): Index {
  const places = [...new Set(levelPositions('reorderLevels', index.names, order))];
  checkLength('reorderLevels', 'the list of distinct levels', places.length, index.nlevels);
  return keepLevels(index, places);
}
