import { DtypeError, type PlainForm, showValue, ValueError } from '@spanframe/kernels';
import {
  type ByteReader,
  type DateOrderOptions,
  finerUnit,
  fixedZoneName,
  formatParser,
  type GivenTime,
  givenTime,
  isCount,
  isInvalidDate,
  localizingStep,
  Moment,
  mixedZones,
  NANOS,
  optionalZone,
  type Reading,
  readIsoTimestamp,
  type TextParser,
  TickCount,
  TimestampParser,
  type TimeUnit,
} from '@spanframe/time';
import { heldVector } from '../build/input.ts';
import { DateVector } from '../date/date-vector.ts';
import { toDurations } from '../duration/to-durations.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { StringVector } from '../string/string-vector.ts';
import { parseTicks, readEach, readMixed } from '../temporal/parse-column.ts';
import type { ReadTimeOptions } from '../temporal/temporal-dtype.ts';
import { rescale } from '../temporal/ticks.ts';
import { TimestampDtype } from './timestamp-dtype.ts';
import { TimestampVector } from './timestamp-vector.ts';

/** How to read a column as timestamps. */
export interface ReadTimestampOptions extends ReadTimeOptions, DateOrderOptions {
  /** What numbers count since 1970; nanoseconds by default. */
  readonly unit?: string;
  /** The unit of the result; by default the one that the values call for. */
  readonly into?: TimeUnit;
  /** The zone of the result, which wall times are read in. `null` refuses instants; by default the values decide. */
  readonly tz?: string | null;
  /** Whether `format` must match the whole text, as it does by default. */
  readonly exact?: boolean;
}

/** Reads text, numbers since 1970, dates, timestamps, or a list that mixes them. */
export function toTimestamps(data: Iterable<unknown>, options: ReadTimestampOptions): TimestampVector {
  const { operation, into, tz } = options;
  const vector = heldVector(data)?.decoded();
  if (vector instanceof StringVector) return parseTimestamps(vector, options);
  if (vector instanceof DateVector) return toTimestamps(rescale(operation, vector, new TimestampDtype('s')), options);
  if (vector instanceof TimestampVector) {
    if (tz === null && vector.tz !== null) throw hasZone(operation, vector.dtype);
    const scaled = into ? vector.asUnit(into) : vector;
    return !tz ? scaled : vector.tz === null ? scaled.tzLocalize(tz) : scaled.tzConvert(tz);
  }
  if (vector instanceof NumericVector) {
    const since = toDurations(vector, options);
    return rescale(operation, since, new TimestampDtype(since.unit, tz));
  }
  if (vector && vector.nullCount < vector.length) {
    const hint = vector.dtype.tag === 'period' ? ' Use toTimestamp().' : '';
    throw new DtypeError(`${operation}: cannot read ${vector.dtype} as timestamps.${hint}`);
  }
  const values = Array.from(data, (value) => (isInvalidDate(value) ? null : value));
  return readMixed(
    values,
    (text) => parseTimestamps(text, options),
    (others) => fromTimes(others, options),
    (a, b) => {
      if (a.tz !== b.tz) throw differentZones(operation, a.dropna().get(0), b.dropna().get(0));
    },
  );
}

/** Parses a column of text. Unless `tz` is given, all rows must have the same offset from UTC, or none. */
export function parseTimestamps(text: StringVector, options: ReadTimestampOptions): TimestampVector {
  const { operation, tz, into } = options;
  const localize = localizingStep(operation, optionalZone(tz), into ?? 'us', options.coerce ? LENIENT : {});
  let firstRow = -1;
  let shared = Number.NaN;
  let allNaive = false;
  let form: PlainForm | undefined;
  const settle = (reading: Reading, row: number): boolean => {
    const { offset } = reading;
    const naive = Number.isNaN(offset);
    if (!naive) reading.shift(offset * -1e9);
    // Once a row is accepted as it stands, so are all others with its offset.
    if (tz ? !naive || tz === 'UTC' : tz !== null || naive) form ??= { kind: 'timestamp', offset };
    if (tz) return !naive || localize(reading, row);
    if (firstRow < 0) [firstRow, shared] = [row, tz === null ? Number.NaN : offset];
    allNaive = Number.isNaN(shared);
    if (offset === shared || (naive && Number.isNaN(shared))) return true;
    if (tz === null && options.coerce) return false;
    const [a, b] = [firstRow, row].map((at) => `${showValue(text.valueAt(at))} at row ${at}`);
    throw tz === null ? hasZone(operation, b) : differentZones(operation, a, b);
  };
  const finish = (reading: Reading, row: number) => (allNaive && Number.isNaN(reading.offset)) || settle(reading, row);
  const { quick, general } = readers(options);
  const parser = { kind: 'timestamp', quick, general, plain: quick && (() => form), finish };
  const [ticks, unit] = parseTicks(text, parser, options, into);
  return new TimestampDtype(unit, Number.isNaN(shared) ? tz : fixedZoneName(shared)).wrap(ticks);
}

const LENIENT = { ambiguous: 'NaT', nonexistent: 'NaT' } as const;

function readers(options: ReadTimestampOptions): { quick?: ByteReader; general: TextParser } {
  const { operation, format = 'mixed', exact } = options;
  if (format !== 'mixed' && format !== 'ISO8601') return { general: formatParser(operation, format, exact) };
  const parser = new TimestampParser(options);
  const general: TextParser = (text, reading) =>
    format === 'ISO8601' && !/^\s*\d{4}[-\d/.:,+ TZ]*$/.test(text)
      ? 'It is not ISO 8601.'
      : parser.parse(text, reading);
  return { quick: readIsoTimestamp, general };
}

function fromTimes(values: readonly unknown[], options: ReadTimestampOptions): TimestampVector {
  const { into } = options;
  const times = readEach(values, options, (operation, value): GivenTime => {
    // With only a dtype to go by, a number counts that dtype's unit.
    const counts = into && options.unit === undefined && isCount(value) && Number.isFinite(Number(value));
    if (!counts) return givenTime(operation, value, options.unit);
    return { value: (typeof value === 'bigint' ? value : BigInt(Math.trunc(value))) * NANOS[into], unit: into };
  });
  const unit = into ?? times.reduce<TimeUnit>((finest, time) => finerUnit(finest, time?.unit ?? 's'), 's');
  const dtype = new TimestampDtype(unit, options.tz || sharedZone(values, times, options));
  const localize = localizingStep(options.operation, dtype.zone, unit, {});
  const ticks = readEach(times, options, (operation, given) => {
    const { value, tz } = given as GivenTime;
    const wall = dtype.zone && tz === null ? Moment.of(value) : undefined;
    if (wall) localize(wall, 0);
    return TickCount.ofNanos(operation, wall?.value ?? value, unit).ticks;
  });
  return dtype.wrap(numericDtype('int64').fromValues(ticks));
}

function sharedZone(
  values: readonly unknown[],
  times: (GivenTime | null)[],
  { operation, tz }: ReadTimestampOptions,
): string | null {
  const shown = (row: number) => `${showValue(values[row])} at row ${row}`;
  // A Date is an instant, but a dtype without a zone may hold its reading in UTC.
  const zoneAt = (row: number) => (tz === null && values[row] instanceof Date ? null : times[row]?.tz);
  const first = times.findIndex((_, row) => zoneAt(row) !== undefined);
  if (first < 0) return null;
  const other = times.findIndex((_, row) => zoneAt(row) !== undefined && zoneAt(row) !== zoneAt(first));
  if (other >= 0)
    throw (zoneAt(first) && zoneAt(other) ? differentZones : mixedZones)(operation, shown(first), shown(other));
  if (tz === null && zoneAt(first)) throw hasZone(operation, shown(first));
  return zoneAt(first) ?? null;
}

function differentZones(operation: string, a: unknown, b: unknown): ValueError {
  return new ValueError(`${operation}: ${a} and ${b} are in different zones. Use toDatetime() with { utc: true }.`);
}

function hasZone(operation: string, what: unknown): DtypeError {
  return new DtypeError(`${operation}: ${what} has a time zone, and the dtype has none. Use tzLocalize(null).`);
}
