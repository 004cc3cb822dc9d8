import { CR, FLOATS, INTEGERS, LF, MINUS, SPACE, TEXT, ZERO } from './cells';

/** A column is described by words: its kind, the address of its values, and that of its text less its first offset. */
const COLUMN_BYTES = 16;
const NBSP_LEAD = 0xc2;
const NBSP_TAIL = 0xa0;
const EACH_BYTE: u64 = (u64(0x01010101) << 32) | 0x01010101;
const LIMIT_15_DIGITS: i64 = 1_000_000_000_000_000;

/** The number of digits, up to 8, that the bytes of `word` start with. */
function countDigits(word: u64): usize {
  return usize(ctz(((word + EACH_BYTE * 0x46) | (word - EACH_BYTE * ZERO)) & (EACH_BYTE * 0x80)) >> 3);
}

/** The value of the first 1 to 8 digits of `word`. It has no branch, which numbers of mixed lengths would defeat. */
function valueOfDigits(word: u64, count: usize): i64 {
  const digits = (word << (64 - 8 * count)) & (EACH_BYTE * 0x0f);
  const pairs = ((digits * 2561) >> 8) & ((u64(0x00ff00ff) << 32) | 0x00ff00ff);
  const halves = ((pairs * 6553601) >> 16) & ((u64(0xffff) << 32) | 0xffff);
  return (halves * ((u64(10_000) << 32) | 1)) >> 32;
}

// Each scanner returns where its cell ends, or 0 for a cell that is not plain.

function scanInteger(start: usize, target: usize): usize {
  const first = start + usize(load<u8>(start) === MINUS);
  const count = inline.always(countDigits(load<u64>(first)));
  let value = inline.always(valueOfDigits(load<u64>(first), count));
  let at = first + count;
  if (count === 8) for (; u32(load<u8>(at)) - ZERO <= 9; at++) value = value * 10 + (load<u8>(at) - ZERO);
  if (at - first - 1 >= 15 || (load<u8>(first) === ZERO && count > 1)) return 0;
  store<i64>(target, first > start ? -value : value);
  return at;
}

function scanFloat(start: usize, target: usize, point: i32): usize {
  let at = inline.always(scanInteger(start, target));
  if (at === 0) return 0;
  let digits = abs(load<i64>(target));
  let scale: f64 = 1;
  if (i32(load<u8>(at)) === point) {
    for (let digit: u32 = u32(load<u8>(++at)) - ZERO; digit <= 9; digit = u32(load<u8>(++at)) - ZERO) {
      digits = digits * 10 + digit;
      scale *= 10;
      // Within these bounds both are exact, and so their quotient is correctly rounded.
      if (digits >= LIMIT_15_DIGITS || scale > 1e22) return 0;
    }
  }
  store<f64>(target, load<u8>(start) === MINUS ? -(f64(digits) / scale) : f64(digits) / scale);
  return at;
}

/** Copies up to the first `stop` or control character, and returns the number of bytes. */
function copyUntil(start: usize, target: usize, stop: i32): usize {
  let size: usize = 0;
  let stops = 0;
  for (; stops === 0; size += 16) {
    const bytes = v128.load(start + size);
    v128.store(target + size, bytes);
    stops = i8x16.bitmask(v128.or(i8x16.eq(bytes, i8x16.splat(i8(stop))), i8x16.le_u(bytes, i8x16.splat(i8(CR)))));
  }
  return size - 16 + ctz(stops);
}

function scanText(start: usize, offset: usize, text: usize, delimiter: i32, quote: i32): usize {
  const first: i32 = load<u8>(start);
  const from = start + usize(first === quote);
  const size = inline.always(copyUntil(from, text + load<i32>(offset), first === quote ? quote : delimiter));
  const end = from + size;
  store<i32>(offset, load<i32>(offset) + i32(size), 4);
  if (size === 0) return 0;
  if (first === quote) return i32(load<u8>(end)) === quote ? end + 1 : 0;
  const last = load<u8>(end - 1);
  return first === SPACE || first === NBSP_LEAD || last === SPACE || last === NBSP_TAIL ? 0 : end;
}

/**
 * Reads CSV rows for as long as they are plain, and returns how many. The input ends with a zero byte.
 * `result` gets the address after them, the number of empty cells, and the row and column of each of those.
 */
export function scanRows(
  input: usize,
  columns: usize,
  width: i32,
  maxRows: i32,
  delimiter: i32,
  quote: i32,
  point: i32,
  comment: i32,
  result: usize,
): i32 {
  let at = input;
  let empties = 0;
  let row = 0;
  for (; ; row++) {
    store<usize>(result, at);
    store<i32>(result, empties, 4);
    if (row === maxRows || i32(load<u8>(at)) === comment) break;
    for (let column = 0; column < width; column++) {
      const place = columns + column * COLUMN_BYTES;
      const kind = load<i32>(place);
      const values = load<usize>(place, 4);
      let end: usize;
      if (kind === INTEGERS) end = inline.always(scanInteger(at, values + (row << 3)));
      else if (kind === FLOATS) end = inline.always(scanFloat(at, values + (row << 3), point));
      else end = inline.always(scanText(at, values + (row << 2), load<usize>(place, 8), delimiter, quote));
      if (end === 0) {
        // Unless the cell is empty, what stands here is no delimiter, and the row is given up below.
        end = at;
        if (kind < TEXT) store<i64>(values + (row << 3), 0);
        store<i32>(result + (empties << 3), row, 8);
        store<i32>(result + (empties++ << 3), column, 12);
      }
      const next: i32 = load<u8>(end);
      if (column + 1 < width ? next !== delimiter : next !== LF && (next !== CR || load<u8>(end, 1) === 0)) return row;
      at = end + 1 + usize(next === CR && load<u8>(end, 1) === LF);
    }
    if (empties - load<i32>(result, 4) === width) break;
  }
  return row;
}
