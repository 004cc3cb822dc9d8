import { roundingError } from '../aggregate/total.ts';
import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { sumWindowsInWorkspace } from '../timeline/window-sums.ts';
import { sumRegularWindows } from './regular-sums.ts';
import { type RowScan, type SplitWindows, type Summary, summarizeWindows } from './summarize.ts';
import type { Windows, WindowValues } from './windows.ts';

/** The number of present rows in each window; NaN where the window has fewer rows than `minPeriods`. */
export function slidingCounts(validity: Validity, windows: Windows): Float64Array {
  const [valid, result] = [validWords(validity), new Float64Array(windows.count)];
  let [low, high, count] = [0, 0, 0];
  for (const { first, starts, ends } of windows.blocks()) {
    for (let k = 0; k < starts.length; k++) {
      for (; high < ends[k]; high++) if (isSet(valid, high)) count++;
      for (; low < starts[k]; low++) if (isSet(valid, low)) count--;
      result[first + k] = high - low < windows.minPeriods ? Number.NaN : count;
    }
  }
  return result;
}

/** The compensated sum, or the mean, of each window. */
export function slidingSums(
  { values, validity }: WindowValues,
  windows: Windows,
  statistic: 'sum' | 'mean',
): Float64Array {
  const [valid, { regular, minPeriods }, divides] = [validWords(validity), windows, statistic === 'mean'];
  const task = { values, valid, minPeriods, divides };
  if (regular) return sumRegularWindows(task, regular);
  const summary: Summary = {
    width: 2,
    scan: (slots, rows) => scanSums(slots, rows, values, valid),
    finish: (split, from, to, result) => finishSums(split, from, to, result, divides),
  };
  return sumWindowsInWorkspace(task, windows) ?? summarizeWindows(summary, windows);
}

function scanSums(
  slots: Float64Array,
  { first, step, count }: RowScan,
  values: Float64Array,
  valid: Int32Array | null,
) {
  let present = slots[0];
  let sum = slots[1];
  let error = 0;
  for (let at = 2, row = first; at <= 2 * count; at += 2, row += step) {
    if (isSet(valid, row)) {
      const value = values[row];
      const lost = roundingError(sum, value, sum + value);
      // The error of an infinite sum is NaN.
      if (!Number.isNaN(lost)) error += lost;
      sum += value;
      present++;
    }
    slots[at] = present;
    slots[at + 1] = sum + error;
  }
}

function finishSums(windows: SplitWindows, from: number, to: number, result: Float64Array, divides: boolean): void {
  const { starts, ends, tails, heads, pivot, headRow, minPeriods } = windows;
  for (let k = from; k < to; k++) {
    const a = 2 * (pivot - starts[k]);
    const b = 2 * (ends[k] - headRow);
    const present = tails[a] + heads[b];
    const total = tails[a + 1] + heads[b + 1];
    result[k] = present < minPeriods ? Number.NaN : divides ? total / present : total;
  }
}
