import { roundingError } from '../aggregate/total.ts';
import { isSet } from '../bitmap/bitmap.ts';
import { sumRunInWorkspace } from '../timeline/window-sums.ts';
import type { RegularWindows } from './windows.ts';

/** What to sum, and how to finish each sum. */
export interface SumTask {
  readonly values: Float64Array;
  readonly valid: Int32Array | null;
  readonly minPeriods: number;
  /** Gives means instead. */
  readonly divides: boolean;
}

/** The run from `low` up to `high`, and the shape of its windows. */
export type WindowSpan = Readonly<Record<'low' | 'high' | 'toStart' | 'toEnd', number>>;

/**
 * The scheme of `summarizeWindows` for the commonest use of windows. With one shape, the pivots are known in advance,
 * so no bounds are needed and the sums before a pivot can wait in the result itself.
 */
export function sumRegularWindows(task: SumTask, { runs, toStart, toEnd }: RegularWindows): Float64Array {
  const result = new Float64Array(task.values.length);
  for (let run = 0; run + 1 < runs.length; run++) {
    const [low, high] = [runs[run], runs[run + 1]];
    const reach = Math.max(toStart, low - high);
    const span = { low, high, toStart: reach, toEnd: Math.max(reach, Math.min(toEnd, high - low)) };
    if (span.toStart === span.toEnd) result.fill(task.divides || task.minPeriods > 0 ? Number.NaN : 0, low, high);
    else if (!sumRunInWorkspace(task, span, result))
      for (let first = low; first < high; first += span.toEnd - span.toStart) sumAroundPivot(task, span, first, result);
  }
  return result;
}

/** Sums the windows from that of `first` on which hold the last row of that one. */
function sumAroundPivot(
  { values, valid, minPeriods, divides }: SumTask,
  { low, high, toStart, toEnd }: WindowSpan,
  first: number,
  result: Float64Array,
): void {
  const end = first + toEnd - toStart;
  let count = 0;
  let sum = 0;
  let error = 0;
  for (let window = end - 1; window >= first; window--) {
    const row = window + toStart;
    if (row >= low && row < high && isSet(valid, row)) {
      const value = values[row];
      error += roundingError(sum, value, sum + value);
      sum += value;
      count++;
    }
    // The error of an infinite sum is NaN.
    if (window < high) result[window] = Number.isNaN(error) ? sum : sum + error;
  }
  sum = error = 0;
  for (let window = first, last = Math.min(end, high); window < last; window++) {
    const total = result[window] + (Number.isNaN(error) ? sum : sum + error);
    result[window] = count < minPeriods ? Number.NaN : divides ? total / count : total;
    if (window + toStart >= low && isSet(valid, window + toStart)) count--;
    const row = window + toEnd;
    if (row < high && isSet(valid, row)) {
      const value = values[row];
      error += roundingError(sum, value, sum + value);
      sum += value;
      count++;
    }
  }
}
