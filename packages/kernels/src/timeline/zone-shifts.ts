import { BLOCK_ROWS } from '../block/lanes.ts';
import { withKernels } from './timeline-kernels.ts';

/** What to add to a time, by the bucket that it falls in. */
export interface ShiftTable {
  /** For each bucket, its place in `shifts`; zero if it has none. */
  readonly codes: Uint8Array;
  readonly shifts: BigInt64Array;
  readonly bucketTicks: bigint;
  /** The bucket of the first code, counted from zero. */
  readonly firstBucket: number;
  /** Unless zero: each time is not shifted, but moved back until its shifted value is a multiple of this. */
  readonly floorTo: bigint;
}

/**
 * Shifts `ticks` into `result` in WebAssembly, and returns whether it could. The rows that the table has no shift for
 * are left to `shiftOthers`, a block at a time, which returns whether it has added to the table.
 */
export function shiftInWorkspace(
  ticks: BigInt64Array,
  result: BigInt64Array,
  { codes, shifts, bucketTicks, firstBucket, floorTo }: ShiftTable,
  shiftOthers: (rows: Int32Array, start: number) => boolean,
): boolean {
  if (ticks.length < BLOCK_ROWS) return false;
  const done = withKernels(ticks.length, (kernels, space) => {
    const [table, amounts] = [space.copyIn(codes), space.copyIn(shifts)];
    const [block, others] = [space.reserve(8 * BLOCK_ROWS), space.reserve(4 * BLOCK_ROWS)];
    for (let start = 0; start < ticks.length; start += BLOCK_ROWS) {
      const rows = Math.min(BLOCK_ROWS, ticks.length - start);
      space.write(block, ticks.subarray(start, start + rows));
      const count = kernels.shiftInZone(
        block,
        others,
        rows,
        table,
        codes.length,
        amounts,
        bucketTicks,
        firstBucket,
        floorTo,
      );
      space.copyOut(block, result.subarray(start, start + rows));
      if (count === 0 || !shiftOthers(new Int32Array(space.buffer, others, count), start)) continue;
      space.write(table, codes);
      space.write(amounts, shifts);
    }
    return true;
  });
  return done ?? false;
}
