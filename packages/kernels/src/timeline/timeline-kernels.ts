import { type Workspace, withWorkspace } from '../block/workspace.ts';

type Address = number;

/** The WebAssembly loops over times and intervals, most over one block of rows. Their twins stand by their callers. */
export interface TimelineKernels {
  /** Writes the cell of each point on a grid. */
  locateCells(points: Address, cells: Address, rows: number, origin: number, scale: number, last: number): void;
  /** The same where each point has a run, and each run a grid as in `GriddedRuns`. */
  locateInRuns(points: Address, cells: Address, rows: number, runs: Address, grids: Address): void;
  /** Replaces each point's cell by its place among `values`, after which there must be room for four more. */
  searchCells(
    values: Address,
    firsts: Address,
    points: Address,
    cells: Address,
    scratch: Address,
    rows: number,
    inclusive: boolean,
  ): void;
  /** Replaces each place among edges by its bin, or by -1 unless the point is `lowest`. */
  placesToBins(points: Address, places: Address, rows: number, bins: number, lowest: number): void;
  /** Replaces the cells by the rows, counted from `start`, whose cell is wanted, and returns their number. */
  keepWantedCells(wanted: Address, cells: Address, rows: number, start: number): number;
  /** Sorts values, given their cells and the sizes of as many cells as rows. Returns false if the cells are crowded. */
  sortByCells(values: Address, cells: Address, sizes: Address, order: Address, sorted: Address, rows: number): boolean;
  /** Writes the links of `LinkedSlots`. `strides` is room for a word for each slot. */
  linkSlots(ends: Address, links: Address, strides: Address, bounds: Address, runs: number): void;
  /** Writes the greatest of the ends so far in its run, for each slot. */
  findFurthest(ends: Address, furthest: Address, bounds: Address, runs: number): void;
  /** Replaces each limit by the row of the slot before it if that reaches the probe, and otherwise by -1. */
  matchDisjoint(...probes: ProbeArguments): void;
  /** Replaces each limit by the row of the last slot before it in its run that reaches the probe, or by -1. */
  matchLatest(...probes: ProbeArguments): void;
  /**
   * Adds the rows that match to `found`, at least `fewest` for each probe, and replaces each limit by the number so far,
   * which starts at the word before them. Returns the last, or -1 if one probe has too many.
   */
  matchOverlaps(...probes: [...ProbeArguments, fewest: number, found: Address]): number;
  /** Writes the pairs of the probes from `first` on, whose rows lie between the offsets at their places. */
  listPairs(
    offsets: Address,
    rows: Address,
    places: Address,
    count: number,
    first: number,
    left: Address,
    right: Address,
  ): number;
  /** Writes the ticks of the rows that have the plain form, lists the others, and returns the number of those. */
  readTimestamps: ReadKernel;
  /** The same for durations. */
  readDurations: ReadKernel;
  /** Sums `width` values from each one on. It reads and writes whole multiples of `width`. */
  sumEqualWindows(
    values: Address,
    result: Address,
    windows: number,
    width: number,
    minPeriods: number,
    divides: boolean,
  ): void;
  /** Sums the windows between their bounds. `state` starts as 48 zero bytes, with 16 more for each row of a window. */
  sumBoundedWindows(
    state: Address,
    values: Address,
    starts: Address,
    ends: Address,
    result: Address,
    windows: number,
    minPeriods: number,
    divides: boolean,
  ): void;
  /** Adds the rows from `start` on to the sums and errors of the runs from `first` on, and returns the last run. */
  sumRuns(parts: Address, runs: Address, values: Address, start: number, rows: number, first: number): number;
  /** For rows from `first` on, the first row at most `-span` before. `times` start at row `from`, and end in three of the greatest. */
  findWindowStarts(times: Address, starts: Address, from: number, first: number, rows: number, span: bigint): void;
  /** Shifts the ticks in place as a `ShiftTable` says, lists the rows that it cannot, and returns their number. */
  shiftInZone(
    ticks: Address,
    others: Address,
    rows: number,
    codes: Address,
    buckets: number,
    shifts: Address,
    bucketTicks: bigint,
    firstBucket: number,
    floorTo: bigint,
  ): number;
  /** Places the cuts from `from` on that fall within the rows from `start` on, and returns the first that does not. */
  placeCuts(
    times: Address,
    cuts: Address,
    places: Address,
    start: number,
    rows: number,
    from: number,
    count: number,
    inclusive: boolean,
  ): number;
  /** The first row that is below the one before, or -1. */
  findDrop(times: Address, rows: number): number;
}

type ProbeArguments = [tree: Address, lows: Address, runs: Address, limits: Address, count: number, touches: boolean];

type ReadKernel = (
  text: Address,
  offsets: Address,
  ticks: Address,
  others: Address,
  rows: number,
  decimals: number,
  offset: number,
) => number;

/** Below this many rows, setting a kernel up costs more than it saves. */
const FEWEST_ROWS = 256;

/** Runs `work` on `rows` rows in a workspace. Gives `undefined` if they are few, or WebAssembly cannot take them. */
export function withKernels<R>(rows: number, work: (kernels: TimelineKernels, space: Workspace) => R): R | undefined {
  if (rows < FEWEST_ROWS) return undefined;
  return withWorkspace((space) => work(space.kernels as unknown as TimelineKernels, space));
}
