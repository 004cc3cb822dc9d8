import { CivilDate, daysFromDate, isDate } from '../calendar/civil.ts';
import {
  COLON,
  clockSeconds,
  DOT,
  MINUS,
  PLUS,
  packedDate,
  type Reading,
  readFraction,
  SPACE,
  twoDigits,
  usualDecimals,
  writeClock,
  writeInteger,
  writePair,
} from '../core/ascii.ts';
import type { Moment } from '../core/moment.ts';

const [T, Z] = [84, 90];

/** Reads `YYYY-MM-DD`. */
export function readIsoDate(bytes: Uint8Array, start: number, end: number, reading: Reading): boolean {
  return end - start === 10 && readIsoTimestamp(bytes, start, end, reading);
}

/** Reads `HH:MM`, with seconds and their decimals if they are there. */
export function readIsoTime(bytes: Uint8Array, start: number, end: number, reading: Reading): boolean {
  reading.days = 0;
  reading.precise = false;
  return readClock(bytes, start, end, reading) === end;
}

/** Reads `YYYY-MM-DD`, then perhaps a time after `T` or a space, then perhaps `Z` or an offset. */
export function readIsoTimestamp(bytes: Uint8Array, start: number, end: number, reading: Reading): boolean {
  if (end - start < 10) return false;
  const packed = packedDate(reading.viewOf(bytes), start);
  const year = packed >> 16;
  const month = (packed >> 8) & 255;
  const day = packed & 255;
  if (year < 0 || !isDate(year, month, day)) return false;
  reading.days = daysFromDate(year, month, day);
  reading.nanos = 0;
  reading.precise = false;
  reading.offset = Number.NaN;
  if (end - start === 10) return true;
  if (bytes[start + 10] !== T && bytes[start + 10] !== SPACE) return false;
  const at = readClock(bytes, start + 11, end, reading);
  return at === end || (at >= 0 && readOffset(bytes, at, end, reading));
}

/** Returns where the clock ends, or -1. */
function readClock(bytes: Uint8Array, at: number, end: number, reading: Reading): number {
  const seconds = at + 8 <= end ? clockSeconds(reading.viewOf(bytes), at) : -1;
  if (seconds < 0 || seconds >= 86_400) return readMinutes(bytes, at, end, reading);
  reading.nanos = seconds * 1e9;
  return at + 9 < end && bytes[at + 8] === DOT ? readFraction(bytes, at + 9, end, reading) : at + 8;
}

function readMinutes(bytes: Uint8Array, at: number, end: number, reading: Reading): number {
  if (at + 5 > end || bytes[at + 2] !== COLON) return -1;
  const hour = twoDigits(bytes, at);
  const minute = twoDigits(bytes, at + 3);
  reading.nanos = (hour * 60 + minute) * 60e9;
  return hour >>> 0 <= 23 && minute >>> 0 <= 59 ? at + 5 : -1;
}

function readOffset(bytes: Uint8Array, at: number, end: number, reading: Reading): boolean {
  const size = end - at;
  if (bytes[at] === Z) {
    reading.offset = 0;
    return size === 1;
  }
  if (bytes[at] !== PLUS && bytes[at] !== MINUS) return false;
  if (size !== 3 && size !== 5 && !(size === 6 && bytes[at + 3] === COLON)) return false;
  const hours = twoDigits(bytes, at + 1);
  const minutes = size === 3 ? 0 : twoDigits(bytes, end - 2);
  reading.offset = ((hours * 3600 + minutes * 60) * (bytes[at] === PLUS ? 1 : -1)) | 0;
  return hours >>> 0 <= 23 && minutes >>> 0 <= 59;
}

const date = /* @__PURE__ */ new CivilDate();

/** Writes a day number as `YYYY-MM-DD`, and returns the place after it. */
export function writeDate(bytes: Uint8Array, start: number, days: number): number {
  const { year, month, day } = date.set(days);
  const at = writeInteger(bytes, start, year, 4);
  bytes[at] = MINUS;
  bytes[writePair(bytes, at + 1, month)] = MINUS;
  return writePair(bytes, at + 4, day);
}

/** Writes a wall time with `separator` between its date and its clock, and returns the place after it. */
export function writeTimestamp(
  bytes: Uint8Array,
  start: number,
  wall: Moment,
  separator: number = SPACE,
  decimals: number = usualDecimals(wall.nanos),
): number {
  const at = writeDate(bytes, start, wall.days);
  bytes[at] = separator;
  return writeClock(bytes, at + 1, wall.nanos, decimals);
}

/** Writes an offset as `+01:00`, with seconds only if it has them, and returns the place after it. */
export function writeOffset(bytes: Uint8Array, at: number, seconds: number): number {
  bytes[at] = seconds < 0 ? MINUS : PLUS;
  return writeClock(bytes, at + 1, Math.abs(seconds) * 1e9, 0) - (seconds % 60 === 0 ? 3 : 0);
}
