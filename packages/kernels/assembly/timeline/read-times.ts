// Reads eight characters at once. Xor with the expected text, zeros for digits, leaves each digit's value and a zero
// for each separator. Adding 6 to the one and 15 to the other then carries into a byte's upper half exactly if it was
// something else. Loads may run up to 32 bytes past the end of a row.

/** Stands for text that does not have the plain form. */
const OTHER: i64 = i64.MIN_VALUE;
/** The offset of a wall time, as `src/timeline/read-times.ts` passes it. */
const NO_OFFSET = 1 << 20;

function spread(high: u32, low: u32): u64 {
  return (u64(high) << 32) | low;
}

function strays(digits: u64, slack: u64): u64 {
  return (digits | (digits + slack)) & spread(0xf0f0f0f0, 0xf0f0f0f0);
}

/** In each byte, the number that it spells together with the next. */
function pairs(digits: u64): u64 {
  return digits * 10 + (digits >> 8);
}

/** The seconds in `HH:MM:SS`, or -1 unless that is a time of day. */
function readClock(at: usize): i32 {
  const digits = load<u64>(at) ^ spread(0x30303a30, 0x303a3030);
  const numbers = pairs(digits);
  const hours = i32(numbers) & 255;
  // The tens of minutes and seconds get 10 added, which refuses a digit above 5.
  if (inline.always(strays(digits, spread(0x060a0f06, 0x0a0f0606))) !== 0 || hours > 23) return -1;
  return hours * 3600 + (i32(numbers >> 24) & 255) * 60 + (i32(numbers >> 48) & 255);
}

/** The nanoseconds in nothing, or in a point and up to `most` decimals; otherwise -1. */
function readDecimals(at: usize, size: i32, most: i32): i32 {
  if (size === 0) return 0;
  if (u32(size - 2) >= u32(most) || load<u8>(at) !== 46) return -1;
  const digits = (load<u64>(at, 1) ^ spread(0x30303030, 0x30303030)) & (u64.MAX_VALUE >> u64(max(0, 9 - size) << 3));
  const ninth = size === 10 ? u32(load<u8>(at, 9)) - 48 : 0;
  if (inline.always(strays(digits, spread(0x06060606, 0x06060606))) !== 0 || ninth > 9) return -1;
  const twos = pairs(digits) & spread(0x00ff00ff, 0x00ff00ff);
  const fours = twos * 100 + (twos >> 16);
  return ((i32(fours) & 0xffff) * 10_000 + (i32(fours >> 32) & 0xffff)) * 10 + ninth;
}

/** The day number of `YYYY-MM-DD`, or `i32.MIN_VALUE`. The 29th of February is left to the caller. */
function readDate(at: usize): i32 {
  const digits = load<u64>(at) ^ spread(0x2d30302d, 0x30303030);
  const last = u64(load<u16>(at, 8) ^ 0x3030);
  const numbers = pairs(digits);
  const month = u32(numbers >> 40) & 255;
  const day = u32(pairs(last)) & 255;
  const length: u32 = 30 + ((month + (month >> 3)) & 1) - (u32(month === 2) << 1);
  const wrong = inline.always(strays(digits, spread(0x0f06060f, 0x06060606))) | inline.always(strays(last, 0x0606));
  if (wrong !== 0 || month - 1 > 11 || day - 1 >= length) return i32.MIN_VALUE;
  // Years start in March, which puts the leap day last, and count from -400, which keeps them positive.
  const early = u32(month < 3);
  const year = (u32(numbers) & 255) * 100 + (u32(numbers >> 16) & 255) + 400 - early;
  const centuries = (year * 5243) >> 19;
  const inYear = ((979 * (month - 3 + 12 * early) + 15) >> 5) + day - 1;
  return year * 365 + (year >> 2) - centuries + (centuries >> 2) + inYear - (719_468 + 146_097);
}

/** The seconds east of UTC in `+HH:MM`, or `i32.MIN_VALUE`. */
function readOffset(at: usize): i32 {
  const digits = (load<u64>(at, 1) ^ spread(0x30, 0x303a3030)) & spread(0xff, 0xffffffff);
  const numbers = pairs(digits);
  const sign = 44 - i32(load<u8>(at));
  if (inline.always(strays(digits, spread(0x06, 0x0a0f0606))) !== 0 || sign * sign !== 1) return i32.MIN_VALUE;
  return sign * ((i32(numbers) & 255) * 3600 + (i32(numbers >> 24) & 255) * 60);
}

/** The ticks in some seconds and nanoseconds, unless that comes close to the limits of 64 bits. */
function toTicks(seconds: i64, nanos: u32, tickNanos: u32, perSecond: i64): i64 {
  return tickNanos === 1 && u64(seconds + 9_000_000_000) > 18_000_000_000
    ? OTHER
    : seconds * perSecond + i64(nanos / tickNanos);
}

function readTimestamp(at: usize, length: i32, decimals: i32, tickNanos: u32, perSecond: i64, offset: i32): i64 {
  let size = length;
  if (offset !== NO_OFFSET) {
    if (size < 20) return OTHER;
    const zulu = load<u8>(at + size - 1) === 90;
    size -= zulu ? 1 : 6;
    if ((zulu ? 0 : readOffset(at + size)) !== offset || size < 19) return OTHER;
  }
  const days = inline.always(readDate(at));
  if (days === i32.MIN_VALUE) return OTHER;
  if (size === 10) return inline.always(toTicks(i64(days) * 86_400, 0, tickNanos, perSecond));
  const separator = load<u8>(at, 10);
  const clock = inline.always(readClock(at + 11));
  const nanos = inline.always(readDecimals(at + 19, size - 19, decimals));
  if ((clock | nanos) < 0 || (separator !== 84 && separator !== 32)) return OTHER;
  const seconds = i64(days) * 86_400 + (clock - (offset === NO_OFFSET ? 0 : offset));
  return inline.always(toTicks(seconds, nanos, tickNanos, perSecond));
}

function readDuration(start: usize, size: i32, decimals: i32, tickNanos: u32, perSecond: i64): i64 {
  const negative = i32(load<u8>(start) === 45);
  let at = start + negative;
  const digits = load<u64>(at) ^ spread(0x30303030, 0x30303030);
  const count = i32(ctz(inline.always(strays(digits, spread(0x06060606, 0x06060606))))) >> 3;
  if (u32(count - 1) > 3) return OTHER;
  const twos = u32(pairs(u32(digits) << (32 - (count << 3))));
  let days = i32((twos & 255) * 100 + ((twos >> 16) & 255));
  // ' day', then perhaps an s, a space and perhaps a plus.
  if (load<u32>(at + count) === 0x79616420) {
    at += count + 4;
    at += usize(load<u8>(at) === 115);
    if (load<u8>(at++) !== 32) return OTHER;
    at += usize(load<u8>(at) === 43);
  } else if (negative) return OTHER;
  else days = 0;
  const clock = inline.always(readClock(at));
  const nanos = inline.always(readDecimals(at + 8, size - i32(at + 8 - start), decimals));
  if ((clock | nanos) < 0) return OTHER;
  return inline.always(toTicks(i64(days * (1 - 2 * negative)) * 86_400 + clock, nanos, tickNanos, perSecond));
}

function readRows(
  timestamps: bool,
  text: usize,
  offsets: usize,
  ticks: usize,
  others: usize,
  rows: i32,
  decimals: i32,
  offset: i32,
): i32 {
  let perSecond: u32 = 1;
  for (let place = 0; place < decimals; place++) perSecond *= 10;
  const tickNanos = 1_000_000_000 / perSecond;
  let count = 0;
  for (let row = 0; row < rows; row++) {
    const start = load<i32>(offsets + (row << 2));
    const size = load<i32>(offsets + (row << 2), 4) - start;
    const value = timestamps
      ? inline.always(readTimestamp(text + start, size, decimals, tickNanos, perSecond, offset))
      : inline.always(readDuration(text + start, size, decimals, tickNanos, perSecond));
    store<i64>(ticks + (row << 3), value === OTHER ? 0 : value);
    if (value === OTHER) store<i32>(others + (count++ << 2), row);
  }
  return count;
}

export function readTimestamps(
  text: usize,
  offsets: usize,
  ticks: usize,
  others: usize,
  rows: i32,
  decimals: i32,
  offset: i32,
): i32 {
  return inline.always(readRows(true, text, offsets, ticks, others, rows, decimals, offset));
}

export function readDurations(text: usize, offsets: usize, ticks: usize, others: usize, rows: i32, decimals: i32): i32 {
  return inline.always(readRows(false, text, offsets, ticks, others, rows, decimals, NO_OFFSET));
}
