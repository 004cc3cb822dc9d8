import {
  CLOCK_FIELDS,
  type ClockFields,
  defineGetters,
  TIME_UNITS,
  type TimeUnit,
  timeFormatter,
  usualDecimals,
  writeClock,
  writtenText,
} from '@spanframe/time';
import { type Data, Time } from 'apache-arrow';
import type { StringVector } from '../string/string-vector.ts';
import { cyclicColumn, type FieldVector } from '../temporal/fields.ts';
import { formatEach } from '../temporal/format-column.ts';
import { TemporalVector } from '../temporal/temporal-vector.ts';
import type { TimeDtype } from './time-dtype.ts';

export interface TimeVector extends ClockFields<FieldVector> {}

/** A column of times of day. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the fields
export class TimeVector extends TemporalVector<'time', TimeDtype> {
  static {
    defineGetters(TimeVector, CLOCK_FIELDS, (times, field) => cyclicColumn(times, field));
  }

  /** What the ticks count. */
  get unit(): TimeUnit {
    return this.dtype.unit;
  }

  /** Text in a `strftime` format. */
  strftime(format: string): StringVector {
    return formatEach(this, timeFormatter(format, null));
  }

  /** The time in a present row, as `HH:MM:SS` and any decimals. */
  valueAt(row: number): string {
    const nanos = Number(this.storage.data[row]) * Number(this.dtype.tickNanos);
    return writtenText((bytes) => writeClock(bytes, 0, nanos, usualDecimals(nanos)));
  }

  /** The same memory as an Arrow time. */
  override toArrowData(): Data {
    return this.storage
      .toArrowData()
      .clone(new Time(TIME_UNITS.indexOf(this.unit), this.storage.dtype.bits as 32 | 64));
  }
}
