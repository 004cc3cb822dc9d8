/** The distinct values of a key, numbered in order of first appearance. Missing counts as a value. */
export interface CodeBook<K> {
  /** The code of each row. */
  readonly codes: Int32Array;
  /** The first row of each code; its length is the number of codes. */
  readonly firsts: Int32Array;
  /** The code of each row of another key of the same kind, or -1 where the value is not in the book. */
  find(other: K): Int32Array;
}

/** Drawn for each process, so that nobody can prepare keys that collide. */
export const SEED: number = /* @__PURE__ */ (() => (Math.random() * 2 ** 32) | 0)();

/** Folds one word into a hash. */
export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word ^ SEED, 0x9e3779b1);
  const folded = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return folded ^ (folded >>> 13);
}
