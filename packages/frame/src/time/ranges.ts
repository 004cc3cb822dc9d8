import { checkChoice, checkInteger, checkOptions, FrequencyError, OptionError, ValueError } from '@spanframe/kernels';
import {
  type CalendarOptions,
  checkUnit,
  type FrequencyLike,
  finerUnit,
  mixedFrequencies,
  NANOS,
  type Offset,
  type offsets,
  optionalZone,
  Period,
  Timedelta,
  type TimedeltaLike,
  Timestamp,
  type TimestampLike,
  type TimeUnit,
  toOffset,
  toPeriodFrequency,
} from '@spanframe/time';
import {
  type ColumnLocalizeOptions,
  DurationDtype,
  int64Vector,
  PeriodDtype,
  TimestampDtype,
  type TimestampVector,
} from '@spanframe/vectors';
import type { Name } from '../index/names.ts';
import { DatetimeIndex } from './datetime-index.ts';
import { PeriodIndex } from './period-index.ts';
import { calendarTicks, type Extent, spacedTicks, steppedTicks } from './range-ticks.ts';
import { TimedeltaIndex } from './timedelta-index.ts';

/** What every range takes: three of `start`, `end`, `periods` and `freq`, which is a day if only two are given. */
export interface RangeOptions<End> {
  /** The first value, or the bound on it. */
  start?: End | null;
  /** The last value, or the bound on it. */
  end?: End | null;
  /** The number of values. */
  periods?: number | null;
  /** The step between them. */
  freq?: FrequencyLike | null;
  /** The name of the index. */
  name?: Name;
}

/** The options of `timedeltaRange`. */
export interface TimedeltaRangeOptions extends RangeOptions<TimedeltaLike> {
  /** Keeps only that end; both by default. */
  closed?: 'left' | 'right' | null;
  /** The unit of the result; by default the finest of the ends and the step. */
  unit?: TimeUnit;
}

/** The options of `dateRange`. */
export interface DateRangeOptions extends RangeOptions<TimestampLike>, ColumnLocalizeOptions {
  /** The zone of the result, which ends without one are read in. */
  tz?: string | null;
  /** Moves both ends to the start of their day. */
  normalize?: boolean;
  /** Which ends belong to the range; `'both'` by default. */
  inclusive?: 'both' | 'neither' | 'left' | 'right';
  /** The unit of the result; by default the finest of the ends and the step. */
  unit?: TimeUnit;
}

const RANGE_OPTIONS = ['start', 'end', 'periods', 'freq', 'name'] as const;
const DATE_OPTIONS = [...RANGE_OPTIONS, 'tz', 'normalize', 'inclusive', 'unit', 'ambiguous', 'nonexistent'] as const;

/**
 * Evenly spaced durations.
 *
 * @example
 * timedeltaRange({ start: '0h', end: '1h', freq: '15min' });
 */
export function timedeltaRange(options: TimedeltaRangeOptions): TimedeltaIndex {
  const operation = 'timedeltaRange';
  const checked = checkOptions(operation, options, [...RANGE_OPTIONS, 'closed', 'unit']);
  const closed = checkChoice(operation, 'closed', checked.closed ?? null, ['left', 'right', null]);
  const extent = readExtent(operation, checked, (value) => new Timedelta(value));
  const freq = readStep(operation, extent, checked.freq);
  const unit = readUnit(operation, extent, freq, checked.unit);
  const ticks = evenTicks(operation, extent, freq, unit);
  const kept = ticks.subarray(closed === 'right' ? 1 : 0, closed === 'left' ? -1 : undefined);
  return new TimedeltaIndex(new DurationDtype(unit).wrap(int64Vector(kept)), { name: checked.name }).withFreq(freq);
}

/**
 * Timestamps at a frequency. Days and longer steps follow the local calendar, and shorter ones elapsed time.
 *
 * @example
 * dateRange({ start: '2024-01-01', periods: 3, freq: 'ME', tz: 'Europe/Paris' });
 */
export function dateRange(options: DateRangeOptions): DatetimeIndex {
  const operation = 'dateRange';
  const checked = checkOptions(operation, options, DATE_OPTIONS);
  const inclusive = checkChoice(operation, 'inclusive', checked.inclusive ?? 'both', [
    'both',
    'neither',
    'left',
    'right',
  ]);
  const extent = readExtent(operation, checked, (value) =>
    checked.normalize ? new Timestamp(value).normalize() : new Timestamp(value),
  );
  const freq = readStep(operation, extent, checked.freq);
  const dtype = new TimestampDtype(readUnit(operation, extent, freq, checked.unit), readZone(extent, checked.tz));
  const times = generate(extent, freq, dtype, { ambiguous: checked.ambiguous, nonexistent: checked.nonexistent });

  const [left, right] = [inclusive === 'both' || inclusive === 'left', inclusive === 'both' || inclusive === 'right'];
  // An end that `periods` decides is always on the range.
  const isAt = (row: number, end?: Timestamp) =>
    times.length > 0 && (!end || (end.tz ? times.get(row) : times.get(row)?.tzLocalize(null))?.equals(end));
  const point = extent.start?.equals(extent.end) && (left || right);
  const from = !left && !point && isAt(0, extent.start) ? 1 : 0;
  const to = times.length - (!right && !point && isAt(-1, extent.end) ? 1 : 0);
  return new DatetimeIndex(times.sliceRows(from, Math.max(from, to)), { name: checked.name }).withFreq(freq);
}

/** {@link dateRange} in business days, from midnight. A `weekmask` or `holidays` needs a custom `freq` such as `'C'`. */
export function bdateRange(options: DateRangeOptions & CalendarOptions): DatetimeIndex {
  const {
    weekmask,
    holidays,
    freq = 'B',
    ...rest
  } = checkOptions('bdateRange', options, [...DATE_OPTIONS, 'weekmask', 'holidays']);
  if (freq === null) throw new OptionError('bdateRange: freq is needed. Use dateRange() to do without.');
  const step = toOffset(freq);
  if (!weekmask && !holidays) return dateRange({ normalize: true, ...rest, freq: step });
  if (!/^c/i.test(step.ruleCode))
    throw new OptionError("bdateRange: weekmask and holidays need a custom freq, such as 'C'.");
  const Custom = step.constructor as typeof offsets.CustomBusinessDay;
  return dateRange({ normalize: true, ...rest, freq: new Custom(step.n, { ...step.options, weekmask, holidays }) });
}

/**
 * Consecutive periods. It takes two of `start`, `end` and `periods`; `freq` is that of the ends, or else a day.
 *
 * @example
 * periodRange({ start: '2024Q1', periods: 4, freq: 'Q' });
 */
export function periodRange(options: RangeOptions<TimestampLike | Period>): PeriodIndex {
  const operation = 'periodRange';
  const checked = checkOptions(operation, options, RANGE_OPTIONS);
  const [a, b] = [checked.start, checked.end].filter((end) => end instanceof Period);
  if (!checked.freq && b && a.freqstr !== b.freqstr) throw mixedFrequencies(operation, a.freqstr, b.freqstr);
  const freq = toPeriodFrequency(checked.freq ?? a?.frequency ?? 'D');
  const extent = readExtent(operation, checked, (value) => new Period(value, { freq }).ordinal);
  if (countGiven(extent) !== 2) throw new OptionError(`${operation}: give exactly two of start, end and periods.`);
  const ordinals = steppedTicks(operation, extent, BigInt(freq.offset.n));
  return new PeriodIndex(new PeriodDtype(freq).wrap(int64Vector(ordinals)), { name: checked.name });
}

type End = Timedelta | Timestamp;

function readExtent<Given, Read>(
  operation: string,
  options: RangeOptions<Given>,
  read: (value: Given) => Read,
): Extent<Read> {
  const [start, end] = [options.start, options.end].map((value) =>
    value === undefined || value === null ? undefined : read(value),
  );
  const periods = options.periods ?? undefined;
  return { start, end, periods: periods === undefined ? undefined : checkInteger(operation, 'periods', periods, 0) };
}

function countGiven(extent: Extent<unknown>): number {
  return Object.values(extent).filter((value) => value !== undefined).length;
}

function readStep(operation: string, extent: Extent<End>, freq?: FrequencyLike | null): Offset | null {
  if (countGiven(extent) === 2) return toOffset(freq ?? 'D');
  if (countGiven(extent) === 3 && !freq) return null;
  throw new OptionError(`${operation}: give exactly three of start, end, periods and freq.`);
}

function readUnit(operation: string, { start, end }: Extent<End>, freq: Offset | null, given?: TimeUnit): TimeUnit {
  if (!given) return finerUnit(finerUnit(start?.unit ?? 's', end?.unit ?? 's'), freq?.unit ?? 's');
  const size = NANOS[checkUnit(operation, given)];
  const lost = [start, end, freq?.fixedLength].find((time) => time && time.value % size !== 0n);
  if (lost) throw new ValueError(`${operation}: ${lost} is not a whole number of ${given}. Use a finer unit.`);
  return given;
}

function readZone({ start, end }: Extent<Timestamp>, tz?: string | null): string | null {
  const ends = [start, end].flatMap((time) => (time ? [time.tz] : []));
  const given = optionalZone(tz)?.name;
  const zones = new Set(given ? [given, ...ends.filter((zone) => zone !== null)] : ends);
  if (zones.size > 1)
    throw new ValueError(`dateRange: the zones differ: ${[...zones].map((zone) => zone ?? 'none').join(' and ')}.`);
  return [...zones][0];
}

function evenTicks(operation: string, extent: Extent<End>, freq: Offset | null, unit: TimeUnit): BigInt64Array {
  const [start, end] = [extent.start?.asUnit(unit).ticks, extent.end?.asUnit(unit).ticks];
  if (!freq) return spacedTicks(operation, start ?? 0n, end ?? 0n, extent.periods ?? 0);
  if (!freq.fixedLength) throw new FrequencyError(`${operation}: ${freq} has no fixed length.`);
  return steppedTicks(operation, { start, end, periods: extent.periods }, freq.fixedLength.value / NANOS[unit]);
}

function generate(
  extent: Extent<Timestamp>,
  freq: Offset | null,
  dtype: TimestampDtype,
  rules: ColumnLocalizeOptions,
): TimestampVector {
  const { unit, tz } = dtype;
  const mapEnds = (change: (time: Timestamp) => Timestamp | null) => ({
    ...extent,
    start: (extent.start && change(extent.start)) ?? undefined,
    end: (extent.end && change(extent.end)) ?? undefined,
  });
  const ticksOf = (ends: Extent<Timestamp>) =>
    int64Vector(
      !freq || freq.fixedLength
        ? evenTicks('dateRange', ends, freq, unit)
        : calendarTicks('dateRange', ends, freq, unit),
    );
  if (!freq || freq.isAbsolute) {
    const ambiguous = typeof rules.ambiguous === 'boolean' ? rules.ambiguous : 'raise';
    const nonexistent = rules.nonexistent === 'NaT' ? 'raise' : rules.nonexistent;
    const instants = mapEnds((time) => (time.tz ? time : time.tzLocalize(tz, { ambiguous, nonexistent })));
    return dtype.wrap(ticksOf(instants));
  }
  return new TimestampDtype(unit).wrap(ticksOf(mapEnds((time) => time.tzLocalize(null)))).tzLocalize(tz, rules);
}
