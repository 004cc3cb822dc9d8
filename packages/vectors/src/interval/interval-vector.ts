import { checkOptions } from '@spanframe/kernels';
import type { Data } from 'apache-arrow';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import type { ArrayInput } from '../build/input.ts';
import { operate } from '../compute/operate.ts';
import type { ReadOptions, Vector } from '../core/vector.ts';
import { WrappedVector } from '../core/wrapped-vector.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import type { TupleVector } from '../tuple/tuple-vector.ts';
import { intervalsToArrow } from './arrow.ts';
import {
  type IntervalOptions,
  intervalsFromArrays,
  intervalsFromBreaks,
  intervalsFromTuples,
  requestedDtype,
  wrapEnds,
} from './build.ts';
import { bracket, type Closed, checkClosed, includesLeft, includesRight } from './closed.ts';
import type { Endpoint } from './endpoint.ts';
import { Interval } from './interval.ts';
import type { IntervalDtype } from './interval-dtype.ts';
import { containsRows, emptyBits, followOneAnother, midpoints, overlapsRows } from './row-by-row.ts';
import { countOverlaps } from './search/count-overlaps.ts';
import { treeOf } from './search/interval-tree.ts';
import { nearestIntervals } from './search/nearest.ts';
import { clipTo, gaps, mergeOverlaps, subtract } from './set-algebra.ts';

/** One interval, or a list or column of them. */
export type IntervalsLike = Interval | ArrayInput;

/** The ends of an interval as a pair. */
export type EndPair = [left: Endpoint | null, right: Endpoint | null];

/** The options of `toTuples`. */
export interface TuplesOptions extends ReadOptions {
  /** Gives a missing interval as `[null, null]` (the default) instead of `null`. */
  naTuple?: boolean;
}

/**
 * A column of intervals: an Arrow struct of left and right ends, and one closed side.
 *
 * @example
 * IntervalVector.fromTuples([[0, 3], [2, 4], [6, 7]]).mergeOverlaps(); // [(0, 4], (6, 7]]
 */
export class IntervalVector extends WrappedVector<'interval', TupleVector, IntervalDtype> {
  /** Intervals from a list of left ends and one of right ends. */
  static fromArrays(left: ArrayInput, right: ArrayInput, options?: IntervalOptions): IntervalVector {
    return intervalsFromArrays('fromArrays', left, right, requestedDtype('fromArrays', options));
  }

  /** The intervals between neighbouring breaks. */
  static fromBreaks(breaks: ArrayInput, options?: IntervalOptions): IntervalVector {
    return intervalsFromBreaks('fromBreaks', breaks, requestedDtype('fromBreaks', options));
  }

  /** Intervals from pairs of ends. */
  static fromTuples(pairs: ArrayInput, options?: IntervalOptions): IntervalVector {
    return intervalsFromTuples('fromTuples', pairs, requestedDtype('fromTuples', options));
  }

  /** The lower ends. */
  get left(): Vector {
    return this.storage.parts[0];
  }

  /** The upper ends. */
  get right(): Vector {
    return this.storage.parts[1];
  }

  /** The points halfway between the ends. */
  get mid(): Vector {
    return midpoints(this);
  }

  /** The distances between the ends. */
  get lengths(): Vector {
    return operate('sub', this.right, this.left);
  }

  /** The ends that belong to each interval. */
  get closed(): Closed {
    return this.dtype.closed ?? 'right';
  }

  /** Whether the lower ends belong to the intervals. */
  get closedLeft(): boolean {
    return includesLeft(this.closed);
  }

  /** Whether the upper ends belong to the intervals. */
  get closedRight(): boolean {
    return includesRight(this.closed);
  }

  /** Whether the lower ends are left out. */
  get openLeft(): boolean {
    return !this.closedLeft;
  }

  /** Whether the upper ends are left out. */
  get openRight(): boolean {
    return !this.closedRight;
  }

  /** Whether each interval holds no point. */
  get isEmpty(): BooleanVector {
    return new BooleanVector(emptyBits(this), this.validity);
  }

  /** Whether any two intervals share a point. */
  get isOverlapping(): boolean {
    return treeOf(this).isOverlapping;
  }

  /** Whether the intervals follow one another, upward or downward, without sharing a point. */
  get isNonOverlappingMonotonic(): boolean {
    return followOneAnother(this);
  }

  /** The same ends with another closed side. */
  setClosed(closed: Closed): IntervalVector {
    return wrapEnds(this.left, this.right, checkClosed('setClosed', closed));
  }

  /** Whether each interval holds a point or a whole interval: one for all rows, or a list with one for each. */
  contains(other: unknown): BooleanVector {
    return containsRows(this, other);
  }

  /** Whether each interval shares a point with another: one for all rows, or a list with one for each. */
  overlaps(other: IntervalsLike): BooleanVector {
    return overlapsRows(this, other);
  }

  /** How many of `other`, intervals or points, each interval shares a point with. No pairs are built. */
  countOverlaps(other: IntervalsLike): NumericVector<'int64'> {
    return countOverlaps(this, other);
  }

  /** For each point, the position of the first interval that holds it, or else of the first of the nearest; or -1. */
  nearest(points: ArrayInput | Endpoint): Int32Array {
    return nearestIntervals(this, points);
  }

  /** The points that are in any interval, as sorted, disjoint intervals. Those that touch are joined. */
  mergeOverlaps(): IntervalVector {
    return mergeOverlaps(this);
  }

  /** The points that are in no interval: between the first and the last, or anywhere `within` other intervals. */
  gaps(options?: { within?: IntervalsLike }): IntervalVector {
    return gaps(this, checkOptions('gaps', options, ['within']).within);
  }

  /** The points that are in these intervals and not in `other`, as sorted, disjoint intervals. */
  subtract(other: IntervalsLike): IntervalVector {
    return subtract(this, other);
  }

  /** The points that are both in these intervals and in `other`, as sorted, disjoint intervals. */
  clipTo(other: IntervalsLike): IntervalVector {
    return clipTo(this, other);
  }

  /** The ends of each interval as a pair. */
  toTuples(options?: TuplesOptions): (EndPair | null)[] {
    const { naTuple = true, bigint } = checkOptions('toTuples', options, ['naTuple', 'bigint']);
    return this.storage.toArray({ bigint }).map((pair) => (pair ?? (naTuple ? [null, null] : null)) as EndPair | null);
  }

  /** The interval in a present row. */
  valueAt(row: number, options?: ReadOptions): Interval {
    const [left, right] = this.storage.valueAt(row, options) as Endpoint[];
    return new Interval(left, right, { closed: this.closed });
  }

  /** Each interval in brackets. Its ends keep every digit, since rounding could make two intervals look alike. */
  override toText(): (string | null)[] {
    const [left, right] = [this.left, this.right].map((ends) =>
      ends instanceof NumericVector ? ends.toText() : ends.toArray(),
    );
    return left.map((end, row) => (end === null ? null : bracket(end, right[row], this.closed)));
  }

  /** The same memory as an Arrow struct of `left` and `right`. */
  override toArrowData(): Data {
    return intervalsToArrow(this);
  }
}
