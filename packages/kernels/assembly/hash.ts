// The twins of the `encode` loops in `src/hash`, over copies of the same tables.

// The words of a table's header, as `src/hash/in-workspace.ts` writes them.
const COUNT: usize = 0;
const MISSING: usize = 4;
const ROOM: usize = 8;
const MASK: usize = 12;
const SEED: usize = 16;
const SLOTS: usize = 20;
const FIRSTS: usize = 24;
const HASHES: usize = 28;
const WORDS: usize = 32;

const INLINE_BYTES = 12;

// While a table is small, a cache of short strings stands before it: one 16-byte comparison finds most rows.
// It follows the header. An entry is the string, padded with zeros and ended by its length plus one, and the code.
const CACHE: usize = 64;
const CACHE_BITS = 13;
const CACHED_BYTES = 15;
const CACHED_CODES = 1024;
const ODD_MULTIPLIER: i64 = (i64(0x61c88646) << 32) | 0x7f4a7c15;

function mix(hash: i32, word: i32, seed: i32): i32 {
  const product = (hash ^ word ^ seed) * 0x9e3779b1;
  const folded = (product ^ (product >>> 15)) * 0x85ebca6b;
  return folded ^ (folded >>> 13);
}

/** An address of zero stands for no bitmap. */
function isMissing(valid: usize, row: i32): bool {
  return valid !== 0 && ((load<u32>(valid + ((row >>> 5) << 2)) >>> row) & 1) === 0;
}

/** A new code for the value at `row`, or -1 if there is no room. */
function addCode(table: usize, row: i32): i32 {
  const code = load<i32>(table, COUNT);
  if (code === load<i32>(table, ROOM)) return -1;
  store<i32>(load<usize>(table, FIRSTS) + (code << 2), row);
  store<i32>(table, code + 1, COUNT);
  return code;
}

function fillSlot(table: usize, slot: i32, hash: i32, code: i32): void {
  store<i32>(load<usize>(table, HASHES) + (code << 2), hash);
  store<i32>(load<usize>(table, SLOTS) + (slot << 2), (hash & ~load<i32>(table, MASK)) | (code + 1));
}

/** Writes the code of missing values, and returns whether there was room for one if it was needed. */
function encodeMissing(table: usize, codes: usize, row: i32, inserts: bool): bool {
  if (inserts && load<i32>(table, MISSING) < 0) store<i32>(table, inline.always(addCode(table, row)), MISSING);
  store<i32>(codes + (row << 2), load<i32>(table, MISSING));
  return !inserts || load<i32>(table, MISSING) >= 0;
}

function sameMiddle(a: usize, b: usize, length: i32): bool {
  for (let k = 4; k < length - 4; k += 4) if (load<i32>(a + k) !== load<i32>(b + k)) return false;
  return true;
}

function cacheKey(at: usize, length: i32): v128 {
  const inside = i8x16.lt_s(i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), i8x16.splat(i8(length)));
  return i8x16.replace_lane(v128.and(v128.load(at), inside), 15, i8(length + 1));
}

function cacheEntry(table: usize, key: v128): usize {
  const hash = (i64x2.extract_lane(key, 0) + rotl(i64x2.extract_lane(key, 1), 29)) * ODD_MULTIPLIER;
  return table + CACHE + (usize(hash >>> (64 - CACHE_BITS)) << 5);
}

/** Writes the codes of the rows from `from` on while the cache has them, and returns the first that it has not. */
function encodeCached(
  table: usize,
  codes: usize,
  valid: usize,
  from: i32,
  rows: i32,
  offsets: usize,
  text: usize,
): i32 {
  for (let row = from; row < rows; row++) {
    const start = load<i32>(offsets + (row << 2));
    const length = load<i32>(offsets + (row << 2), 4) - start;
    const key = inline.always(cacheKey(text + start, length));
    const entry = inline.always(cacheEntry(table, key));
    if (length > CACHED_BYTES || v128.any_true(v128.xor(key, v128.load(entry))) || inline.always(isMissing(valid, row)))
      return row;
    store<i32>(codes + (row << 2), load<i32>(entry, 16));
  }
  return rows;
}

export function encodeStrings(
  table: usize,
  codes: usize,
  valid: usize,
  from: i32,
  rows: i32,
  inserts: bool,
  offsets: usize,
  text: usize,
  own: usize,
): i32 {
  const seed = load<i32>(table, SEED);
  const mask = load<i32>(table, MASK);
  const slots = load<usize>(table, SLOTS);
  const words = load<usize>(table, WORDS);
  const caches = load<i32>(table, ROOM) <= CACHED_CODES;
  for (let row = from; row < rows; row++) {
    if (caches) row = inline.always(encodeCached(table, codes, valid, row, rows, offsets, text));
    if (row === rows) break;
    if (inline.always(isMissing(valid, row))) {
      if (inline.always(encodeMissing(table, codes, row, inserts))) continue;
      return row;
    }
    const start = load<i32>(offsets + (row << 2));
    const length = load<i32>(offsets + (row << 2), 4) - start;
    const at = text + start;
    let head = 0;
    let middle = 0;
    let tail = 0;
    let hash = length;
    if (length < 4) {
      for (let k = 0; k < length; k++) head = (head << 8) | load<u8>(at + k);
    } else {
      head = load<i32>(at);
      tail = load<i32>(at + length - 4);
      for (let k = 4; k < length - 4; k += 4) {
        middle = load<i32>(at + k);
        hash = inline.always(mix(hash, middle, seed));
      }
    }
    hash = inline.always(mix(hash << 8, head, seed)) + hash;
    hash = inline.always(mix(hash, tail, seed));

    let slot = hash & mask;
    let code = -1;
    for (let entry = load<i32>(slots + (slot << 2)); entry !== 0; entry = load<i32>(slots + (slot << 2))) {
      const known = words + (((entry & mask) - 1) << 4);
      if (
        ((entry ^ hash) & ~mask) === 0 &&
        ((load<i32>(known) ^ length) | (load<i32>(known, 4) ^ head) | (load<i32>(known, 8) ^ tail)) === 0 &&
        (length > INLINE_BYTES
          ? inline.always(sameMiddle(own + load<i32>(known, 12), at, length))
          : load<i32>(known, 12) === middle)
      ) {
        code = (entry & mask) - 1;
        break;
      }
      slot = (slot + 1) & mask;
    }
    if (code < 0 && inserts) {
      code = inline.always(addCode(table, row));
      if (code < 0) return row;
      inline.always(fillSlot(table, slot, hash, code));
      v128.store(words + (code << 4), i32x4(length, head, tail, length > INLINE_BYTES ? start : middle));
    }
    if (caches && length <= CACHED_BYTES) {
      const key = inline.always(cacheKey(at, length));
      const entry = inline.always(cacheEntry(table, key));
      v128.store(entry, key);
      store<i32>(entry, code, 16);
    }
    store<i32>(codes + (row << 2), code);
  }
  return rows;
}

/** `highs` is zero for values of one word. Those of a row are `row << shift` bytes on. */
export function encodeWords(
  table: usize,
  codes: usize,
  valid: usize,
  from: i32,
  rows: i32,
  inserts: bool,
  lows: usize,
  highs: usize,
  shift: i32,
): i32 {
  const seed = load<i32>(table, SEED);
  const mask = load<i32>(table, MASK);
  const slots = load<usize>(table, SLOTS);
  const words = load<usize>(table, WORDS);
  for (let row = from; row < rows; row++) {
    if (inline.always(isMissing(valid, row))) {
      if (inline.always(encodeMissing(table, codes, row, inserts))) continue;
      return row;
    }
    const low = load<i32>(lows + (row << shift));
    const high = highs === 0 ? 0 : load<i32>(highs + (row << shift));
    const value = (i64(high) << 32) | i64(u32(low));
    let hash = inline.always(mix(0, high, seed));
    hash = inline.always(mix(hash, low, seed));
    let slot = hash & mask;
    let code = -1;
    for (let entry = load<i32>(slots + (slot << 2)); entry !== 0; entry = load<i32>(slots + (slot << 2))) {
      if (((entry ^ hash) & ~mask) === 0 && load<i64>(words + (((entry & mask) - 1) << 3)) === value) {
        code = (entry & mask) - 1;
        break;
      }
      slot = (slot + 1) & mask;
    }
    if (code < 0 && inserts) {
      code = inline.always(addCode(table, row));
      if (code < 0) return row;
      inline.always(fillSlot(table, slot, hash, code));
      store<i64>(words + (code << 3), value);
    }
    store<i32>(codes + (row << 2), code);
  }
  return rows;
}

/** The twin of `encode` in `src/hash/range-book.ts`. `firsts` is zero when looking up. */
export function encodeRange(
  slots: usize,
  size: u32,
  min: i32,
  firsts: usize,
  codes: usize,
  valid: usize,
  rows: i32,
  lows: usize,
  highs: usize,
  shift: i32,
): i32 {
  let count = 0;
  for (let row = 0; row < rows; row++) {
    let slot = size;
    if (!inline.always(isMissing(valid, row))) {
      const value = load<i32>(lows + (row << shift));
      slot = value - min;
      if (value < min || slot >= size || (highs !== 0 && load<i32>(highs + (row << shift)) !== value >> 31)) {
        if (firsts !== 0) return -1;
        store<i32>(codes + (row << 2), -1);
        continue;
      }
    }
    let entry = load<i32>(slots + (slot << 2));
    if (entry === 0 && firsts !== 0) {
      store<i32>(firsts + (count << 2), row);
      entry = ++count;
      store<i32>(slots + (slot << 2), entry);
    }
    store<i32>(codes + (row << 2), entry - 1);
  }
  return count;
}
