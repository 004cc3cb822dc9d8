import { sequence, sortRows, takeValues } from '@spanframe/kernels';
import {
  isDatetimeDtype,
  isListLike,
  isPeriodDtype,
  type RowSelector,
  Slice,
  selectedPositions,
  Tuple,
  type Vector,
} from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { locateRows } from '../index/locate.ts';
import { keepLevels, otherLevels } from './levels.ts';

const distinctTimes = /* @__PURE__ */ new WeakMap<Vector, Index>();

/** What a key says of each level, outermost first. */
export function keyItems(key: unknown): readonly unknown[] {
  return key instanceof Tuple ? key.items : [key];
}

/** Whether an item of a key is one label, as opposed to a slice, a list or a mask. */
export function isSingle(item: unknown): boolean {
  return !(item instanceof Slice) && !isListLike(item);
}

/** Whether an item of a key lets every label through. */
export function isOpen(item: unknown): boolean {
  return item instanceof Slice && item.start === null && item.stop === null && item.step === 1;
}

/** The positions of what a lookup found. */
export function foundPositions(found: number | RowSelector): Int32Array {
  return typeof found === 'number' ? Int32Array.of(found) : selectedPositions(found);
}

/**
 * The rows that meet a label, slice, list or mask for each of the levels at `places`; `undefined` if single labels
 * leave none. They keep their order, except that a list or a backward slice imposes its own.
 */
export function rowsByLevel(
  index: Index,
  places: readonly number[],
  items: readonly unknown[],
): Int32Array | undefined {
  const hits = new Int32Array(index.length);
  const ranks: (() => Int32Array)[] = [];
  for (const [at, item] of items.entries()) {
    const level = index.getLevelValues(places[at]);
    const found = isSingle(item) ? level.findLabel(item) : locateInLevel(level, item);
    if (found === undefined) return undefined;
    const rows = foundPositions(found);
    for (const row of rows) if (hits[row] === at) hits[row]++;
    if (!isSingle(item) && !isOpen(item))
      ranks.push(() => (imposesOrder(item) ? orderOfLabels(level, rows) : sequence(level.length)));
  }
  const rows = sequence(index.length).filter((row) => hits[row] === items.length);
  if (rows.length === 0 && items.every((item) => isSingle(item) || isOpen(item))) return undefined;
  if (!items.some(imposesOrder)) return rows;
  return takeValues(rows, sortRows(ranks.map((rank) => ({ values: takeValues(rank(), rows), validity: null }))));
}

/** The labels of `rows`, without the levels that a key has fixed to one label, unless that leaves none. */
export function withoutFixedLevels(
  index: Index,
  rows: RowSelector,
  places: readonly number[],
  items: readonly unknown[],
): Index {
  const picked = index.pick(rows);
  const fixed = places.filter((place, at) => isSingle(items[at]) && !isSpan(index, place, items[at]));
  const kept = otherLevels(index, fixed);
  return kept.length === 0 || fixed.length === 0 ? picked : keepLevels(picked, kept);
}

/** Whether a label stands for a run of times, as `'2024-03'` does among days. */
export function isSpan(index: Index, place: number, label: unknown): boolean {
  const labels = index.levels[place];
  if (typeof label !== 'string' || !(isDatetimeDtype(labels) || isPeriodDtype(labels))) return false;
  if (!distinctTimes.has(labels)) distinctTimes.set(labels, index.unique({ level: place }));
  return typeof distinctTimes.get(labels)?.findLabel(label) === 'object';
}

/** A level repeats and is rarely sorted, so a slice is taken of its distinct labels in order. */
function locateInLevel(level: Index, item: unknown): number | RowSelector {
  if (!(item instanceof Slice)) return locateRows(level, item);
  if (isOpen(item)) return level.findSlice(item);
  const distinct = level.unique().dropna().sortValues();
  return level.matchLabels(distinct.pick(distinct.findSlice(item)).values).right;
}

function imposesOrder(item: unknown): boolean {
  return item instanceof Slice ? item.step < 0 : Array.isArray(item) && !item.some((own) => typeof own === 'boolean');
}

/** For each row, the place of its label among those of `rows`, in order of first appearance. */
function orderOfLabels(level: Index, rows: Int32Array): Int32Array {
  const ranks = new Int32Array(level.length);
  const [codes] = level.values.gather(rows).factorize({ useNaSentinel: false });
  for (const [at, row] of rows.entries()) ranks[row] = codes[at];
  return ranks;
}
