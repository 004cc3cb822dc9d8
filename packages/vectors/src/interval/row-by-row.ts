import {
  andBits,
  asValidity,
  Bitmap,
  bothValid,
  compareNumbers,
  DtypeError,
  notBits,
  toFloat64,
  type Validity,
} from '@spanframe/kernels';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import { vectorOrScalar } from '../build/array.ts';
import { isListLike } from '../build/input.ts';
import { compare } from '../compute/compare.ts';
import { broadcast, toOperands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { interpret } from '../dtype/unify.ts';
import { float64Vector, NumericVector } from '../numeric/numeric-vector.ts';
import { wrapEnds } from './build.ts';
import { meet } from './closed.ts';
import { checkComparable, numbersOf } from './end-kind.ts';
import { IntervalVector } from './interval-vector.ts';

/** Whether each interval holds no point, ignoring validity. */
export function emptyBits({ left, right, closed, length }: IntervalVector): Bitmap {
  return closed === 'both'
    ? Bitmap.filled(length, false)
    : compareNumbers('eq', numbersOf(left), numbersOf(right), length);
}

/** The rows that hold at least one point. */
export function occupiedRows(intervals: IntervalVector): Validity {
  return bothValid(intervals.validity, asValidity(notBits(emptyBits(intervals))));
}

/** Intervals as they are, and each point as the interval that holds it alone. */
export function asIntervals(values: Vector): IntervalVector {
  if (values instanceof IntervalVector) return values;
  const points = values.nanToNa();
  return wrapEnds(points, points, 'both');
}

/** A user's points or intervals, one or a list, in a form that compares with the ends of `intervals`. */
export function readQueries(operation: string, intervals: IntervalVector, queries: unknown): Vector {
  const { left } = intervals;
  const read = interpret(left.dtype, vectorOrScalar(queries).decoded());
  checkComparable(operation, left, read instanceof IntervalVector ? read.left : read);
  return read.nullCount === read.length && !(read instanceof IntervalVector)
    ? left.gather(new Int32Array(read.length).fill(-1))
    : read;
}

/** Like {@link readQueries}, where points would be a mistake. */
export function readIntervals(operation: string, intervals: IntervalVector, queries: unknown): IntervalVector {
  const given = vectorOrScalar(queries).decoded();
  if (!(given instanceof IntervalVector) && given.nullCount < given.length) {
    throw new DtypeError(`${operation}: expected intervals, not ${given.dtype}.`);
  }
  return asIntervals(readQueries(operation, intervals, given));
}

/** The point halfway between the ends of each interval. */
export function midpoints({ left, right, length, validity }: IntervalVector): Vector {
  if (!(left instanceof NumericVector))
    return left.dtype.between?.(left, right, new Float64Array(length).fill(0.5)) as Vector;
  const upper = toFloat64(numbersOf(right));
  // Halving first keeps the sum in range.
  return float64Vector(
    toFloat64(left.data).map((lower, row) => lower / 2 + upper[row] / 2),
    validity,
  );
}

/** Whether each interval holds a point or a whole interval: one for all rows, or one each. */
export function containsRows(intervals: IntervalVector, other: unknown): BooleanVector {
  const inner = asIntervals(readQueries('contains', intervals, other));
  return rowByRow('contains', intervals, inner, !isListLike(other), (test) =>
    [
      test(intervals.left, intervals.closedLeft || inner.openLeft ? 'le' : 'lt', inner.left),
      test(intervals.right, intervals.closedRight || inner.openRight ? 'ge' : 'gt', inner.right),
      notBits(emptyBits(intervals)),
    ].reduce(andBits),
  );
}

/** Whether each interval shares a point with another: one for all rows, or one each. */
export function overlapsRows(intervals: IntervalVector, other: unknown): BooleanVector {
  const others = readIntervals('overlaps', intervals, other);
  return rowByRow('overlaps', intervals, others, !isListLike(other), (test) =>
    [
      test(intervals.left, meet(others.closed, intervals.closed) ? 'le' : 'lt', others.right),
      test(intervals.right, meet(intervals.closed, others.closed) ? 'ge' : 'gt', others.left),
      notBits(emptyBits(intervals)),
      broadcast(new BooleanVector(notBits(emptyBits(others))), intervals.length).bits,
    ].reduce(andBits),
  );
}

/** Whether the intervals follow one another, upward or downward, without sharing a point. */
export function followOneAnother({ left, right, closed, length, nullCount }: IntervalVector): boolean {
  if (length < 2) return true;
  const [lower, upper] = [numbersOf(left), numbersOf(right)];
  const operator = closed === 'both' ? 'lt' : 'le';
  const ordered = (ending: number, starting: number) =>
    compareNumbers(
      operator,
      upper.subarray(ending, ending + length - 1),
      lower.subarray(starting, starting + length - 1),
      length - 1,
    ).count ===
    length - 1;
  return nullCount === 0 && (ordered(0, 1) || ordered(1, 0));
}

type EndTest = (ends: Vector, operator: 'lt' | 'le' | 'gt' | 'ge', others: Vector) => Bitmap;

function rowByRow(
  operation: string,
  intervals: IntervalVector,
  others: IntervalVector,
  single: boolean,
  decide: (test: EndTest) => Bitmap,
): BooleanVector {
  const operand = (ends: Vector) => (single ? ends.get(0, { bigint: true }) : ends);
  const { validity } = toOperands(operation, intervals, operand(others.left), false);
  if (intervals.length === 0 || validity?.count === 0)
    return new BooleanVector(Bitmap.filled(intervals.length, false), validity);
  return new BooleanVector(
    decide((ends, operator, theirs) => compare(operator, ends, operand(theirs)).bits),
    validity,
  );
}
