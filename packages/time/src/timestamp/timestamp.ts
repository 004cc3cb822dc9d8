import {
  checkChoice,
  checkOptions,
  type DtypeError,
  floorDivide,
  INT64_MAX,
  isPlainObject,
  OverflowError,
  type RoundingMode,
  roundToMultiple,
  UnsupportedError,
} from '@spanframe/kernels';
import { CivilDate, isoCalendar, weekdayOf } from '../calendar/civil.ts';
import {
  CLOCK_FIELDS,
  type ClockFields,
  calendarNames,
  clockField,
  DATE_FIELDS,
  type DateFields,
  EDGE_FIELDS,
  type EdgeFields,
  type LocaleOption,
} from '../calendar/fields.ts';
import { usualDecimals, writeClock, writtenText } from '../core/ascii.ts';
import { defineGetters } from '../core/getters.ts';
import { Moment, type MomentStep } from '../core/moment.ts';
import { Ordered } from '../core/ordered.ts';
import { ratio, TickCount } from '../core/ticks.ts';
import { type FrequencyLike, type HasLength, stepInTicks } from '../duration/fixed-step.ts';
import { Timedelta } from '../duration/timedelta.ts';
import { Offset } from '../offsets/offset.ts';
import { Period } from '../period/period.ts';
import { checkUnit, finerUnit, NANOS, type TimeUnit } from '../units.ts';
import {
  AT_MIDNIGHT,
  LOCALIZE_OPTIONS,
  type LocalizeOptions,
  localizingStep,
  onWallClock,
  toWall,
} from '../zone/localize.ts';
import { offsetText, optionalZone, type Zone } from '../zone/zone.ts';
import { mixedZones, zoneToConvert, zoneToLocalize } from '../zone/zone-checks.ts';
import { writeDate } from './iso.ts';
import { timeFormatter } from './strftime.ts';
import {
  readTimestamp,
  type TemporalLike,
  TIMESTAMP_PARTS,
  type TimestampOptions,
  type TimestampParts,
  withParts,
} from './timestamp-input.ts';

/** Anything that a timestamp can be made from. */
export type TimestampLike = string | number | bigint | Date | Timestamp | TemporalLike;

const CLOCK_WIDTHS = { hours: 2, minutes: 5, seconds: 8, milliseconds: 12, microseconds: 15, nanoseconds: 18 };

export interface Timestamp extends DateFields<number, boolean>, EdgeFields<boolean>, ClockFields<number> {}

/**
 * A point in time: an int64 count of a unit since 1970. With a zone it is an instant, and without one a reading of
 * some wall clock. The two kinds neither compare nor subtract.
 *
 * @example
 * new Timestamp('2024-03-09 12:00', { tz: 'America/New_York' }).add(new Timedelta('24h')).hour; // 13
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the fields
export class Timestamp extends Ordered {
  /** The count of {@link unit} since 1970; in UTC if there is a zone. */
  readonly ticks: bigint;
  /** What {@link ticks} counts. */
  readonly unit: TimeUnit;
  /** The name of the zone, or `null`. */
  readonly tz: string | null;

  static {
    defineGetters(Timestamp, { ...DATE_FIELDS, ...EDGE_FIELDS }, (time, field) =>
      field(CivilDate.of(time.wall().days)),
    );
    defineGetters(Timestamp, CLOCK_FIELDS, (time, field) => clockField(time.wall().nanos, field));
  }

  /** Takes text, a number since 1970, a `Date` (as UTC), a `Temporal` object, or fields such as `year`. */
  constructor(value: TimestampLike | TimestampOptions | TickCount, options?: TimestampOptions) {
    super();
    const fieldsOnly = options === undefined && isPlainObject(value) && !('epochNanoseconds' in value);
    const known = [...TIMESTAMP_PARTS, 'tz', 'unit', 'fold'] as const;
    const checked = checkOptions('Timestamp', fieldsOnly ? (value as TimestampOptions) : options, known);
    const [count, tz] =
      value instanceof TickCount
        ? [value, optionalZone(checked.tz)?.name ?? null]
        : readTimestamp(fieldsOnly ? undefined : (value ?? null), checked);
    this.ticks = count.ticks;
    this.unit = count.unit;
    this.tz = tz;
  }

  /** The time `ticks` times `unit` after 1970, shown in the zone `tz`. */
  static fromTicks(ticks: bigint, unit: TimeUnit, tz?: string | null): Timestamp {
    return new Timestamp(TickCount.of('Timestamp.fromTicks', ticks, unit), { tz });
  }

  /** The present instant, in UTC unless `tz` says otherwise. */
  static now(tz = 'UTC'): Timestamp {
    return new Timestamp('now', { tz });
  }

  /** The earliest time in nanoseconds, in 1677. */
  static get min(): Timestamp {
    return Timestamp.fromTicks(-INT64_MAX, 'ns');
  }

  /** The latest time in nanoseconds, in 2262. */
  static get max(): Timestamp {
    return Timestamp.fromTicks(INT64_MAX, 'ns');
  }

  /** The count of nanoseconds since 1970. */
  get value(): bigint {
    return this.ticks * NANOS[this.unit];
  }

  /** The rules of the zone, or `null`. */
  get zone(): Zone | null {
    return optionalZone(this.tz);
  }

  /** The seconds since 1970, as the nearest double. */
  timestamp(): number {
    return ratio(this.value, NANOS.s);
  }

  /** How far the zone is ahead of UTC at this time, or `null`. */
  utcoffset(): Timedelta | null {
    return this.zone && new Timedelta(TickCount.ofNanos('utcoffset', this.wall().value - this.value, 's'));
  }

  /** The local date, as `YYYY-MM-DD`. */
  date(): string {
    return writtenText((bytes) => writeDate(bytes, 0, this.wall().days));
  }

  /** The local time of day, as `HH:MM:SS` and any decimals. */
  time(): string {
    const { nanos } = this.wall();
    return writtenText((bytes) => writeClock(bytes, 0, nanos, usualDecimals(nanos)));
  }

  /** The ISO 8601 year, week and weekday. */
  isocalendar(): { year: number; week: number; day: number } {
    return isoCalendar(this.wall().days);
  }

  /** The name of the month. */
  monthName(locale?: LocaleOption): string {
    return calendarNames('month', locale)[this.month - 1];
  }

  /** The name of the weekday. */
  dayName(locale?: LocaleOption): string {
    return calendarNames('weekday', locale)[weekdayOf(this.wall().days)];
  }

  /** The same time in another unit, rounded down. */
  asUnit(unit: TimeUnit): Timestamp {
    return this.#at('asUnit', this.value, checkUnit('asUnit', unit));
  }

  /** The time after a duration, or after a calendar offset. */
  add(other: HasLength): Timestamp;
  add(other: HasLength | null): Timestamp | null;
  add(other: unknown): unknown {
    if (other instanceof Timedelta) return this.#at('add', this.value + other.value, finerUnit(this.unit, other.unit));
    if (!(other instanceof Offset)) return this.defer('add', 'radd', other);
    const unit = finerUnit(this.unit, other.unit);
    return this.transform('add', other.stepIn(this.zone, unit), unit);
  }

  /** The same as {@link add}. */
  radd(other: HasLength): Timestamp {
    return this.add(other);
  }

  /** The time before a duration or an offset, or the duration since another timestamp. */
  sub(other: Timestamp | Date): Timedelta;
  sub(other: HasLength): Timestamp;
  sub(other: unknown): unknown {
    if (other instanceof Timedelta || other instanceof Offset) return this.add(other.neg());
    const start = other instanceof Date ? new Timestamp(other) : other;
    if (!(start instanceof Timestamp)) return this.defer('sub', 'rsub', start);
    const nanos = this.distanceFrom(start);
    if (nanos === undefined) throw this.undefinedWith('sub', start);
    return new Timedelta(TickCount.ofNanos('sub', nanos, finerUnit(this.unit, start.unit)));
  }

  /** The nearest multiple of `freq` on the local clock, with ties to even. */
  round(freq: FrequencyLike): Timestamp;
  round(freq: FrequencyLike, options?: LocalizeOptions): Timestamp | null;
  round(freq: FrequencyLike, options?: LocalizeOptions): Timestamp | null {
    return this.#round('round', freq, options);
  }

  /** The multiple of `freq` at or before this, on the local clock. */
  floor(freq: FrequencyLike): Timestamp;
  floor(freq: FrequencyLike, options?: LocalizeOptions): Timestamp | null;
  floor(freq: FrequencyLike, options?: LocalizeOptions): Timestamp | null {
    return this.#round('floor', freq, options);
  }

  /** The multiple of `freq` at or after this, on the local clock. */
  ceil(freq: FrequencyLike): Timestamp;
  ceil(freq: FrequencyLike, options?: LocalizeOptions): Timestamp | null;
  ceil(freq: FrequencyLike, options?: LocalizeOptions): Timestamp | null {
    return this.#round('ceil', freq, options);
  }

  /** The start of the local day. */
  normalize(): Timestamp {
    return this.floor('D', AT_MIDNIGHT) as Timestamp;
  }

  /** The same time with some local fields changed. `fold` picks between repeated wall times. */
  replace(fields: TimestampParts & { fold?: 0 | 1 }): Timestamp {
    const { fold, ...parts } = checkOptions('replace', fields, [...TIMESTAMP_PARTS, 'fold']);
    const wall = withParts('replace', this.wall(), parts);
    const unit = finerUnit(this.unit, parts.nanosecond ? 'ns' : parts.microsecond === undefined ? 's' : 'us');
    const found = this.zone?.resolveWall(wall.seconds) ?? 0;
    const later = fold === undefined ? this.#isSecondPass() : checkChoice('replace', 'fold', fold, [0, 1]) === 1;
    const offset = typeof found === 'number' ? found : later ? found.after : found.before;
    return this.#at('replace', wall.shift(offset * -1e9).value, unit);
  }

  /** Reads this wall time as one of the zone `tz`; with `null`, drops the zone and keeps the wall time. */
  tzLocalize(tz: string | null): Timestamp;
  tzLocalize(tz: string | null, options?: LocalizeOptions): Timestamp | null;
  tzLocalize(tz: string | null, options?: LocalizeOptions): Timestamp | null {
    const rules = checkOptions('tzLocalize', options, LOCALIZE_OPTIONS);
    const localize = localizingStep('tzLocalize', zoneToLocalize(this.tz, tz), this.unit, rules);
    return this.transform(
      'tzLocalize',
      onWallClock(this.zone, localize, () => true),
      this.unit,
      tz,
    );
  }

  /** The same instant in the zone `tz`; with `null`, as a UTC wall time. */
  tzConvert(tz: string | null): Timestamp {
    return Timestamp.fromTicks(this.ticks, this.unit, zoneToConvert(this.tz, tz)?.name);
  }

  /** The period of `freq` that holds this wall time. */
  toPeriod(freq: FrequencyLike): Period {
    return new Period(this, { freq });
  }

  /** The `Date` at or just before this time. A time without a zone is taken as UTC. */
  toDate(): Date {
    const date = new Date(Number(floorDivide(this.value, NANOS.ms)));
    if (Number.isNaN(date.getTime())) throw new OverflowError(`toDate: a Date cannot hold ${this}.`);
    return date;
  }

  /** A `Temporal.ZonedDateTime`, or a `PlainDateTime` if there is no zone. The runtime must have `Temporal`. */
  toTemporal(): TemporalLike {
    type Classes = Record<'ZonedDateTime' | 'PlainDateTime', { from(text: string): TemporalLike }>;
    const { Temporal } = globalThis as { Temporal?: Classes };
    if (!Temporal) throw new UnsupportedError('toTemporal: this runtime has no Temporal. Use toDate(), or a polyfill.');
    if (this.tz === null) return Temporal.PlainDateTime.from(this.isoformat());
    return Temporal.ZonedDateTime.from(`${this.isoformat()}[${this.tz}]`);
  }

  /** Text in a `strftime` format, with English names. `%N` gives nine decimals. */
  strftime(format: string): string {
    return timeFormatter(format, this.zone)(Moment.of(this.value));
  }

  /** ISO 8601 text, with the clock cut after `timespec`. */
  isoformat(options?: { sep?: string; timespec?: 'auto' | keyof typeof CLOCK_WIDTHS }): string {
    const { sep = 'T', timespec = 'auto' } = checkOptions('isoformat', options, ['sep', 'timespec']);
    checkChoice('isoformat', 'timespec', timespec, ['auto', ...Object.keys(CLOCK_WIDTHS)]);
    const full = () => writtenText((bytes) => writeClock(bytes, 0, this.wall().nanos, 9));
    const clock = timespec === 'auto' ? this.time() : full().slice(0, CLOCK_WIDTHS[timespec]);
    const offset = this.utcoffset();
    return `${this.date()}${sep}${clock}${offset ? offsetText(Number(offset.ticks)) : ''}`;
  }

  /** ISO 8601 text, with every digit. */
  toJSON(): string {
    return this.isoformat();
  }

  /** Text such as `2024-03-09 12:00:00-05:00`. */
  override toString(): string {
    return this.isoformat({ sep: ' ' });
  }

  /** The local wall time, as a new moment for offsets and periods to work on. */
  wall(): Moment {
    return toWall(Moment.of(this.value), this.zone);
  }

  /** The result of one step, as a column would apply it to each row. */
  transform(
    operation: string,
    step: MomentStep,
    unit: TimeUnit = this.unit,
    tz: string | null = this.tz,
  ): Timestamp | null {
    const moment = Moment.of(this.value);
    if (!step(moment, 0)) return null;
    return new Timestamp(TickCount.ofNanos(operation, moment.value, unit), { tz });
  }

  protected distanceFrom(other: unknown): bigint | undefined {
    const time = other instanceof Date ? new Timestamp(other) : other;
    return time instanceof Timestamp && (time.tz === null) === (this.tz === null) ? this.value - time.value : undefined;
  }

  protected override undefinedWith(operator: string, other: unknown): DtypeError {
    const mixed = operator !== 'add' && (other instanceof Timestamp || other instanceof Date);
    return mixed ? mixedZones(operator, this, other) : super.undefinedWith(operator, other);
  }

  #at(operation: string, nanos: bigint, unit: TimeUnit): Timestamp {
    return new Timestamp(TickCount.ofNanos(operation, nanos, unit), { tz: this.tz });
  }

  #isSecondPass(): boolean {
    const found = this.zone?.resolveWall(this.wall().seconds);
    return typeof found === 'object' && Moment.of(this.value).seconds >= found.at;
  }

  #round(mode: RoundingMode, freq: FrequencyLike, options?: LocalizeOptions): Timestamp | null {
    const { zone, unit } = this;
    const localize = localizingStep(mode, zone, unit, checkOptions(mode, options, LOCALIZE_OPTIONS));
    const step = stepInTicks(mode, freq, unit) * NANOS[unit];
    const round: MomentStep = (wall) => !!wall.setValue(roundToMultiple(wall.value, step, mode));
    return this.transform(mode, onWallClock(zone, round, localize));
  }
}
