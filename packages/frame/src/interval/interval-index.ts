import { checkOptions, isMissing, LookupError, type Side, showValue } from '@spanframe/kernels';
import {
  type ArrayInput,
  type BooleanVector,
  buildIntervals,
  type Closed,
  type EndPair,
  type Endpoint,
  heldVector,
  Interval,
  type IntervalOptions,
  type IntervalsLike,
  IntervalVector,
  type NumericVector,
  readQueries,
  searchVector,
  type TuplesOptions,
  treeOf,
  type Vector,
} from '@spanframe/vectors';
import { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import { missingLabel } from '../index/missing-label.ts';
import type { Name } from '../index/names.ts';
import type { JoinedRows } from '../join/join-rows.ts';
import type { Series } from '../series/series.ts';
import { concurrencySeries } from './concurrency.ts';
import { asPoints, matchPoints } from './match-points.ts';

/** The options of everything that builds an {@link IntervalIndex}. */
export interface IntervalIndexOptions extends IntervalOptions {
  /** The name. */
  name?: Name;
}

const OPTIONS = ['closed', 'dtype', 'name'] as const;

/**
 * An index of intervals. A point finds the intervals that hold it, and an `Interval` finds its equal.
 *
 * @example
 * IntervalIndex.fromBreaks([0, 10, 20]).getIndexer([5, 20, 25]); // [0, 1, -1]
 */
export class IntervalIndex extends Index<'interval'> {
  /** An index of `Interval` values. `closed` overrides their closed sides. */
  constructor(data: ArrayInput, options?: IntervalIndexOptions) {
    const { name = heldVector(data) && (data as { name?: Name }).name, ...rest } = checkOptions(
      'IntervalIndex',
      options,
      OPTIONS,
    );
    super(buildIntervals('IntervalIndex', data, rest), { name });
  }

  /** Intervals from a list of left ends and one of right ends. */
  static fromArrays(left: ArrayInput, right: ArrayInput, options?: IntervalIndexOptions): IntervalIndex {
    const { name, ...rest } = checkOptions('fromArrays', options, OPTIONS);
    return new IntervalIndex(IntervalVector.fromArrays(left, right, rest), { name });
  }

  /** The intervals between neighbouring breaks. */
  static fromBreaks(breaks: ArrayInput, options?: IntervalIndexOptions): IntervalIndex {
    const { name, ...rest } = checkOptions('fromBreaks', options, OPTIONS);
    return new IntervalIndex(IntervalVector.fromBreaks(breaks, rest), { name });
  }

  /** Intervals from pairs of ends. */
  static fromTuples(pairs: ArrayInput, options?: IntervalIndexOptions): IntervalIndex {
    const { name, ...rest } = checkOptions('fromTuples', options, OPTIONS);
    return new IntervalIndex(IntervalVector.fromTuples(pairs, rest), { name });
  }

  /** The lower ends. */
  get left(): Index {
    return createIndex(this.values.left);
  }

  /** The upper ends. */
  get right(): Index {
    return createIndex(this.values.right);
  }

  /** The points halfway between the ends. */
  get mid(): Index {
    return createIndex(this.values.mid);
  }

  /** The distances between the ends. */
  get lengths(): Index {
    return createIndex(this.values.lengths);
  }

  /** The ends that belong to each interval. */
  get closed(): Closed {
    return this.values.closed;
  }

  /** Whether the lower ends belong to the intervals. */
  get closedLeft(): boolean {
    return this.values.closedLeft;
  }

  /** Whether the upper ends belong to the intervals. */
  get closedRight(): boolean {
    return this.values.closedRight;
  }

  /** Whether the lower ends are left out. */
  get openLeft(): boolean {
    return this.values.openLeft;
  }

  /** Whether the upper ends are left out. */
  get openRight(): boolean {
    return this.values.openRight;
  }

  /** Whether any two intervals share a point. */
  get isOverlapping(): boolean {
    return this.values.isOverlapping;
  }

  /** Whether the intervals follow one another, upward or downward, without sharing a point. */
  get isNonOverlappingMonotonic(): boolean {
    return this.values.isNonOverlappingMonotonic;
  }

  /** Whether each interval holds no point. */
  get isEmpty(): BooleanVector {
    return this.values.isEmpty;
  }

  /** The same ends with another closed side. */
  setClosed(closed: Closed): IntervalIndex {
    return this.#with(this.values.setClosed(closed));
  }

  /** Whether each interval holds a point or a whole interval: one for all rows, or a list with one for each. */
  contains(other: unknown): BooleanVector {
    return this.values.contains(other);
  }

  /** Whether each interval shares a point with another: one for all rows, or a list with one for each. */
  overlaps(other: IntervalsLike): BooleanVector {
    return this.values.overlaps(other);
  }

  /** How many of `other`, intervals or points, each interval shares a point with. No pairs are built. */
  countOverlaps(other: IntervalsLike): NumericVector<'int64'> {
    return this.values.countOverlaps(other);
  }

  /** For each point, the position of the first interval that holds it, or else of the first of the nearest; or -1. */
  nearest(points: ArrayInput | Endpoint): Int32Array {
    return this.values.nearest(points);
  }

  /** The points that are in any interval, as sorted, disjoint intervals. Those that touch are joined. */
  mergeOverlaps(): IntervalIndex {
    return this.#with(this.values.mergeOverlaps());
  }

  /** The points that are in no interval: between the first and the last, or anywhere `within` other intervals. */
  gaps(options?: { within?: IntervalsLike }): IntervalIndex {
    return this.#with(this.values.gaps(options));
  }

  /** The points that are in these intervals and not in `other`, as sorted, disjoint intervals. */
  subtract(other: IntervalsLike): IntervalIndex {
    return this.#with(this.values.subtract(other));
  }

  /** The points that are both in these intervals and in `other`, as sorted, disjoint intervals. */
  clipTo(other: IntervalsLike): IntervalIndex {
    return this.#with(this.values.clipTo(other));
  }

  /** How many intervals are open from each boundary to the next. Its `max()` is the peak. */
  concurrency(): Series<'int64'> {
    return concurrencySeries(this.values);
  }

  /** The ends of each interval as a pair. */
  toTuples(options?: TuplesOptions): (EndPair | null)[] {
    return this.values.toTuples(options);
  }

  /** Whether an equal interval is in the index. For a point, ask {@link contains}. */
  override has(label: unknown): boolean {
    return (label instanceof Interval || isMissing(label)) && super.has(label);
  }

  /** Whether no point or interval can match more than one row. */
  override get isUnambiguous(): boolean {
    const tree = treeOf(this.values);
    // Only missing and empty intervals, which the tree leaves out, can repeat without overlapping.
    return !tree.isOverlapping && (tree.rows.length === this.length || this.isUnique);
  }

  /** Matches points with the intervals that hold them, and intervals with their equals. */
  override matchLabels(targets: Vector): JoinedRows {
    const points = asPoints(this.values, targets);
    return points ? matchPoints(this.values, points) : super.matchLabels(targets);
  }

  /** A point between intervals bounds a slice only if they follow one another. */
  override sliceBound(label: unknown, side: Side): number {
    if (this.findLabel(label) !== undefined) return super.sliceBound(label, side);
    if (label instanceof Interval) throw missingLabel('slice', this.values, label);
    if (!this.isNonOverlappingMonotonic) {
      throw new LookupError(`slice: no interval holds ${showValue(label)}, and they overlap or are out of order.`);
    }
    const { left, right } = this.values;
    const descending = !this.isMonotonicIncreasing;
    return searchVector(
      'slice',
      descending ? left : right,
      readQueries('slice', this.values, label),
      'right',
      descending,
    )[0];
  }

  #with(intervals: IntervalVector): IntervalIndex {
    return new IntervalIndex(intervals, { name: this.name });
  }
}
