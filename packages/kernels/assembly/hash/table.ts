// What the twins of the `encode` loops in `src/hash` share. They work on copies of the same tables.

// The words of a table's header, as `src/hash/in-workspace.ts` writes them.
export const COUNT: usize = 0;
const MISSING: usize = 4;
export const ROOM: usize = 8;
export const MASK: usize = 12;
export const SEED: usize = 16;
export const SLOTS: usize = 20;
const FIRSTS: usize = 24;
const HASHES: usize = 28;
export const WORDS: usize = 32;

// Rows go through in stages, this many at a time. Each stage is a short loop without a branch that depends on the
// data, so the processor overlaps the work and the cache misses of many rows. What they hand on follows the header.
export const STAGED_ROWS = 256;
export const ROW_HASHES: usize = 64;
export const ROW_GUESSES: usize = ROW_HASHES + 4 * STAGED_ROWS;
export const ROW_WORDS: usize = ROW_GUESSES + 4 * STAGED_ROWS;
export const STAGES_END: usize = ROW_WORDS + 16 * STAGED_ROWS;

export function mix(hash: i32, word: i32, seed: i32): i32 {
  const product = (hash ^ word ^ seed) * 0x9e3779b1;
  const folded = (product ^ (product >>> 15)) * 0x85ebca6b;
  return folded ^ (folded >>> 13);
}

/** An address of zero stands for no bitmap. */
export function isMissing(valid: usize, row: i32): bool {
  return valid !== 0 && ((load<u32>(valid + ((row >>> 5) << 2)) >>> row) & 1) === 0;
}

/** A new code for the value at `row`, or -1 if there is no room. */
export function addCode(table: usize, row: i32): i32 {
  const code = load<i32>(table, COUNT);
  if (code === load<i32>(table, ROOM)) return -1;
  store<i32>(load<usize>(table, FIRSTS) + (code << 2), row);
  store<i32>(table, code + 1, COUNT);
  return code;
}

export function fillSlot(table: usize, slot: i32, hash: i32, code: i32): void {
  store<i32>(load<usize>(table, HASHES) + (code << 2), hash);
  store<i32>(load<usize>(table, SLOTS) + (slot << 2), (hash & ~load<i32>(table, MASK)) | (code + 1));
}

/** Writes the code of missing values, and returns whether there was room for one if it was needed. */
export function encodeMissing(table: usize, codes: usize, row: i32, inserts: bool): bool {
  if (inserts && load<i32>(table, MISSING) < 0) store<i32>(table, inline.always(addCode(table, row)), MISSING);
  store<i32>(codes + (row << 2), load<i32>(table, MISSING));
  return !inserts || load<i32>(table, MISSING) >= 0;
}

/** Guesses each staged row's code from the first four slots that it could be in. A guess is -1, or some code in use. */
export function guessCodes(table: usize, rows: i32): void {
  const slots = load<usize>(table, SLOTS);
  const mask = load<i32>(table, MASK);
  const count = load<u32>(table, COUNT);
  for (let at = table; at < table + (rows << 2); at += 4) {
    const first = slots + ((load<i32>(at, ROW_HASHES) & mask) << 2);
    const tags = v128.andnot(v128.xor(v128.load(first), v128.load32_splat(at, ROW_HASHES)), i32x4.splat(mask));
    const lane = ctz(i32x4.bitmask(i32x4.eq(tags, i32x4.splat(0))) | 8);
    const code = (load<i32>(first + (lane << 2)) & mask) - 1;
    store<i32>(at, select(code, -1, u32(code) < count && code !== load<i32>(table, MISSING)), ROW_GUESSES);
  }
}
