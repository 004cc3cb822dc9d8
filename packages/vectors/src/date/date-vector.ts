import {
  DATE_FIELDS,
  type DateFields,
  defineGetters,
  EDGE_FIELDS,
  type EdgeFields,
  type LocaleOption,
  timeFormatter,
  writeDate,
  writtenText,
} from '@spanframe/time';
import { type Data, DateDay } from 'apache-arrow';
import type { BooleanVector } from '../boolean/boolean-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import {
  dateColumn,
  type FieldVector,
  type IsoCalendarVectors,
  isoCalendarColumns,
  nameColumn,
} from '../temporal/fields.ts';
import { formatEach } from '../temporal/format-column.ts';
import { TemporalVector } from '../temporal/temporal-vector.ts';
import type { DateDtype } from './date-dtype.ts';

export interface DateVector extends DateFields<FieldVector, BooleanVector>, EdgeFields<BooleanVector> {}

/** A column of calendar dates. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the fields
export class DateVector extends TemporalVector<'date', DateDtype> {
  static {
    defineGetters(DateVector, { ...DATE_FIELDS, ...EDGE_FIELDS }, (dates, field, name) =>
      dateColumn(name, dates, field),
    );
  }

  /** The ISO 8601 year, week and weekday. */
  isocalendar(): IsoCalendarVectors {
    return isoCalendarColumns(this);
  }

  /** The names of the months. */
  monthName(locale?: LocaleOption): StringVector {
    return nameColumn('month', this, locale);
  }

  /** The names of the weekdays. */
  dayName(locale?: LocaleOption): StringVector {
    return nameColumn('weekday', this, locale);
  }

  /** Text in a `strftime` format, with English names. */
  strftime(format: string): StringVector {
    return formatEach(this, timeFormatter(format, null));
  }

  /** The date in a present row, as `YYYY-MM-DD`. */
  valueAt(row: number): string {
    return writtenText((bytes) => writeDate(bytes, 0, Number(this.storage.data[row])));
  }

  /** The same memory as an Arrow date. */
  override toArrowData(): Data {
    return this.storage.toArrowData().clone(new DateDay());
  }
}
