import { DOT, MINUS, usualDecimals, writeAscii, writeClock, writeInteger } from '../core/ascii.ts';
import type { Moment } from '../core/moment.ts';
import { NANOS } from '../units.ts';

/** The units of fixed length, from coarse to fine. */
export const SPAN_UNITS = ['D', 'h', 'm', 's', 'ms', 'us', 'ns'] as const;

/** One of {@link SPAN_UNITS}. */
export type SpanUnit = (typeof SPAN_UNITS)[number];

/** Writes a duration as pandas prints it: whole days, rounded down, and then a clock that counts forward. */
export function writeDuration(bytes: Uint8Array, start: number, { days, nanos }: Moment, withClock = true): number {
  const at = writeAscii(bytes, writeInteger(bytes, start, days), ' days');
  if (!withClock) return at;
  return writeClock(bytes, writeAscii(bytes, at, days < 0 ? ' +' : ' '), nanos, usualDecimals(nanos));
}

/** Writes a duration in ISO 8601 with one leading sign, as in `-P1DT1H0M0.5S`. A negative `moment` loses its sign. */
export function writeIsoDuration(bytes: Uint8Array, start: number, moment: Moment): number {
  if (moment.days >= 0) return writeIsoParts(bytes, start, moment);
  bytes[start] = MINUS;
  return writeIsoParts(bytes, start + 1, moment.negate());
}

/** Writes a duration in ISO 8601 as pandas does, with the sign on the days: `P-1DT23H59M59S`. */
export function writeIsoParts(bytes: Uint8Array, start: number, { days, nanos }: Moment): number {
  const seconds = Math.floor(nanos / 1e9) | 0;
  let at = writeAscii(bytes, writeInteger(bytes, writeAscii(bytes, start, 'P'), days), 'DT');
  at = writeAscii(bytes, writeInteger(bytes, at, (seconds / 3600) | 0), 'H');
  at = writeAscii(bytes, writeInteger(bytes, at, ((seconds / 60) | 0) % 60), 'M');
  at = writeInteger(bytes, at, seconds % 60);
  if (nanos > seconds * 1e9) {
    bytes[at] = DOT;
    at = writeInteger(bytes, at + 1, nanos - seconds * 1e9, 9);
    while (bytes[at - 1] === 48) at--;
  }
  return writeAscii(bytes, at, 'S');
}

/** A duration as its non-zero parts, such as `1d 2h 3m`. */
export function shortDuration(nanos: bigint): string {
  let rest = nanos < 0n ? -nanos : nanos;
  const parts: string[] = [];
  for (const unit of SPAN_UNITS) {
    if (rest >= NANOS[unit]) parts.push(`${rest / NANOS[unit]}${unit.toLowerCase()}`);
    rest %= NANOS[unit];
  }
  return `${nanos < 0n ? '-' : ''}${parts.join(' ') || '0s'}`;
}

/** The coarsest unit that holds `nanos` as a whole count. */
export function largestUnit(nanos: bigint): SpanUnit {
  return SPAN_UNITS.find((unit) => nanos % NANOS[unit] === 0n) ?? 'ns';
}
