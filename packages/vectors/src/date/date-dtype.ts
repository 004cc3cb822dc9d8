import { type ArithmeticOperator, type Bitmap, type ComparisonOperator, ValueError } from '@spanframe/kernels';
import {
  formatParser,
  type Moment,
  NANOS,
  Offset,
  readIsoDate,
  type TextParser,
  TimestampParser,
} from '@spanframe/time';
import { DataType, DateUnit } from 'apache-arrow';
import type { Operands } from '../compute/operands.ts';
import { operate } from '../compute/operate.ts';
import type { Vector } from '../core/vector.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { storageOfData } from '../numeric/from-arrow.ts';
import type { NumericVector } from '../numeric/numeric-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import { betweenTicks } from '../temporal/aggregate-times.ts';
import { parseInto, readMixed } from '../temporal/parse-column.ts';
import { type ReadTimeOptions, TemporalDtype } from '../temporal/temporal-dtype.ts';
import { compareTicks, rescale, rescaleExactly } from '../temporal/ticks.ts';
import { TimestampDtype } from '../timestamp/timestamp-dtype.ts';
import { TimestampVector } from '../timestamp/timestamp-vector.ts';
import { toTimestamps } from '../timestamp/to-timestamps.ts';
import { DateVector } from './date-vector.ts';

/** The dtype of calendar dates: int32 days since 1970, read and written as `YYYY-MM-DD`. */
export class DateDtype extends TemporalDtype<'date'> {
  /** Always `'date'`. */
  readonly tag = 'date';
  /** Always `'date'`. */
  readonly name = 'date';
  /** The nanoseconds in a day. */
  readonly tickNanos: bigint = NANOS.D;

  /** Dates over their day numbers. */
  wrap(days: NumericVector<'int32' | 'int64'>): DateVector {
    return new DateVector(this, days.astype('int32') as never);
  }

  /** Takes text, timestamps and `Date` objects, and numbers of days. */
  fromValues(values: readonly unknown[]): DateVector {
    const options = { operation: 'date', unit: 'D' };
    return readMixed(
      values,
      (text) => this.parse(text, options),
      (others) => toTimestamps(others, options).date,
    );
  }

  /** Parses the common spellings of dates, or a `format`. Text with a time of day is refused. */
  parse(text: StringVector, options: ReadTimeOptions): DateVector {
    const { operation, format } = options;
    const parser = new TimestampParser(options);
    const read: TextParser = format === undefined ? parser.parse.bind(parser) : formatParser(operation, format);
    const general: TextParser = (value, reading) => read(value, reading) ?? whyNoDate(reading);
    const quick = format === undefined ? readIsoDate : undefined;
    return this.wrap(parseInto(text, { kind: 'date', quick, general }, options, this.tickNanos));
  }

  /** Also takes the local dates of timestamps. */
  override castFrom(vector: Vector): Vector | undefined {
    return vector instanceof TimestampVector ? vector.date : super.castFrom(vector);
  }

  /** Moves by a calendar offset. */
  override applyObject(
    operator: ArithmeticOperator,
    vector: Vector,
    object: unknown,
    reflected: boolean,
  ): Vector | undefined {
    if (!(object instanceof Offset)) return undefined;
    return this.#asDates(operator, operate(operator, atMidnight(vector), object, reflected));
  }

  /** Moves by whole days, and measures between dates. */
  override arithmetic(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
    const [left, right] = [atMidnight(operands.left), atMidnight(operands.right)];
    const result = new TimestampDtype('s').arithmetic(operator, { ...operands, left, right });
    return result && this.#asDates(operator, result);
  }

  /** Compares dates. */
  override compare(operator: ComparisonOperator, operands: Operands): Bitmap | undefined {
    return operands.left.dtype.equals(operands.right.dtype) ? compareTicks(operator, operands as never) : undefined;
  }

  /** Linear interpolation, in whole days. */
  override between(lower: Vector, upper: Vector, fractions: Float64Array): Vector {
    return betweenTicks(lower as DateVector, upper as DateVector, fractions);
  }

  protected override representTimes(values: Vector): Vector | undefined {
    return values instanceof TimestampVector && values.tz === null ? rescaleExactly(values, this) : undefined;
  }

  #asDates(operator: string, result: Vector): Vector {
    const dates = this.representTimes(result) ?? result;
    if (dates.nullCount === result.nullCount) return dates;
    throw new ValueError(`${operator}: a date moves only by whole days. Convert it with toDatetime() first.`);
  }
}

function whyNoDate({ days, nanos }: Moment): string | undefined {
  if (nanos !== 0) return 'It has a time of day.';
  return (days | 0) === days ? undefined : 'It lies beyond 32 bits of days.';
}

function atMidnight(vector: Vector): Vector {
  return vector instanceof DateVector ? rescale('date', vector, new TimestampDtype('s')) : vector;
}

/** The `date` dtype. */
export const dateDtype: DateDtype = /* @__PURE__ */ new DateDtype();

/** Dates, from both of Arrow's layouts. */
export const dateFamily: DtypeFamily = {
  parse: (name) => (/^date(32(\[day\])?(\[pyarrow\])?)?$/.test(name) ? dateDtype : undefined),
  fromArrow(data) {
    if (!DataType.isDate(data.type)) return undefined;
    if (data.type.unit === DateUnit.DAY) return dateDtype.wrap(storageOfData(data, 'int32'));
    return new TimestampDtype('ms').wrap(storageOfData(data, 'int64')).date;
  },
};
