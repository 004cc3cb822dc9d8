import type { Validity } from '../bitmap/bitmap.ts';

const BLOCK_ROWS = 4096;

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

/** Writes `first`, `first + step`, …, each held between `low` and `high`. */
export function fillWithin(bounds: Int32Array, first: number, step: number, low: number, high: number): void {
  const from = Math.min(bounds.length, Math.max(0, Math.ceil((low - first) / step))) | 0;
  const to = Math.min(bounds.length, Math.max(from, Math.ceil((high - first) / step))) | 0;
  bounds.fill(low, 0, from).fill(high, to);
  for (let k = from, row = (first + from * step) | 0; k < to; k++, row = (row + step) | 0) bounds[k] = row;
}

/** Windows whose bounds `startFilling` writes. It is called anew for each pass over them. */
export function inBlocks({ runs, step, minPeriods }: WindowPlaces, startFilling: () => FillBounds): Windows {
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
