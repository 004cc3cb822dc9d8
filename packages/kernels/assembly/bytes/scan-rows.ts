// Reads plain CSV in three steps: where the cells end, which of them make whole rows, and then column by column.
// No cell then waits for the one before it to be read.
import { CR, FLOATS, INTEGERS, LF, TEXT } from './cells';
import { scanFloat, scanInteger, scanText } from './scan-cells';

/** A bit for each of 16 bytes that is `mark`, or a control character if `controls`. */
function flagBytes(at: usize, mark: i32, controls: bool): u64 {
  const bytes = v128.load(at);
  const equal = i8x16.eq(bytes, i8x16.splat(i8(mark)));
  return u64(i8x16.bitmask(controls ? v128.or(equal, i8x16.le_u(bytes, i8x16.splat(i8(CR)))) : equal));
}

function flagChunk(at: usize, mark: i32, controls: bool): u64 {
  const early =
    inline.always(flagBytes(at, mark, controls)) | (inline.always(flagBytes(at + 16, mark, controls)) << 16);
  const late =
    inline.always(flagBytes(at + 32, mark, controls)) | (inline.always(flagBytes(at + 48, mark, controls)) << 16);
  return early | (late << 32);
}

/**
 * Writes the address before the input, and then that of each delimiter or control character outside quotes. Returns the
 * number of those. The input must be followed by 64 zeros, and there must be room for 80 more than its bytes.
 */
export function findCellEnds(input: usize, size: usize, ends: usize, delimiter: i32, quote: i32): i32 {
  store<usize>(ends, input - 1);
  let next = ends + 4;
  let inside: u64 = 0;
  for (let at = input; at < input + size; at += 64) {
    let quoted = inline.always(flagChunk(at, quote, false));
    // Each bit becomes the parity of the quotes up to it.
    if (quoted !== 0) for (let shift: u64 = 1; shift < 64; shift <<= 1) quoted ^= quoted << shift;
    quoted ^= inside;
    inside = u64(i64(quoted) >> 63);
    let marks = inline.always(flagChunk(at, delimiter, true)) & ~quoted;
    const stop = next + (usize(popcnt(marks)) << 2);
    // Four at a time, so that the number of turns is easier to predict. The next chunk overwrites what is too many.
    for (; next < stop; next += 16) {
      store<usize>(next, at + usize(ctz(marks)));
      marks &= marks - 1;
      store<usize>(next, at + usize(ctz(marks)), 4);
      marks &= marks - 1;
      store<usize>(next, at + usize(ctz(marks)), 8);
      marks &= marks - 1;
      store<usize>(next, at + usize(ctz(marks)), 12);
      marks &= marks - 1;
    }
    next = stop;
  }
  return i32((next - ends) >> 2) - 1;
}

/** Counts the rows, up to `most`, that end with a line break and are no comment and not empty. `stride` ends make one. */
export function countWholeRows(ends: usize, width: i32, stride: i32, most: i32, comment: i32): i32 {
  for (let row = 0, before = ends; row < most; row++, before += stride << 2) {
    const start = load<usize>(before) + 1;
    const end = load<usize>(before + (width << 2));
    const mark: i32 = load<u8>(end);
    const after: i32 = load<u8>(end, 1);
    // A carriage return at the end of the input may yet be followed by a line feed.
    const breaks =
      stride > width ? mark === CR && after === LF : mark === LF || (mark === CR && after !== LF && after !== 0);
    if (!breaks || i32(load<u8>(start)) === comment || i32(end - start) < width) return row;
  }
  return most;
}

function scanCells(
  kind: i32,
  ends: usize,
  stride: i32,
  rows: i32,
  values: usize,
  empties: usize,
  closer: i32,
  mark: i32,
  extra: usize,
): i32 {
  for (let row = 0, before = ends; row < rows; row++, before += stride << 2) {
    const start = load<usize>(before) + 1;
    const end = load<usize>(before, 4);
    const target = values + (row << (kind === TEXT ? 2 : 3));
    if (closer >= 0 && i32(load<u8>(end)) !== closer) return row;
    if (start === end) {
      if (kind === TEXT) store<i32>(target, load<i32>(target), 4);
      else store<i64>(target, 0);
      store<i32>(empties, load<i32>(empties) + 1);
      store<i32>(empties + (load<i32>(empties) << 2), row);
    } else if (kind === INTEGERS) {
      if (!inline.always(scanInteger(start, end, target))) return row;
    } else if (kind === FLOATS) {
      if (!inline.always(scanFloat(start, end, target, mark, extra))) return row;
    } else if (!inline.always(scanText(start, end, target, extra, mark))) return row;
  }
  return rows;
}

/**
 * Reads the cells of one column for as long as they are plain and end with `closer` (any, for -1), and returns how many.
 * `empties` counts the empty ones and lists their rows. Numbers take the decimal point and the powers of ten as `mark`
 * and `extra`; text takes the quote, and its address less its first offset.
 */
export function scanColumn(
  kind: i32,
  ends: usize,
  stride: i32,
  rows: i32,
  values: usize,
  empties: usize,
  closer: i32,
  mark: i32,
  extra: usize,
): i32 {
  store<i32>(empties, 0);
  if (kind === INTEGERS)
    return inline.always(scanCells(INTEGERS, ends, stride, rows, values, empties, closer, mark, extra));
  if (kind === FLOATS)
    return inline.always(scanCells(FLOATS, ends, stride, rows, values, empties, closer, mark, extra));
  return inline.always(scanCells(TEXT, ends, stride, rows, values, empties, closer, mark, extra));
}
