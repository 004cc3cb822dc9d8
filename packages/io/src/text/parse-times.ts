import { NANOS } from '@spanframe/time';
import {
  dateDtype,
  parseDurations,
  parseTimestamps,
  type StringVector,
  type TemporalDtype,
  TimeDtype,
  type Vector,
} from '@spanframe/vectors';
import { COLON, isDigit, MINUS, PLUS, POINT, ZERO } from './ascii.ts';
import type { Conventions } from './conventions.ts';
import { respellDates } from './date-spellings.ts';
import { everyCell, keepRows } from './text-column.ts';

/** A dtype of times, or a kind whose unit and zone the text decides. */
export type TimeType = TemporalDtype | 'timestamp' | 'duration' | 'time';

const LETTER_S = 0x53;
const LETTER_Z = 0x5a;
const ISO_DATE_BYTES = 10;
const ISO_TIMESTAMP = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[-+]\d\d(:?\d\d)?)?)?$/;
const DURATION = /^(-?\d+ days?(,? \+?\d\d?:\d\d:\d\d(\.\d{1,9})?)?|-?P(-?\d+D)?T(\d[\d.]*[HMS]){1,3}|-?P\d+D)$/;
const TIME_OF_DAY = /^\d\d:\d\d:\d\d(\.\d{1,9})?$/;

/** Text as times, missing where it is unreadable, out of range, or finer than the unit. */
export function parseTimes(text: StringVector, type: TimeType, conventions: Conventions): Vector {
  const tag = typeof type === 'string' ? type : type.tag;
  const dated = tag === 'timestamp' || tag === 'date';
  const format = dated ? conventions.dateFormat : undefined;
  const respell = dated && format === undefined && !everyRow(text, startsWithYear);
  const iso = (respell && respellDates(text, conventions, true)) || text;
  return parseIso(iso, type, format);
}

/** {@link parseTimes} for text in ISO 8601, or in a `strptime` format. */
export function parseIso(text: StringVector, type: TimeType, format?: string): Vector {
  const options = { operation: 'read', coerce: true, format };
  if (type === 'duration') return parseDurations(text, options);
  if (type === 'timestamp')
    return parseTimestamps(text, { ...options, tz: format ? formatZone(format) : sharedZone(text) });
  const fitsIn = (tickNanos: bigint) => {
    const digits = 10 - String(tickNanos).length;
    return (column: StringVector, row: number) => secondDecimals(column, row) <= digits;
  };
  const dtype = type === 'time' ? new TimeDtype(everyRow(text, fitsIn(NANOS.us)) ? 'us' : 'ns') : type;
  if (dtype.tag === 'period' || dtype.tag === 'date' || dtype.tickNanos === 1n) return dtype.parse(text, options);
  const fits = fitsIn(dtype.tickNanos);
  return dtype.parse(
    keepRows(text, (row) => fits(text, row)),
    options,
  );
}

/** The column as dates, timestamps, durations or times of day, if every cell has such a shape. */
export function inferTimes(text: StringVector, first: number, conventions: Conventions): Vector | undefined {
  const { dateFormat } = conventions;
  const cell = text.valueAt(first);
  if (dateFormat !== undefined) {
    const type = /%[HIMSTXcf]/.test(dateFormat) ? 'timestamp' : dateDtype;
    if (parseIso(text.sliceRows(first, first + 1), type, dateFormat).nullCount === 0)
      return parseIso(text, type, dateFormat);
  }
  if (DURATION.test(cell))
    return everyCell(text, (other) => DURATION.test(other)) ? parseIso(text, 'duration') : undefined;
  if (TIME_OF_DAY.test(cell)) return everyRow(text, startsWithClock) ? parseIso(text, 'time') : undefined;
  const iso = ISO_TIMESTAMP.test(cell) && everyRow(text, isIsoShaped) ? text : respellDates(text, conventions, false);
  if (!iso) return undefined;
  const datesOnly = everyRow(iso, ({ data: { offsets } }, row) => offsets[row + 1] - offsets[row] === ISO_DATE_BYTES);
  return parseIso(iso, datesOnly ? dateDtype : 'timestamp');
}

function everyRow(text: StringVector, test: (text: StringVector, row: number) => boolean): boolean {
  for (let row = 0; row < text.length; row++) if (text.isValid(row) && !test(text, row)) return false;
  return true;
}

function startsWithYear({ data: { bytes, offsets } }: StringVector, row: number): boolean {
  const at = offsets[row];
  return bytes[at + 4] === MINUS && isDigit(bytes[at + 2]) && isDigit(bytes[at + 3]);
}

function startsWithClock({ data: { bytes, offsets } }: StringVector, row: number): boolean {
  return offsets[row + 1] - offsets[row] >= 8 && bytes[offsets[row] + 2] === COLON && bytes[offsets[row] + 5] === COLON;
}

function isIsoShaped(text: StringVector, row: number): boolean {
  const { bytes, offsets } = text.data;
  const [at, size] = [offsets[row], offsets[row + 1] - offsets[row]];
  const last = bytes[at + size - 1];
  const ends =
    size === ISO_DATE_BYTES || (size > 15 && bytes[at + 13] === COLON && (isDigit(last) || last === LETTER_Z));
  return ends && startsWithYear(text, row) && bytes[at + 7] === MINUS;
}

/** The number of decimals of a second that a cell needs. */
function secondDecimals({ data: { bytes, offsets } }: StringVector, row: number): number {
  const [start, end] = [offsets[row], offsets[row + 1]];
  let point = end - 1;
  while (point > start && bytes[point] !== POINT) point--;
  let [at, needed] = [point + 1, 0];
  for (; point > start && at < end && isDigit(bytes[at]); at++) if (bytes[at] !== ZERO) needed = at - point;
  return bytes[point - 3] === COLON || (at < end && bytes[at] === LETTER_S) ? needed : 0;
}

function formatZone(format: string): string | null {
  return /%:?[zZ]/.test(format) ? 'UTC' : null;
}

/** `null` if some cell has no offset; `'UTC'` if the offsets differ; `undefined` to take the one that they share. */
function sharedZone(text: StringVector): string | null | undefined {
  const { bytes, offsets } = text.data;
  let [shared, differs] = [-1, false];
  const zoned = everyRow(text, (_, row) => {
    const [clock, end] = [offsets[row] + ISO_DATE_BYTES, offsets[row + 1]];
    // The digits of the offset and its sign, read backwards, tell one offset from another.
    let key = 0;
    for (let at = end - 1; at > clock; at--) {
      key = (Math.imul(key, 31) + bytes[at]) & 0x7fffffff;
      if (bytes[at] !== PLUS && bytes[at] !== MINUS && bytes[at] !== LETTER_Z) continue;
      differs ||= shared >= 0 && key !== shared;
      shared = key;
      return true;
    }
    return false;
  });
  return zoned && shared >= 0 ? (differs ? 'UTC' : undefined) : null;
}
