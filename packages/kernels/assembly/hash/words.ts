import {
  addCode,
  encodeMissing,
  fillSlot,
  guessCodes,
  isMissing,
  MASK,
  mix,
  ROW_GUESSES,
  ROW_HASHES,
  ROW_WORDS,
  SEED,
  SLOTS,
  STAGED_ROWS,
  WORDS,
} from './table';

function stageWords(table: usize, first: i32, rows: i32, lows: usize, highs: usize, shift: i32): void {
  const seed = load<i32>(table, SEED);
  for (let at = 0; at < rows; at++) {
    const low = load<i32>(lows + ((first + at) << shift));
    const high = highs === 0 ? 0 : load<i32>(highs + ((first + at) << shift));
    const start = inline.always(mix(0, high, seed));
    store<i32>(table + (at << 2), inline.always(mix(start, low, seed)), ROW_HASHES);
    store<i64>(table + (at << 3), (i64(high) << 32) | i64(u32(low)), ROW_WORDS);
  }
}

/** The code of a value, which is new if `row` is not negative; otherwise, or without room for it, -1. */
function probeWords(table: usize, value: i64, hash: i32, row: i32): i32 {
  const mask = load<i32>(table, MASK);
  const slots = load<usize>(table, SLOTS);
  const words = load<usize>(table, WORDS);
  let slot = hash & mask;
  for (let entry = load<i32>(slots + (slot << 2)); entry !== 0; entry = load<i32>(slots + (slot << 2))) {
    if (((entry ^ hash) & ~mask) === 0 && load<i64>(words + (((entry & mask) - 1) << 3)) === value)
      return (entry & mask) - 1;
    slot = (slot + 1) & mask;
  }
  const code = row < 0 ? -1 : inline.always(addCode(table, row));
  if (code < 0) return code;
  inline.always(fillSlot(table, slot, hash, code));
  store<i64>(words + (code << 3), value);
  return code;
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
  const words = load<usize>(table, WORDS);
  for (let first = from; first < rows; first += STAGED_ROWS) {
    const count = min(STAGED_ROWS, rows - first);
    stageWords(table, first, count, lows, highs, shift);
    guessCodes(table, count);
    for (let at = 0; at < count; at++) {
      const row = first + at;
      if (inline.always(isMissing(valid, row))) {
        if (inline.always(encodeMissing(table, codes, row, inserts))) continue;
        return row;
      }
      const value = load<i64>(table + (at << 3), ROW_WORDS);
      let code = load<i32>(table + (at << 2), ROW_GUESSES);
      if (code < 0 || load<i64>(words + (code << 3)) !== value) {
        code = inline.always(probeWords(table, value, load<i32>(table + (at << 2), ROW_HASHES), inserts ? row : -1));
        if (code < 0 && inserts) return row;
      }
      store<i32>(codes + (row << 2), code);
    }
  }
  return rows;
}
