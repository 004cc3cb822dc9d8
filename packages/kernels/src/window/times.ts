import { INT64_MAX, INT64_MIN } from '../arrays.ts';
import { firstDrop } from '../timeline/rising-times.ts';
import { findStartsInLanes } from '../timeline/window-starts.ts';
import { fillWithin, inBlocks, type WindowPlaces, type Windows } from './windows.ts';

/** No two times are further apart than this. */
const LONGEST_SPAN = 2n ** 64n - 1n;

/**
 * Windows that reach a number of ticks along `times`, which must rise, or fall, throughout each run.
 * An `ahead` of `null` ends each window at its own row, before any later one with the same time.
 */
export function windowsByTime(
  places: WindowPlaces,
  times: BigInt64Array,
  { back, ahead }: { readonly back: bigint; readonly ahead: bigint | null },
): Windows {
  const [rising, { step }] = [asRising(times, places.runs), places];
  const [toStart, toEnd] = [-back, (ahead ?? 0n) + 1n].map(spanWithLimits);
  return inBlocks(places, () => {
    let [start, end] = [0, 0];
    return (starts, ends, first, low, high) => {
      const rows = { times: rising, first, step, high };
      start = advanceTo(starts, rows, Math.max(start, low), toStart);
      if (ahead === null) fillWithin(ends, first + 1, step, low, high);
      else end = advanceTo(ends, rows, Math.max(end, low), toEnd);
      // Only a window of no length can start after its end.
      if (back < 0n) for (let k = 0; k < ends.length; k++) starts[k] = Math.min(starts[k], ends[k]);
    };
  });
}

/** The first row at which `times` stop rising, or falling, within their run; -1 if there is none. */
export function firstDisorder(times: BigInt64Array, runs: Int32Array, allowsFalling: boolean): number {
  const rising = allowsFalling ? asRising(times, runs) : times;
  for (let run = 0; run + 1 < runs.length; run++) {
    const row = firstDrop(rising, runs[run], runs[run + 1]);
    if (row >= 0) return row;
  }
  return -1;
}

/** The times with each falling run mirrored, which keeps their distances. */
function asRising(times: BigInt64Array, runs: Int32Array): BigInt64Array {
  let result = times;
  for (let run = 0; run + 1 < runs.length; run++) {
    const [start, end] = [runs[run], runs[run + 1]];
    if (start === end || times[end - 1] >= times[start]) continue;
    if (result === times) result = times.slice();
    for (let row = start; row < end; row++) result[row] = ~times[row];
  }
  return result;
}

/** A span modulo 2^64, and the least and the greatest time that it can be added to without leaving 64 bits. */
function spanWithLimits(ticks: bigint): BigInt64Array {
  const span = ticks > LONGEST_SPAN ? LONGEST_SPAN : ticks < -LONGEST_SPAN ? -LONGEST_SPAN : ticks;
  return BigInt64Array.of(span, span < 0n ? INT64_MIN - span : INT64_MIN, span > 0n ? INT64_MAX - span : INT64_MAX);
}

/** The rows `first`, `first + step`, … of a run of rising times that ends at `high`. */
interface TimedRows {
  readonly times: BigInt64Array;
  readonly first: number;
  readonly step: number;
  readonly high: number;
}

/** For each row, finds the first from `from` on whose time is at least its own plus a span. Returns the last one found. */
function advanceTo(
  bounds: Int32Array,
  { times, first, step, high }: TimedRows,
  from: number,
  span: BigInt64Array,
): number {
  const { length } = bounds;
  const looksBack = step === 1 && span[2] === INT64_MAX && times[first] >= span[1];
  if (looksBack && findStartsInLanes(bounds, { times, first, from }, span[0])) return bounds[length - 1];
  let bound = from | 0;
  for (let k = 0, row = first | 0; k < length; k++, row = (row + step) | 0) {
    if (times[row] > span[2]) bound = high;
    else if (times[row] >= span[1]) {
      const wanted = BigInt.asIntN(64, times[row] + span[0]);
      // How far the bound moves is hard to predict, so the first two steps take no branch.
      if (bound + 1 < high) bound += +(times[bound] < wanted) + +(times[bound + 1] < wanted);
      while (bound < high && times[bound] < wanted) bound++;
    }
    bounds[k] = bound;
  }
  return bound;
}
