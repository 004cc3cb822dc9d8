import { checkInteger, checkOptions, LimitError, OptionError } from '@spanframe/kernels';

/** Bounds on what a reader accepts, so that a small or damaged file cannot exhaust the process. */
export interface Limits {
  /** How deeply JSON values, and Arrow and Parquet types, may nest. */
  maxDepth: number;
  /** The size of one cell of a text file. */
  maxFieldBytes: number;
  /** What compressed data may expand to: in one file, or in one batch when reading batches. */
  maxDecompressedBytes: number;
  /** The number of columns. */
  maxColumns: number;
  /** The missing values that the input implies without storing them: absent keys, short rows, null columns. */
  maxImpliedCells: number;
}

/** The limits that hold unless a reader's `limits` option says otherwise. */
export const DEFAULT_LIMITS: Readonly<Limits> = {
  maxDepth: 64,
  maxFieldBytes: 2 ** 26,
  maxDecompressedBytes: 2 ** 31,
  maxColumns: 2 ** 16,
  maxImpliedCells: 2 ** 26,
};

/** Nested values are read by recursion, which the call stack bounds. */
const DEEPEST = 250;

/** The limits of one read, and how much of them it has used. */
export class Budget {
  /** The limits in force. */
  readonly limits: Readonly<Limits>;
  readonly #spent = { maxDecompressedBytes: 0, maxImpliedCells: 0 };

  /** Checks a reader's `limits` option. */
  constructor(limits?: Partial<Limits>) {
    const names = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];
    const given = checkOptions('limits', limits, names);
    const resolved = {} as Limits;
    for (const name of names) {
      const value = given[name] ?? DEFAULT_LIMITS[name];
      resolved[name] = value === Infinity ? value : checkInteger('limits', name, value, 0);
    }
    if (resolved.maxDepth > DEEPEST) throw new OptionError(`limits: maxDepth can be at most ${DEEPEST}.`);
    this.limits = resolved;
  }

  /** Refuses `what` if its size is over a limit. */
  check(limit: keyof Limits, size: number, what: string): void {
    if (size <= this.limits[limit]) return;
    throw new LimitError(
      `${what} is over the limit: ${size} against ${limit} ${this.limits[limit]}. ` +
        `If the input is sound, raise it with { limits: { ${limit} } }.`,
    );
  }

  /** Counts `size` against a limit on the whole read, before the memory is allocated. */
  spend(limit: 'maxDecompressedBytes' | 'maxImpliedCells', size: number, what: string): void {
    this.#spent[limit] += size;
    this.check(limit, this.#spent[limit], what);
  }

  /** Starts counting afresh, for the next batch. */
  renew(): void {
    this.#spent.maxDecompressedBytes = 0;
    this.#spent.maxImpliedCells = 0;
  }
}
