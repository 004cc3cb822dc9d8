import { CR, MINUS, SPACE, ZERO } from './cells';

const NBSP_LEAD = 0xc2;
const NBSP_TAIL = 0xa0;
const EACH_BYTE: u64 = (u64(0x01010101) << 32) | 0x01010101;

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

/** Reads up to 15 digits without a leading zero, and returns where they end; 0 if there are none such. */
function scanDigits(first: usize, target: usize): usize {
  const count = inline.always(countDigits(load<u64>(first)));
  let value = inline.always(valueOfDigits(load<u64>(first), count));
  let at = first + count;
  if (count === 8) for (; u32(load<u8>(at)) - ZERO <= 9; at++) value = value * 10 + (load<u8>(at) - ZERO);
  store<i64>(target, value);
  return at - first - 1 >= 15 || (load<u8>(first) === ZERO && count > 1) ? 0 : at;
}

// Each scanner takes the bytes from `start` up to `end`, and returns whether the cell was plain.

export function scanInteger(start: usize, end: usize, target: usize): bool {
  const negative = i64(load<u8>(start) === MINUS);
  if (inline.always(scanDigits(start + usize(negative), target)) !== end) return false;
  store<i64>(target, (load<i64>(target) ^ -negative) + negative);
  return true;
}

/** `powers` has the powers of ten up to the eighth, as doubles. */
export function scanFloat(start: usize, end: usize, target: usize, point: i32, powers: usize): bool {
  const negative = u64(load<u8>(start) === MINUS);
  let at = inline.always(scanDigits(start + usize(negative), target));
  if (at === 0 || at > end || (at < end && i32(load<u8>(at)) !== point)) return false;
  let digits = f64(load<i64>(target));
  let scale: f64 = 1;
  for (at++; at < end; at += 8) {
    const count = min<usize>(end - at, 8);
    if (inline.always(countDigits(load<u64>(at))) < count) return false;
    const power = load<f64>(powers + (count << 3));
    digits = digits * power + f64(inline.always(valueOfDigits(load<u64>(at), count)));
    scale *= power;
  }
  store<u64>(target, reinterpret<u64>(digits / scale) | (negative << 63));
  // Within these bounds both are exact, and so their quotient is correctly rounded.
  return digits < 1e15 && scale <= 1e22;
}

/** Copies text to the offset at `offset`, and writes the next. It must have no quote or control character inside. */
export function scanText(start: usize, end: usize, offset: usize, text: usize, quote: i32): bool {
  const first: i32 = load<u8>(start);
  const last: i32 = load<u8>(end - 1);
  const quoted = usize(first === quote);
  if (quoted) {
    if (last !== quote || end - start <= 2) return false;
  } else if (first === SPACE || first === NBSP_LEAD || last === SPACE || last === NBSP_TAIL) return false;
  const size = end - start - 2 * quoted;
  const target = text + load<i32>(offset);
  store<i32>(offset, load<i32>(offset) + i32(size), 4);
  for (let done: usize = 0; done < size; done += 16) {
    const bytes = v128.load(start + quoted + done);
    v128.store(target + done, bytes);
    const odd = i8x16.bitmask(v128.or(i8x16.eq(bytes, i8x16.splat(i8(quote))), i8x16.le_u(bytes, i8x16.splat(i8(CR)))));
    if (usize(ctz(odd | 0x10000)) < min<usize>(size - done, 16)) return false;
  }
  return true;
}
