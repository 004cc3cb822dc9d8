import { allocateToFill } from '../allocate.ts';
import { sequence } from '../arrays.ts';
import { Dealer, type Region } from '../block/dealer.ts';
import { BLOCK_ROWS } from '../block/lanes.ts';
import type { Workspace } from '../block/workspace.ts';
import { type TimelineKernels, withKernels } from './timeline-kernels.ts';

/** From this many values and queries on, dealing costs less than the waiting; from a quarter as many if much is read. */
const LEAST_DEALT = 2 ** 18;
const MOST_BATCH_ROWS = 2 ** 21;

/** Sorted runs of doubles, end to end, each under a grid of its own. */
export interface GriddedRuns {
  readonly values: Float64Array;
  /** For each run: the origin, scale and last cell of its `Grid`, and the number of cells in the runs before it. */
  readonly grids: Float64Array;
  /** For each cell and one more, the first value in it or in a later one. */
  readonly firsts: Int32Array;
}

/** Each asks for the place after the values of its run that are below its point, or not above it if `inclusive`. */
export interface Queries {
  readonly points: Float64Array;
  readonly inclusive: boolean;
  /** The run of each; `null` for the first. */
  readonly runs: Int32Array | null;
}

/** Some queries and their answers, at addresses in a workspace. */
export interface Batch {
  /** The number of the first query, and of queries. */
  readonly start: number;
  readonly rows: number;
  /** For each query in the order given, its place in the arrays below. */
  readonly places: number;
  readonly dealt: boolean;
  readonly carried: number;
  /** Zero if there are no runs. */
  readonly runs: number;
  /** There is room for one more word before these. */
  readonly answers: number;
}

/** Asks for the bin between two values in place of a place among them: -1 outside them all, but 0 for `lowest`. */
export interface AsBins {
  readonly lowest: number;
}

/** The answer to each query. Gives `undefined` where WebAssembly is missing or would not repay copying the values in. */
export function searchInWorkspace(sorted: GriddedRuns, queries: Queries, asBins?: AsBins): Int32Array | undefined {
  const { length } = queries.points;
  if (4 * length < sorted.values.length) return undefined;
  return withKernels(length, (kernels, space) => {
    const found = allocateToFill(Int32Array, length);
    const bins = Math.max(0, sorted.values.length - 1);
    const refine: BatchUse['refine'] =
      asBins && ((points, _, answers, rows) => kernels.placesToBins(points, answers, rows, bins, asBins.lowest));
    for (const batch of searchInBatches(kernels, space, sorted, queries, { refine })) copyAnswers(space, batch, found);
    return found;
  });
}

/** Copies the answers of a batch to their rows of `target`. It overwrites the batch's places if it was dealt. */
export function copyAnswers(
  space: Workspace,
  { start, rows, places, dealt, answers }: Batch,
  target: Int32Array,
): void {
  if (dealt) space.kernels.gather32(answers, places, places, rows);
  space.copyOut(dealt ? places : answers, target.subarray(start, start + rows));
}

/** What the caller does with a batch. */
export interface BatchUse {
  /** A value for each query that is to go along with it. */
  readonly carried?: Float64Array;
  /** Whether it reads many neighbours of each answer. */
  readonly readsMuch?: boolean;
  /** Replaces the answers of each block, while the block is still in the cache. */
  readonly refine?: (carried: number, runs: number, answers: number, rows: number) => void;
  /** The address of an array with a double for each value, which `refine` reads at the answers. */
  readonly alongside?: number;
}

/** Answers the queries batch by batch. Among many values, the batches are large, and dealt. */
export function* searchInBatches(
  kernels: TimelineKernels,
  space: Workspace,
  sorted: GriddedRuns,
  queries: Queries,
  { carried = queries.points, readsMuch = false, refine, alongside }: BatchUse = {},
): Generator<Batch> {
  const { length } = queries.points;
  const dealt = Math.min(length, sorted.values.length) >= (readsMuch ? LEAST_DEALT / 4 : LEAST_DEALT);
  // A dealt batch reads all the values once, so it has up to two queries for each.
  const size = dealt ? Math.min(length, 2 * sorted.values.length, MOST_BATCH_ROWS) : BLOCK_ROWS;
  const [grids, firsts] = [space.copyIn(sorted.grids), space.copyIn(sorted.firsts)];
  const values = space.copyIn(sorted.values, 32);
  const [points, runs] = [space.reserve(8 * size), queries.runs ? space.reserve(4 * size) : 0];
  const others = carried === queries.points ? points : space.reserve(8 * size);
  const dealer = dealt ? new Dealer(space, size, sorted.firsts.length) : undefined;
  const places = dealer?.places ?? space.copyIn(sequence(size));
  const answers = space.reserve(4 * size + 80) + 64;
  const block = space.reserve(8 * BLOCK_ROWS);
  const [origin, scale, last] = sorted.grids;

  const locate = (from: number, fromRuns: number, cells: number, rows: number) =>
    runs
      ? kernels.locateInRuns(from, cells, rows, fromRuns, grids)
      : kernels.locateCells(from, cells, rows, origin, scale, last);

  const load = (target: number, column: Float64Array | Int32Array) =>
    dealer ? dealer.deal(target, column) : space.write(target, column);

  const search = (start: number, end: number) => {
    for (let row = start; row < end; row += BLOCK_ROWS) {
      const [rows, own, ownRuns] = [Math.min(BLOCK_ROWS, end - row), answers + 4 * row, runs && runs + 4 * row];
      locate(points + 8 * row, ownRuns, own, rows);
      kernels.searchCells(values, firsts, points + 8 * row, own, block, rows, queries.inclusive);
      refine?.(others + 8 * row, ownRuns, own, rows);
    }
  };

  /** A search has too many steps for its cache misses to overlap, so a region with many queries is read ahead. */
  const searchRegion = ({ start, end, firstCell, endCell }: Region) => {
    const lastCell = Math.min(endCell, sorted.firsts.length - 1);
    const [from, to] = [sorted.firsts[firstCell], sorted.firsts[lastCell]];
    if (16 * (end - start) > Math.max(to - from, lastCell - firstCell)) {
      space.kernels.warm(firsts + 4 * firstCell, firsts + 4 * lastCell);
      space.kernels.warm(values + 8 * from, values + 8 * to);
      if (alongside) space.kernels.warm(alongside + 8 * from, alongside + 8 * to);
    }
    search(start, end);
  };

  for (let start = 0; start < length; start += size) {
    const end = Math.min(start + size, length);
    const [given, givenRuns] = [queries.points.subarray(start, end), queries.runs?.subarray(start, end)];
    dealer?.plan(end - start, (from, to, cells) => {
      if (givenRuns) space.write(runs, givenRuns.subarray(from, to));
      locate(space.write(block, given.subarray(from, to)), runs, cells, to - from);
    });
    load(points, given);
    if (others !== points) load(others, carried.subarray(start, end));
    if (givenRuns) load(runs, givenRuns);
    if (dealer) dealer.regions().forEach(searchRegion);
    else search(0, end - start);
    yield { start, rows: end - start, places, dealt, carried: others, runs, answers };
  }
}
