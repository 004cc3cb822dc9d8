import { INT64_MAX, OverflowError } from '@spanframe/kernels';
import { checkUnit, NANOS, type TimeUnit } from '../units.ts';
import { formatDuration } from './format-duration.ts';

/** An exact length of time: an int64 count of a unit. */
export class Timedelta {
  /** The count of {@link unit}. */
  readonly ticks: bigint;
  /** What {@link ticks} counts. */
  readonly unit: TimeUnit;

  private constructor(ticks: bigint, unit: TimeUnit) {
    this.ticks = ticks;
    this.unit = unit;
  }

  /** A duration of `ticks` times `unit`. */
  static fromTicks(ticks: bigint, unit: TimeUnit): Timedelta {
    if (ticks > INT64_MAX || ticks < -INT64_MAX) {
      throw new OverflowError(`Timedelta: ${ticks} ${unit} does not fit in 64 bits. Use a coarser unit.`);
    }
    return new Timedelta(ticks, checkUnit('Timedelta.fromTicks', unit));
  }

  /** The count of nanoseconds. */
  get value(): bigint {
    return this.ticks * NANOS[this.unit];
  }

  /** Text such as `1 days 02:03:04`. */
  toString(): string {
    return formatDuration(this.value);
  }
}
