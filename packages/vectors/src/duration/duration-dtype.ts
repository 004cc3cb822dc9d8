import {
  type ArithmeticOperator,
  type Bitmap,
  type ComparisonOperator,
  OverflowError,
  runningSumInt64,
} from '@spanframe/kernels';
import { checkUnit, finerUnit, NANOS, TIME_UNITS, Tick, Timedelta, type TimeUnit } from '@spanframe/time';
import { DataType } from 'apache-arrow';
import type { Aggregation } from '../aggregate/aggregation.ts';
import type { Scan } from '../aggregate/scan.ts';
import type { Operands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import type { Dtype } from '../dtype/dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { storageOfData } from '../numeric/from-arrow.ts';
import { int64Vector, type NumericVector } from '../numeric/numeric-vector.ts';
import type { StringVector } from '../string/string-vector.ts';
import { betweenTicks, spreadTicks, totalTicks } from '../temporal/aggregate-times.ts';
import { formatTimes } from '../temporal/format-column.ts';
import { type ReadTimeOptions, TemporalDtype } from '../temporal/temporal-dtype.ts';
import { compareTicks, rescale, rescaleExactly } from '../temporal/ticks.ts';
import { durationArithmetic } from './arithmetic.ts';
import { DurationVector } from './duration-vector.ts';
import { parseDurations, toDurations } from './to-durations.ts';

/** The dtype of durations counted in one unit. */
export class DurationDtype extends TemporalDtype<'duration'> {
  /** Always `'duration'`. */
  readonly tag = 'duration';
  /** Such as `'timedelta64[us]'`. */
  readonly name: string;
  /** What the ticks count. */
  readonly unit: TimeUnit;
  /** The nanoseconds in {@link unit}. */
  readonly tickNanos: bigint;

  /** Durations in `unit`. */
  constructor(unit: TimeUnit) {
    super();
    this.unit = checkUnit('DurationDtype', unit);
    this.tickNanos = NANOS[unit];
    this.name = `timedelta64[${unit}]`;
  }

  /** Durations over their ticks. */
  wrap(ticks: NumericVector<'int64'>): DurationVector {
    return new DurationVector(this, ticks);
  }

  /** Takes durations, their text, and numbers of ticks. */
  fromValues(values: readonly unknown[]): DurationVector {
    return toDurations(values, { operation: this.name, into: this.unit });
  }

  /** Parses any spelling of durations, or a `format`. */
  parse(text: StringVector, options: ReadTimeOptions): DurationVector {
    return parseDurations(text, { ...options, into: this.unit });
  }

  /** The finer of two units. */
  override commonWith(other: Dtype): Dtype | undefined {
    return other instanceof DurationDtype ? new DurationDtype(finerUnit(this.unit, other.unit)) : undefined;
  }

  /** Also writes text, straight into bytes. */
  override castTo(vector: Vector, target: Dtype): Vector | undefined {
    return target.tag === 'string' ? formatTimes(vector as DurationVector, 'printed') : super.castTo(vector, target);
  }

  /** Also converts between units, rounding down. */
  override castFrom(vector: Vector): Vector | undefined {
    return vector instanceof DurationVector ? rescale('astype', vector, this) : super.castFrom(vector);
  }

  /** Arithmetic with durations and numbers. */
  override arithmetic(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
    return durationArithmetic(operator, operands);
  }

  /** Exact comparison across units. */
  override compare(operator: ComparisonOperator, operands: Operands): Bitmap | undefined {
    const { left, right } = operands;
    if (!(left instanceof DurationVector && right instanceof DurationVector)) return undefined;
    return compareTicks(operator, { ...operands, left, right });
  }

  /** Negation and absolute value. */
  override unary(operator: 'neg' | 'abs', vector: Vector): Vector {
    const durations = vector as DurationVector;
    return durations.withStorage(durations.storage[operator]());
  }

  /** Exact sums and means, spreads, and tests for zero. */
  override aggregate(vector: Vector, aggregation: Aggregation): Vector | undefined {
    const [{ name }, durations] = [aggregation, vector as DurationVector];
    if (name === 'sum' || name === 'mean') return totalTicks(durations, aggregation);
    if (name === 'std' || name === 'sem') return spreadTicks(durations, aggregation, this);
    const { storage } = durations;
    return name === 'any' || name === 'all' ? storage.dtype.aggregate(storage, aggregation) : undefined;
  }

  /** Checked running sums. */
  override scan(vector: Vector, { name, groups, validity }: Scan): Vector | undefined {
    if (name !== 'cumsum') return undefined;
    const onOverflow = (row: number) => {
      throw new OverflowError(`cumsum: the result at row ${row} does not fit in ${this}. Use a coarser unit.`);
    };
    const sums = runningSumInt64((vector as DurationVector).ticks, validity, groups, { onOverflow, symmetric: true });
    return this.wrap(int64Vector(sums, validity));
  }

  /** Linear interpolation, in whole ticks. */
  override between(lower: Vector, upper: Vector, fractions: Float64Array): Vector {
    return betweenTicks(lower as DurationVector, upper as DurationVector, fractions);
  }

  protected override representTimes(values: Vector): Vector | undefined {
    return values instanceof DurationVector ? rescaleExactly(values, this) : undefined;
  }

  protected override parseOperand(text: StringVector): Vector {
    return parseDurations(text, { operation: 'read', coerce: true });
  }
}

/** Durations in every unit. Offsets of fixed length count as durations too. */
export const durationFamily: DtypeFamily = {
  parse(name) {
    const [, unit] = /^(?:timedelta64|m8)\[(s|ms|us|ns)\]$/.exec(name) ?? [];
    return unit ? new DurationDtype(unit as TimeUnit) : undefined;
  },
  owns: (value) => value instanceof Timedelta || value instanceof Tick,
  infer: (values) =>
    new DurationDtype(
      (values as (Timedelta | null)[]).reduce<TimeUnit>((unit, v) => finerUnit(unit, v?.unit ?? 's'), 's'),
    ),
  fromArrow(data) {
    if (!DataType.isDuration(data.type)) return undefined;
    return new DurationDtype(TIME_UNITS[data.type.unit]).wrap(storageOfData(data, 'int64'));
  },
};
