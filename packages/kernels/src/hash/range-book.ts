import { allocateToFill } from '../allocate.ts';
import { isSet } from '../bitmap/bitmap.ts';
import { type Workspace, withWorkspace } from '../block/workspace.ts';
import type { CodeBook } from './code-book.ts';
import { FEWEST_ROWS } from './in-workspace.ts';
import type { Words } from './word-book.ts';

const BLOCK_ROWS = 8192;
/** The rows that a guess at the range looks at. */
const SAMPLED_ROWS = 512;
/** A guess is padded on both sides, which is only worth it for a table that stays in the cache. */
const LARGEST_GUESS = 2 ** 15;

/** The integers from `min` up to `min + size`. */
export interface IntegerRange {
  readonly min: number;
  readonly size: number;
}

/** Whether a slot for each of `size` values is no more memory than a hash table for `length` rows. */
export function isSmallRange(size: number, length: number): boolean {
  return size <= Math.min(4 * length + 256, 2 ** 28);
}

/** Numbers distinct integers without hashing, by a slot for each of their range; `undefined` if that is too wide. */
export function rangeBook(key: Words): CodeBook<Words> | undefined {
  const stride = Math.ceil(key.length / SAMPLED_ROWS);
  const sampled = rangeOf(key, stride);
  if (!sampled) return undefined;
  const codes = allocateToFill(Int32Array, key.length);
  if (stride <= 1) return bookOfRange(key, sampled, codes);
  // A guess that holds saves a pass over the rows.
  const padded = { min: Math.max(sampled.min - sampled.size, -0x80000000), size: 3 * sampled.size };
  const guessed = sampled.size <= LARGEST_GUESS && bookOfRange(key, padded, codes);
  if (guessed) return guessed;
  const exact = rangeOf(key, 1);
  return exact && bookOfRange(key, exact, codes);
}

/** Numbers integers by their slots in `range`; `undefined` if one is outside. `codes` may be the memory of the words. */
export function bookOfRange(key: Words, { min, size }: IntegerRange, codes: Int32Array): CodeBook<Words> | undefined {
  // A slot holds its code plus one. The last is that of missing values.
  const slots = new Int32Array(size + 1);
  const firsts = new Int32Array(Math.min(size + 1, key.length));
  const count = encodeAnywhere(key, min, slots, codes, firsts);
  if (count < 0) return undefined;
  const find = (other: Words) => {
    const found = allocateToFill(Int32Array, other.length);
    encodeAnywhere(other, min, slots, found, null);
    return found;
  };
  return { codes, firsts: firsts.subarray(0, count), find };
}

function rangeOf({ low, high, shift, length, valid }: Words, stride: number): IntegerRange | undefined {
  let min = 0x7fffffff;
  let max = -0x80000000;
  for (let row = 0; row < length; row += stride) {
    if (!isSet(valid, row)) continue;
    const value = low[row << shift];
    if (high !== null && high[row << shift] !== value >> 31) return undefined;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  const size = Math.max(0, max - min + 1);
  return isSmallRange(size, length) ? { min, size } : undefined;
}

/** {@link encode}, in WebAssembly where that is sooner. */
function encodeAnywhere(
  key: Words,
  min: number,
  slots: Int32Array,
  codes: Int32Array,
  firsts: Int32Array | null,
): number {
  const { low, high, shift, length, valid } = key;
  const size = slots.length - 1;
  const inWorkspace = (space: Workspace) => {
    // The table ends with a slot that stays empty, for the values outside the range.
    const table = space.copyIn(slots, 4);
    space.words[table / 4 + slots.length] = 0;
    const [lows, highs, block, validAt] = [8, 4, 4, 1 / 8].map((bytes) => space.reserve(bytes * BLOCK_ROWS));
    const { kernels } = space;
    const firstsAt = space.reserve((firsts?.byteLength ?? 0) + 4);
    let count = 0;
    for (let start = 0; start < length && count >= 0; start += BLOCK_ROWS) {
      const end = Math.min(start + BLOCK_ROWS, length);
      space.write(lows, low.subarray(start << shift, end << shift));
      const apart = high && shift === 0 ? space.write(highs, high.subarray(start, end)) : 0;
      kernels.locateInRange(lows, apart, shift > 0, block, end - start, min, size);
      if (valid) space.write(validAt, valid.subarray(start >>> 5, (end + 31) >>> 5));
      if (valid) kernels.markMissing(block, validAt, end - start, size);
      if (firsts) count = kernels.encodeRange(table, block, end - start, size, firstsAt, start, count);
      else kernels.findInRange(table, block, end - start);
      space.copyOut(block, codes.subarray(start, end));
    }
    if (!firsts || count < 0) return count;
    space.copyOut(table, slots);
    space.copyOut(firstsAt, firsts.subarray(0, count));
    return count;
  };
  const worthCopying = key.length >= Math.max(FEWEST_ROWS, slots.length / 2);
  return (worthCopying ? withWorkspace(inWorkspace) : undefined) ?? encode(key, min, slots, codes, firsts);
}

/** Hands out new codes if given `firsts`, and then returns their number, or -1 at a value outside the range. */
function encode(key: Words, min: number, slots: Int32Array, codes: Int32Array, firsts: Int32Array | null): number {
  const { low, high, shift, length, valid } = key;
  const size = slots.length - 1;
  let count = 0;
  for (let row = 0; row < length; row++) {
    let slot = size;
    if (isSet(valid, row)) {
      const value = low[row << shift];
      slot = (value - min) | 0;
      if (value < min || slot >>> 0 >= size || (high !== null && high[row << shift] !== value >> 31)) {
        if (firsts !== null) return -1;
        codes[row] = -1;
        continue;
      }
    }
    let entry = slots[slot];
    if (entry === 0 && firsts !== null) {
      firsts[count] = row;
      entry = slots[slot] = ++count;
    }
    codes[row] = entry - 1;
  }
  return count;
}
