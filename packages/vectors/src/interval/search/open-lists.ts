import { checkResultRows, lowestBit, popcount } from '@spanframe/kernels';
import type { Probes } from './interval-tree.ts';
import type { Matches } from './match.ts';

/** The matches of a point in its list are the bits of one word. */
const LONGEST_LIST = 32;

/**
 * For each slot of a tree, the intervals that are open where its own starts, in order of their rows. A point then
 * needs one pass over a short list, with no links to follow and nothing to sort.
 */
export interface OpenLists {
  /** The list for the limit `n`, which is that of slot `n - 1`, runs from `offsets[n]` up to `offsets[n + 1]`. */
  readonly offsets: Int32Array;
  readonly rows: Int32Array;
  readonly ends: Float64Array;
}

/** Intervals in order of their starts, group by group. */
export interface Slots {
  readonly starts: Float64Array;
  readonly ends: Float64Array;
  readonly rows: Int32Array;
  readonly bounds: Int32Array;
}

/** The lists, or `undefined` if one would be long or they would have more than `room` entries in all. */
export function openLists(slots: Slots, room: number): OpenLists | undefined {
  const offsets = new Int32Array(slots.rows.length + 2);
  const rows = new Int32Array(room + LONGEST_LIST + 1);
  const ends = new Float64Array(rows.length);
  let size = 0;
  for (let slot = 0, group = 0; slot < slots.rows.length; slot++) {
    while (slots.bounds[group + 1] <= slot) group++;
    const first = size;
    const start = slots.starts[slot];
    for (let at = slot === slots.bounds[group] ? first : offsets[slot]; at < first; at++) {
      rows[size] = rows[at];
      ends[size] = ends[at];
      size += Number(ends[at] >= start);
    }
    let place = size++;
    for (; place > first && rows[place - 1] > slots.rows[slot]; place--) {
      rows[place] = rows[place - 1];
      ends[place] = ends[place - 1];
    }
    rows[place] = slots.rows[slot];
    ends[place] = slots.ends[slot];
    if (size > room || size - first > LONGEST_LIST) return undefined;
    offsets[slot + 2] = size;
  }
  return { offsets, rows, ends };
}

/**
 * The matches of points, given the limit of each in the tree. Each pass reads one array at random, and where it
 * writes never depends on that read, which lets the processor overlap the cache misses.
 */
export function matchInLists(operation: string, lists: OpenLists, probes: Probes, keepUnmatched: boolean): Matches {
  const { limits } = probes;
  const { offsets } = lists;
  const firsts = new Int32Array(limits.length);
  const masks = new Int32Array(limits.length);
  for (let probe = 0; probe < limits.length; probe++) {
    firsts[probe] = offsets[limits[probe]];
    masks[probe] = offsets[limits[probe] + 1];
  }
  const size = stopsToMasks(lists.ends, probes, firsts, masks, keepUnmatched ? 1 : 0);
  checkResultRows(operation, size);
  const pairs = { left: new Int32Array(size), right: new Int32Array(size) };
  writePairs(lists.rows, firsts, masks, keepUnmatched, pairs);
  return pairs;
}

/** Replaces where each point's list stops by a bit for each match in it, and counts the pairs. */
function stopsToMasks(
  ends: Float64Array,
  { lows, touches }: Probes,
  firsts: Int32Array,
  stops: Int32Array,
  fewest: number,
): number {
  let size = 0;
  for (let probe = 0; probe < firsts.length; probe++) {
    const first = firsts[probe];
    const point = lows[probe];
    let mask = 0;
    for (let at = stops[probe] - 1; at >= first; at--)
      mask = (mask << 1) | Number(touches ? ends[at] >= point : ends[at] > point);
    stops[probe] = mask;
    size += popcount(mask | (fewest & Number(mask === 0)));
  }
  return size;
}

function writePairs(
  rows: Int32Array,
  firsts: Int32Array,
  masks: Int32Array,
  keepUnmatched: boolean,
  { left, right }: Matches,
): void {
  for (let probe = 0, at = 0; probe < masks.length; probe++) {
    for (let mask = masks[probe]; mask !== 0; mask &= mask - 1) {
      left[at] = probe;
      right[at++] = rows[firsts[probe] + lowestBit(mask)];
    }
    if (!keepUnmatched || masks[probe] !== 0) continue;
    left[at] = probe;
    right[at++] = -1;
  }
}
