import { ParseError, showValue } from '@spanframe/kernels';
import { type Reading, readText } from '../core/ascii.ts';
import { NANOS } from '../units.ts';
import { readDuration } from './read-duration.ts';
import { findUnitSize, isCalendarUnit, NO_FIXED_LENGTH } from './spellings.ts';

/** Parses text into `reading`. It returns nothing on success, and otherwise a sentence that says what is wrong. */
export type TextParser = (text: string, reading: Reading) => string | undefined;

/** The error for text that a {@link TextParser} refused. */
export function unreadable(operation: string, kind: string, text: unknown, why: string, row?: number): ParseError {
  const place = row === undefined ? '' : ` at row ${row}`;
  return new ParseError(`${operation}: cannot read ${showValue(text)}${place} as a ${kind}. ${why}`);
}

const EXPECTED = "Write it like '1 days 02:03:04.5', '1h 30min' or 'PT1H30M'.";
const CLOCK = /(\d+):(\d{1,2}):(\d{1,2})(?:\.(\d*))?$/y;
const AMOUNT = /(\d*)(?:\.(\d*))?\s*([a-zµμ]+)(?:\s*,)?\s*/iy;
const ISO_AMOUNT = /([-+]?)(\d+)(?:[.,](\d+))?([A-Z])/y;

/** More digits than these overflow any unit, or lie below a nanosecond. Cutting them keeps parsing linear. */
const MOST_DIGITS = 30;

/** Reads a duration in any spelling. The parts are summed exactly, and digits below a nanosecond are cut. */
export function parseDuration(given: string, reading: Reading): string | undefined {
  if (readText(readDuration, given, reading)) return undefined;
  const signed = given.trim();
  const negative = signed.startsWith('-');
  const text = /^[-+]/.test(signed) ? signed.slice(1).trimStart() : signed;
  reading.precise = false;
  const nanos = text.startsWith('P') ? sumIsoParts(text, negative, reading) : sumParts(text, negative, reading);
  if (typeof nanos === 'string') return nanos;
  reading.setValue(nanos).precise ||= nanos % NANOS.us !== 0n;
  return undefined;
}

/** The nanoseconds in a decimal number of spans of `size`. */
export function decimalToNanos(whole: string, fraction: string, size: bigint): bigint {
  const decimals = fraction.slice(0, MOST_DIGITS);
  const count = BigInt(whole.replace(/^0+/, '').slice(0, MOST_DIGITS) + decimals);
  return (count * size) / 10n ** BigInt(decimals.length);
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function sumParts(text: string, negative: boolean, reading: Reading): bigint | string {
  if (/^\d+$/.test(text)) return decimalToNanos(text, '', negative ? -1n : 1n);
  let total = 0n;
  let at = 0;
  while (at < text.length) {
    const clock = matchAt(CLOCK, text, at > 0 && text[at] === '+' ? at + 1 : at);
    if (clock) {
      const [, hours, minutes, seconds, fraction = ''] = clock;
      const time = decimalToNanos(hours, '', NANOS.h) + BigInt(minutes) * NANOS.m;
      const forward = time + decimalToNanos(seconds, fraction, NANOS.s);
      reading.precise ||= fraction.length > 6;
      // After days, the sign is theirs alone and the clock counts forward: that is how a duration prints.
      return !negative ? total + forward : at === 0 ? -forward : forward - total;
    }
    const [part, whole, fraction = '', unit] = matchAt(AMOUNT, text, at) ?? [];
    if (!part || whole + fraction === '') return EXPECTED;
    const size = findUnitSize(unit);
    if (!size) return isCalendarUnit(unit) ? NO_FIXED_LENGTH : `${showValue(unit)} is not a unit.`;
    total += decimalToNanos(whole, fraction, size);
    reading.precise ||= size === NANOS.ns || (size === NANOS.s && fraction.length > 6);
    at += part.length;
  }
  return at === 0 ? EXPECTED : negative ? -total : total;
}

function sumIsoParts(text: string, negative: boolean, reading: Reading): bigint | string {
  let total = 0n;
  let allowed = 'WD';
  let inTime = false;
  let at = 1;
  do {
    if (text[at] === 'T' && !inTime) [allowed, inTime, at] = ['HMS', true, at + 1];
    const [part, sign, whole, fraction = '', letter] = matchAt(ISO_AMOUNT, text, at) ?? [];
    if (!part) return EXPECTED;
    const calendar = !inTime && (letter === 'Y' || letter === 'M');
    const amount = decimalToNanos(whole, fraction, findUnitSize(letter.toLowerCase()) ?? NANOS.D);
    if (calendar && amount !== 0n) return NO_FIXED_LENGTH;
    if (!calendar && !allowed.includes(letter)) return 'ISO 8601 parts come once each, in the order W, D, T, H, M, S.';
    allowed = allowed.slice(allowed.indexOf(letter) + 1);
    total += sign === '-' ? -amount : amount;
    reading.precise ||= letter === 'S' && fraction.length > 6;
    at += part.length;
  } while (at < text.length);
  return negative ? -total : total;
}
