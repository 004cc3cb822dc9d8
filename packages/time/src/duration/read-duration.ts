import { COLON, clockSeconds, DOT, MINUS, PLUS, type Reading, readFraction, SPACE } from '../core/ascii.ts';

const [D, H, M, P, S, T, SMALL_S] = [68, 72, 77, 80, 83, 84, 115];
/** The four bytes of `' day'`. */
const SPACE_DAY = 0x20646179;

/**
 * Reads the shapes that files hold, `1 days 02:03:04.5` and `P1DT2H3M4.5S`, without making a string or a bigint.
 * Other spellings are left to `parseDuration`.
 */
export function readDuration(bytes: Uint8Array, start: number, end: number, reading: Reading): boolean {
  if (end - start < 3) return false;
  const negative = bytes[start] === MINUS;
  const at = negative ? start + 1 : start;
  reading.precise = false;
  return bytes[at] === P ? readIso(bytes, at + 1, end, negative, reading) : readDays(bytes, at, end, negative, reading);
}

function readDays(bytes: Uint8Array, start: number, end: number, negative: boolean, reading: Reading): boolean {
  let at = start;
  let days = 0;
  for (; at < end && at - start < 9 && (bytes[at] - 48) >>> 0 <= 9; at++) days = days * 10 + bytes[at] - 48;
  if (at === start || at + 4 > end) return false;
  if (bytes[at] === COLON) {
    reading.days = 0;
    if (!readClockPart(bytes, start, end, reading)) return false;
    if (negative) reading.negate();
    return true;
  }
  if (reading.viewOf(bytes).getInt32(at) !== SPACE_DAY) return false;
  at += at + 4 < end && bytes[at + 4] === SMALL_S ? 5 : 4;
  reading.days = negative ? 0 - days : days;
  reading.nanos = 0;
  if (at === end) return true;
  return bytes[at] === SPACE && readClockPart(bytes, bytes[at + 1] === PLUS ? at + 2 : at + 1, end, reading);
}

function readClockPart(bytes: Uint8Array, at: number, end: number, reading: Reading): boolean {
  const seconds = at + 8 <= end ? clockSeconds(reading.viewOf(bytes), at) : -1;
  if (seconds < 0) return false;
  reading.set(reading.days, seconds * 1e9);
  return at + 8 === end || (bytes[at + 8] === DOT && readFraction(bytes, at + 9, end, reading) === end);
}

function readIso(bytes: Uint8Array, start: number, end: number, negative: boolean, reading: Reading): boolean {
  reading.set(0, 0);
  // The parts come in order: 0 before the days, 1 after them, 2 after the T, and 3 to 5 after H, M and S.
  let stage = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] === T && stage < 2) {
      stage = 2;
      continue;
    }
    const first = at;
    let count = 0;
    for (; at < end && at - first < 9 && (bytes[at] - 48) >>> 0 <= 9; at++) count = count * 10 + bytes[at] - 48;
    if (at === first) return false;
    const fractional = at < end && bytes[at] === DOT;
    if (fractional) at = readFraction(bytes, at + 1, end, reading);
    const letter = at < end ? bytes[at] : 0;
    const next = letter === D ? 1 : letter === H ? 3 : letter === M ? 4 : letter === S ? 5 : 0;
    if (
      next <= stage ||
      (next > 1 && (stage < 2 || count > 999)) ||
      (fractional && (letter !== S || bytes[at - 1] === DOT))
    )
      return false;
    if (letter === D) reading.days = count;
    else reading.shift(count * (letter === H ? 3600e9 : letter === M ? 60e9 : 1e9));
    stage = next;
  }
  if (negative) reading.negate();
  return stage !== 0 && stage !== 2;
}
