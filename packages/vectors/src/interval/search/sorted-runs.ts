import { cellAt, type GriddedRuns, type Queries, searchInWorkspace } from '@spanframe/kernels';

/** A cell a value leaves few cells with more than two. A short list can afford many more of them. */
const LEAST_CELLS = 4096;

/**
 * Sorted runs of doubles, end to end, for many searches. A uniform grid over each run narrows a search to the values
 * in one cell: about constant time where they are spread evenly, and a plain binary search at worst.
 */
export class SortedRuns implements GriddedRuns {
  /** The values, in order within each run. */
  readonly values: Float64Array;
  /** For each run: where its grid starts, its cells to a unit, its last cell, and the cells before it. */
  readonly grids: Float64Array;
  /** For each cell, the first value in it or in a later one. */
  readonly firsts: Int32Array;

  /** Indexes values without NaN. `bounds` has where each run starts and where the last ends; by default there is one. */
  constructor(values: Float64Array, bounds: Int32Array = Int32Array.of(0, values.length)) {
    const [runs, density] = [bounds.length - 1, Math.ceil(LEAST_CELLS / (values.length + 1))];
    this.values = values;
    this.grids = new Float64Array(4 * runs);
    this.firsts = new Int32Array(values.length * density + runs + 1);
    for (let run = 0; run < runs; run++) {
      this.grids[4 * run + 2] = (bounds[run + 1] - bounds[run]) * density;
      this.grids[4 * run + 3] = bounds[run] * density + run;
      layGrid(this, run, bounds[run], bounds[run + 1]);
    }
    accumulate(this.firsts);
  }

  /** The answer to each query. NaN gives the start of the run. */
  search(queries: Queries): Int32Array {
    return searchInWorkspace(this, queries) ?? searchCells(this, queries);
  }

  /** The bin of each point between the values of a single run; -1 outside them all, unless the point is `lowest`. */
  bins(points: Float64Array, inclusive: boolean, lowest: number): Int32Array {
    const queries = { points, inclusive, runs: null };
    const quick = searchInWorkspace(this, queries, { lowest });
    if (quick) return quick;
    const [places, count] = [searchCells(this, queries), this.values.length - 1];
    for (let row = 0; row < places.length; row++) {
      const bin = places[row] - 1;
      places[row] = bin >= 0 && bin < count ? bin : Number(points[row] === lowest) - 1;
    }
    return places;
  }
}

function searchCells({ values, grids, firsts }: GriddedRuns, { points, inclusive, runs }: Queries): Int32Array {
  const places = new Int32Array(points.length);
  for (let row = 0; row < places.length; row++) {
    const point = points[row];
    const grid = runs === null ? 0 : 4 * runs[row];
    const cell = (grids[grid + 3] | 0) + cellAt((point - grids[grid]) * grids[grid + 1], grids[grid + 2] | 0);
    let low = firsts[cell];
    let high = firsts[cell + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (inclusive ? values[middle] <= point : values[middle] < point) low = middle + 1;
      else high = middle;
    }
    places[row] = low;
  }
  return places;
}

/** Fits a run's grid to its finite values, and counts those in each cell one place on, ready to be summed. */
function layGrid({ values, grids, firsts }: GriddedRuns, run: number, start: number, end: number): void {
  let low = start;
  let high = end - 1;
  while (low < high && values[low] === -Infinity) low++;
  while (low < high && values[high] === Infinity) high--;
  const last = grids[4 * run + 2] | 0;
  const fitted = low < high ? last / (values[high] - values[low]) : 0;
  const fits = fitted > 0 && fitted < Infinity;
  const origin = fits ? values[low] : 0;
  const scale = fits ? fitted : 1;
  const next = (grids[4 * run + 3] | 0) + 1;
  grids[4 * run] = origin;
  grids[4 * run + 1] = scale;
  for (let at = start; at < end; at++) firsts[next + cellAt((values[at] - origin) * scale, last)]++;
}

function accumulate(counts: Int32Array): void {
  for (let at = 0, total = 0; at < counts.length; at++) counts[at] = total = (total + counts[at]) | 0;
}
