import { type Bitmap, type ComparisonOperator, isMissing, ValueError } from '@spanframe/kernels';
import {
  checkUnit,
  finerUnit,
  formatParser,
  NANOS,
  parseTimeOfDay,
  readIsoTime,
  type TextParser,
  TIME_UNITS,
  type TimeUnit,
} from '@spanframe/time';
import { DataType } from 'apache-arrow';
import type { Operands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import type { Dtype } from '../dtype/dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { storageOfData } from '../numeric/from-arrow.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { stringDtype } from '../string/string-dtype.ts';
import type { StringVector } from '../string/string-vector.ts';
import { parseInto } from '../temporal/parse-column.ts';
import { type ReadTimeOptions, TemporalDtype } from '../temporal/temporal-dtype.ts';
import { compareTicks, rescale, rescaleExactly } from '../temporal/ticks.ts';
import { TimestampVector } from '../timestamp/timestamp-vector.ts';
import { TimeVector } from './time-vector.ts';

/** The dtype of times of day: ticks since midnight, read and written as `HH:MM:SS`. */
export class TimeDtype extends TemporalDtype<'time'> {
  /** Always `'time'`. */
  readonly tag = 'time';
  /** Such as `'time[us]'`. */
  readonly name: string;
  /** What the ticks count. */
  readonly unit: TimeUnit;
  /** The nanoseconds in {@link unit}. */
  readonly tickNanos: bigint;
  /** The storage: as in Arrow, seconds and milliseconds take 32 bits. */
  readonly storageTag: 'int32' | 'int64';

  /** Times of day in `unit`. */
  constructor(unit: TimeUnit) {
    super();
    this.unit = checkUnit('TimeDtype', unit);
    this.tickNanos = NANOS[unit];
    this.storageTag = unit === 's' || unit === 'ms' ? 'int32' : 'int64';
    this.name = `time[${unit}]`;
  }

  /** Times of day over their ticks. */
  wrap(ticks: NumericVector<'int32' | 'int64'>): TimeVector {
    return new TimeVector(this, ticks.astype(this.storageTag) as never);
  }

  /** Takes text, and values such as a `Temporal.PlainTime` that print as a time. */
  fromValues(values: readonly unknown[]): TimeVector {
    const text = values.map((value) => (isMissing(value) ? null : String(value)));
    return this.parse(stringDtype.fromValues(text), { operation: this.name });
  }

  /** Parses text such as `14:30` or `2:30 pm`, or a `format`. */
  parse(text: StringVector, options: ReadTimeOptions): TimeVector {
    const { operation, format } = options;
    const general: TextParser = format === undefined ? parseTimeOfDay : formatParser(operation, format);
    const quick = format === undefined ? readIsoTime : undefined;
    const finish = (reading: { days: number }) => {
      reading.days = 0;
      return true;
    };
    return this.wrap(parseInto(text, { kind: 'time of day', quick, general, finish }, options, this.tickNanos));
  }

  /** The finer of two units. */
  override commonWith(other: Dtype): Dtype | undefined {
    return other instanceof TimeDtype ? new TimeDtype(finerUnit(this.unit, other.unit)) : undefined;
  }

  /** Also converts between units, and takes the local times of timestamps. */
  override castFrom(vector: Vector): Vector | undefined {
    if (
      vector instanceof NumericVector &&
      vector
        .lt(0)
        .or(vector.ge(NANOS.D / this.tickNanos))
        .any()
    ) {
      throw new ValueError(`astype: some numbers are not counts of ${this.unit} within a day.`);
    }
    const times = vector instanceof TimestampVector ? vector.time : vector;
    return times instanceof TimeVector ? rescale('astype', times, this) : super.castFrom(vector);
  }

  /** Exact comparison across units. */
  override compare(operator: ComparisonOperator, operands: Operands): Bitmap | undefined {
    return operands.left.dtype.tag === operands.right.dtype.tag ? compareTicks(operator, operands as never) : undefined;
  }

  protected override representTimes(values: Vector): Vector | undefined {
    return values instanceof TimeVector ? rescaleExactly(values, this) : undefined;
  }

  protected override parseOperand(text: StringVector): Vector {
    return new TimeDtype('ns').parse(text, { operation: 'read', coerce: true });
  }
}

/** Times of day in every unit; plain `time` is in microseconds. */
export const timeFamily: DtypeFamily = {
  parse(name) {
    const match = /^time(?:(?:32|64)?\[(s|ms|us|ns)\](?:\[pyarrow\])?)?$/.exec(name);
    return match ? new TimeDtype((match[1] ?? 'us') as TimeUnit) : undefined;
  },
  fromArrow(data) {
    if (!DataType.isTime(data.type)) return undefined;
    return new TimeDtype(TIME_UNITS[data.type.unit]).wrap(
      storageOfData(data, data.type.bitWidth === 32 ? 'int32' : 'int64'),
    );
  },
};
