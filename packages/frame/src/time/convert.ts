import {
  checkChoice,
  checkOptions,
  DtypeError,
  OptionError,
  OverflowError,
  ParseError,
  ValueError,
} from '@spanframe/kernels';
import {
  type DateOrderOptions,
  isCount,
  type Timedelta,
  type TimedeltaLike,
  Timestamp,
  type TimestampLike,
} from '@spanframe/time';
import {
  type ArrayInput,
  heldVector,
  inferFrequency,
  isListLike,
  isNumericDtype,
  type TimestampVector,
  toDurations,
  toTimestamps,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import { Series } from '../series/series.ts';
import { assembleTimestamps } from './assemble.ts';
import type { DatetimeIndex } from './datetime-index.ts';

import type { TimedeltaIndex } from './timedelta-index.ts';

/** The options of `toTimedelta`. */
export interface ToTimedeltaOptions {
  /** What numbers count, under any spelling from `W` to `ns`; nanoseconds by default. */
  unit?: string;
  /** The layout of text, such as `%H:%M:%S`. See `Timedelta.format`. */
  format?: string;
  /** On a bad value: throw (the default), make it missing, or give the whole input back. */
  errors?: 'raise' | 'coerce' | 'ignore';
}

/** The options of `toDatetime`. */
export interface ToDatetimeOptions extends DateOrderOptions, Pick<ToTimedeltaOptions, 'unit' | 'errors'> {
  /** A `strptime` format, or `'ISO8601'`. By default each common spelling is accepted. */
  format?: string;
  /** Whether `format` must match the whole text, as it does by default. */
  exact?: boolean;
  /** Gives instants in UTC: wall times are read as UTC, and other zones converted. */
  utc?: boolean;
  /** What numbers count from: `'unix'` (the default), `'julian'`, or a time. */
  origin?: TimestampLike;
}

type Strict<Options> = Options & { errors?: 'raise' | 'coerce' };

/**
 * Converts to durations. One value gives a `Timedelta`, a Series a Series, and any other list an index.
 *
 * @example
 * toTimedelta(['1 days 02:03:04.5', '15.5us', 'PT3.5H']);
 * toTimedelta(['26:03'], { format: '%H:%M' });
 */
export function toTimedelta(data: Series, options?: Strict<ToTimedeltaOptions>): Series<'duration'>;
export function toTimedelta(data: ArrayInput & object, options?: Strict<ToTimedeltaOptions>): TimedeltaIndex;
export function toTimedelta(data: TimedeltaLike | null, options?: Strict<ToTimedeltaOptions>): Timedelta | null;
export function toTimedelta(data: unknown, options?: ToTimedeltaOptions): unknown;
export function toTimedelta(data: unknown, options?: ToTimedeltaOptions): unknown {
  const { errors, ...rest } = checkOptions('toTimedelta', options, ['unit', 'format', 'errors']);
  if (data instanceof DataFrame) throw new DtypeError('toTimedelta: convert a frame one column at a time.');
  return convert('toTimedelta', data, errors, (list, coerce) =>
    toDurations(list, { ...rest, operation: 'toTimedelta', coerce }),
  );
}

/**
 * Converts to timestamps. One value gives a `Timestamp`, a Series a Series, and any other list an index.
 * A frame with the columns `year`, `month` and `day`, and perhaps `hour` and finer ones, gives a Series.
 *
 * @example
 * toDatetime(['09/03/2024', '10/03/2024'], { dayfirst: true });
 * toDatetime([1710000000], { unit: 's', utc: true });
 */
export function toDatetime(data: Series | DataFrame, options?: Strict<ToDatetimeOptions>): Series<'timestamp'>;
export function toDatetime(data: ArrayInput & object, options?: Strict<ToDatetimeOptions>): DatetimeIndex;
export function toDatetime(data: TimestampLike | null, options?: Strict<ToDatetimeOptions>): Timestamp | null;
export function toDatetime(data: unknown, options?: ToDatetimeOptions): unknown;
export function toDatetime(data: unknown, options?: ToDatetimeOptions): unknown {
  const known = ['unit', 'format', 'errors', 'exact', 'utc', 'origin', 'dayfirst', 'yearfirst'] as const;
  const { errors, utc, origin = 'unix', ...rest } = checkOptions('toDatetime', options, known);
  if (rest.unit !== undefined && rest.format !== undefined)
    throw new OptionError('toDatetime: give unit or format, not both.');
  return convert('toDatetime', data, errors, (list, coerce) => {
    const reading = { ...rest, operation: 'toDatetime', coerce, tz: utc ? 'UTC' : undefined };
    if (data instanceof DataFrame) return toTimestamps(assembleTimestamps(data, coerce), reading);
    if (origin !== 'unix') return toTimestamps(sinceOrigin(toVector(list), origin, rest.unit, coerce), reading);
    return toTimestamps(rest.format === undefined ? list : digitsAsText(list), reading);
  });
}

/** The frequency that three or more timestamps or durations follow, such as `'B'` or `'15min'`; or `null`. */
export function inferFreq(times: ArrayInput): string | null {
  const labels = toVector(times);
  const options = { operation: 'inferFreq' };
  if (isNumericDtype(labels)) throw new DtypeError(`inferFreq: expected times, not ${labels.dtype}.`);
  const steps = labels.dtype.tag === 'duration' ? toDurations(labels, options) : toTimestamps(labels, options);
  if (steps.length < 3) throw new ValueError('inferFreq: it takes at least three times to show a frequency.');
  return inferFrequency(steps);
}

function convert(
  operation: string,
  data: unknown,
  errors: unknown,
  read: (list: ArrayInput, coerce: boolean) => Vector,
): unknown {
  checkChoice(operation, 'errors', errors ?? 'raise', ['raise', 'coerce', 'ignore']);
  let times: Vector;
  try {
    times = read(isListLike(data) ? data : [data], errors === 'coerce');
  } catch (error) {
    const badValue = [ParseError, OverflowError, ValueError, DtypeError].some((Class) => error instanceof Class);
    if (errors === 'ignore' && badValue) return data;
    throw error;
  }
  if (data instanceof Series) return data.withValues(times);
  if (data instanceof DataFrame) return new Series(times, { index: data.index });
  if (data instanceof Index) return data.withLabels(times);
  return isListLike(data) ? createIndex(times) : times.get(0);
}

/** With a format, a number such as 20240309 is its digits. */
function digitsAsText(list: ArrayInput): ArrayInput {
  const vector = heldVector(list);
  if (vector && !isNumericDtype(vector)) return vector;
  const values: unknown[] = vector?.toArray({ bigint: true }) ?? Array.from(list);
  return values.map((value) => (isCount(value) && !Number.isNaN(value) ? String(value) : value));
}

/** Julian days count from noon, this many before 1970. */
const JULIAN_EPOCH = 2_440_587.5;

function sinceOrigin(
  counts: Vector,
  origin: TimestampLike,
  unit: string | undefined,
  coerce: boolean,
): TimestampVector {
  if (!isNumericDtype(counts)) throw new OptionError(`toDatetime: origin is for numbers, not for ${counts.dtype}.`);
  const options = { operation: 'toDatetime', unit, coerce };
  if (origin !== 'julian')
    return toDurations(counts, options).add(new Timestamp(origin, isCount(origin) ? { unit } : {}));
  if (unit !== 'D') throw new OptionError("toDatetime: the origin 'julian' needs the unit 'D'.");
  return toTimestamps(counts.sub(JULIAN_EPOCH), options);
}
