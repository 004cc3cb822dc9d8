import { concurrency, type IntervalVector, int64Vector } from '@spanframe/vectors';
import { createIndex } from '../index/create-index.ts';
import { Series } from '../series/series.ts';

/** How many intervals are open over each stretch from one boundary to the next. */
export function concurrencySeries(intervals: IntervalVector): Series<'int64'> {
  const { stretches, counts } = concurrency(intervals);
  return new Series(int64Vector(counts), { index: createIndex(stretches), name: 'count' });
}
