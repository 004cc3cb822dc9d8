import { checkResultRows, matchAllInWorkspace, matchLastInWorkspace } from '@spanframe/kernels';
import type { IntervalTree, Probes } from './interval-tree.ts';
import { matchInLists, openLists } from './open-lists.ts';
import { answersInOrder, pairsInOrder } from './regions.ts';

/** Pairs of a probe (`left`) and the row of an interval that it matches (`right`). */
export interface Matches {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/** How many probes are tried to guess the size of a result. */
const SAMPLE_SIZE = 256;

/** Past this many pairs a probe, sorting the intervals' ends to count the pairs first costs next to nothing. */
const MOST_GUESSED = 16;

/** The most pairs that room is made for without counting them. */
const MOST_UNCOUNTED = 2 ** 26;

/** Up to this many matches of one probe are put in order by insertion. */
const FEW_MATCHES = 16;

/** For each probe, the row of some interval that it matches, or -1. */
export function anyMatch(tree: IntervalTree, probes: Probes): Int32Array {
  const disjoint = probes.groups === null && !tree.isOverlapping;
  const found = disjoint
    ? (matchLastInWorkspace(tree, probes) ?? matchDisjoint(tree, probes))
    : matchLatest(tree, probes);
  return answersInOrder(found, probes.places);
}

/** Every match, by probe and then by row; with `keepUnmatched`, a probe without any is paired with -1. */
export function allMatches(operation: string, tree: IntervalTree, probes: Probes, keepUnmatched: boolean): Matches {
  return pairsInOrder(findPairs(operation, tree, probes, keepUnmatched), probes.places);
}

/** Room is guessed from a sample. Where that proves too little, the pairs are counted, and too many are refused. */
function findPairs(operation: string, tree: IntervalTree, probes: Probes, keepUnmatched: boolean): Matches {
  const guessed = guessSize(tree, probes);
  const matched = guessed && !probes.groups && matchAllInWorkspace(tree, probes, { keepUnmatched, room: guessed });
  if (matched) return matched;

  // Listing the open intervals pays only if each list is used several times.
  const lists =
    probes.arePoints && probes.limits.length >= 2 * tree.rows.length
      ? openLists(tree, probes.limits.length)
      : undefined;
  if (lists) return matchInLists(operation, lists, probes, keepUnmatched);

  const quick = guessed === undefined ? undefined : collect(tree, probes, keepUnmatched, guessed);
  if (quick) return quick;
  const size = tree.count(probes).reduce((sum, count) => sum + (count || Number(keepUnmatched)), 0);
  checkResultRows(operation, size);
  return collect(tree, probes, keepUnmatched, size) as Matches;
}

function matchLatest(tree: IntervalTree, { lows, limits, groups, touches }: Probes): Int32Array {
  const { rows, bounds } = tree;
  const found = new Int32Array(limits.length);
  for (let probe = 0; probe < found.length; probe++) {
    const slot = tree.lastReaching(limits[probe] - 1, floorOf(bounds, groups, probe), lows[probe], touches);
    found[probe] = slot < 0 ? -1 : rows[slot];
  }
  return found;
}

/** Among disjoint intervals, the last that starts early enough is also the last to end. */
function matchDisjoint({ rows, ends }: IntervalTree, { lows, limits, touches }: Probes): Int32Array {
  const found = new Int32Array(limits.length);
  for (let probe = 0; probe < found.length; probe++) {
    const slot = limits[probe] - 1;
    // A miss sets every bit, which gives -1 without a branch.
    found[probe] =
      slot < 0 ? -1 : rows[slot] | (Number(touches ? ends[slot] >= lows[probe] : ends[slot] > lows[probe]) - 1);
  }
  return found;
}

function floorOf(bounds: Int32Array, groups: Int32Array | null, probe: number): number {
  return groups === null || groups[probe] < 0 ? 0 : bounds[groups[probe]];
}

/** Generous room for the pairs, or `undefined` if they are many. Pages that are never written cost nothing. */
function guessSize(tree: IntervalTree, { lows, limits, groups, touches }: Probes): number | undefined {
  const sampled = Math.min(limits.length, SAMPLE_SIZE);
  let pairs = 0;
  for (let k = 0; k < sampled && pairs <= sampled * MOST_GUESSED; k++) {
    const probe = Math.floor((k * limits.length) / sampled);
    const floor = floorOf(tree.bounds, groups, probe);
    let slot = limits[probe];
    do slot = tree.lastReaching(slot - 1, floor, lows[probe], touches);
    while (slot >= 0 && ++pairs <= sampled * MOST_GUESSED);
  }
  const size = Math.ceil(limits.length * (1 + (1.25 * pairs) / (sampled || 1)));
  return pairs <= sampled * MOST_GUESSED && size <= MOST_UNCOUNTED ? size : undefined;
}

/** The pairs, or `undefined` as soon as there are more than `room`. */
function collect(tree: IntervalTree, probes: Probes, keepUnmatched: boolean, room: number): Matches | undefined {
  const { lows, limits, groups, touches } = probes;
  const { rows, bounds } = tree;
  const left = new Int32Array(room);
  const right = new Int32Array(room);
  let size = 0;
  for (let probe = 0; probe < limits.length; probe++) {
    const first = size;
    const floor = floorOf(bounds, groups, probe);
    const low = lows[probe];
    for (
      let slot = tree.lastReaching(limits[probe] - 1, floor, low, touches);
      slot >= 0;
      slot = tree.lastReaching(slot - 1, floor, low, touches)
    ) {
      if (size === room) return undefined;
      left[size] = probe;
      right[size++] = rows[slot];
    }
    if (size - first > 1) sortRange(right, first, size);
    if (size > first || !keepUnmatched) continue;
    if (size === room) return undefined;
    left[size] = probe;
    right[size++] = -1;
  }
  return { left: left.subarray(0, size), right: right.subarray(0, size) };
}

function sortRange(rows: Int32Array, start: number, end: number): void {
  if (end - start > FEW_MATCHES) {
    rows.subarray(start, end).sort();
    return;
  }
  // Each step swaps by arithmetic, since the order of two rows is a branch that cannot be predicted.
  for (let at = start + 1; at < end; at++) {
    let carried = rows[at];
    for (let to = at; to > start; to--) {
      const other = rows[to - 1];
      const excess = (other - carried) & ((carried - other) >> 31);
      rows[to] = carried + excess;
      carried = other - excess;
    }
    rows[start] = carried;
  }
}
