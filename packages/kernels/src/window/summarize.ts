import type { Windows } from './windows.ts';

/** Rows to summarize: `count` of them, from `first` on in the direction `step`. */
export interface RowScan {
  readonly first: number;
  readonly step: 1 | -1;
  readonly count: number;
}

/**
 * Windows that are split at one pivot. Number `k` is the `pivot - starts[k]` rows summarized in that slot of `tails`,
 * followed by those summarized in slot `ends[k] - headRow` of `heads`.
 */
export interface SplitWindows {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly tails: Float64Array;
  readonly heads: Float64Array;
  readonly pivot: number;
  readonly headRow: number;
  readonly minPeriods: number;
}

/** A statistic that can be put together from the states of two adjacent runs of rows. */
export interface Summary {
  /** The numbers in a state. The first is the count of present rows, and no rows are all zeros. */
  readonly width: number;
  /** Adds rows to the state in the first slot, and writes the state after each into the next. */
  scan(slots: Float64Array, rows: RowScan): void;
  /** Writes the statistic of the windows from `from` up to `to`, or NaN where too few rows are present. */
  finish(windows: SplitWindows, from: number, to: number, result: Float64Array): void;
}

/**
 * The statistic of each window, in linear time and without ever taking a row out, so that a huge value leaves no
 * trace once it has left. A window is split at a pivot: the rows after it are summarized as they come, and the rows
 * before it were summarized, for every possible start, when the start last passed the pivot.
 */
export function summarizeWindows(summary: Summary, windows: Windows): Float64Array {
  const [{ width }, { minPeriods }] = [summary, windows];
  const result = new Float64Array(windows.count);
  let tails: Float64Array = new Float64Array(width);
  let heads: Float64Array = new Float64Array(width);
  let [pivot, headRow] = [0, 0];
  for (const { first, starts, ends } of windows.blocks()) {
    const block = result.subarray(first);
    for (let from = 0, to = 0; from < starts.length; from = to) {
      if (starts[from] > pivot) {
        pivot = headRow = ends[from];
        tails = withRoom(tails, width, pivot - starts[from]);
        summary.scan(tails, { first: pivot - 1, step: -1, count: pivot - starts[from] });
        for (let k = 0; k < width; k++) heads[k] = 0;
      }
      to = firstPast(starts, from, pivot);
      const count = ends[to - 1] - headRow;
      heads = withRoom(heads, width, count);
      summary.scan(heads, { first: headRow, step: 1, count });
      summary.finish({ starts, ends, tails, heads, pivot, headRow, minPeriods }, from, to, block);
      for (let k = 0; k < width; k++) heads[k] = heads[count * width + k];
      headRow += count;
    }
  }
  return result;
}

/** Slots that keep the first, and have room for `count` more. */
function withRoom(slots: Float64Array, width: number, count: number): Float64Array {
  if (slots.length > width * count) return slots;
  const larger = new Float64Array(2 * width * count);
  larger.set(slots.subarray(0, width));
  return larger;
}

/** The first place after `from` whose start is past `pivot`, by strides that double and then halve. */
function firstPast(starts: Int32Array, from: number, pivot: number): number {
  let last = from;
  let stride = 1;
  for (; last + stride < starts.length && starts[last + stride] <= pivot; stride *= 2) last += stride;
  for (; stride > 0; stride >>= 1) if (last + stride < starts.length && starts[last + stride] <= pivot) last += stride;
  return last + 1;
}
