import { checkOptions, shiftOptions } from '@spanframe/kernels';
import {
  asfreqStep,
  CLOCK_FIELDS,
  defineGetters,
  type EdgeOption,
  type FrequencyLike,
  isEnd,
  type Offset,
  Period,
  type PeriodFields,
  type PeriodFrequency,
  periodDateFields,
  periodFormatter,
  timestampRule,
  toPeriodFrequency,
} from '@spanframe/time';
import type { BooleanVector } from '../boolean/boolean-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import { cyclicColumn, dateColumn, type FieldVector } from '../temporal/fields.ts';
import { formatEach } from '../temporal/format-column.ts';
import { mapMoments } from '../temporal/moments.ts';
import { TemporalVector } from '../temporal/temporal-vector.ts';
import { TimestampDtype } from '../timestamp/timestamp-dtype.ts';
import type { TimestampVector } from '../timestamp/timestamp-vector.ts';
import { PeriodDtype } from './period-dtype.ts';

export interface PeriodVector extends PeriodFields<FieldVector, BooleanVector> {}

/** A column of periods: int64 ordinals and a frequency. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the fields
export class PeriodVector extends TemporalVector<'period', PeriodDtype> {
  static {
    defineGetters(PeriodVector, periodDateFields(), (periods, field, name) => {
      const { frequency } = periods.dtype;
      const days = mapMoments(name, periods, new PeriodDtype('D'), (moment) => !!frequency.toFieldTime(moment));
      return dateColumn(name, days, (date) => field(date, frequency));
    });
    defineGetters(PeriodVector, CLOCK_FIELDS, (periods, field) => cyclicColumn(periods, field));
  }

  /** The offset from one period to the next. */
  get freq(): Offset {
    return this.dtype.frequency.offset;
  }

  /** The frequency, such as `'M'` or `'Q-DEC'`. */
  get freqstr(): string {
    return this.dtype.frequency.name;
  }

  /** The first time in each period. */
  get startTime(): TimestampVector {
    return this.toTimestamp();
  }

  /** The last time in each period. */
  get endTime(): TimestampVector {
    return this.toTimestamp({ how: 'end' });
  }

  /** The periods of `freq` that hold the ends of these, or their starts. */
  asfreq(freq: FrequencyLike | PeriodFrequency, options?: EdgeOption): PeriodVector {
    const { how = 'end' } = checkOptions('asfreq', options, ['how']);
    const dtype = new PeriodDtype(freq);
    return mapMoments('asfreq', this, dtype, asfreqStep(this.dtype.frequency, dtype.frequency, isEnd('asfreq', how)));
  }

  /** The starts, or the ends. See `Period.toTimestamp`. */
  toTimestamp(freq?: FrequencyLike | EdgeOption | null, options?: EdgeOption): TimestampVector {
    const [given, rest] = shiftOptions<FrequencyLike | null, EdgeOption>(freq, options);
    const { how = 'start' } = checkOptions('toTimestamp', rest, ['how']);
    const [from, via] = [this.dtype.frequency, given ? toPeriodFrequency(given) : undefined];
    const { step, unit } = timestampRule(from, via, how);
    return mapMoments('toTimestamp', this, new TimestampDtype(unit), step);
  }

  /** Text in a `strftime` format, where `%q` is the quarter and `%F` its fiscal year. */
  strftime(format?: string | null): StringVector {
    return formatEach(this, periodFormatter(this.dtype.frequency, format));
  }

  /** The period in a present row. */
  valueAt(row: number): Period {
    return Period.fromOrdinal(this.ticks[row], this.dtype.frequency);
  }

  /** Each period as it prints. */
  override toText(): (string | null)[] {
    return this.strftime().toArray();
  }
}
