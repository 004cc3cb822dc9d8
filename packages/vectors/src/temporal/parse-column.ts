import {
  isMissing,
  isSet,
  OverflowError,
  type PlainForm,
  readPlainTimes,
  SpanframeError,
  showValue,
  validWords,
} from '@spanframe/kernels';
import {
  type ByteReader,
  isMissingText,
  NANOS,
  Reading,
  type TextParser,
  TickCodec,
  type TimeUnit,
  unreadable,
} from '@spanframe/time';
import type { Vector } from '../core/vector.ts';
import { int64Vector, type NumericVector } from '../numeric/numeric-vector.ts';
import { stringDtype } from '../string/string-dtype.ts';
import type { StringVector } from '../string/string-vector.ts';
import { MissingRows } from './moments.ts';
import type { ReadTimeOptions } from './temporal-dtype.ts';

/** How to parse one kind of time. */
export interface ColumnParser {
  /** What error messages call a value. */
  readonly kind: string;
  /** Reads the common shape from bytes. */
  readonly quick?: ByteReader;
  /** Reads the rows that `quick` does not. */
  readonly general: TextParser;
  /** The form of the rows that need no `finish`, which are then read in bulk. It may wait for a first row to tell. */
  readonly plain?: () => PlainForm | undefined;
  /** Has the last word on each reading; false makes its row missing. */
  readonly finish?: (reading: Reading, row: number) => boolean;
}

/** Parsed integers, and what they count. */
export type ParsedTicks = [ticks: NumericVector<'int64'>, unit: TimeUnit];

/** Parses text into counts of `unit`; without one, of microseconds, or of nanoseconds if some row spells them. */
export function parseTicks(
  text: StringVector,
  parser: ColumnParser,
  options: ReadTimeOptions,
  unit?: TimeUnit,
): ParsedTicks {
  if (unit) return [parseInto(text, parser, options, NANOS[unit]), unit];
  const coarse = parseRows(text, parser, options, NANOS.us, true);
  const ticks = coarse ?? parseInto(text, parser, options, NANOS.ns);
  return [ticks, ticks.nullCount === ticks.length ? 's' : coarse ? 'us' : 'ns'];
}

/** Parses text into counts of `tickNanos`, rounded down. */
export function parseInto(
  text: StringVector,
  parser: ColumnParser,
  options: ReadTimeOptions,
  tickNanos: bigint,
): NumericVector<'int64'> {
  return parseRows(text, parser, options, tickNanos, false) as NumericVector<'int64'>;
}

function parseRows(
  text: StringVector,
  { kind, quick, general, plain, finish }: ColumnParser,
  { operation, coerce }: ReadTimeOptions,
  tickNanos: bigint,
  stopIfPrecise: boolean,
): NumericVector<'int64'> | undefined {
  const { bytes, offsets } = text.data;
  const output = new TickCodec(new BigInt64Array(text.length), tickNanos);
  const valid = validWords(text.validity);
  const missing = new MissingRows(text);
  const reading = new Reading();
  const readSlowly = (row: number): boolean => {
    const value = text.valueAt(row);
    if (isMissingText(value)) return false;
    const why = general(value, reading);
    if (why && !coerce) throw unreadable(operation, kind, value, why, row);
    return !why;
  };
  let stopped = false;
  const readRow = (row: number): boolean => {
    if (!isSet(valid, row)) return true;
    const read = quick?.(bytes, offsets[row], offsets[row + 1], reading) || readSlowly(row);
    if (read && stopIfPrecise && reading.precise) stopped = true;
    else if (!read || (finish && !finish(reading, row))) missing.add(row);
    else if (!output.write(row, reading)) {
      if (!coerce) throw tooLarge(operation, text.valueAt(row), row, tickNanos);
      missing.add(row);
    }
    return !stopped;
  };
  let row = 0;
  while (!stopped && row < text.length && !plain?.()) readRow(row++);
  const form = plain?.();
  if (form && !stopped) {
    const decimals = 10 - String(tickNanos).length;
    row = readPlainTimes(text.data, form, { from: row, ticks: output.ticks, decimals, readOther: readRow });
  }
  while (!stopped && row < text.length) readRow(row++);
  return stopped ? undefined : int64Vector(output.ticks, missing.validity);
}

function tooLarge(operation: string, text: string, row: number, tickNanos: bigint): OverflowError {
  const unit = Object.entries(NANOS).find(([, size]) => size === tickNanos)?.[0];
  return new OverflowError(`${operation}: ${showValue(text)} at row ${row} does not fit in 64 bits of ${unit}.`);
}

/** Converts each present value with `read`. A refusal names its row, or under `coerce` gives `null`. */
export function readEach<R>(
  values: readonly unknown[],
  { operation, coerce }: ReadTimeOptions,
  read: (operation: string, value: unknown) => R,
): (R | null)[] {
  return Array.from(values, (value, row) => {
    try {
      return isMissing(value) ? null : read(operation, value);
    } catch (error) {
      if (!(error instanceof SpanframeError)) throw error;
      return coerce ? null : read(`${operation} at row ${row}`, value);
    }
  });
}

/** Converts a list that may mix text with other values: the text goes through the column parser. */
export function readMixed<V extends Vector>(
  values: readonly unknown[],
  parse: (text: StringVector) => V,
  convert: (others: readonly unknown[]) => V,
  checkPair?: (parsed: V, others: V) => void,
): V {
  const isText = (value: unknown) => typeof value === 'string';
  if (!values.some(isText)) return convert(values);
  const parsed = parse(stringDtype.fromValues(values.map((value) => (isText(value) ? value : null))));
  if (values.every((value) => isText(value) || isMissing(value))) return parsed;
  const others = convert(values.map((value) => (isText(value) ? null : value)));
  if (parsed.nullCount === parsed.length) return others;
  if (others.nullCount < others.length) checkPair?.(parsed, others);
  return parsed.fillna(others) as unknown as V;
}
