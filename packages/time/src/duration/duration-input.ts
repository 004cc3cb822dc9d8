import {
  checkOptions,
  DtypeError,
  isMissing,
  isPlainObject,
  OptionError,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import { isMissingText, Reading } from '../core/ascii.ts';
import { countToNanos, countToTicks, isCount, TickCount } from '../core/ticks.ts';
import { NANOS } from '../units.ts';
import { type HasLength, lengthOf } from './fixed-step.ts';
import { parseDuration, unreadable } from './parse-duration.ts';
import { NO_FIXED_LENGTH, unitSize } from './spellings.ts';

const PARTS = ['weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds'] as const;

/** Amounts to add up, as a `Temporal.Duration` has them. Years and months must be zero. */
export type DurationParts = { readonly [Part in (typeof PARTS)[number] | 'years' | 'months']?: number | bigint };

/** Anything that a duration can be made from. */
export type TimedeltaLike = string | number | bigint | HasLength | DurationParts;

/** The count that `value` stands for. Only numbers take a `unit`; theirs is `ns` by default. */
export function readTimedelta(operation: string, value: unknown, unit?: string): TickCount {
  if (value instanceof TickCount) return value;
  if (isMissing(value) || (typeof value === 'string' && isMissingText(value))) {
    throw new ValueError(`${operation}: ${showValue(value)} is missing. toTimedelta() gives null for it.`);
  }
  const size = unitSize(operation, unit);
  if (isCount(value)) return countToTicks(operation, value, size);
  if (typeof value === 'string') {
    if (unit !== undefined) throw new OptionError(`${operation}: unit is for numbers, not for ${showValue(value)}.`);
    const reading = new Reading();
    const why = parseDuration(value, reading);
    if (why) throw unreadable(operation, 'duration', value, why);
    return TickCount.ofNanos(operation, reading.value, reading.precise ? 'ns' : 'us');
  }
  const length = lengthOf(value);
  if (length) return new TickCount(operation, length.ticks, length.unit);
  if (isPlainObject(value))
    checkOptions<Record<string, unknown>>(operation, value, [...PARTS, 'years', 'months', 'sign', 'blank']);
  if (typeof value === 'object' && [...PARTS, 'years', 'months'].some((part) => part in value)) {
    return sumParts(operation, value);
  }
  throw new DtypeError(`${operation}: ${showValue(value)} is not a duration.`);
}

function sumParts(operation: string, parts: DurationParts): TickCount {
  if (parts.years || parts.months) throw new ValueError(`${operation}: ${NO_FIXED_LENGTH}`);
  let nanos = 0n;
  for (const part of PARTS) {
    const count: unknown = parts[part] ?? 0;
    if (!isCount(count)) throw new DtypeError(`${operation}: ${part} must be a number, not ${showValue(count)}.`);
    nanos += countToNanos(operation, count, unitSize(operation, part));
  }
  return TickCount.ofNanos(operation, nanos, parts.nanoseconds || nanos % NANOS.us !== 0n ? 'ns' : 'us');
}
