/** The distinct values of a key, numbered in order of first appearance. Missing counts as a value. */
export interface CodeBook<K> {
  /** The code of each row. */
  readonly codes: Int32Array;
  /** The first row of each code; its length is the number of codes. */
  readonly firsts: Int32Array;
  /** The code of each row of another key of the same kind, or -1 where the value is not in the book. */
  find(other: K): Int32Array;
}

/** Hands out codes, and remembers the row at which each first appeared. */
export class CodeCounter {
  /** The number of codes so far. */
  count = 0;
  /** The code of missing values, or -1 until one is seen. */
  missing = -1;
  /** The first row of each code, with spare room at the end. */
  rows: Int32Array = new Int32Array(16);

  /** A new code for the value at `row`. */
  add(row: number): number {
    if (this.count === this.rows.length) {
      const larger = new Int32Array(this.count * 4);
      larger.set(this.rows);
      this.rows = larger;
    }
    this.rows[this.count] = row;
    return this.count++;
  }

  /** The code for a missing value at `row`. */
  addMissing(row: number): number {
    if (this.missing < 0) this.missing = this.add(row);
    return this.missing;
  }

  /** The first row of each code. */
  firsts(): Int32Array {
    return this.rows.subarray(0, this.count);
  }
}

// Drawn for each process, so that nobody can prepare keys that collide.
const SEED = /* @__PURE__ */ (() => (Math.random() * 2 ** 32) | 0)();

/** Folds one word into a hash. */
export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word ^ SEED, 0x9e3779b1);
  const folded = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return folded ^ (folded >>> 13);
}
