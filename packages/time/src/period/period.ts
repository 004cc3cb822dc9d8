import {
  checkOptions,
  FrequencyError,
  floorDivide,
  isPlainObject,
  OptionError,
  shiftOptions,
} from '@spanframe/kernels';
import { CLOCK_FIELDS, clockField } from '../calendar/fields.ts';
import { defineGetters } from '../core/getters.ts';
import { Moment } from '../core/moment.ts';
import { Ordered } from '../core/ordered.ts';
import { checkTicks, TickCount } from '../core/ticks.ts';
import type { FrequencyLike, HasLength } from '../duration/fixed-step.ts';
import type { Offset } from '../offsets/offset.ts';
import { Timestamp, type TimestampLike } from '../timestamp/timestamp.ts';

import { type PeriodFrequency, toPeriodFrequency } from './period-frequency.ts';
import { type GivenPeriod, type PeriodOptions, periodOfFields, readPeriod } from './period-input.ts';
import {
  asfreqStep,
  type EdgeOption,
  fieldDate,
  isEnd,
  ordinalsIn,
  type PeriodFields,
  periodDateFields,
  periodFormatter,
  timestampRule,
} from './period-rules.ts';

const OPTIONS = ['freq', 'ordinal', 'year', 'quarter', 'month', 'day', 'hour', 'minute', 'second'] as const;

export interface Period extends PeriodFields<number, boolean> {}

/**
 * A span of the calendar, such as a month or a fiscal quarter: an int64 ordinal and a frequency.
 *
 * @example
 * new Period('2024-02').add(1).endTime; // 2024-03-31 23:59:59.999999
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the fields
export class Period extends Ordered {
  /** The count of spans since 1970. */
  readonly ordinal: bigint;
  /** What {@link ordinal} counts. */
  readonly frequency: PeriodFrequency;

  static {
    defineGetters(Period, periodDateFields(), (period, field) =>
      field(fieldDate(period.frequency, period.#moment()), period.frequency),
    );
    defineGetters(Period, CLOCK_FIELDS, (period, field) => clockField(period.#moment().nanos, field));
  }

  /** Takes text such as `'2024Q1'`, a time or another period with a `freq`, or fields such as `year`. */
  constructor(value: TimestampLike | Period | PeriodOptions, options?: PeriodOptions) {
    super();
    const fieldsOnly = options === undefined && isPlainObject(value);
    const checked = checkOptions('Period', fieldsOnly ? (value as PeriodOptions) : options, OPTIONS);
    const freq = checked.freq === undefined || checked.freq === null ? undefined : toPeriodFrequency(checked.freq);
    if (!fieldsOnly && Object.keys(checked).some((option) => option !== 'freq')) {
      throw new OptionError('Period: give either a value, or an ordinal or fields such as year.');
    }
    [this.ordinal, this.frequency] = fieldsOnly ? periodOfFields(checked, freq) : givenPeriod('Period', value, freq);
  }

  /** The period `ordinal` spans of `freq` after 1970. */
  static fromOrdinal(ordinal: number | bigint, freq: FrequencyLike | PeriodFrequency): Period {
    return new Period({ ordinal, freq });
  }

  /** The offset from this period to the next. */
  get freq(): Offset {
    return this.frequency.offset;
  }

  /** The frequency, such as `'M'` or `'Q-DEC'`. */
  get freqstr(): string {
    return this.frequency.name;
  }

  /** The first time in the period. */
  get startTime(): Timestamp {
    return this.toTimestamp();
  }

  /** The last time in the period. */
  get endTime(): Timestamp {
    return this.toTimestamp({ how: 'end' });
  }

  /** The period of `freq` that holds this one's end, or its start. */
  asfreq(freq: FrequencyLike | PeriodFrequency, options?: EdgeOption): Period {
    const { how = 'end' } = checkOptions('asfreq', options, ['how']);
    const [target, moment] = [toPeriodFrequency(freq), this.#moment()];
    asfreqStep(this.frequency, target, isEnd('asfreq', how))(moment, 0);
    return Period.fromOrdinal(floorDivide(moment.value, target.tickNanos), target);
  }

  /** The start or the end. With `freq`, the start is that of `asfreq`; for a long span, its last day. */
  toTimestamp(freq?: FrequencyLike | EdgeOption | null, options?: EdgeOption): Timestamp {
    const [given, rest] = shiftOptions<FrequencyLike | null, EdgeOption>(freq, options);
    const { how = 'start' } = checkOptions('toTimestamp', rest, ['how']);
    const [via, moment] = [given ? toPeriodFrequency(given) : undefined, this.#moment()];
    const { step, unit } = timestampRule(this.frequency, via, how);
    step(moment, 0);
    return new Timestamp(TickCount.ofNanos('toTimestamp', moment.value, unit));
  }

  /** The period after a count of periods, or after a duration or offset of whole spans. */
  add(other: number | bigint | HasLength): Period;
  add(other: unknown): unknown {
    return this.#moved('add', other, 1n) ?? this.defer('add', 'radd', other);
  }

  /** The same as {@link add}. */
  radd(other: number | bigint | HasLength): Period {
    return this.add(other);
  }

  /** The period that much earlier, or the offset from another period. */
  sub(other: Period): Offset;
  sub(other: number | bigint | HasLength): Period;
  sub(other: unknown): unknown {
    if (!(other instanceof Period)) return this.#moved('sub', other, -1n) ?? this.defer('sub', 'rsub', other);
    if (other.freq.ruleCode !== this.freq.ruleCode) throw mixedFrequencies('sub', this.freqstr, other.freqstr);
    return this.freq.withCount(this.ordinal - other.ordinal);
  }

  /** Text in a `strftime` format, where `%q` is the quarter and `%F` its fiscal year. */
  strftime(format?: string | null): string {
    return periodFormatter(this.frequency, format)(this.#moment());
  }

  /** The same as {@link toString}. */
  toJSON(): string {
    return this.toString();
  }

  /** Text such as `2024-02` or `2024Q1`. */
  override toString(): string {
    return this.strftime();
  }

  protected distanceFrom(other: unknown): bigint | undefined {
    return other instanceof Period && other.freqstr === this.freqstr ? this.ordinal - other.ordinal : undefined;
  }

  #moment(): Moment {
    return Moment.of(this.ordinal * this.frequency.tickNanos);
  }

  #moved(operation: string, other: unknown, sign: bigint): Period | undefined {
    const whole = typeof other === 'bigint' || Number.isInteger(other);
    const step = whole ? BigInt(other as number) * BigInt(this.freq.n) : ordinalsIn(operation, other, this.frequency);
    if (step === undefined) return undefined;
    return Period.fromOrdinal(checkTicks(operation, this.ordinal + sign * step, this.frequency.span), this.frequency);
  }
}

/** The period that a value names. Another period changes to `freq` by its end. */
export function givenPeriod(operation: string, value: unknown, freq?: PeriodFrequency): GivenPeriod {
  if (!(value instanceof Period)) return readPeriod(operation, value, freq);
  const same = !freq || freq.offset.ruleCode === value.freq.ruleCode;
  return [(same ? value : value.asfreq(freq)).ordinal, freq ?? value.frequency];
}

/** The error for periods of two frequencies. */
export function mixedFrequencies(operation: string, a: string, b: string): FrequencyError {
  return new FrequencyError(`${operation}: cannot mix periods of ${a} and of ${b}. Convert one with asfreq().`);
}
