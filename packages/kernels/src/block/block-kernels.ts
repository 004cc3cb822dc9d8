/**
 * Loops over one block of the scratch lanes, written twice: in WebAssembly and in TypeScript.
 * The checked ones return the first present row that overflows, or -1.
 */
export interface BlockKernels {
  /** `left ± right`, checked to be at least `lowest`. */
  addInt64(rows: number, subtract: boolean, lowest: bigint): number;
  /** `left × right`, checked to be at least `lowest`. */
  multiplyInt64(rows: number, lowest: bigint): number;
  /** The floored quotient or its remainder, checked. A zero divisor gives 0. */
  divideInt64(rows: number, remainder: boolean): number;
  /** `left` to a multiple of `step`, checked: down (mode 0), up (1) or to the nearest, ties to even (2). */
  roundInt64(rows: number, step: bigint, mode: number): number;
  /** `floor((left mod period) / unit)`, as 32-bit integers. */
  fieldInt64(rows: number, period: bigint, unit: number): void;
  /** A bit for each row where `left` is equal to (relation 0), below (1) or at most (2) `right`. */
  compareInt64(rows: number, relation: number): void;
  /** The same for doubles. */
  compareFloat64(rows: number, relation: number): void;
  /** A bit for each double in `left` that is not NaN. */
  notNaNFloat64(rows: number): void;
  /** A bit for each of the 32-bit integers in `left` that is not negative. */
  nonNegativeInt32(rows: number): void;
  /** Truthy if all the 32-bit integers in `left` lie from `min` through `max`. */
  withinInt32(rows: number, min: number, max: number): unknown;
  /** Packs the present rows of `left` together, and returns their number. */
  compress64(rows: number): number;
  /** `start + step × left`, from 32-bit integers to 64-bit ones. */
  scaleInt32(rows: number, start: bigint, step: bigint): void;
  /** `start + step × row` for each present row, packed together; returns their number. */
  enumerate64(rows: number, start: bigint, step: bigint): number;
  /** The sums of the present rows' unsigned low words and signed high words, in the first two slots. */
  sumInt64(rows: number): void;
  /** Adds the present rows, in turn, to four running sums in `out`, and their rounding errors to the next four. */
  sumFloat64(rows: number): void;
}
