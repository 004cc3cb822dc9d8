import type { ArithmeticOperator, Bitmap, ComparisonOperator } from '@spanframe/kernels';
import {
  checkUnit,
  finerUnit,
  mixedZones,
  NANOS,
  Offset,
  optionalZone,
  TIME_UNITS,
  Timestamp,
  type TimeUnit,
  type Zone,
} from '@spanframe/time';
import { DataType } from 'apache-arrow';
import type { Aggregation } from '../aggregate/aggregation.ts';
import type { Operands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { DateVector } from '../date/date-vector.ts';
import { cannotCast } from '../dtype/cast.ts';
import type { Dtype } from '../dtype/dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { DurationDtype } from '../duration/duration-dtype.ts';
import { DurationVector } from '../duration/duration-vector.ts';
import { storageOfData } from '../numeric/from-arrow.ts';
import type { NumericVector } from '../numeric/numeric-vector.ts';
import { PeriodVector } from '../period/period-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import { betweenTicks, spreadTicks, totalTicks } from '../temporal/aggregate-times.ts';
import { formatTimes } from '../temporal/format-column.ts';
import { mapMoments } from '../temporal/moments.ts';
import { type ReadTimeOptions, TemporalDtype } from '../temporal/temporal-dtype.ts';
import { combineTicks, compareTicks, rescale, rescaleExactly } from '../temporal/ticks.ts';
import { TimestampVector } from './timestamp-vector.ts';
import { parseTimestamps, toTimestamps } from './to-timestamps.ts';

/** The dtype of timestamps counted in one unit: instants shown in one zone, or wall times without any. */
export class TimestampDtype extends TemporalDtype<'timestamp'> {
  /** Always `'timestamp'`. */
  readonly tag = 'timestamp';
  /** Such as `'datetime64[us]'` or `'datetime64[us, Europe/Paris]'`. */
  readonly name: string;
  /** What the ticks count. */
  readonly unit: TimeUnit;
  /** The nanoseconds in {@link unit}. */
  readonly tickNanos: bigint;
  /** The name of the zone, or `null`. */
  readonly tz: string | null;
  /** The rules of the zone, or `null`. */
  readonly zone: Zone | null;

  /** Timestamps in `unit`, and in the zone `tz` if there is one. */
  constructor(unit: TimeUnit, tz?: string | null) {
    super();
    this.unit = checkUnit('TimestampDtype', unit);
    this.tickNanos = NANOS[unit];
    this.zone = optionalZone(tz);
    this.tz = this.zone?.name ?? null;
    this.name = this.tz === null ? `datetime64[${unit}]` : `datetime64[${unit}, ${this.tz}]`;
  }

  /** Timestamps over their ticks. */
  wrap(ticks: NumericVector<'int64'>): TimestampVector {
    return new TimestampVector(this, ticks);
  }

  /** Takes timestamps, their text, `Date` objects and numbers of ticks. Wall times are read in the zone. */
  fromValues(values: readonly unknown[]): TimestampVector {
    return toTimestamps(values, { operation: this.name, into: this.unit, tz: this.tz });
  }

  /** Parses the common spellings of times, or a `format`. */
  parse(text: StringVector, options: ReadTimeOptions): TimestampVector {
    return parseTimestamps(text, { ...options, into: this.unit, tz: this.tz });
  }

  /** The finer unit; and UTC, for two different zones. Dates go with wall times. */
  override commonWith(other: Dtype): Dtype | undefined {
    if (other.tag === 'date' && this.tz === null) return this;
    if (!(other instanceof TimestampDtype) || !this.#isLike(other)) return undefined;
    return new TimestampDtype(finerUnit(this.unit, other.unit), this.tz === other.tz ? this.tz : 'UTC');
  }

  /** Also writes text, straight into bytes. */
  override castTo(vector: Vector, target: Dtype): Vector | undefined {
    return target.tag === 'string' ? formatTimes(vector as TimestampVector, 'printed') : super.castTo(vector, target);
  }

  /** Also converts dates, periods, and timestamps of another unit or zone. */
  override castFrom(vector: Vector): Vector | undefined {
    const options = { operation: 'astype', into: this.unit, tz: this.tz };
    if (vector instanceof PeriodVector) return toTimestamps(vector.toTimestamp(), options);
    if (vector instanceof DateVector) return toTimestamps(vector, options);
    if (!(vector instanceof TimestampVector)) return super.castFrom(vector);
    if (this.#isLike(vector.dtype)) return rescale('astype', vector, this);
    throw cannotCast(vector.dtype, this, 'Add or drop a zone with tzLocalize().');
  }

  /** Adds or subtracts a calendar offset. */
  override applyObject(
    operator: ArithmeticOperator,
    vector: Vector,
    object: unknown,
    reflected: boolean,
  ): Vector | undefined {
    if (!(object instanceof Offset) || !(operator === 'add' || (operator === 'sub' && !reflected))) return undefined;
    if (object.fixedLength && (object.isAbsolute || !this.zone)) return undefined;
    const offset = operator === 'add' ? object : object.neg();
    const dtype = new TimestampDtype(finerUnit(this.unit, offset.unit), this.tz);
    return mapMoments(operator, vector as TimestampVector, dtype, offset.stepIn(this.zone, dtype.unit));
  }

  /** Moves by durations, and measures between timestamps. */
  override arithmetic(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
    const { left, right } = operands;
    const isTime = (side: Vector) => side instanceof TimestampVector || side instanceof DurationVector;
    if (!isTime(left) || !isTime(right) || (operator !== 'add' && operator !== 'sub')) return undefined;
    const [sides, unit] = [{ ...operands, left, right }, finerUnit(left.unit, right.unit)];
    if (right instanceof DurationVector || (operator === 'add' && left instanceof DurationVector)) {
      return combineTicks(operator, sides, new TimestampDtype(unit, this.tz));
    }
    if (operator === 'add' || left instanceof DurationVector) return undefined;
    if (!this.#isLike(right.dtype)) throw mixedZones(operator, left.dtype, right.dtype);
    return combineTicks(operator, sides, new DurationDtype(unit));
  }

  /** Exact comparison across units and zones. An instant is unequal to a wall time, and has no order with it. */
  override compare(operator: ComparisonOperator, operands: Operands): Bitmap | undefined {
    const { left, right } = operands;
    if (!(left instanceof TimestampVector && right instanceof TimestampVector)) return undefined;
    if (left.dtype.#isLike(right.dtype)) return compareTicks(operator, { ...operands, left, right });
    if (operator === 'eq' || operator === 'ne') return undefined;
    throw mixedZones(operator, left.dtype, right.dtype);
  }

  /** Exact means, and spreads as durations. */
  override aggregate(vector: Vector, aggregation: Aggregation): Vector | undefined {
    const [{ name }, times] = [aggregation, vector as TimestampVector];
    if (name === 'mean') return totalTicks(times, aggregation);
    return name === 'std' || name === 'sem' ? spreadTicks(times, aggregation, new DurationDtype(this.unit)) : undefined;
  }

  /** Linear interpolation, in whole ticks. */
  override between(lower: Vector, upper: Vector, fractions: Float64Array): Vector {
    return betweenTicks(lower as TimestampVector, upper as TimestampVector, fractions);
  }

  protected override representTimes(values: Vector): Vector | undefined {
    const alike =
      values instanceof TimestampVector ? this.#isLike(values.dtype) : values instanceof DateVector && !this.zone;
    return alike ? rescaleExactly(values as TimestampVector, this) : undefined;
  }

  protected override parseOperand(text: StringVector): Vector {
    return parseTimestamps(text, { operation: 'read', coerce: true, tz: this.tz });
  }

  /** Whether both are instants, or both wall times. */
  #isLike(other: TimestampDtype): boolean {
    return (this.tz === null) === (other.tz === null);
  }
}

/** Timestamps in every unit and zone. A `Date` is an instant in milliseconds, shown in UTC. */
export const timestampFamily: DtypeFamily = {
  parse(name) {
    const [, unit, tz] = /^(?:datetime64|M8)\[(s|ms|us|ns)(?:, ?(.+))?\]$/.exec(name) ?? [];
    return unit ? new TimestampDtype(unit as TimeUnit, tz) : undefined;
  },
  owns: (value) => value instanceof Timestamp || value instanceof Date,
  infer: (values) => toTimestamps(values, { operation: 'array' }).dtype,
  fromArrow(data) {
    if (!DataType.isTimestamp(data.type)) return undefined;
    return new TimestampDtype(TIME_UNITS[data.type.unit], data.type.timezone || null).wrap(
      storageOfData(data, 'int64'),
    );
  },
};
