import {
  checkResultRows,
  matchAllInWorkspace,
  matchLastInWorkspace,
  type Probes,
  sequence,
  takeValues,
} from '@spanframe/kernels';
import type { IntervalTree } from './interval-tree.ts';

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
  const disjoint = probes.runs === null && !tree.isOverlapping;
  return matchLastInWorkspace(tree, probes, disjoint) ?? matchLast(tree, probes, disjoint);
}

/**
 * Every match, by probe and then by row; with `keepUnmatched`, a probe without any is paired with -1.
 * Room is guessed from a sample. Where that proves too little, the pairs are counted, and too many are refused.
 */
export function allMatches(operation: string, tree: IntervalTree, probes: Probes, keepUnmatched: boolean): Matches {
  const match = (room: number) =>
    matchAllInWorkspace(tree, probes, { keepUnmatched, room }) ?? collect(tree, probes, keepUnmatched, room);
  const guessed = guessSize(tree, probes, keepUnmatched);
  const quick = guessed === undefined ? undefined : match(guessed);
  if (quick) return quick;
  const size = tree.count(probes).reduce((sum, count) => sum + (count || Number(keepUnmatched)), 0);
  checkResultRows(operation, size);
  return match(size) as Matches;
}

/** Among disjoint intervals, the last that starts early enough is also the last to end, so the search stops there. */
function matchLast(tree: IntervalTree, probes: Probes, disjoint: boolean): Int32Array {
  const { lows, touches } = probes;
  const { rows, ends } = tree;
  const found = tree.starts.search(probes);
  for (let probe = 0; probe < found.length; probe++) {
    let slot = found[probe] - 1;
    if (!disjoint) slot = tree.lastReaching(slot, floorOf(tree, probes, probe), lows[probe], touches);
    // A miss sets every bit, which gives -1 without a branch.
    found[probe] =
      slot < 0 ? -1 : rows[slot] | (Number(touches ? ends[slot] >= lows[probe] : ends[slot] > lows[probe]) - 1);
  }
  return found;
}

function floorOf({ bounds }: IntervalTree, { runs }: Probes, probe: number): number {
  return runs === null ? 0 : bounds[runs[probe]];
}

/** Ample room for the pairs, or `undefined` if they are many. */
function guessSize(tree: IntervalTree, probes: Probes, keepUnmatched: boolean): number | undefined {
  const { length } = probes.lows;
  if (length <= SAMPLE_SIZE) return length * MOST_GUESSED;
  const picks = sequence(SAMPLE_SIZE).map((k) => (k * length) / SAMPLE_SIZE);
  const [points, lows] = [takeValues(probes.points, picks), takeValues(probes.lows, picks)];
  const sample = { ...probes, points, lows, runs: probes.runs && takeValues(probes.runs, picks) };
  const pairs = collect(tree, sample, keepUnmatched, SAMPLE_SIZE * MOST_GUESSED)?.left.length ?? Infinity;
  const size = Math.ceil(length * (0.1 + (1.2 * pairs) / SAMPLE_SIZE));
  return size <= MOST_UNCOUNTED ? size : undefined;
}

/** The pairs, or `undefined` as soon as there are more than `room`. */
function collect(tree: IntervalTree, probes: Probes, keepUnmatched: boolean, room: number): Matches | undefined {
  const { lows, touches } = probes;
  const { rows } = tree;
  const limits = tree.starts.search(probes);
  const left = new Int32Array(room);
  const right = new Int32Array(room);
  let size = 0;
  for (let probe = 0; probe < limits.length; probe++) {
    const first = size;
    const floor = floorOf(tree, probes, probe);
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
