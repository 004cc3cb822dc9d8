import { BLOCK_ROWS } from '../block/lanes.ts';
import type { Side } from '../sort/search.ts';
import { withKernels } from './timeline-kernels.ts';

/** The first row from `start` up to `end` whose time is below the one before it there, or -1. */
export function firstDrop(times: BigInt64Array, start: number, end: number): number {
  const found = withKernels(end - start, (kernels, space) => {
    const block = space.reserve(8 * BLOCK_ROWS);
    for (let first = start; first + 1 < end; first += BLOCK_ROWS - 1) {
      const rows = Math.min(BLOCK_ROWS, end - first);
      space.write(block, times.subarray(first, first + rows));
      const drop = kernels.findDrop(block, rows);
      if (drop >= 0) return first + drop;
    }
    return -1;
  });
  if (found !== undefined) return found;
  for (let row = start + 1; row < end; row++) if (times[row] < times[row - 1]) return row;
  return -1;
}

/**
 * The place of each of the rising `cuts` among rising `times`. Each search starts as far past the last place as that
 * was past the one before, so it stays within a few lines of the cache.
 */
export function placeCuts(times: BigInt64Array, cuts: BigInt64Array, side: Side): Int32Array {
  const places = new Int32Array(cuts.length);
  const isBefore =
    side === 'left'
      ? (row: number, cut: number) => times[row] < cuts[cut]
      : (row: number, cut: number) => times[row] <= cuts[cut];
  for (let cut = 0, last = 0, gap = 0; cut < cuts.length; cut++) {
    let low = Math.min(last + gap, times.length);
    let high = low;
    for (let stride = 8; high < times.length && isBefore(high, cut); stride *= 2) {
      low = high + 1;
      high = Math.min(high + stride, times.length);
    }
    for (let stride = 8; low > 0 && !isBefore(low - 1, cut); stride *= 2) {
      high = low - 1;
      low = Math.max(low - stride, 0);
    }
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isBefore(middle, cut)) low = middle + 1;
      else high = middle;
    }
    gap = Math.max(0, low - last);
    places[cut] = last = low;
  }
  return places;
}
