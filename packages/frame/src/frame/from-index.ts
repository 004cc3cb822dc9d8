import { checkLength, OptionError, showValue, ValueError } from '@spanframe/kernels';
import { isListLike } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { indexOfLevels, toIndex } from '../index/create-index.ts';
import { type Level, levelPositions, type Name } from '../index/names.ts';
import { RangeIndex } from '../index/range-index.ts';
import { keepLevels, otherLevels } from '../multi-index/levels.ts';
import type { Series } from '../series/series.ts';
import { columnPosition, findColumn, frameOf, type NamedColumn, namedColumns } from './columns.ts';
import { DataFrame } from './data-frame.ts';

/** The options of `setIndex`. */
export interface SetIndexOptions {
  /** Takes the keys out of the columns (the default). */
  drop?: boolean;
  /** Keeps the present index as the outer levels. */
  append?: boolean;
  /** Refuses labels that repeat. */
  verifyIntegrity?: boolean;
}

/** The options of `DataFrame.resetIndex`. */
export interface ResetIndexOptions {
  /** Discards the labels instead of making columns of them. */
  drop?: boolean;
  /** The levels to take out; all by default. */
  level?: Level | readonly Level[];
  /** The column name for each level of the index. */
  names?: string | readonly string[];
}

/** A frame with a column for each level of an index. */
export function indexToFrame(
  labels: Index,
  { index = true, name }: { index?: boolean; name?: Name | readonly Name[] },
): DataFrame {
  const names = name === undefined ? labels.names : [name].flat();
  checkLength('toFrame', 'the list of names', names.length, labels.nlevels);
  return DataFrame.fromColumns(
    names.map((given, level) => String(given ?? level)),
    labels.levels,
    index ? labels : null,
  );
}

/** What `setIndex` does. A key is the name of a column, or labels of its own. */
export function setIndex(frame: DataFrame, given: unknown, options: SetIndexOptions): DataFrame {
  const { drop = true, append = false, verifyIntegrity = false } = options;
  const keys: unknown[] = Array.isArray(given) ? given : [given];
  if (keys.length === 0) throw new OptionError('setIndex: give at least one key.');
  const used = keys.map((key) => (isListLike(key) ? null : frame.columns[columnPosition('setIndex', frame, key)]));
  const parts = used.map((name, at) => toIndex(name === null ? keys[at] : frame.col(name)));
  for (const { length } of parts) checkLength('setIndex', 'a key', length, frame.length);
  if (append) parts.unshift(frame.index);
  const index = parts.length === 1 ? parts[0] : joinLevels(parts);
  if (verifyIntegrity) checkUnique('setIndex', index);
  const kept = namedColumns(frame).filter(([name]) => !drop || !used.includes(name));
  return frameOf(kept, index);
}

/** The index with the levels of several of one length. */
export function joinLevels(parts: readonly Index[]): Index {
  return indexOfLevels(
    parts.flatMap((part) => part.levels),
    parts.flatMap((part) => part.names),
  );
}

/** Refuses an index in which a label repeats. */
export function checkUnique(operation: string, index: Index, advice = ''): void {
  if (index.isUnique) return;
  const [label] = index.iloc([index.duplicated().argmax()]).values.toText();
  const where = index.names.some((name) => name !== null) ? ` of ${showValue(index.names)}` : '';
  throw new ValueError(
    `${operation}: the label ${label ?? '<NA>'}${where} comes more than once.${advice && ` ${advice}`}`,
  );
}

/** What `DataFrame.resetIndex` does. */
export function resetIndex(frame: DataFrame, { drop, level, names }: ResetIndexOptions): DataFrame {
  const { index } = frame;
  const kept = level === undefined ? [] : otherLevels(index, levelPositions('resetIndex', index.names, level));
  const rest = kept.length > 0 ? keepLevels(index, kept) : new RangeIndex(frame.length);
  if (drop) return frame.withIndex(rest);
  const given = names === undefined ? index.names : [names].flat();
  checkLength('resetIndex', 'the list of names', given.length, index.nlevels);
  const unnamed = (place: number) =>
    index.nlevels > 1 || findColumn(frame, 'index') >= 0 ? `level_${place}` : 'index';
  const moved = otherLevels(index, kept).map((at): NamedColumn => [String(given[at] ?? unnamed(at)), index.levels[at]]);
  return frameOf([...moved, ...namedColumns(frame)], rest);
}

/** What `Series.resetIndex` does. */
export function resetSeriesIndex(
  series: Series,
  { drop, level, name }: { drop?: boolean; level?: Level | readonly Level[]; name?: string },
): Series | DataFrame {
  const frame = resetIndex(series.toFrame(name), { drop, level });
  return drop ? series.withIndex(frame.index) : frame;
}
