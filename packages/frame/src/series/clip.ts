import { isMissing } from '@spanframe/kernels';
import { compare, isListLike, putAt, scalarVector, type Vector } from '@spanframe/vectors';

/** Pulls values in to `lower` and `upper`: each one value, or one for each row. A missing bound does not apply. */
export function clip(column: Vector, lower: unknown, upper: unknown): Vector {
  const single = [lower, upper].every((bound) => !isListLike(bound) && !isMissing(bound));
  const [low, high] = single && scalarVector(lower).gt(upper).any() ? [upper, lower] : [lower, upper];
  const pullIn = (values: Vector, operator: 'lt' | 'gt', bound: unknown) =>
    isMissing(bound) ? values : putAt('clip', values, compare(operator, values, bound).trueBits.positions(), bound);
  return pullIn(pullIn(column, 'lt', low), 'gt', high);
}
