import {
  DURATION_FIELDS,
  type DurationComponents,
  type DurationFields,
  defineGetters,
  durationFormatter,
  type FrequencyLike,
  type SpanUnit,
  shortDuration,
  stepInTicks,
  TIME_UNITS,
  Timedelta,
  type TimeUnit,
} from '@spanframe/time';
import { type Data, Duration } from 'apache-arrow';
import type { NumericVector } from '../numeric/numeric-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import { formatEach, formatTimes } from '../temporal/format-column.ts';
import { TemporalVector } from '../temporal/temporal-vector.ts';
import { rescale, roundTicks } from '../temporal/ticks.ts';
import { DurationDtype } from './duration-dtype.ts';
import { durationComponents, durationField, type PartVector, toLargestUnit, totalSeconds } from './parts.ts';

export interface DurationVector extends DurationFields<PartVector> {}

/** A column of exact durations: int64 ticks and a unit. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the fields
export class DurationVector extends TemporalVector<'duration', DurationDtype> {
  static {
    defineGetters(DurationVector, DURATION_FIELDS, (durations, field) => durationField(durations, field));
  }

  /** What the ticks count. */
  get unit(): TimeUnit {
    return this.dtype.unit;
  }

  /** The days, rounded down, and the parts of the clock after them. */
  get components(): DurationComponents<PartVector> {
    return durationComponents(this);
  }

  /** Each length in seconds, as the nearest double. */
  totalSeconds(): NumericVector<'float64'> {
    return totalSeconds(this);
  }

  /** The same lengths in another unit, rounded down. */
  asUnit(unit: TimeUnit): DurationVector {
    return rescale('asUnit', this, new DurationDtype(unit));
  }

  /** The lengths as counts of the coarsest unit that loses nothing. */
  toLargestUnit(): { counts: NumericVector<'int64'>; unit: SpanUnit } {
    return toLargestUnit(this);
  }

  /** The nearest multiples of `freq`, with ties to even. A number of decimals leaves durations as they are. */
  override round(freq: FrequencyLike | number = 0): this {
    return typeof freq === 'number' ? this : roundTicks('round', this, stepInTicks('round', freq, this.unit));
  }

  /**
   * Rounds each duration down to a multiple of `freq`.
   *
   * @throws {FrequencyError} if `freq` has no fixed length, such as a month.
   */
  floor(freq: FrequencyLike): this {
    return roundTicks('floor', this, stepInTicks('floor', freq, this.unit));
  }

  /** Rounds each duration up to a multiple of `freq`. */
  ceil(freq: FrequencyLike): this {
    return roundTicks('ceil', this, stepInTicks('ceil', freq, this.unit));
  }

  /** Text in a format such as `%H:%M`, or without one in a short form such as `1d 2h`. See `Timedelta.format`. */
  format(format?: string): StringVector {
    const write = format === undefined ? shortDuration : durationFormatter(format);
    return formatEach(this, (moment) => write(moment.value));
  }

  /** The duration in a present row. */
  valueAt(row: number): Timedelta {
    return Timedelta.fromTicks(this.ticks[row], this.unit);
  }

  /** Each duration as it prints; without a clock if all are whole days. */
  override toText(): (string | null)[] {
    return formatTimes(this, 'printed').toArray();
  }

  /** The same memory as an Arrow duration. */
  override toArrowData(): Data {
    return this.storage.toArrowData().clone(new Duration(TIME_UNITS.indexOf(this.unit)));
  }
}
