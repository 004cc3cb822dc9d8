import { allocateWords, Bitmap, cyclicField, OverflowError } from '@spanframe/kernels';
import { CivilDate, type CyclicField, calendarNames, isoCalendar, type LocaleOption, weekdayOf } from '@spanframe/time';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { stringDtype } from '../string/string-dtype.ts';
import type { StringVector } from '../string/string-vector.ts';
import { forEachMoment } from './moments.ts';
import type { TemporalVector } from './temporal-vector.ts';

/** A column of a field such as the month or the hour. */
export type FieldVector = NumericVector<'int32'>;

/** The ISO 8601 year, week and weekday of each row. */
export type IsoCalendarVectors = { readonly [Field in 'year' | 'week' | 'day']: FieldVector };

/** A field that repeats, such as the hour of the day, of durations or wall times. */
export function cyclicColumn(source: TemporalVector, [size, period]: Required<CyclicField>): FieldVector {
  const { tickNanos } = source.dtype;
  const values =
    size < tickNanos
      ? finerThanTick(source, period, size)
      : cyclicField(source.ticks, period / tickNanos, size / tickNanos);
  return new NumericVector(numericDtype('int32'), values, source.validity);
}

function finerThanTick(
  { ticks, length, dtype: { tickNanos } }: TemporalVector,
  period: bigint,
  size: bigint,
): Int32Array {
  if (period <= tickNanos) return new Int32Array(length);
  const scale = Number(tickNanos / size);
  return cyclicField(ticks, period / tickNanos, 1n).map((count) => count * scale);
}

/** A number for the date of each wall time. */
export function dateNumbers(name: string, walls: TemporalVector, field: (date: CivilDate) => unknown): FieldVector {
  const values = new Int32Array(walls.length);
  const date = new CivilDate();
  forEachMoment(walls, ({ days }, row) => {
    const value = field(date.set(days)) as number;
    values[row] = value;
    if (values[row] !== value) throw new OverflowError(`${name}: ${value} at row ${row} does not fit in int32.`);
  });
  return new NumericVector(numericDtype('int32'), values, walls.validity);
}

/** A field of the date of each wall time. One whose name starts with `is` gives booleans. */
export function dateColumn(
  name: string,
  walls: TemporalVector,
  field: (date: CivilDate) => unknown,
): FieldVector | BooleanVector {
  if (!name.startsWith('is')) return dateNumbers(name, walls, field);
  const words = allocateWords(walls.length);
  const date = new CivilDate();
  forEachMoment(walls, ({ days }, row) => {
    if (field(date.set(days))) words[row >>> 5] |= 1 << row;
  });
  return new BooleanVector(Bitmap.fromWords(words, walls.length), walls.validity);
}

/** The name of each wall time's month or weekday. */
export function nameColumn(kind: 'month' | 'weekday', walls: TemporalVector, locale?: LocaleOption): StringVector {
  const { data, validity } = dateNumbers(kind, walls, ({ month, days }) =>
    kind === 'month' ? month - 1 : weekdayOf(days),
  );
  return stringDtype
    .fromValues(calendarNames(kind, locale))
    .gather(data as Int32Array)
    .restrict(validity);
}

/** The ISO 8601 calendar of wall times. */
export function isoCalendarColumns(walls: TemporalVector): IsoCalendarVectors {
  const column = (field: keyof IsoCalendarVectors) =>
    dateNumbers('isocalendar', walls, ({ days }) => isoCalendar(days)[field]);
  return { year: column('year'), week: column('week'), day: column('day') };
}
