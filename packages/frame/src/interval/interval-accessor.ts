import { DtypeError } from '@spanframe/kernels';
import {
  type ArrayInput,
  type Closed,
  type Endpoint,
  type IntervalsLike,
  IntervalVector,
  type Tag,
  type Vector,
} from '@spanframe/vectors';
import { conformTo } from '../labelled/reindex.ts';
import { Series } from '../series/series.ts';
import { concurrencySeries } from './concurrency.ts';

/** The type of `series.interval`, which has no members unless the Series may hold intervals or bins. */
export type IntervalAccessorOf<T extends Tag> = {
  [K in Tag]: K extends 'interval' | 'category' ? IntervalAccessor : never;
}[T];

/** The intervals of a Series, as `series.interval`. Row by row, another Series is matched by its labels. */
export class IntervalAccessor {
  readonly #series: Series;
  readonly #values: IntervalVector;

  /** Refuses a Series that holds neither intervals nor categories of them. */
  constructor(series: Series) {
    const values = series.values.decoded();
    if (!(values instanceof IntervalVector))
      throw new DtypeError(`interval: the Series holds ${values.dtype}, not intervals.`);
    this.#series = series;
    this.#values = values;
  }

  /** The lower ends. */
  get left(): Series {
    return this.#series.withValues(this.#values.left);
  }

  /** The upper ends. */
  get right(): Series {
    return this.#series.withValues(this.#values.right);
  }

  /** The points halfway between the ends. */
  get mid(): Series {
    return this.#series.withValues(this.#values.mid);
  }

  /** The distances between the ends. */
  get lengths(): Series {
    return this.#series.withValues(this.#values.lengths);
  }

  /** The ends that belong to each interval. */
  get closed(): Closed {
    return this.#values.closed;
  }

  /** Whether any two intervals share a point. */
  get isOverlapping(): boolean {
    return this.#values.isOverlapping;
  }

  /** Whether the intervals follow one another, upward or downward, without sharing a point. */
  get isNonOverlappingMonotonic(): boolean {
    return this.#values.isNonOverlappingMonotonic;
  }

  /** Whether each interval holds no point. */
  get isEmpty(): Series<'boolean'> {
    return this.#series.withValues(this.#values.isEmpty);
  }

  /** The same ends with another closed side. */
  setClosed(closed: Closed): Series<'interval'> {
    return this.#series.withValues(this.#values.setClosed(closed));
  }

  /** Whether each interval holds a point or a whole interval: one for all rows, or a list with one for each. */
  contains(other: unknown): Series<'boolean'> {
    return this.#series.withValues(this.#values.contains(this.#aligned('contains', other)));
  }

  /** Whether each interval shares a point with another: one for all rows, or a list with one for each. */
  overlaps(other: IntervalsLike): Series<'boolean'> {
    return this.#series.withValues(this.#values.overlaps(this.#aligned('overlaps', other)));
  }

  /** How many of `other`, intervals or points, each interval shares a point with. No pairs are built. */
  countOverlaps(other: IntervalsLike): Series<'int64'> {
    return this.#series.withValues(this.#values.countOverlaps(other));
  }

  /** For each point, the position of the first interval that holds it, or else of the first of the nearest; or -1. */
  nearest(points: ArrayInput | Endpoint): Int32Array {
    return this.#values.nearest(points);
  }

  /** The points that are in any interval, as sorted, disjoint intervals. Those that touch are joined. */
  mergeOverlaps(): Series<'interval'> {
    return this.#series.withValues(this.#values.mergeOverlaps(), null);
  }

  /** The points that are in no interval: between the first and the last, or anywhere `within` other intervals. */
  gaps(options?: { within?: IntervalsLike }): Series<'interval'> {
    return this.#series.withValues(this.#values.gaps(options), null);
  }

  /** The points that are in these intervals and not in `other`, as sorted, disjoint intervals. */
  subtract(other: IntervalsLike): Series<'interval'> {
    return this.#series.withValues(this.#values.subtract(other), null);
  }

  /** The points that are both in these intervals and in `other`, as sorted, disjoint intervals. */
  clipTo(other: IntervalsLike): Series<'interval'> {
    return this.#series.withValues(this.#values.clipTo(other), null);
  }

  /** How many intervals are open from each boundary to the next. Its `max()` is the peak. */
  concurrency(): Series<'int64'> {
    return concurrencySeries(this.#values);
  }

  #aligned<T>(operation: string, other: T): T | Vector {
    return other instanceof Series ? conformTo(operation, this.#series.index, other) : other;
  }
}
