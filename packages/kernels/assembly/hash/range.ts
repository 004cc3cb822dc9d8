// Together these are the twin of `encode` in `src/hash/range-book.ts`, for one block of rows.

const LARGE_TABLE = 1 << 20;
const WARMED_ROWS = 256;

/** Writes each value's slot; `size + 1` for one outside the range. `wide` values have both words in `lows`. */
export function locateInRange(
  lows: usize,
  highs: usize,
  wide: bool,
  slots: usize,
  rows: i32,
  min: i32,
  size: i32,
): void {
  const mins = i32x4.splat(min);
  const sizes = i32x4.splat(size);
  for (let at: usize = 0; at < usize(rows) << 2; at += 16) {
    let low: v128;
    let high: v128;
    if (wide) {
      const early = v128.load(lows + (at << 1));
      const late = v128.load(lows + (at << 1), 16);
      low = i32x4.shuffle(early, late, 0, 2, 4, 6);
      high = i32x4.shuffle(early, late, 1, 3, 5, 7);
    } else {
      low = v128.load(lows + at);
      high = highs ? v128.load(highs + at) : i32x4.shr_s(low, 31);
    }
    const slot = i32x4.sub(low, mins);
    const outside = v128.or(
      v128.or(i32x4.lt_s(low, mins), i32x4.ge_u(slot, sizes)),
      i32x4.ne(high, i32x4.shr_s(low, 31)),
    );
    v128.store(slots + at, v128.bitselect(i32x4.splat(size + 1), slot, outside));
  }
}

/** Replaces each slot by its code, or by -1. */
export function findInRange(table: usize, slots: usize, rows: i32): void {
  for (let at = slots; at < slots + (rows << 2); at += 4) store<i32>(at, load<i32>(table + (load<i32>(at) << 2)) - 1);
}

/** Reads slots ahead, in a loop that is short enough for the cache misses to overlap. */
function warmSlots(table: usize, slots: usize, rows: i32, sink: usize): void {
  let seen = 0;
  for (let at = slots; at < slots + (rows << 2); at += 4) seen ^= load<i32>(table + (load<i32>(at) << 2));
  store<i32>(sink, seen);
}

/** Replaces each slot by its code, after `known` others. Returns their number then, or -1 at a slot past `size`. */
export function encodeRange(
  table: usize,
  slots: usize,
  rows: i32,
  size: i32,
  firsts: usize,
  start: i32,
  known: i32,
): i32 {
  let count = known;
  for (let row = 0; row < rows; row++) {
    if (size > LARGE_TABLE && (row & (WARMED_ROWS - 1)) === 0)
      warmSlots(table, slots + (row << 2), min(WARMED_ROWS, rows - row), firsts + (count << 2));
    const slot = load<i32>(slots + (row << 2));
    let entry = load<i32>(table + (slot << 2));
    if (entry === 0) {
      if (slot > size) return -1;
      store<i32>(firsts + (count << 2), start + row);
      entry = ++count;
      store<i32>(table + (slot << 2), entry);
    }
    store<i32>(slots + (row << 2), entry - 1);
  }
  return count;
}
