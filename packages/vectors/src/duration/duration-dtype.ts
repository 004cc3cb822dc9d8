import { floorDivide } from '@spanframe/kernels';
import { finerUnit, NANOS, TIME_UNITS, Timedelta, type TimeUnit } from '@spanframe/time';
import { DataType } from 'apache-arrow';
import { isMissing } from '../build/input.ts';
import { cannotHold } from '../dtype/cast.ts';
import { Dtype } from '../dtype/dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { storageOfData } from '../numeric/from-arrow.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { DurationVector } from './duration-vector.ts';

/** The dtype of durations counted in one unit. */
export class DurationDtype extends Dtype<'duration'> {
  /** Always `'duration'`. */
  readonly tag = 'duration';
  /** Such as `'timedelta64[us]'`. */
  readonly name: string;
  /** What the ticks count. */
  readonly unit: TimeUnit;

  /** Durations in `unit`. */
  constructor(unit: TimeUnit) {
    super();
    this.unit = unit;
    this.name = `timedelta64[${unit}]`;
  }

  /** `NaT`. */
  override get missingText(): string {
    return 'NaT';
  }

  /** Takes `Timedelta` values. */
  fromValues(values: readonly unknown[]): DurationVector {
    const ticks = values.map((value, row) => {
      if (value instanceof Timedelta) return floorDivide(value.value, NANOS[this.unit]);
      if (isMissing(value)) return null;
      throw cannotHold(this, value, row);
    });
    return new DurationVector(this, numericDtype('int64').fromValues(ticks));
  }

  /** The finer of two units. */
  override commonWith(other: Dtype): Dtype | undefined {
    return other instanceof DurationDtype ? new DurationDtype(finerUnit(this.unit, other.unit)) : undefined;
  }
}

/** Durations in every unit. */
export const durationFamily: DtypeFamily = {
  parse(name) {
    const unit = TIME_UNITS.find((candidate) => name === `timedelta64[${candidate}]`);
    return unit && new DurationDtype(unit);
  },
  owns: (value) => value instanceof Timedelta,
  infer: (values) =>
    new DurationDtype(
      values.reduce<TimeUnit>((unit, v) => (v instanceof Timedelta ? finerUnit(unit, v.unit) : unit), 's'),
    ),
  fromArrow(data) {
    if (!DataType.isDuration(data.type)) return undefined;
    return new DurationVector(new DurationDtype(TIME_UNITS[data.type.unit]), storageOfData(data, 'int64'));
  },
};
