import { allocateToFill } from '../allocate.ts';
import type { Workspace } from '../block/workspace.ts';
import {
  type Batch,
  type BatchUse,
  copyAnswers,
  type GriddedRuns,
  type Queries,
  searchInBatches,
} from './grid-search.ts';
import { type TimelineKernels, withKernels } from './timeline-kernels.ts';

// These give `undefined` where WebAssembly is missing or would not repay copying the intervals in.

/** Intervals in order of their starts, run by run. */
export interface LinkedSlots {
  readonly starts: GriddedRuns;
  readonly ends: Float64Array;
  readonly rows: Int32Array;
  /** Whether the row of each slot is its own number. */
  readonly inOrder: boolean;
  /** The first slot of each run, and the number of slots. */
  readonly bounds: Int32Array;
  /** For each slot, the nearest earlier one of its run that ends later, and a longer jump along those links; or -1. */
  readonly links: Int32Array;
}

/** Points or intervals. The upper end of each is a query among the starts, which finds the slots that start in time. */
export interface Probes extends Queries {
  /** The lower end of each. A slot matches if it ends above that; none does for NaN. */
  readonly lows: Float64Array;
  /** Whether a slot that ends just there also matches. */
  readonly touches: boolean;
}

/** As in `assembly/timeline/overlaps.ts`: the slots that are tested at once, and the most matches of one probe. */
const WINDOW = 8;
const MOST_MATCHES = 256;

/** Few enough that what was read ahead for the first is still in the cache. */
const PROBES_AT_ONCE = 512;
const MOST_BYTES_AT_ONCE = 4 * (PROBES_AT_ONCE * MOST_MATCHES + 3 * WINDOW);

/** The links of slots with these ends. */
export function linkInWorkspace(ends: Float64Array, bounds: Int32Array): Int32Array | undefined {
  return withKernels(ends.length, (kernels, space) => {
    const [address, strides] = [space.reserve(8 * ends.length), space.reserve(4 * ends.length)];
    kernels.linkSlots(space.copyIn(ends), address, strides, space.copyIn(bounds), bounds.length - 1);
    const links = allocateToFill(Int32Array, 2 * ends.length);
    space.copyOut(address, links);
    return links;
  });
}

/** For each probe, the row of the last slot that it matches, or -1. `disjoint` slots of one run need no links. */
export function matchLastInWorkspace(slots: LinkedSlots, probes: Probes, disjoint: boolean): Int32Array | undefined {
  const { lows, touches } = probes;
  if (4 * lows.length < slots.rows.length) return undefined;
  return withKernels(lows.length, (kernels, space) => {
    const { tree, ends } = layTree(kernels, space, slots, !disjoint);
    const match = disjoint ? kernels.matchDisjoint : kernels.matchLatest;
    const found = allocateToFill(Int32Array, lows.length);
    const use: BatchUse = {
      carried: lows,
      refine: (carried, runs, answers, rows) => match(tree, carried, runs, answers, rows, touches),
      alongside: ends,
    };
    for (const batch of searchInBatches(kernels, space, slots.starts, probes, use)) copyAnswers(space, batch, found);
    return found;
  });
}

/**
 * Every pair of a probe and a row, by probe and then by row; with `keepUnmatched`, -1 for a probe without any.
 * It also gives up if there are more than `room` pairs, or very many of one probe.
 */
export function matchAllInWorkspace(
  slots: LinkedSlots,
  probes: Probes,
  { keepUnmatched, room }: { readonly keepUnmatched: boolean; readonly room: number },
): { left: Int32Array; right: Int32Array } | undefined {
  const { lows, touches } = probes;
  if (8 * lows.length < slots.rows.length) return undefined;
  return withKernels(lows.length, (kernels, space) => {
    const { tree } = layTree(kernels, space, slots, true);
    const [lefts, rights] = [space.reserve(MOST_BYTES_AT_ONCE), space.reserve(MOST_BYTES_AT_ONCE)];
    const [left, right] = [allocateToFill(Int32Array, room), allocateToFill(Int32Array, room)];
    let size = 0;

    /** Writes the rows that each probe matches past all that is reserved, and replaces its answer by where they end. */
    const findRows = ({ carried, runs, answers, rows }: Batch, target: number) => {
      let pairs = 0;
      space.write(answers - 4, Int32Array.of(0));
      for (let at = 0; at < rows; at += PROBES_AT_ONCE) {
        space.used = target;
        space.reserve(4 * pairs + MOST_BYTES_AT_ONCE);
        const count = Math.min(PROBES_AT_ONCE, rows - at);
        const own = [carried + 8 * at, runs && runs + 4 * at, answers + 4 * at, count] as const;
        pairs = kernels.matchOverlaps(tree, ...own, touches, Number(keepUnmatched), target);
        if (pairs < 0 || size + pairs > room) return false;
      }
      space.used = target;
      return true;
    };

    for (const batch of searchInBatches(kernels, space, slots.starts, probes, { carried: lows, readsMuch: true })) {
      const { start, rows, places, answers } = batch;
      const found = space.used;
      if (!findRows(batch, found)) return undefined;
      for (let at = 0; at < rows; at += PROBES_AT_ONCE) {
        const count = Math.min(PROBES_AT_ONCE, rows - at);
        const pairs = kernels.listPairs(answers - 4, found, places + 4 * at, count, start + at, lefts, rights);
        space.copyOut(lefts, left.subarray(size, size + pairs));
        space.copyOut(rights, right.subarray(size, size + pairs));
        size += pairs;
      }
    }
    // The room that is left over must not show old memory.
    return { left: left.fill(0, size).subarray(0, size), right: right.fill(0, size).subarray(0, size) };
  });
}

/** Copies the slots in. `tree` is the address of their addresses, in the order that the kernels expect. */
function layTree(
  kernels: TimelineKernels,
  space: Workspace,
  slots: LinkedSlots,
  linked: boolean,
): { tree: number; ends: number } {
  // A window may start before the first slot, and what it reads there must reach nothing.
  space.copyIn(new Float64Array(2 * WINDOW).fill(Number.NaN));
  const [ends, rows] = [space.copyIn(slots.ends), slots.inOrder && !linked ? 0 : space.copyIn(slots.rows)];
  if (!linked) return { tree: space.copyIn(Int32Array.of(ends, rows)), ends };
  const [bounds, links] = [space.copyIn(slots.bounds), space.copyIn(slots.links)];
  const [furthest, scratch] = [space.reserve(8 * slots.ends.length), space.reserve(4 * (MOST_MATCHES + 3 * WINDOW))];
  kernels.findFurthest(ends, furthest, bounds, slots.bounds.length - 1);
  return { tree: space.copyIn(Int32Array.of(ends, rows, bounds, links, furthest, scratch)), ends };
}
