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
  /** Given where every row has a window of the same shape. */
  readonly regular?: RegularWindows;
  /** The bounds. Each block overwrites the one before. */
  blocks(): Iterable<WindowBlock>;
}

/** The window of `row` is the rows from `row + toStart` up to `row + toEnd` that lie in its run. */
export interface RegularWindows {
  readonly runs: Int32Array;
  readonly toStart: number;
  readonly toEnd: number;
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

/** How many rows the window of a row reaches, both ends included. */
export interface Reach {
  readonly back: number;
  /** -1 leaves out the row itself. */
  readonly ahead: number;
}

/** Writes the bounds of the windows at `row`, `row + step`, …, all of which lie in the run from `low` up to `high`. */
type FillBounds = (starts: Int32Array, ends: Int32Array, row: number, low: number, high: number) => void;

/** Windows that reach a number of rows. */
export function windowsByRows(places: WindowPlaces, { back, ahead }: Reach): Windows {
  const { runs, step } = places;
  const length = runs[runs.length - 1];
  const toEnd = Math.min(ahead + 1, length);
  const toStart = Math.min(toEnd, -Math.min(back, length)) | 0;
  const windows = inBlocks(places, () => (starts, ends, first, low, high) => {
    fillWithin(starts, first + toStart, step, low, high);
    fillWithin(ends, first + toEnd, step, low, high);
  });
  return step === 1 ? { ...windows, regular: { runs, toStart, toEnd } } : windows;
}

function fillWithin(bounds: Int32Array, first: number, step: number, low: number, high: number): void {
  const from = Math.min(bounds.length, Math.max(0, Math.ceil((low - first) / step))) | 0;
  const to = Math.min(bounds.length, Math.max(from, Math.ceil((high - first) / step))) | 0;
  bounds.fill(low, 0, from).fill(high, to);
  for (let k = from, row = (first + from * step) | 0; k < to; k++, row = (row + step) | 0) bounds[k] = row;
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
  const [words, { step }] = [wordsOf(times), places];
  // A row starts the window if it is the first that is no earlier than `-back`, and ends it if no earlier than `ahead + 1`.
  const [toStart, toEnd] = [-reach.back, (reach.ahead ?? 0n) + 1n].map(splitTicks);
  return inBlocks(places, () => {
    let [start, end] = [0, 0];
    return (starts, ends, first, low, high) => {
      const run = { words, flip: times[high - 1] < times[low] ? -1 : 0, first, step, high };
      start = advanceTo(starts, run, Math.max(start, low), toStart);
      if (reach.ahead !== null) end = advanceTo(ends, run, Math.max(end, low), toEnd);
      else fillWithin(ends, first + 1, step, low, high);
      // Only a window of no length can start after its end.
      if (reach.back < 0n) for (let k = 0; k < ends.length; k++) starts[k] = Math.min(starts[k], ends[k]);
    };
  });
}

/** The first row at which `times` stop rising, or falling, within their run; -1 if there is none. */
export function firstDisorder(times: BigInt64Array, runs: Int32Array, allowsFalling: boolean): number {
  const words = wordsOf(times);
  for (let run = 0; run + 1 < runs.length; run++) {
    const end = runs[run + 1];
    const flip = allowsFalling && end > runs[run] && times[end - 1] < times[runs[run]] ? -1 : 0;
    for (let row = runs[run] + 1; row < end; row++) {
      const high = words[2 * row + 1] ^ flip;
      const before = words[2 * row - 1] ^ flip;
      if (high === before ? (words[2 * row] ^ flip) >>> 0 < (words[2 * row - 2] ^ flip) >>> 0 : high < before)
        return row;
    }
  }
  return -1;
}

/** The ticks from one row to another, as the nearest double. */
export function ticksBetween(words: Int32Array, from: number, to: number): number {
  return (words[2 * to + 1] - words[2 * from + 1]) * TWO_32 + ((words[2 * to] >>> 0) - (words[2 * from] >>> 0));
}

/** The rows `first`, `first + step`, … of a run of times that ends at `high`. A `flip` of -1 makes falling times rise. */
interface TimedRows {
  readonly words: Int32Array;
  readonly flip: number;
  readonly first: number;
  readonly step: number;
  readonly high: number;
}

/** For each row, finds the first from `from` on whose time is at least its own plus `span`. Returns the last one found. */
function advanceTo(
  bounds: Int32Array,
  { words, flip, first, step, high }: TimedRows,
  from: number,
  span: Ticks,
): number {
  const { upper, lower } = span;
  // With its sign bit flipped too, a low word compares as a signed number.
  const lowFlip = flip ^ -0x80000000;
  const { length } = bounds;
  let bound = from | 0;
  let boundLow = bound < high ? words[2 * bound] ^ lowFlip : 0;
  let boundHigh = bound < high ? words[2 * bound + 1] ^ flip : 0;
  for (let k = 0, at = first << 1; k < length; k++, at = (at + 2 * step) | 0) {
    const own = words[at] ^ lowFlip;
    const wantedLow = (own + lower) | 0;
    const wantedHigh = (words[at + 1] ^ flip) + upper + +(wantedLow < own);
    while (bound < high && (boundHigh === wantedHigh ? boundLow < wantedLow : boundHigh < wantedHigh)) {
      if (++bound === high) break;
      boundLow = words[bound << 1] ^ lowFlip;
      boundHigh = words[(bound << 1) + 1] ^ flip;
    }
    bounds[k] = bound;
  }
  return bound;
}

/** A count of ticks of any size: its lowest 32 bits, and the rest. */
interface Ticks {
  readonly upper: number;
  readonly lower: number;
}

function splitTicks(ticks: bigint): Ticks {
  return { upper: Number(ticks >> 32n), lower: Number(BigInt.asIntN(32, ticks)) };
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
