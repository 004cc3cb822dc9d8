import { sequence, takeValues } from '@spanframe/kernels';
import {
  allMatches,
  anyMatch,
  endKind,
  type IntervalVector,
  interpret,
  isComparable,
  type Matches,
  repeatPositions,
  treeOf,
  type Vector,
} from '@spanframe/vectors';

/** Labels as points that compare with the ends of `intervals`, or `undefined` if they are something else. */
export function asPoints({ left }: IntervalVector, labels: Vector): Vector | undefined {
  const points = interpret(left.dtype, labels.decoded());
  return endKind(points.dtype) && isComparable(left, points) ? points : undefined;
}

/** Each point with every interval that holds it, or with -1. A missing point matches the missing intervals. */
export function matchPoints(intervals: IntervalVector, points: Vector): Matches {
  const tree = treeOf(intervals, points);
  const probes = tree.probe(points);
  const matches = tree.isOverlapping ? allMatches('lookup', tree, probes, true) : oneEach(anyMatch(tree, probes));
  return points.nullCount > 0 && intervals.nullCount > 0
    ? matchMissing(matches, points, intervals.isna().bits.positions())
    : matches;
}

/** One pair for each point. Most callers want only the rows, so the points are not listed until asked for. */
function oneEach(right: Int32Array): Matches {
  let left: Int32Array | undefined;
  return {
    right,
    get left() {
      left ??= sequence(right.length);
      return left;
    },
  };
}

/** Puts a pair for each of the `missing` rows in place of the one pair of each missing point. */
function matchMissing({ left, right }: Matches, points: Vector, missing: Int32Array): Matches {
  const copies = repeatPositions(
    left.length,
    left.map((point) => (points.isValid(point) ? 1 : missing.length)),
  );
  let seen = 0;
  return {
    left: takeValues(left, copies),
    right: copies.map((pair) => (points.isValid(left[pair]) ? right[pair] : missing[seen++ % missing.length])),
  };
}
