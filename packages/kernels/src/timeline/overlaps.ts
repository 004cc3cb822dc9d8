import { BLOCK_ROWS } from '../block/lanes.ts';
import type { Workspace } from '../block/workspace.ts';
import { type TimelineKernels, withKernels } from './timeline-kernels.ts';

// These give `undefined` where WebAssembly is missing or would not repay copying the intervals in.

/** Intervals in order of their starts. */
export interface LinkedSlots {
  readonly ends: Float64Array;
  readonly rows: Int32Array;
  /** For each slot, the nearest earlier one that ends later, and a longer jump along those links; -1 for none. */
  readonly links: Int32Array;
}

/** Each probe matches the slots before its limit whose ends are above its low, or also equal to it if `touches`. */
export interface SlotProbes {
  readonly lows: Float64Array;
  readonly limits: Int32Array;
  readonly touches: boolean;
}

/** As in `assembly/timeline/overlaps.ts`: the slots that are tested at once, and the most matches of one probe. */
const WINDOW = 8;
const MOST_MATCHES = 256;

/** Few enough that what was read ahead for the first is still in the cache. */
const PROBES_AT_ONCE = 512;

/** The links of slots with these ends. */
export function linkInWorkspace(ends: Float64Array): Int32Array | undefined {
  return withKernels(ends.length, (kernels, space) => {
    const [address, strides] = [space.reserve(8 * ends.length), space.reserve(4 * ends.length)];
    kernels.linkSlots(space.copyIn(ends), address, strides, ends.length);
    const links = new Int32Array(2 * ends.length);
    space.copyOut(address, links);
    return links;
  });
}

/** For each probe, the row of the last slot before its limit if that matches, and otherwise -1. */
export function matchLastInWorkspace(
  slots: LinkedSlots,
  { lows, limits, touches }: SlotProbes,
): Int32Array | undefined {
  if (4 * lows.length < slots.rows.length) return undefined;
  return withKernels(lows.length, (kernels, space) => {
    const { ends, rows } = laySlots(space, slots);
    const [points, places] = [space.reserve(8 * BLOCK_ROWS), space.reserve(4 * BLOCK_ROWS)];
    const found = new Int32Array(lows.length);
    for (let start = 0; start < lows.length; start += BLOCK_ROWS) {
      const end = Math.min(start + BLOCK_ROWS, lows.length);
      space.write(points, lows.subarray(start, end));
      space.write(places, limits.subarray(start, end));
      kernels.matchDisjoint(ends, rows, points, places, end - start, touches);
      space.copyOut(places, found.subarray(start, end));
    }
    return found;
  });
}

/**
 * Every pair of a probe and a row, by probe and then by row; with `keepUnmatched`, -1 for a probe without any.
 * It also gives up if there are more than `room` pairs, or very many of one probe.
 */
export function matchAllInWorkspace(
  slots: LinkedSlots,
  { lows, limits, touches }: SlotProbes,
  { keepUnmatched, room }: { readonly keepUnmatched: boolean; readonly room: number },
): { left: Int32Array; right: Int32Array } | undefined {
  if (8 * lows.length < slots.rows.length) return undefined;
  return withKernels(lows.length, (kernels, space) => {
    const { ends, rows } = laySlots(space, slots);
    const [furthest, links] = [layFurthest(kernels, space, ends, slots.ends.length), space.copyIn(slots.links)];
    const [points, places] = [space.reserve(8 * PROBES_AT_ONCE), space.reserve(4 * PROBES_AT_ONCE)];
    const [found, lefts, rights] = [1, PROBES_AT_ONCE, PROBES_AT_ONCE].map((probes) =>
      space.reserve(4 * (probes * MOST_MATCHES + 3 * WINDOW)),
    );
    const tree = space.copyIn(Int32Array.of(ends, rows, furthest, links, found, lefts, rights));
    const [left, right] = [new Int32Array(room), new Int32Array(room)];
    let size = 0;
    for (let start = 0; start < lows.length; start += PROBES_AT_ONCE) {
      const end = Math.min(start + PROBES_AT_ONCE, lows.length);
      space.write(points, lows.subarray(start, end));
      space.write(places, limits.subarray(start, end));
      const pairs = kernels.matchOverlaps(tree, points, places, end - start, start, touches, Number(keepUnmatched));
      if (pairs < 0 || size + pairs > room) return undefined;
      space.copyOut(lefts, left.subarray(size, size + pairs));
      space.copyOut(rights, right.subarray(size, size + pairs));
      size += pairs;
    }
    return { left: left.subarray(0, size), right: right.subarray(0, size) };
  });
}

/** Copies the slots in behind two windows of ends that reach nothing, so that no probe needs to mind the first slot. */
function laySlots(space: Workspace, slots: LinkedSlots): { ends: number; rows: number } {
  space.copyIn(new Float64Array(2 * WINDOW).fill(Number.NaN));
  return { ends: space.copyIn(slots.ends), rows: space.copyIn(slots.rows) };
}

/** For each slot, from two windows before the first, the greatest end of those before it. */
function layFurthest(kernels: TimelineKernels, space: Workspace, ends: number, count: number): number {
  space.copyIn(new Float64Array(3 * WINDOW).fill(Number.NaN));
  const address = space.reserve(8 * count);
  kernels.findFurthest(ends, address, count);
  return address - 8;
}
