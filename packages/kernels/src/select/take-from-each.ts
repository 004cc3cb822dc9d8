import { allocateToFill } from '../allocate.ts';
import { classOf, type NumericArray } from '../arrays.ts';
import { areScattered, Dealer } from '../block/dealer.ts';
import { BLOCK_ROWS } from '../block/lanes.ts';
import { withWorkspace } from '../block/workspace.ts';
import { takeValues } from './take.ts';

/** Arrays longer than this outgrow the caches. */
const MOST_UNDEALT = 2 ** 20;

/**
 * What `takeValues` gives for each of some arrays of one length. Dealing scattered positions costs about what it saves
 * on one long array, so it is done only here, once for several.
 */
export function takeFromEach(arrays: readonly NumericArray[], positions: Int32Array): NumericArray[] {
  const long = arrays.filter((values) => values.length > MOST_UNDEALT && values.BYTES_PER_ELEMENT >= 4);
  const worthDealing = long.length > 1 && 2 * positions.length > long[0].length && areScattered(positions);
  const dealt = worthDealing ? takeDealt(long, positions) : undefined;
  return arrays.map((values) => dealt?.[long.indexOf(values)] ?? takeValues(values, positions));
}

/** Takes from each array region by region, which leaves only putting the values in order. */
function takeDealt(arrays: readonly NumericArray[], positions: Int32Array): NumericArray[] | undefined {
  const rows = positions.length;
  return withWorkspace((space) => {
    const [dealt, taken, block] = [4 * rows, 8 * rows, 8 * BLOCK_ROWS].map((size) => space.reserve(size));
    const dealer = new Dealer(space, rows, arrays[0].length);
    // A position of -1 reads these zeros.
    space.copyIn(new Uint8Array(64));
    const source = space.reserve(8 * dealer.regionCells);
    dealer.plan(rows, (start, end, cells) => space.write(cells, positions.subarray(start, end)));
    dealer.deal(dealt, positions);
    const regions = dealer.regions();

    return arrays.map((values) => {
      const [result, width] = [allocateToFill(classOf(values), rows), values.BYTES_PER_ELEMENT];
      const gather = width === 8 ? space.kernels.gather64 : space.kernels.gather32;
      for (const { start, end, firstCell, endCell } of regions) {
        // Each region is copied to the same room, where it is then in the cache.
        space.write(source, values.subarray(firstCell, endCell));
        gather(source - width * firstCell, dealt + 4 * start, taken + width * start, end - start);
      }
      for (let start = 0; start < rows; start += BLOCK_ROWS) {
        const part = result.subarray(start, start + BLOCK_ROWS);
        gather(taken, dealer.places + 4 * start, block, part.length);
        space.copyOut(block, part);
      }
      return result;
    });
  });
}
