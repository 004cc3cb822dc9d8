import { DtypeError, INT64_MAX, OptionError } from '@spanframe/kernels';
import {
  durationParser,
  finerUnit,
  isCount,
  NANOS,
  parseDuration,
  readDuration,
  readTimedelta,
  TickCount,
  type TimeUnit,
  unitSize,
} from '@spanframe/time';
import { heldVector } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import { isIntegerDtype } from '../dtype/predicates.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { StringVector } from '../string/string-vector.ts';
import { parseTicks, readEach, readMixed } from '../temporal/parse-column.ts';
import type { ReadTimeOptions } from '../temporal/temporal-dtype.ts';
import { DurationDtype } from './duration-dtype.ts';
import { DurationVector } from './duration-vector.ts';

/** How to read a column as durations. */
export interface ReadDurationOptions extends ReadTimeOptions {
  /** What numbers count, under any spelling; nanoseconds by default. */
  readonly unit?: string;
  /** The unit of the result; by default the one that the values call for. */
  readonly into?: TimeUnit;
}

/** Reads text, numbers, durations, or a list that mixes them. */
export function toDurations(data: Iterable<unknown>, options: ReadDurationOptions): DurationVector {
  const vector = heldVector(data)?.decoded();
  const size = unitSize(options.operation, options.unit);
  if (vector instanceof DurationVector) return options.into ? vector.asUnit(options.into) : vector;
  if (vector instanceof StringVector) return parseDurations(vector, options);
  if (vector && !(vector instanceof NumericVector) && vector.nullCount < vector.length) {
    throw new DtypeError(`${options.operation}: cannot read ${vector.dtype} as durations.`);
  }
  const scaled = vector && !options.into ? scaleIntegers(vector, size) : undefined;
  if (scaled) return scaled;
  const values = vector?.toArray({ bigint: true }) ?? Array.from(data);
  return readMixed(
    values,
    (text) => parseDurations(text, options),
    (others) => fromCounts(others, options),
  );
}

const PLAIN = { kind: 'duration', offset: Number.NaN } as const;

/** Parses a column of text. */
export function parseDurations(text: StringVector, options: ReadDurationOptions): DurationVector {
  const { operation, format, unit, into } = options;
  const parser =
    format === undefined
      ? { kind: 'duration', quick: readDuration, general: parseDuration, plain: () => PLAIN }
      : { kind: 'duration', general: durationParser(operation, format) };
  const [ticks, counted] = parseTicks(text, parser, options, into);
  if (unit !== undefined && ticks.nullCount < ticks.length) {
    throw new OptionError(`${operation}: unit is for numbers. Text names its own unit.`);
  }
  return new DurationDtype(counted).wrap(ticks);
}

/** Integers that all fit go through the int64 kernels. */
function scaleIntegers(vector: Vector, size: bigint): DurationVector | undefined {
  if (!isIntegerDtype(vector)) return undefined;
  const unit = size === 1n ? 'ns' : 'us';
  const factor = size / NANOS[unit];
  if (
    vector
      .gt(INT64_MAX / factor)
      .or(vector.lt(-INT64_MAX / factor))
      .any()
  )
    return undefined;
  const ticks = vector.astype('int64');
  return new DurationDtype(unit).wrap((factor === 1n ? ticks : ticks.mul(factor)) as never);
}

function fromCounts(values: readonly unknown[], options: ReadDurationOptions): DurationVector {
  const { into } = options;
  const counts = readEach(values, options, (operation, value) =>
    // With only a dtype to go by, a number counts that dtype's unit.
    into && options.unit === undefined && isCount(value) && Number.isFinite(Number(value))
      ? new TickCount(operation, typeof value === 'bigint' ? value : BigInt(Math.trunc(value)), into)
      : readTimedelta(operation, value, options.unit),
  );
  const unit = into ?? counts.reduce<TimeUnit>((finest, count) => finerUnit(finest, count?.unit ?? 's'), 's');
  const ticks = readEach(counts, options, (operation, given) => {
    const count = given as TickCount;
    return count.unit === unit
      ? count.ticks
      : TickCount.ofNanos(operation, count.ticks * NANOS[count.unit], unit).ticks;
  });
  return new DurationDtype(unit).wrap(numericDtype('int64').fromValues(ticks));
}
