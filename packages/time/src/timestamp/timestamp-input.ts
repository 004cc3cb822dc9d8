import { checkInteger, DtypeError, isMissing, OptionError, showValue, ValueError } from '@spanframe/kernels';
import { CivilDate, daysFromDate, isDate } from '../calendar/civil.ts';
import { CLOCK_FIELDS, clockField } from '../calendar/fields.ts';
import { isMissingText, readText } from '../core/ascii.ts';
import { Moment } from '../core/moment.ts';
import { countToTicks, isCount, TickCount } from '../core/ticks.ts';
import { unreadable } from '../duration/parse-duration.ts';
import { unitSize } from '../duration/spellings.ts';
import { NANOS, type TimeUnit } from '../units.ts';
import { localizingStep } from '../zone/localize.ts';
import { fixedZoneName, optionalZone } from '../zone/zone.ts';
import { readIsoTimestamp } from './iso.ts';
import { DateReading, TimestampParser } from './parse-timestamp.ts';

/** The names of {@link TimestampParts}. */
export const TIMESTAMP_PARTS = [
  'year',
  'month',
  'day',
  'hour',
  'minute',
  'second',
  'microsecond',
  'nanosecond',
] as const;

/** The fields of a wall time. */
export type TimestampParts = { [Part in (typeof TIMESTAMP_PARTS)[number]]?: number };

/** The options of the `Timestamp` constructor. */
export interface TimestampOptions extends TimestampParts {
  /** The zone that a wall time is read in, or that an instant is shown in. */
  tz?: string | null;
  /** What a number counts since 1970; nanoseconds by default. */
  unit?: string;
  /** Which of a repeated wall time is meant: 0 for the first, and 1 for the second. */
  fold?: 0 | 1;
}

/** A `Temporal.Instant`, `ZonedDateTime`, `PlainDateTime` or `PlainDate`. */
export type TemporalLike = { readonly epochNanoseconds: bigint } | { readonly calendarId: string };

/** A time as its source gave it: an instant, or a wall time that no zone has been applied to. */
export interface GivenTime {
  readonly value: bigint;
  readonly unit: TimeUnit;
  /** The zone of an instant; `null` for a wall time; left out for a count since 1970, which suits any zone. */
  readonly tz?: string | null;
}

/** Parses the text of one time, or throws. */
export function parseTimestampText(operation: string, text: string): DateReading {
  const reading = new DateReading();
  const why = new TimestampParser().parse(text, reading);
  if (why) throw unreadable(operation, 'timestamp', text, why);
  return reading;
}

/** What text, a number of `unit`, a `Date`, a `Timestamp` or a `Temporal` object says. */
export function givenTime(operation: string, value: unknown, unit?: string): GivenTime {
  if (isMissing(value) || (typeof value === 'string' && isMissingText(value)) || isInvalidDate(value)) {
    throw new ValueError(`${operation}: ${showValue(value)} is missing. toDatetime() gives null for it.`);
  }
  if (isCount(value)) {
    const count = countToTicks(operation, value, unitSize(operation, unit));
    return { value: count.ticks * NANOS[count.unit], unit: count.unit };
  }
  if (typeof value === 'string') return fromText(operation, value.trim());
  if (value instanceof Date) return { value: BigInt(value.getTime()) * NANOS.ms, unit: 'ms', tz: 'UTC' };
  const object = Object(value);
  if ('ticks' in object && 'tz' in object) return object;
  if ('epochNanoseconds' in object)
    return { value: object.epochNanoseconds, unit: 'ns', tz: object.timeZoneId ?? 'UTC' };
  if ('calendarId' in object) return fromText(operation, object.toString({ calendarName: 'never' }));
  throw new DtypeError(`${operation}: ${showValue(value)} is not a timestamp.`);
}

/** Whether `value` is JavaScript's own missing time. */
export function isInvalidDate(value: unknown): boolean {
  return value instanceof Date && Number.isNaN(value.getTime());
}

function fromText(operation: string, text: string): GivenTime {
  if (text === 'now' || text === 'today') return { value: BigInt(Date.now()) * NANOS.ms, unit: 'us' };
  const quick = new DateReading();
  const { value, precise, offset } = readText(readIsoTimestamp, text, quick)
    ? quick
    : parseTimestampText(operation, text);
  const unit = precise ? 'ns' : 'us';
  if (Number.isNaN(offset)) return { value, unit, tz: null };
  return { value: value - BigInt(offset) * NANOS.s, unit, tz: fixedZoneName(offset) };
}

/** The wall time `base` with some of its fields replaced. */
export function withParts(operation: string, base: Moment, parts: TimestampParts): Moment {
  const date = CivilDate.of(base.days);
  const [year, month, day] = (['year', 'month', 'day'] as const).map((part) =>
    checkInteger(operation, part, parts[part] ?? date[part]),
  );
  if (!isDate(year, month, day)) throw new ValueError(`${operation}: there is no date ${year}-${month}-${day}.`);
  let nanos = 0;
  for (const [part, field] of Object.entries(CLOCK_FIELDS)) {
    const count = checkInteger(operation, part, parts[part as 'hour'] ?? clockField(base.nanos, field), 0);
    if (count >= field[1] / field[0]) throw new ValueError(`${operation}: ${part} ${count} is out of range.`);
    nanos += count * Number(field[0]);
  }
  return new Moment().set(daysFromDate(year, month, day), nanos);
}

/** The count and the zone's name for the arguments of the `Timestamp` constructor. */
export function readTimestamp(value: unknown, options: TimestampOptions): [TickCount, string | null] {
  const given =
    value === undefined ? fromParts(options) : withNanosecond(givenTime('Timestamp', value, options.unit), options);
  const zone = optionalZone(options.tz ?? given.tz);
  const moment = Moment.of(given.value);
  if (zone && given.tz === null) {
    const ambiguous = options.fold === undefined ? 'raise' : options.fold === 0;
    localizingStep('Timestamp', zone, given.unit, { ambiguous })(moment, 0);
  }
  return [TickCount.ofNanos('Timestamp', moment.value, given.unit), zone?.name ?? null];
}

function fromParts(parts: TimestampParts): GivenTime {
  if (parts.year === undefined || parts.month === undefined || parts.day === undefined) {
    throw new OptionError('Timestamp: give a value, or at least year, month and day.');
  }
  return { value: withParts('Timestamp', new Moment(), parts).value, unit: parts.nanosecond ? 'ns' : 'us', tz: null };
}

function withNanosecond(given: GivenTime, parts: TimestampParts): GivenTime {
  const extra = TIMESTAMP_PARTS.find((part) => part !== 'nanosecond' && parts[part] !== undefined);
  if (extra) throw new OptionError(`Timestamp: give either a value or fields such as ${extra}. Or use replace().`);
  if (!parts.nanosecond) return given;
  return { value: withParts('Timestamp', Moment.of(given.value), parts).value, unit: 'ns', tz: given.tz };
}
