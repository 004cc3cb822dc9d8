import { type NumericArray, widenInto } from '../arrays.ts';

const BLOCK_ROWS = 4096;

/** Calls `visit` on the column a block at a time, as doubles, so that a narrow column is never widened whole. */
export function forEachFloatBlock(column: NumericArray, visit: (values: Float64Array, start: number) => void): void {
  const scratch = new Float64Array(column instanceof Float64Array ? 0 : Math.min(column.length, BLOCK_ROWS));
  for (let start = 0; start < column.length; start += BLOCK_ROWS) {
    const block = column.subarray(start, start + BLOCK_ROWS);
    if (!(block instanceof Float64Array)) widenInto(scratch, block);
    visit(block instanceof Float64Array ? block : scratch.subarray(0, block.length), start);
  }
}
