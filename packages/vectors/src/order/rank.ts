import { checkChoice, type Groups, rowComparator, singleGroup, sortRows } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { float64Vector, type NumericVector } from '../numeric/numeric-vector.ts';
import { sortKeys } from './sort.ts';

/** The options of `rank`. */
export interface RankOptions {
  /** What equal values get: the mean, least or greatest of their places, their order of appearance, or dense ranks. */
  method?: 'average' | 'min' | 'max' | 'first' | 'dense';
  /** Gives rank 1 to the least value (the default). */
  ascending?: boolean;
  /** Leaves missing values missing (the default), or ranks them first or last. */
  naOption?: 'keep' | 'top' | 'bottom';
  /** Divides by the greatest rank possible. */
  pct?: boolean;
}

/** The names of {@link RankOptions}. */
export const RANK_OPTIONS = ['method', 'ascending', 'naOption', 'pct'] as const;

/** The place of each value in its group's order, counting from 1. */
export function rank(vector: Vector, options: RankOptions, groups: Groups = singleGroup(vector.length)): NumericVector {
  const { method = 'average', ascending, naOption = 'keep', pct = false } = options;
  checkChoice('rank', 'method', method, ['average', 'min', 'max', 'first', 'dense']);
  checkChoice('rank', 'naOption', naOption, ['keep', 'top', 'bottom']);
  const { codes } = groups;
  const keys = sortKeys('rank', vector, { ascending, naPosition: naOption === 'top' ? 'first' : 'last' });
  const sorted = sortRows(groups.count > 1 ? [{ values: codes, validity: null }, ...keys] : keys);
  const order = sorted.filter((row) => codes[row] >= 0 && (naOption !== 'keep' || vector.isValid(row)));
  const compare = rowComparator(keys, keys);
  const ranks = new Float64Array(vector.length).fill(Number.NaN);

  for (let start = 0, end = 0; start < order.length; start = end) {
    while (end < order.length && codes[order[end]] === codes[order[start]]) end++;
    let distinct = 0;
    for (let from = start, to = start; from < end; from = to) {
      while (to < end && compare(order[from], order[to]) === 0) to++;
      distinct++;
      const [least, greatest] = [from - start + 1, to - start];
      const shared = { average: (least + greatest) / 2, min: least, max: greatest, first: 0, dense: distinct }[method];
      for (let place = from; place < to; place++) ranks[order[place]] = shared || place - start + 1;
    }
    if (pct)
      for (let place = start; place < end; place++) ranks[order[place]] /= method === 'dense' ? distinct : end - start;
  }
  const result = float64Vector(ranks);
  return method === 'average' || pct ? result : result.astype('int64');
}
