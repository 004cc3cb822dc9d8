import { showValue, toFloat64, ValueError } from '@spanframe/kernels';
import { daysFromDate, isDate } from '@spanframe/time';
import {
  fromTypedArray,
  isStringDtype,
  type TimestampVector,
  toDurations,
  toTimestamps,
  type Vector,
} from '@spanframe/vectors';
import type { DataFrame } from '../frame/data-frame.ts';

const DATE_PARTS = ['year', 'month', 'day'];
const CLOCK_PART = /^(hour|h|minute|m|second|s|ms|us|ns|(milli|micro|nano)second)$/;

/** The wall times that a frame spells with a column for each of year, month and day, and any finer parts. */
export function assembleTimestamps({ columns, vectors, length }: DataFrame, coerce: boolean): TimestampVector {
  const parts = columns.map((name) => name.toLowerCase().replace(/(?<=...)s$/, ''));
  const unknown = columns.find((_, at) => !DATE_PARTS.includes(parts[at]) && !CLOCK_PART.test(parts[at]));
  if (unknown !== undefined) throw new ValueError(`toDatetime: the column ${showValue(unknown)} is no part of a time.`);
  if (new Set(parts).size < parts.length || DATE_PARTS.some((part) => !parts.includes(part))) {
    throw new ValueError('toDatetime: a frame needs the columns year, month and day, and each part only once.');
  }
  const numbers = vectors.map((column): Vector => (isStringDtype(column) ? column.astype('float64') : column));
  const [years, months, days] = DATE_PARTS.map((part) => numbers[parts.indexOf(part)].astype('float64'));
  const [y, m, d] = [years, months, days].map(({ data }) => toFloat64(data));
  const counts = new Float64Array(length).map((_, row) => {
    if (!years.isValid(row) || !months.isValid(row) || !days.isValid(row)) return Number.NaN;
    if ([y[row], m[row], d[row]].every(Number.isInteger) && isDate(y[row], m[row], d[row]))
      return daysFromDate(y[row], m[row], d[row]);
    if (coerce) return Number.NaN;
    throw new ValueError(`toDatetime: there is no date ${y[row]}-${m[row]}-${d[row]} at row ${row}.`);
  });
  const options = { operation: 'toDatetime', coerce };
  return numbers.reduce<TimestampVector>(
    (times, column, at) =>
      CLOCK_PART.test(parts[at]) ? times.add(toDurations(column, { ...options, unit: parts[at] })) : times,
    toTimestamps(fromTypedArray(counts).astype('int64'), { ...options, unit: 'D' }),
  );
}
