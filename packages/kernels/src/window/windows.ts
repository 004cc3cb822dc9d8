import { wordsOf } from '../arrays.ts';
import type { Validity } from '../bitmap/bitmap.ts';

const BLOCK_ROWS = 4096;
const TWO_32 = 4294967296;

/** Some consecutive windows: number `first + k` holds the rows from `starts[k]` up to `ends[k]`. */
export interface WindowBlock {
  readonly first: number;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** A series of windows in which neither end ever moves back. They come in blocks, so that no bounds pile up. */
export interface Windows {
  /** The number of windows. */
  readonly count: number;
  /** The fewest present values that give a result. */
  readonly minPeriods: number;
  /** The bounds. Each block overwrites the one before. */
  blocks(): Iterable<WindowBlock>;
}

/** The numbers that windows slide over. None that is present is NaN. */
export interface WindowValues {
  readonly values: Float64Array;
  readonly validity: Validity;
}

/** Where windows stand. */
export interface WindowPlaces {
  /** No window crosses from one run into the next: run `r` is the rows from `runs[r]` up to `runs[r + 1]`. */
  readonly runs: Int32Array;
  /** There is a window at every `step`-th row. */
  readonly step: number;
  readonly minPeriods: number;
}

/** How far the window of a row reaches, both ends included. */
export interface Reach<N> {
  readonly back: N;
  /** -1 leaves out the row itself. */
  readonly ahead: N;
}

/** Writes the bounds of the windows at `row`, `row + step`, …, all of which lie in the run from `low` up to `high`. */
type FillBounds = (starts: Int32Array, ends: Int32Array, row: number, low: number, high: number) => void;

/** Windows that reach a number of rows. */
export function windowsByRows(places: WindowPlaces, reach: Reach<number>): Windows {
  const length = places.runs[places.runs.length - 1];
  const [back, ahead] = [Math.min(reach.back, length) | 0, Math.min(reach.ahead, length) | 0];
  const { step } = places;
  return inBlocks(places, () => (starts, ends, first, low, high) => {
    for (let k = 0, row = first; k < starts.length; k++, row += step) {
      const end = Math.min(high, row + ahead + 1);
      starts[k] = Math.min(end, Math.max(low, row - back));
      ends[k] = end;
    }
  });
}

/**
 * Windows that reach a number of ticks along `times`, which must rise, or fall, throughout each run.
 * An `ahead` of `null` ends each window at its own row, before any later one with the same time.
 */
export function windowsByTime(
  places: WindowPlaces,
  times: BigInt64Array,
  reach: { readonly back: bigint; readonly ahead: bigint | null },
): Windows {
  const words = wordsOf(times);
  const [back, ahead] = [reach.back, reach.ahead ?? 0n].map((ticks) =>
    Float64Array.of(Number(ticks >> 32n), Number(BigInt.asUintN(32, ticks))),
  );
  const [{ step }, looksAhead] = [places, reach.ahead !== null];
  return inBlocks(places, () => {
    const latest = new Int32Array(2);
    return (starts, ends, first, low, high) => {
      const falls = times[high - 1] < times[low];
      let start = Math.max(latest[0], low);
      let end = Math.max(latest[1], low);
      for (let k = 0, row = first; k < starts.length; k++, row += step) {
        if (!looksAhead) end = row + 1;
        else while (end < high && !exceeds(words, falls ? row : end, falls ? end : row, ahead)) end++;
        while (start < end && exceeds(words, falls ? start : row, falls ? row : start, back)) start++;
        starts[k] = start;
        ends[k] = end;
      }
      latest.set([start, end]);
    };
  });
}

/** The first row at which `times` stop rising, or falling, within their run; -1 if there is none. */
export function firstDisorder(times: BigInt64Array, runs: Int32Array, allowsFalling: boolean): number {
  const words = wordsOf(times);
  for (let run = 0; run + 1 < runs.length; run++) {
    const end = runs[run + 1];
    const sign = allowsFalling && end > runs[run] && times[end - 1] < times[runs[run]] ? -1 : 1;
    for (let row = runs[run] + 1; row < end; row++) if (sign * ticksBetween(words, row - 1, row) < 0) return row;
  }
  return -1;
}

/** The ticks from one row to another, as the nearest double. */
export function ticksBetween(words: Int32Array, from: number, to: number): number {
  return (words[2 * to + 1] - words[2 * from + 1]) * TWO_32 + ((words[2 * to] >>> 0) - (words[2 * from] >>> 0));
}

/** Whether `later` is more than `span` (a high and a low word) after `earlier`. Taking words apart keeps this exact. */
function exceeds(words: Int32Array, later: number, earlier: number, span: Float64Array): boolean {
  const high = words[2 * later + 1] - words[2 * earlier + 1] - span[0];
  return high * TWO_32 > (words[2 * earlier] >>> 0) - (words[2 * later] >>> 0) + span[1];
}

function inBlocks({ runs, step, minPeriods }: WindowPlaces, startFilling: () => FillBounds): Windows {
  const count = Math.ceil(runs[runs.length - 1] / step);
  function* blocks(): Iterable<WindowBlock> {
    const fill = startFilling();
    const [starts, ends] = [new Int32Array(BLOCK_ROWS), new Int32Array(BLOCK_ROWS)];
    for (let first = 0, run = 0; first < count; first += BLOCK_ROWS) {
      const size = Math.min(BLOCK_ROWS, count - first);
      for (let from = 0, to = 0; from < size; from = to) {
        const row = (first + from) * step;
        while (runs[run + 1] <= row) run++;
        to = Math.min(size, Math.ceil(runs[run + 1] / step) - first);
        fill(starts.subarray(from, to), ends.subarray(from, to), row, runs[run], runs[run + 1]);
      }
      yield { first, starts: starts.subarray(0, size), ends: ends.subarray(0, size) };
    }
  }
  return { count, minPeriods, blocks };
}
