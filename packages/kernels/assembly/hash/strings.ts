import {
  addCode,
  encodeMissing,
  fillSlot,
  guessCodes,
  isMissing,
  MASK,
  mix,
  ROOM,
  ROW_GUESSES,
  ROW_HASHES,
  ROW_WORDS,
  SEED,
  SLOTS,
  STAGED_ROWS,
  STAGES_END,
  WORDS,
} from './table';

const INLINE_BYTES = 12;

// While a table is small, a cache of short strings stands before it: one 16-byte comparison finds most rows.
// An entry is the string, padded with zeros and ended by its length plus one, and the code.
const CACHE: usize = STAGES_END;
const CACHE_BITS = 13;
const CACHED_BYTES = 15;
const CACHED_CODES = 1024;
const ODD_MULTIPLIER: i64 = (i64(0x61c88646) << 32) | 0x7f4a7c15;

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

/** Stages the hash of each row, and the four words that the table knows it by. */
function stageStrings(table: usize, first: i32, rows: i32, offsets: usize, text: usize): void {
  const seed = load<i32>(table, SEED);
  for (let place = 0; place < rows; place++) {
    const start = load<i32>(offsets + ((first + place) << 2));
    const length = load<i32>(offsets + ((first + place) << 2), 4) - start;
    const at = text + start;
    let head = load<i32>(at);
    let tail = 0;
    let middle = 0;
    let hash = length;
    if (length < 4) {
      head = 0;
      for (let k = 0; k < length; k++) head = (head << 8) | load<u8>(at + k);
    } else if (length <= INLINE_BYTES) {
      tail = load<i32>(at + length - 4);
      middle = select(load<i32>(at, 4), 0, length > 8);
      hash = select(inline.always(mix(hash, middle, seed)), hash, length > 8);
    } else {
      tail = load<i32>(at + length - 4);
      middle = start;
      for (let k = 4; k < length - 4; k += 4) hash = inline.always(mix(hash, load<i32>(at + k), seed));
    }
    const words = table + (place << 4);
    store<i32>(words, length, ROW_WORDS);
    store<i32>(words, head, ROW_WORDS + 4);
    store<i32>(words, tail, ROW_WORDS + 8);
    store<i32>(words, middle, ROW_WORDS + 12);
    store<i32>(table + (place << 2), hash, ROW_HASHES);
  }
  // The ends are mixed in for four rows at once.
  for (let place = 0; place < rows; place += 4) {
    const words = table + (place << 4) + ROW_WORDS;
    const early = i32x4.shuffle(v128.load(words), v128.load(words, 16), 1, 5, 2, 6);
    const late = i32x4.shuffle(v128.load(words, 32), v128.load(words, 48), 1, 5, 2, 6);
    const start = v128.load(table + (place << 2), ROW_HASHES);
    const begun = inline.always(mixLanes(i32x4.shl(start, 8), i32x4.shuffle(early, late, 0, 1, 4, 5), seed));
    const hashes = inline.always(mixLanes(i32x4.add(begun, start), i32x4.shuffle(early, late, 2, 3, 6, 7), seed));
    v128.store(table + (place << 2), hashes, ROW_HASHES);
  }
}

/** `mix` in each lane. */
function mixLanes(hashes: v128, words: v128, seed: i32): v128 {
  const products = i32x4.mul(v128.xor(v128.xor(hashes, words), i32x4.splat(seed)), i32x4.splat(0x9e3779b1));
  const folded = i32x4.mul(v128.xor(products, i32x4.shr_u(products, 15)), i32x4.splat(0x85ebca6b));
  return v128.xor(folded, i32x4.shr_u(folded, 13));
}

/** The code of a staged string, which is new if `row` is not negative; otherwise, or without room for it, -1. */
function probeStrings(table: usize, place: i32, row: i32, text: usize, own: usize): i32 {
  const mask = load<i32>(table, MASK);
  const slots = load<usize>(table, SLOTS);
  const words = load<usize>(table, WORDS);
  const hash = load<i32>(table + (place << 2), ROW_HASHES);
  const wanted = v128.load(table + (place << 4), ROW_WORDS);
  const length = i32x4.extract_lane(wanted, 0);
  let slot = hash & mask;
  for (let entry = load<i32>(slots + (slot << 2)); entry !== 0; entry = load<i32>(slots + (slot << 2))) {
    slot = (slot + 1) & mask;
    if (((entry ^ hash) & ~mask) !== 0) continue;
    const known = words + (((entry & mask) - 1) << 4);
    const same = i32x4.bitmask(i32x4.eq(v128.load(known), wanted));
    const found =
      length > INLINE_BYTES
        ? (same & 7) === 7 &&
          inline.always(sameMiddle(own + load<i32>(known, 12), text + i32x4.extract_lane(wanted, 3), length))
        : same === 15;
    if (found) return (entry & mask) - 1;
  }
  const code = row < 0 ? -1 : inline.always(addCode(table, row));
  if (code < 0) return code;
  inline.always(fillSlot(table, slot, hash, code));
  v128.store(words + (code << 4), wanted);
  return code;
}

/** Writes the codes of the staged rows from `from` on while their guesses hold, and returns the first where none does. */
function encodeGuessed(table: usize, codes: usize, valid: usize, first: i32, from: i32, rows: i32): i32 {
  const words = load<usize>(table, WORDS);
  for (let place = from; place < rows; place++) {
    const code = load<i32>(table + (place << 2), ROW_GUESSES);
    if (code < 0 || load<i32>(table + (place << 4), ROW_WORDS) > INLINE_BYTES) return place;
    if (v128.any_true(v128.xor(v128.load(words + (code << 4)), v128.load(table + (place << 4), ROW_WORDS))))
      return place;
    if (inline.always(isMissing(valid, first + place))) return place;
    store<i32>(codes + ((first + place) << 2), code);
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
  const caches = load<i32>(table, ROOM) <= CACHED_CODES;
  for (let first = from, count = 0; first < rows; first += count) {
    if (caches) first = inline.always(encodeCached(table, codes, valid, first, rows, offsets, text));
    if (first === rows) break;
    const start = load<i32>(offsets + (first << 2));
    const length = load<i32>(offsets + (first << 2), 4) - start;
    // A row that the cache lacks is taken alone, unless it is too long for the cache, as the next may be.
    const learns = caches && length <= CACHED_BYTES;
    count = learns ? 1 : min(STAGED_ROWS, rows - first);
    stageStrings(table, first, count, offsets, text);
    guessCodes(table, count);
    for (let place = 0; place < count; place++) {
      place = inline.always(encodeGuessed(table, codes, valid, first, place, count));
      if (place === count) break;
      const row = first + place;
      if (inline.always(isMissing(valid, row))) {
        if (inline.always(encodeMissing(table, codes, row, inserts))) continue;
        return row;
      }
      const code = inline.always(probeStrings(table, place, inserts ? row : -1, text, own));
      if (code < 0 && inserts) return row;
      store<i32>(codes + (row << 2), code);
    }
    if (!learns || inline.always(isMissing(valid, first))) continue;
    const key = inline.always(cacheKey(text + start, length));
    const entry = inline.always(cacheEntry(table, key));
    v128.store(entry, key);
    store<i32>(entry, load<i32>(codes + (first << 2)), 16);
  }
  return rows;
}
