import {
  AT_MIDNIGHT,
  CLOCK_FIELDS,
  type ClockFields,
  DATE_FIELDS,
  type DateFields,
  defineGetters,
  EDGE_FIELDS,
  type EdgeFields,
  type FrequencyLike,
  type LocaleOption,
  type PeriodFrequency,
  TIME_UNITS,
  Timestamp,
  type TimeUnit,
  timeFormatter,
  toWall,
  type YearShape,
  zoneToConvert,
  zoneToLocalize,
} from '@spanframe/time';
import { Timestamp as ArrowTimestamp, type Data } from 'apache-arrow';
import type { BooleanVector } from '../boolean/boolean-vector.ts';
import { dateDtype } from '../date/date-dtype.ts';
import type { DateVector } from '../date/date-vector.ts';
import { TimeDtype } from '../date/time-dtype.ts';
import type { TimeVector } from '../date/time-vector.ts';
import { PeriodDtype } from '../period/period-dtype.ts';
import type { PeriodVector } from '../period/period-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import {
  cyclicColumn,
  dateColumn,
  type FieldVector,
  type IsoCalendarVectors,
  isoCalendarColumns,
  nameColumn,
} from '../temporal/fields.ts';
import { formatEach, formatTimes } from '../temporal/format-column.ts';
import { periodsFor } from '../temporal/frequency.ts';
import { mapMoments } from '../temporal/moments.ts';
import { TemporalVector } from '../temporal/temporal-vector.ts';
import { rescale } from '../temporal/ticks.ts';
import { TimestampDtype } from './timestamp-dtype.ts';
import { type ColumnLocalizeOptions, localize, roundTimestamps, wallTimes } from './wall-clock.ts';

export interface TimestampVector
  extends DateFields<FieldVector, BooleanVector>,
    EdgeFields<BooleanVector>,
    ClockFields<FieldVector> {}

/** A column of timestamps: int64 ticks since 1970, a unit, and perhaps a zone. Fields are those of the local clock. */
export class TimestampVector extends TemporalVector<'timestamp', TimestampDtype> {
  static {
    defineGetters(TimestampVector, { ...DATE_FIELDS, ...EDGE_FIELDS }, (times, field, name) =>
      dateColumn(name, wallTimes(times, name), field),
    );
    defineGetters(TimestampVector, CLOCK_FIELDS, (times, field, name) => cyclicColumn(wallTimes(times, name), field));
  }

  /** What the ticks count. */
  get unit(): TimeUnit {
    return this.dtype.unit;
  }

  /** The name of the zone, or `null`. */
  get tz(): string | null {
    return this.dtype.tz;
  }

  /** The local dates. */
  get date(): DateVector {
    return rescale('date', wallTimes(this, 'date'), dateDtype);
  }

  /** The local times of day: in microseconds, unless some has finer digits. */
  get time(): TimeVector {
    const dtype = new TimeDtype(this.unit === 'ns' && this.storage.mod(1000).any() ? 'ns' : 'us');
    return mapMoments('time', this, dtype, (moment) => !!moment.set(0, toWall(moment, this.dtype.zone).nanos));
  }

  /** One of the fields such as `isQuarterEnd`, for a fiscal or business year. */
  isEdge(edge: keyof EdgeFields<unknown>, shape: YearShape): BooleanVector {
    return dateColumn(edge, wallTimes(this, edge), (date) => EDGE_FIELDS[edge](date, shape)) as BooleanVector;
  }

  /** The ISO 8601 year, week and weekday. */
  isocalendar(): IsoCalendarVectors {
    return isoCalendarColumns(wallTimes(this, 'isocalendar'));
  }

  /** The names of the months. */
  monthName(locale?: LocaleOption): StringVector {
    return nameColumn('month', wallTimes(this, 'monthName'), locale);
  }

  /** The names of the weekdays. */
  dayName(locale?: LocaleOption): StringVector {
    return nameColumn('weekday', wallTimes(this, 'dayName'), locale);
  }

  /** The same times in another unit, rounded down. */
  asUnit(unit: TimeUnit): TimestampVector {
    return rescale('asUnit', this, new TimestampDtype(unit, this.tz));
  }

  /** The nearest multiples of `freq` on the local clock. A number of decimals leaves timestamps as they are. */
  override round(freq: FrequencyLike | number = 0, options?: ColumnLocalizeOptions): this {
    return typeof freq === 'number' ? this : (roundTimestamps('round', this, freq, options) as this);
  }

  /** Rounds each time down to a multiple of `freq` on the local clock. */
  floor(freq: FrequencyLike, options?: ColumnLocalizeOptions): TimestampVector {
    return roundTimestamps('floor', this, freq, options);
  }

  /** Rounds each time up to a multiple of `freq` on the local clock. */
  ceil(freq: FrequencyLike, options?: ColumnLocalizeOptions): TimestampVector {
    return roundTimestamps('ceil', this, freq, options);
  }

  /** The start of each local day. */
  normalize(): TimestampVector {
    return this.floor('D', AT_MIDNIGHT);
  }

  /** Reads these wall times as those of the zone `tz`; with `null`, drops the zone and keeps the wall times. */
  tzLocalize(tz: string | null, options?: ColumnLocalizeOptions): TimestampVector {
    const zone = zoneToLocalize(this.tz, tz);
    return localize('tzLocalize', wallTimes(this), zone, options);
  }

  /** The same instants in the zone `tz`; with `null`, as UTC wall times. No memory is copied. */
  tzConvert(tz: string | null): TimestampVector {
    return rescale('tzConvert', this, new TimestampDtype(this.unit, zoneToConvert(this.tz, tz)?.name));
  }

  /** The periods that hold the wall times; by default, of the frequency that these follow. */
  toPeriod(freq?: FrequencyLike | PeriodFrequency | null): PeriodVector {
    const dtype = new PeriodDtype(freq ?? periodsFor(this));
    return mapMoments(
      'toPeriod',
      this,
      dtype,
      (moment) => !!dtype.frequency.toOrdinal(toWall(moment, this.dtype.zone)),
    );
  }

  /** Text in a `strftime` format, with English names. */
  strftime(format: string): StringVector {
    return formatEach(this, timeFormatter(format, this.dtype.zone));
  }

  /** The timestamp in a present row. */
  valueAt(row: number): Timestamp {
    return Timestamp.fromTicks(this.ticks[row], this.unit, this.tz);
  }

  /** Each time as it prints. Wall times that are all midnight print as dates. */
  override toText(): (string | null)[] {
    return formatTimes(this, 'printed').toArray();
  }

  /** The same memory as an Arrow timestamp. */
  override toArrowData(): Data {
    return this.storage.toArrowData().clone(new ArrowTimestamp(TIME_UNITS.indexOf(this.unit), this.tz));
  }
}
