import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import type { Windows } from './windows.ts';

/** A statistic that can be put together from those of two adjacent runs of rows. States lie in one array of slots. */
export interface Summary {
  /** The rows that count. */
  readonly validity: Validity;
  /** The numbers in a slot. The first is the count of rows, which `summarizeWindows` keeps. */
  readonly width: number;
  /** Writes the state of one row. */
  load(slots: Float64Array, at: number, row: number): void;
  /** Writes the state of two runs that are not empty. `into` may be either of them. */
  merge(slots: Float64Array, into: number, earlier: number, later: number): void;
  /** The statistic of a state that is not empty. */
  read(slots: Float64Array, at: number): number;
}

/**
 * The statistic of each window, in linear time and without ever taking a row out, so that a huge value leaves no
 * trace once it has left. A window is split at a pivot: the rows after it are summarized as they come, and the rows
 * before it were summarized, for every possible start, when the start last passed the pivot.
 */
export function summarizeWindows(summary: Summary, windows: Windows): Float64Array {
  const [{ width }, valid] = [summary, validWords(summary.validity)];
  const result = new Float64Array(windows.count);
  const minPeriods = Math.max(1, windows.minPeriods);
  const [spare, head, tails] = [0, width, 2 * width];
  let slots = new Float64Array(3 * width);
  let [pivot, next] = [0, 0];
  for (const { first, starts, ends } of windows.blocks()) {
    for (let k = 0; k < starts.length; k++) {
      if (starts[k] > pivot) {
        pivot = next = ends[k];
        if (slots.length <= tails + width * (pivot - starts[k])) {
          slots = new Float64Array(tails + 2 * width * (pivot - starts[k]));
        }
        slots[head] = 0;
        for (let row = pivot - 1, at = tails + width; row >= starts[k]; row--, at += width) {
          load(summary, slots, at, isSet(valid, row) ? row : -1);
          join(summary, slots, at, at, at - width);
        }
      }
      for (; next < ends[k]; next++) {
        load(summary, slots, spare, isSet(valid, next) ? next : -1);
        join(summary, slots, head, head, spare);
      }
      join(summary, slots, spare, tails + width * (pivot - starts[k]), head);
      result[first + k] = slots[spare] < minPeriods ? Number.NaN : summary.read(slots, spare);
    }
  }
  return result;
}

function load(summary: Summary, slots: Float64Array, at: number, row: number): void {
  slots[at] = row < 0 ? 0 : 1;
  if (row >= 0) summary.load(slots, at, row);
}

function join(summary: Summary, slots: Float64Array, into: number, earlier: number, later: number): void {
  if (slots[earlier] > 0 && slots[later] > 0) {
    summary.merge(slots, into, earlier, later);
    slots[into] = slots[earlier] + slots[later];
    return;
  }
  const source = slots[earlier] > 0 ? earlier : later;
  for (let k = 0; k < summary.width; k++) slots[into + k] = slots[source + k];
}
