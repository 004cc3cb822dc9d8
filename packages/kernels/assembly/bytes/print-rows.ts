import { FLOATS, INTEGERS, MINUS, QUOTE } from './cells';

/** A column is described by eight words: its kind, then the addresses and sizes that are loaded below. */
const COLUMN_BYTES = 32;
const EIGHT_ZEROS: u64 = (u64(0x30303030) << 32) | 0x30303030;

// Each printer returns where its cell ends, or 0 for a cell that is not plain. They write a little past that end.

/** The digits of a number below 10^8, one in each byte, with the first in the lowest. */
function eightDigits(value: u32): u64 {
  const halves = u64(value / 10_000) | (u64(value % 10_000) << 32);
  const hundreds = ((halves * 5243) >> 19) & ((u64(0x7f) << 32) | 0x7f);
  const pairs = hundreds | ((halves - hundreds * 100) << 16);
  const tens = ((pairs * 103) >> 10) & ((u64(0x000f000f) << 32) | 0x000f000f);
  return tens | ((pairs - tens * 10) << 8);
}

function printShort(at: usize, value: u32): usize {
  const digits = inline.always(eightDigits(value));
  const zeros = ctz(digits | (u64(1) << 56)) >> 3;
  store<u64>(at, (digits | EIGHT_ZEROS) >> (zeros << 3));
  return at + 8 - usize(zeros);
}

function printLong(start: usize, value: u64): usize {
  if (value < 100_000_000) return printShort(start, u32(value));
  const at = printLong(start, value / 100_000_000);
  store<u64>(at, eightDigits(u32(value % 100_000_000)) | EIGHT_ZEROS);
  return at + 8;
}

function printInteger(at: usize, value: i64): usize {
  if (u64(value) < 100_000_000) return inline.always(printShort(at, u32(value)));
  store<u8>(at, MINUS);
  return printLong(at + usize(value < 0), u64(value < 0 ? -value : value));
}

function printFloat(start: usize, value: f64, point: i32): usize {
  const size = abs(value);
  const scaled = floor(size * 1e8 + 0.5);
  // Up to 15 digits name one double only, so if these read back, dropping their zeros leaves the shortest form.
  if (!((size >= 1e-4 || size === 0) && size < 1e7 && scaled / 1e8 === size)) return 0;
  store<u8>(start, MINUS);
  const at = inline.always(printShort(start + usize(reinterpret<i64>(value) < 0), u32(size)));
  const digits = inline.always(eightDigits(u32(scaled - floor(size) * 1e8)));
  store<u8>(at, point);
  store<u64>(at, digits | EIGHT_ZEROS, 1);
  return at + 9 - usize(clz(digits | 1) >> 3);
}

/** `style` is three bytes that plain text lacks, whether it is quoted, and then which bytes may start or end it. */
function printText(at: usize, text: usize, size: usize, style: usize): usize {
  const quotes: usize = load<u8>(style, 3);
  if (size === 0 || !(load<u8>(style + load<u8>(text), 4) & load<u8>(style + load<u8>(text + size - 1), 4))) return 0;
  store<u8>(at, QUOTE);
  for (let k: usize = 0; k < size; k += 16) {
    const bytes = v128.load(text + k);
    v128.store(at + quotes + k, bytes);
    const stops = v128.or(i8x16.eq(bytes, v128.load8_splat(style)), i8x16.eq(bytes, v128.load8_splat(style, 1)));
    const others = v128.or(i8x16.eq(bytes, i8x16.splat(i8(QUOTE))), i8x16.lt_u(bytes, v128.load8_splat(style, 2)));
    const flags = i8x16.bitmask(v128.or(stops, others));
    if (flags !== 0 && k + ctz(flags) < size) return 0;
  }
  store<u8>(at + quotes + size, QUOTE);
  return at + size + 2 * quotes;
}

/** Copies a run of bytes, given the place of its address and its size. */
function printRun(at: usize, run: usize): usize {
  const from = load<usize>(run);
  const size = load<usize>(run, 4);
  v128.store(at, v128.load(from));
  for (let k: usize = 16; k < size; k += 16) v128.store(at + k, v128.load(from + k));
  return at + size;
}

/**
 * Prints the rows from `first` for as long as they are plain and not all missing, and returns the row it stops at.
 * `runs` describes the text of a missing value and of the end of a row; its fifth word gets the end of the output.
 */
export function printRows(
  output: usize,
  columns: usize,
  width: i32,
  first: i32,
  rows: i32,
  point: i32,
  runs: usize,
): i32 {
  let at = output;
  let row = first;
  for (; ; row++) {
    store<usize>(runs, at, 16);
    if (row === rows) break;
    let present = 0;
    for (let place = columns; place < columns + width * COLUMN_BYTES; place += COLUMN_BYTES) {
      const kind = load<i32>(place);
      const values = load<usize>(place, 4);
      const valid = load<i32>(place, 12);
      at = inline.always(printRun(at, place + 16));
      if (valid >= 0 && (load<u8>(valid + (row >> 3)) & (1 << (row & 7))) === 0) {
        at = printRun(at, runs);
        continue;
      }
      present++;
      if (kind === INTEGERS) at = inline.always(printInteger(at, load<i64>(values + (row << 3))));
      else if (kind === FLOATS) at = inline.always(printFloat(at, load<f64>(values + (row << 3)), point));
      else {
        const start = load<i32>(values + (row << 2));
        at = inline.always(
          printText(
            at,
            load<usize>(place, 8) + start,
            load<i32>(values + (row << 2), 4) - start,
            load<usize>(place, 24),
          ),
        );
      }
      if (at === 0) return row;
    }
    if (present === 0) return row;
    at = inline.always(printRun(at, runs + 8));
  }
  return row;
}
