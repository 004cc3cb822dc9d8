import { forEachFloatBlock } from '../aggregate/float-blocks.ts';
import type { NumericArray } from '../arrays.ts';
import { lowestBit } from '../bitmap/bitmap.ts';
import { BLOCK_ROWS } from '../block/lanes.ts';
import type { SumTask, WindowSpan } from '../window/regular-sums.ts';
import type { Windows } from '../window/windows.ts';
import { withKernels } from './timeline-kernels.ts';

/** The most rows that the windows of one block may cover. Longer ones are left to the twins. */
const MOST_ROWS = 2 ** 16;

/** Writes the sums of one run's windows of equal shape into `result`, and returns whether it could. */
export function sumRunInWorkspace(
  task: SumTask,
  { low, high, toStart, toEnd }: WindowSpan,
  result: Float64Array,
): boolean {
  const width = toEnd - toStart;
  if (width > MOST_ROWS) return false;
  const done = withKernels(high - low, (kernels, space) => {
    const size = width * Math.ceil(Math.min(BLOCK_ROWS, high - low) / width);
    const [values, sums] = [space.reserve(8 * (size + width)), space.reserve(8 * size)];
    const block = new Float64Array(space.buffer, values, size + width);
    for (let first = low; first < high; first += size) {
      const origin = first + toStart;
      const from = Math.min(block.length, Math.max(0, low - origin));
      const to = Math.max(from, Math.min(block.length, high - origin));
      block.fill(Number.NaN, 0, from).fill(Number.NaN, to);
      if (from < to) loadValues(block.subarray(from, to), task, origin + from);
      const count = Math.min(size, high - first);
      kernels.sumEqualWindows(values, sums, count, width, task.minPeriods, task.divides);
      space.copyOut(sums, result.subarray(first, first + count));
    }
    return true;
  });
  return done ?? false;
}

/** The sums of any windows, or `undefined` if they are long or WebAssembly is missing. */
export function sumWindowsInWorkspace(task: SumTask, windows: Windows): Float64Array | undefined {
  return withKernels(windows.count, (kernels, space) => {
    const state = space.copyIn(new Uint8Array(48));
    space.reserve(16 * MOST_ROWS);
    const [values, sums] = [space.reserve(8 * MOST_ROWS), space.reserve(8 * BLOCK_ROWS)];
    const [lows, highs] = [space.reserve(4 * BLOCK_ROWS), space.reserve(4 * BLOCK_ROWS)];
    const result = new Float64Array(windows.count);
    for (const { first, starts, ends } of windows.blocks()) {
      const rows = ends[ends.length - 1] - starts[0];
      if (rows > MOST_ROWS) return undefined;
      loadValues(new Float64Array(space.buffer, values, rows), task, starts[0]);
      space.write(lows, starts);
      space.write(highs, ends);
      kernels.sumBoundedWindows(
        state,
        values - 8 * starts[0],
        lows,
        highs,
        sums,
        starts.length,
        task.minPeriods,
        task.divides,
      );
      space.copyOut(sums, result.subarray(first, first + starts.length));
    }
    return result;
  });
}

/** Fills `parts` with a sum and its rounding error for each run of complete rows, and returns whether it could. */
export function sumRunsInWorkspace(parts: Float64Array, column: NumericArray, runs: Int32Array): boolean {
  const done = withKernels(column.length, (kernels, space) => {
    const [state, bounds, block] = [space.copyIn(parts), space.copyIn(runs), space.reserve(8 * BLOCK_ROWS)];
    let group = 0;
    forEachFloatBlock(column, (values, start) => {
      group = kernels.sumRuns(state, bounds, space.write(block, values), start, values.length, group);
    });
    space.copyOut(state, parts);
    return true;
  });
  return done ?? false;
}

/** Fills `block` from row `start` on, with NaN for each missing value. */
function loadValues(block: Float64Array, { values, valid }: SumTask, start: number): void {
  const end = start + block.length;
  block.set(values.subarray(start, end));
  for (let word = start >>> 5; valid && word << 5 < end; word++) {
    for (let missing = ~valid[word]; missing !== 0; missing &= missing - 1) {
      const row = (word << 5) + lowestBit(missing);
      if (row >= start && row < end) block[row - start] = Number.NaN;
    }
  }
}
