import { OptionError, showValue } from '@spanframe/kernels';
import { NANOS } from '../units.ts';

const SPELLINGS: readonly (readonly [RegExp, bigint])[] = [
  [/^(w|weeks?)$/, 604_800_000_000_000n],
  [/^(d|days?)$/, 86_400_000_000_000n],
  [/^(h|hrs?|hours?)$/, 3_600_000_000_000n],
  [/^(m|t|mins?|minutes?)$/, 60_000_000_000n],
  [/^(s|secs?|seconds?)$/, 1_000_000_000n],
  [/^(l|ms|millis?|milliseconds?)$/, 1_000_000n],
  [/^(u|[uµμ]s|micros?|microseconds?)$/, 1_000n],
  [/^(n|ns|nanos?|nanoseconds?)$/, 1n],
];

/** Why months and years are refused wherever a fixed length is needed. */
export const NO_FIXED_LENGTH = 'Months and years have no fixed length; use days, or a calendar offset.';

/** Whether `name` spells months or years. A capital `M` is a month, and a small one a minute. */
export function isCalendarUnit(name: string): boolean {
  return name === 'M' || /^(y|yrs?|years?|mo|months?)$/i.test(name);
}

/** The nanoseconds in a unit under any of its spellings, or `undefined`. */
export function findUnitSize(name: string): bigint | undefined {
  const lower = name.toLowerCase();
  return name === 'M' ? undefined : SPELLINGS.find(([pattern]) => pattern.test(lower))?.[1];
}

/** The nanoseconds in the `unit` option; one if it was left out. */
export function unitSize(operation: string, unit: unknown): bigint {
  if (unit === undefined || unit === null) return NANOS.ns;
  const size = findUnitSize(String(unit));
  if (size) return size;
  const hint = isCalendarUnit(String(unit)) ? NO_FIXED_LENGTH : 'Use W, D, h, min, s, ms, us or ns.';
  throw new OptionError(`${operation}: ${showValue(unit)} is not a unit. ${hint}`);
}
