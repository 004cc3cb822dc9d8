import { TIME_UNITS, Timedelta, type TimeUnit } from '@spanframe/time';
import { type Data, Duration } from 'apache-arrow';
import { WrappedVector } from '../core/wrapped-vector.ts';
import type { NumericVector } from '../numeric/numeric-vector.ts';
import type { DurationDtype } from './duration-dtype.ts';

/** A column of exact durations: int64 ticks and a unit. */
export class DurationVector extends WrappedVector<'duration', NumericVector<'int64'>, DurationDtype> {
  /** What the ticks count. */
  get unit(): TimeUnit {
    return this.dtype.unit;
  }

  /** The duration in a present row. */
  valueAt(row: number): Timedelta {
    return Timedelta.fromTicks(this.storage.data[row] as bigint, this.unit);
  }

  /** The same memory as an Arrow duration. */
  override toArrowData(): Data {
    return this.storage.toArrowData().clone(new Duration(TIME_UNITS.indexOf(this.unit)));
  }
}
