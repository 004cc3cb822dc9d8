import { FrequencyError, INT64_MAX, showValue } from '@spanframe/kernels';
import { Reading } from '../core/ascii.ts';
import { NANOS, type TimeUnit } from '../units.ts';
import { parseDuration } from './parse-duration.ts';

/** A duration, or an offset that may have a fixed length. Durations know offsets only by this. */
export interface HasLength {
  /** The exact length, or `null` if it depends on the calendar. */
  readonly fixedLength: { readonly ticks: bigint; readonly unit: TimeUnit; readonly value: bigint } | null;
}

/** A frequency: text such as `'15min'` or `'ME'`, a duration or an offset. */
export type FrequencyLike = string | HasLength;

/** The exact length of a duration or of a fixed offset; `undefined` for anything else. */
export function lengthOf(value: unknown): NonNullable<HasLength['fixedLength']> | undefined {
  return (value as Partial<HasLength> | null | undefined)?.fixedLength ?? undefined;
}

/** The nanoseconds in a frequency such as `'h'` or `'2h30min'`; `undefined` unless it has a fixed length. */
export function fixedNanos(freq: unknown): bigint | undefined {
  if (typeof freq !== 'string') return lengthOf(freq)?.value;
  // In a frequency, W is a week that ends on Sunday, MS a month's start, and a lone m too like a month.
  if (/[wW:P]|MS|(?<![a-zA-Z])m(?![a-z])|\d\s*$/.test(freq)) return undefined;
  const reading = new Reading();
  return parseDuration(freq.trim().replace(/^([-+]?)(?=[a-z])/i, '$11'), reading) ? undefined : reading.value;
}

/** The ticks of `unit` to round to for `freq`. It is one where every tick already is a multiple. */
export function stepInTicks(operation: string, freq: FrequencyLike, unit: TimeUnit): bigint {
  const signed = fixedNanos(freq);
  if (signed === undefined) {
    throw new FrequencyError(`${operation}: ${showValue(freq)} is not a frequency of fixed length, such as '15min'.`);
  }
  const nanos = signed < 0n ? -signed : signed;
  if (nanos > 0n && NANOS[unit] % nanos === 0n) return 1n;
  if (nanos > 0n && nanos % NANOS[unit] === 0n && nanos / NANOS[unit] <= INT64_MAX) return nanos / NANOS[unit];
  throw new FrequencyError(`${operation}: ${showValue(freq)} is not a positive 64-bit count of ${unit}. Use asUnit().`);
}
