import { cellAt, type GriddedValues, searchInWorkspace } from '@spanframe/kernels';

/** Few cells should hold more than two values. A short list can afford many more of them. */
const CELLS_A_VALUE = 1;
const LEAST_CELLS = 4096;

/**
 * Sorted runs of doubles, end to end, for many searches. A uniform grid over each run narrows a search to the values
 * in one cell: about constant time where they are spread evenly, and a plain binary search at worst.
 */
export class SortedRuns {
  /** The values, in order within each run. */
  readonly values: Float64Array;
  /** Where each run starts, and where the last one ends. */
  readonly bounds: Int32Array;
  /** For each run, where its grid starts and its cells to a unit. */
  readonly #grids: Float64Array;
  /** For each cell, the first value in it or in a later one. Run `r` has the cells from `#firstCell(r)`. */
  readonly #cells: Int32Array;
  readonly #density: number;

  /** Indexes values without NaN; by default they are one run. */
  constructor(values: Float64Array, bounds: Int32Array = Int32Array.of(0, values.length)) {
    const runs = bounds.length - 1;
    this.values = values;
    this.bounds = bounds;
    this.#density = Math.max(CELLS_A_VALUE, Math.ceil(LEAST_CELLS / (values.length + 1)));
    this.#grids = new Float64Array(2 * runs);
    this.#cells = new Int32Array(this.#firstCell(runs) + 1);
    for (let run = 0; run < runs; run++) this.#layGrid(run);
    accumulate(this.#cells);
  }

  /**
   * For each query, the place after the values of its run that are below it, or that are not above it if `inclusive`.
   * NaN gives the start of the run, and the run -1 gives 0.
   */
  search(queries: Float64Array, inclusive: boolean, runs: Int32Array | null = null): Int32Array {
    const quick = runs === null && searchInWorkspace(this.#firstRun, queries, inclusive);
    if (quick) return quick;
    const places = new Int32Array(queries.length);
    if (runs === null) this.#searchRun(0, queries, inclusive, places, 0, queries.length);
    else
      for (let row = 0; row < runs.length; row++)
        if (runs[row] >= 0) this.#searchRun(runs[row], queries, inclusive, places, row, row + 1);
    return places;
  }

  /** The bin of each point between the values of a single run; -1 outside them all, unless the point is `lowest`. */
  bins(points: Float64Array, inclusive: boolean, lowest: number): Int32Array {
    const quick = searchInWorkspace(this.#firstRun, points, inclusive, { lowest });
    if (quick) return quick;
    const [places, count] = [this.search(points, inclusive), this.values.length - 1];
    for (let row = 0; row < places.length; row++) {
      const bin = places[row] - 1;
      places[row] = bin >= 0 && bin < count ? bin : Number(points[row] === lowest) - 1;
    }
    return places;
  }

  get #firstRun(): GriddedValues {
    const [origin, scale] = this.#grids;
    const values = this.values.subarray(0, this.bounds[1]);
    return { values, firsts: this.#cells, origin, scale, last: this.#firstCell(1) - 1 };
  }

  #searchRun(
    run: number,
    queries: Float64Array,
    inclusive: boolean,
    places: Int32Array,
    start: number,
    end: number,
  ): void {
    const values = this.values;
    const cells = this.#cells;
    const origin = this.#grids[2 * run];
    const scale = this.#grids[2 * run + 1];
    const first = this.#firstCell(run);
    const last = this.#firstCell(run + 1) - first - 1;
    for (let row = start; row < end; row++) {
      const query = queries[row];
      const cell = first + cellAt((query - origin) * scale, last);
      let low = cells[cell];
      let high = cells[cell + 1];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (inclusive ? values[middle] <= query : values[middle] < query) low = middle + 1;
        else high = middle;
      }
      places[row] = low;
    }
  }

  #firstCell(run: number): number {
    return this.bounds[run] * this.#density + run;
  }

  /** Counts the values in each cell, one place on, ready to be summed. */
  #layGrid(run: number): void {
    const { values, bounds } = this;
    let [low, high] = [bounds[run], bounds[run + 1] - 1];
    while (low < high && values[low] === -Infinity) low++;
    while (low < high && values[high] === Infinity) high--;
    const [least, greatest] = [values[low], values[high]];
    const first = this.#firstCell(run);
    const last = this.#firstCell(run + 1) - first - 1;
    const fitted = last / (greatest - least);
    const [origin, scale] = fitted > 0 && fitted < Infinity ? [least, fitted] : [0, 1];
    this.#grids[2 * run] = origin;
    this.#grids[2 * run + 1] = scale;
    for (let at = bounds[run]; at < bounds[run + 1]; at++)
      this.#cells[first + cellAt((values[at] - origin) * scale, last) + 1]++;
  }
}

function accumulate(counts: Int32Array): void {
  for (let at = 0, total = 0; at < counts.length; at++) counts[at] = total += counts[at];
}
