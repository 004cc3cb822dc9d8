import { int64Vector, type NumericVector } from '../../numeric/numeric-vector.ts';
import type { IntervalVector } from '../interval-vector.ts';
import { asIntervals, readQueries } from '../row-by-row.ts';
import { treeOf } from './interval-tree.ts';

/** How many of `others`, points or intervals, each interval shares a point with; missing for a missing interval. */
export function countOverlaps(intervals: IntervalVector, others: unknown): NumericVector<'int64'> {
  const tree = treeOf(asIntervals(readQueries('countOverlaps', intervals, others)), intervals);
  return int64Vector(tree.count(tree.probe(intervals)), intervals.validity);
}
