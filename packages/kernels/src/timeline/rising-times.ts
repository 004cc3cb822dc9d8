import { BLOCK_ROWS } from '../block/lanes.ts';
import { type Side, searchRows } from '../sort/search.ts';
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

/** Past this many times for each cut, a search of the whole column costs less than copying it. */
const MOST_TIMES_A_CUT = 1024;

/** The place of each of the rising `cuts` among rising `times`. Block by block, each search stays in the cache. */
export function placeCuts(times: BigInt64Array, cuts: BigInt64Array, side: Side): Int32Array {
  const quick = times.length <= MOST_TIMES_A_CUT * cuts.length && placeInWorkspace(times, cuts, side === 'right');
  return quick || searchRows([{ values: times, validity: null }], [{ values: cuts, validity: null }], side);
}

function placeInWorkspace(times: BigInt64Array, cuts: BigInt64Array, inclusive: boolean): Int32Array | undefined {
  return withKernels(times.length, (kernels, space) => {
    const [marks, found, block] = [space.copyIn(cuts), space.reserve(4 * cuts.length), space.reserve(8 * BLOCK_ROWS)];
    let next = 0;
    for (let start = 0; start < times.length; start += BLOCK_ROWS) {
      const rows = times.subarray(start, start + BLOCK_ROWS);
      next = kernels.placeCuts(
        space.write(block, rows),
        marks,
        found,
        start,
        rows.length,
        next,
        cuts.length,
        inclusive,
      );
    }
    const places = new Int32Array(cuts.length);
    space.copyOut(found, places);
    return places.fill(times.length, next);
  });
}
