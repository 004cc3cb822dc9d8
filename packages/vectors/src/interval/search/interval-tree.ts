import {
  type Groups,
  linkInWorkspace,
  notBits,
  partition,
  sequence,
  sortRows,
  sortSpreadValues,
  takeValues,
} from '@spanframe/kernels';
import type { Vector } from '../../core/vector.ts';
import { type Closed, meet } from '../closed.ts';
import { IntervalVector } from '../interval-vector.ts';
import { occupiedRows } from '../row-by-row.ts';
import { type Axis, axisOf } from './axis.ts';
import { finiteRange, resolutionOf } from './exact-numbers.ts';
import type { Slots } from './open-lists.ts';
import { answersInOrder, dealDoubles, dealGroups, placesByRegion } from './regions.ts';
import { SortedRuns } from './sorted-runs.ts';

/** Points or intervals, made ready to be matched in one tree. */
export interface Probes {
  /** Whether they are points. */
  readonly arePoints: boolean;
  /** The lower end of each, on the tree's axis. */
  readonly lows: Float64Array;
  /** Whether an interval that ends just there matches. */
  readonly touches: boolean;
  /** For each, the slot after the last interval that starts early enough; 0 if it can match nothing. */
  readonly limits: Int32Array;
  /** The group of each, if the tree has groups. */
  readonly groups: Int32Array | null;
  /** The place of each in the arrays above; `null` if they are in the order given. */
  readonly places: Int32Array | null;
}

/**
 * A static index of intervals in flat arrays. Its slots hold them in order of their starts, so one search finds those
 * that start early enough. From there, links lead back past those that end too soon: each slot links to the nearest
 * earlier one that ends later, and has a longer jump along those links, so that even a deep nest is left in log n steps.
 */
export class IntervalTree implements Slots {
  /** The row of the interval in each slot. Missing and empty intervals have none. */
  readonly rows: Int32Array;
  /** The first slot of each group, and the number of slots. */
  readonly bounds: Int32Array;
  /** The upper end in each slot, on the axis. */
  readonly ends: Float64Array;
  /** For each slot, its link and its jump; -1 for none. */
  readonly links: Int32Array;
  readonly #closed: Closed;
  readonly #axis: Axis;
  readonly #starts: SortedRuns;
  #sortedEnds: SortedRuns | undefined;
  #overlapping: boolean | undefined;

  /** Indexes `intervals` for queries no finer than `resolution`, each of `groups` apart from the others. */
  constructor(intervals: IntervalVector, resolution: number, groups: Groups | null = null) {
    const kept = occupiedRows(intervals)?.positions();
    const { left, right, length } = kept ? intervals.gather(kept) : intervals;
    this.#closed = intervals.closed;
    this.#axis = axisOf(left.concatSame([right]), resolution);
    const [starts, ends] = [this.#axis.ends.subarray(0, length), this.#axis.ends.subarray(length)];
    const { order, bounds } = sortWithin(
      starts,
      groups && kept ? { ...groups, codes: takeValues(groups.codes, kept) } : groups,
    );
    this.rows = kept ? takeValues(kept, order) : order;
    this.bounds = bounds;
    this.#starts = new SortedRuns(takeValues(starts, order), bounds);
    this.ends = takeValues(ends, order);
    this.links = (groups ? undefined : linkInWorkspace(this.ends)) ?? linkSlots(this.ends, bounds);
  }

  /** The lower end in each slot, on the axis. */
  get starts(): Float64Array {
    return this.#starts.values;
  }

  /** Whether any two intervals of a tree without groups share a point. */
  get isOverlapping(): boolean {
    this.#overlapping ??= anyOverlap(this, this.#closed === 'both');
    return this.#overlapping;
  }

  /** Prepares points or intervals, each to be matched within the group that `codes` gives it (-1: none). */
  probe(queries: Vector, codes: Int32Array | null = null): Probes {
    const spans = queries instanceof IntervalVector ? queries : null;
    const closed = spans?.closed ?? 'both';
    const given = this.#axis.project(spans?.right ?? queries);
    const places = placesByRegion(this, given, codes);
    const [highs, groups] = [dealDoubles(given, places), dealGroups(codes, places)];
    const lows = spans ? dealDoubles(this.#axis.project(spans.left), places) : highs;
    const limits = this.#starts.search(highs, meet(closed, this.#closed), groups);
    if (groups) clearAtFloors(limits, groups, this.bounds);
    const live = spans ? occupiedRows(spans) : queries.validity;
    if (live) for (const row of notBits(live).positions()) limits[places ? places[row] : row] = 0;
    return { arePoints: spans === null, lows, limits, groups, places, touches: meet(this.#closed, closed) };
  }

  /** The last slot from `floor` through `from` whose interval reaches `low`, or -1. `floor` starts the group. */
  lastReaching(from: number, floor: number, low: number, touches: boolean): number {
    const ends = this.ends;
    const links = this.links;
    let slot = from;
    while (slot >= floor) {
      if (reaches(ends[slot], low, touches)) return slot;
      const jump = links[2 * slot + 1];
      slot = jump >= 0 && !reaches(ends[jump], low, touches) ? jump : links[2 * slot];
    }
    return -1;
  }

  /** The number of matches of each probe: those that start early enough, less those that end too soon. */
  count({ lows, limits, groups, places, touches }: Probes): Int32Array {
    this.#sortedEnds ??= new SortedRuns(sortRuns(this.ends, this.bounds), this.bounds);
    const counts = this.#sortedEnds.search(lows, !touches, groups);
    for (let row = 0; row < counts.length; row++) counts[row] = Math.max(0, limits[row] - counts[row]);
    return answersInOrder(counts, places);
  }
}

const trees = /* @__PURE__ */ new WeakMap<IntervalVector, Map<number, IntervalTree>>();

/** The tree of a column that can answer `queries`. It is built on first use, and lives as long as the column. */
export function treeOf(intervals: IntervalVector, queries: Vector = intervals): IntervalTree {
  const resolution = sharedResolution(intervals, queries);
  const built = trees.get(intervals) ?? new Map<number, IntervalTree>();
  const tree = built.get(resolution) ?? new IntervalTree(intervals, resolution);
  trees.set(intervals, built.set(resolution, tree));
  return tree;
}

/** The resolution at which intervals compare with points or other intervals. */
export function sharedResolution(intervals: IntervalVector, queries: Vector): number {
  return resolutionOf(intervals.left, queries instanceof IntervalVector ? queries.left : queries);
}

function reaches(end: number, low: number, touches: boolean): boolean {
  return touches ? end >= low : end > low;
}

function anyOverlap({ starts, ends }: Slots, touches: boolean): boolean {
  for (let slot = 1; slot < starts.length; slot++) if (reaches(ends[slot - 1], starts[slot], touches)) return true;
  return false;
}

/** A limit at the start of a group would point at the last slot of the group before. */
function clearAtFloors(limits: Int32Array, groups: Int32Array, bounds: Int32Array): void {
  for (let row = 0; row < limits.length; row++)
    if (groups[row] >= 0 && limits[row] === bounds[groups[row]]) limits[row] = 0;
}

/** The rows by group and then by value, and where each group starts. */
function sortWithin(values: Float64Array, groups: Groups | null): { order: Int32Array; bounds: Int32Array } {
  const order = isSorted(values)
    ? sequence(values.length)
    : (sortSpreadValues(values, finiteRange(values)) ?? sortRows([{ values, validity: null }]));
  if (!groups) return { order, bounds: Int32Array.of(0, values.length) };
  const { starts, rows } = partition({ codes: takeValues(groups.codes, order), count: groups.count });
  return { order: takeValues(order, rows), bounds: starts };
}

function sortRuns(values: Float64Array, bounds: Int32Array): Float64Array {
  const codes = new Int32Array(values.length);
  for (let run = 1; run < bounds.length - 1; run++) codes.fill(run, bounds[run], bounds[run + 1]);
  return takeValues(values, sortWithin(values, bounds.length === 2 ? null : { codes, count: bounds.length - 1 }).order);
}

function isSorted(values: Float64Array): boolean {
  for (let row = 1; row < values.length; row++) if (values[row - 1] > values[row]) return false;
  return true;
}

/** Two equal jumps in a row merge into one, as in a skew-binary list, which keeps every climb logarithmic. */
function linkSlots(ends: Float64Array, bounds: Int32Array): Int32Array {
  const links = new Int32Array(2 * ends.length).fill(-1);
  const strides = new Int32Array(ends.length);
  for (let group = 0; group + 1 < bounds.length; group++) {
    for (let slot = bounds[group] + 1; slot < bounds[group + 1]; slot++) {
      let link = slot - 1;
      while (link >= 0 && ends[link] <= ends[slot]) link = links[2 * link];
      if (link < 0) continue;
      const jump = links[2 * link + 1];
      const merges = jump >= 0 && strides[link] === strides[jump];
      links[2 * slot] = link;
      links[2 * slot + 1] = merges ? links[2 * jump + 1] : link;
      strides[slot] = merges ? 2 * strides[link] + 1 : 1;
    }
  }
  return links;
}
