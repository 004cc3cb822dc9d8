import { checkLength, DtypeError, LookupError, showValue } from '@spanframe/kernels';
import { isListLike, type RowSelector, Tuple } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { locateRows } from '../index/locate.ts';
import { type Level, levelPositions } from '../index/names.ts';
import { isOpen, keyItems, rowsByLevel, withoutFixedLevels } from './level-keys.ts';

/** The options of `xs`. */
export interface CrossSectionOptions {
  /** The level, or levels, that the key is for; the outermost by default. */
  level?: Level | readonly Level[];
  /** Takes the levels of the key out of the result (the default). */
  dropLevel?: boolean;
}

/** The rows under a key of any levels, with their labels; or the position of the one row that a full key names. */
export function crossSection(
  index: Index,
  key: unknown,
  { level, dropLevel = true }: CrossSectionOptions,
): number | { rows: RowSelector; index: Index } {
  if (isListLike(key)) throw new DtypeError('xs: expected one key, not a list. Use tuple() for several levels.');
  const given = keyItems(key);
  if (level === undefined) {
    // Open slices at the end say nothing, so they need no level.
    const items = given.slice(0, Math.max(1, given.findLastIndex((item) => !isOpen(item)) + 1));
    const trimmed = items.length < given.length ? new Tuple(items) : key;
    const rows = locateRows(index, trimmed);
    if (typeof rows !== 'number') return { rows, index: dropLevel ? index.pickByKey(trimmed, rows) : index.pick(rows) };
    return dropLevel || index.nlevels === 1 ? rows : { rows: Int32Array.of(rows), index: index.iloc([rows]) };
  }
  if (index.dtype.tag !== 'tuple') throw new DtypeError('xs: level needs a MultiIndex.');
  const places = levelPositions('xs', index.names, level);
  checkLength('xs', 'the key', given.length, places.length);
  const rows = rowsByLevel(index, places, given);
  if (!rows) throw new LookupError(`xs: there is no label ${showValue(key)} in level ${showValue(level)}.`);
  return { rows, index: dropLevel ? withoutFixedLevels(index, rows, places, given) : index.pick(rows) };
}
