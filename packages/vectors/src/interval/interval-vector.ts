import type { ReadOptions, Vector } from '../core/vector.ts';
import { WrappedVector } from '../core/wrapped-vector.ts';
import type { TupleVector } from '../tuple/tuple-vector.ts';
import { type Closed, type Endpoint, Interval } from './interval.ts';
import type { IntervalDtype } from './interval-dtype.ts';

/** A column of intervals: a struct of left and right ends, and one closed side. */
export class IntervalVector extends WrappedVector<'interval', TupleVector, IntervalDtype> {
  /** The lower ends. */
  get left(): Vector {
    return this.storage.parts[0];
  }

  /** The upper ends. */
  get right(): Vector {
    return this.storage.parts[1];
  }

  /** The ends that belong to each interval. */
  get closed(): Closed {
    return this.dtype.closed ?? 'right';
  }

  /** The interval in a present row. */
  valueAt(row: number, options?: ReadOptions): Interval {
    const [left, right] = this.storage.valueAt(row, options) as Endpoint[];
    return new Interval(left, right, { closed: this.closed });
  }
}
