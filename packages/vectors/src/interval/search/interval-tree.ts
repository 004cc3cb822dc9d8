import {
  bothValid,
  type Groups,
  type LinkedSlots,
  linkInWorkspace,
  notBits,
  type Probes,
  partition,
  sequence,
  sortRows,
  sortSpreadValues,
  takeValidity,
  takeValues,
  type Validity,
} from '@spanframe/kernels';
import type { Vector } from '../../core/vector.ts';
import { type Closed, meet } from '../closed.ts';
import { IntervalVector } from '../interval-vector.ts';
import { occupiedRows } from '../row-by-row.ts';
import { type Axis, axisOf } from './axis.ts';
import { finiteRange, resolutionOf } from './exact-numbers.ts';
import { SortedRuns } from './sorted-runs.ts';

/**
 * A static index of intervals in flat arrays. Its slots hold them in order of their starts, so one search finds those
 * that start early enough. From there, links lead back past those that end too soon: each slot links to the nearest
 * earlier one that ends later, and has a longer jump along those links, so that even a deep nest is left in log n steps.
 */
export class IntervalTree implements LinkedSlots {
  /** The row of the interval in each slot. Missing and empty intervals have none. */
  readonly rows: Int32Array;
  /** Whether the row of each slot is its own number, as for the breaks of a histogram. */
  readonly inOrder: boolean;
  /** The first slot of each group, and the number of slots. */
  readonly bounds: Int32Array;
  /** The lower end in each slot, on the axis. */
  readonly starts: SortedRuns;
  /** The upper end in each slot, on the axis. */
  readonly ends: Float64Array;
  readonly #closed: Closed;
  readonly #axis: Axis;
  #links: Int32Array | undefined;
  #sortedEnds: SortedRuns | undefined;
  #overlapping: boolean | undefined;

  /** Indexes `intervals` for queries no finer than `resolution`, each of `groups` apart from the others. */
  constructor(intervals: IntervalVector, resolution: number, groups: Groups | null = null) {
    const kept = occupiedRows(intervals)?.positions();
    const { left, right, length } = kept ? intervals.gather(kept) : intervals;
    this.#closed = intervals.closed;
    this.#axis = axisOf([left, right], resolution);
    const [starts, ends] = this.#axis.ends;
    const { order, bounds, values } = sortWithin(
      starts,
      groups && kept ? { ...groups, codes: takeValues(groups.codes, kept) } : groups,
    );
    this.rows = (kept && order ? takeValues(kept, order) : (kept ?? order)) ?? sequence(length);
    this.inOrder = !kept && !order;
    this.bounds = bounds;
    this.starts = new SortedRuns(values, bounds);
    this.ends = order ? takeValues(ends, order) : ends;
  }

  /** For each slot, its link and its jump; -1 for none. Disjoint intervals never need them. */
  get links(): Int32Array {
    this.#links ??= linkInWorkspace(this.ends, this.bounds) ?? linkSlots(this.ends, this.bounds);
    return this.#links;
  }

  /** Whether any two intervals of a tree without groups share a point. */
  get isOverlapping(): boolean {
    this.#overlapping ??= anyOverlap(this.starts.values, this.ends, this.#closed === 'both');
    return this.#overlapping;
  }

  /** Prepares points or intervals, each to be matched within the group that `codes` gives it (-1: none). */
  probe(queries: Vector, codes: Int32Array | null = null): Probes {
    const spans = queries instanceof IntervalVector ? queries : null;
    const closed = spans?.closed ?? 'both';
    const grouped = codes && takeValidity(null, codes);
    const live = bothValid(spans ? occupiedRows(spans) : queries.validity, grouped);
    const points = blanked(this.#axis.project(spans?.right ?? queries), live);
    return {
      points,
      lows: spans ? blanked(this.#axis.project(spans.left), live) : points,
      runs: codes && grouped ? codes.map((code) => Math.max(code, 0)) : codes,
      inclusive: meet(closed, this.#closed),
      touches: meet(this.#closed, closed),
    };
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
  count(probes: Probes): Int32Array {
    this.#sortedEnds ??= new SortedRuns(sortRuns(this.ends, this.bounds), this.bounds);
    const limits = this.starts.search(probes);
    const counts = this.#sortedEnds.search({ points: probes.lows, inclusive: !probes.touches, runs: probes.runs });
    for (let row = 0; row < counts.length; row++) counts[row] = Math.max(0, limits[row] - counts[row]);
    return counts;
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

function anyOverlap(starts: Float64Array, ends: Float64Array, touches: boolean): boolean {
  for (let slot = 1; slot < starts.length; slot++) if (reaches(ends[slot - 1], starts[slot], touches)) return true;
  return false;
}

/** NaN, which matches nothing, in place of the rows that are not `live`. */
function blanked(values: Float64Array, live: Validity): Float64Array {
  if (live === null) return values;
  const copy = values.slice();
  for (const row of notBits(live).positions()) copy[row] = Number.NaN;
  return copy;
}

/** Values by group and then by size. */
interface Sorted {
  readonly values: Float64Array;
  /** The row of each; `null` if none has moved. */
  readonly order: Int32Array | null;
  /** Where each group starts, and where the last ends. There is always one, for the probes that have none. */
  readonly bounds: Int32Array;
}

function sortWithin(values: Float64Array, groups: Groups | null): Sorted {
  const { order, values: sorted } = sortValues(values);
  if (groups === null || groups.count < 2) {
    return {
      values: sorted ?? (order ? takeValues(values, order) : values),
      order,
      bounds: Int32Array.of(0, values.length),
    };
  }
  const { starts, rows } = partition({ ...groups, codes: order ? takeValues(groups.codes, order) : groups.codes });
  const grouped = order ? takeValues(order, rows) : rows;
  return { values: takeValues(values, grouped), order: grouped, bounds: starts };
}

/** The order of values, and the values in that order if finding it has yielded them. */
function sortValues(values: Float64Array): { order: Int32Array | null; values?: Float64Array } {
  if (isSorted(values)) return { order: null };
  return sortSpreadValues(values, finiteRange(values)) ?? { order: sortRows([{ values, validity: null }]) };
}

function sortRuns(values: Float64Array, bounds: Int32Array): Float64Array {
  const codes = new Int32Array(values.length);
  for (let run = 1; run < bounds.length - 1; run++) codes.fill(run, bounds[run], bounds[run + 1]);
  return sortWithin(values, { codes, count: bounds.length - 1 }).values;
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
