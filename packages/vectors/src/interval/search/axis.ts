import { toFloat64 } from '@spanframe/kernels';
import type { Vector } from '../../core/vector.ts';
import { exactNumbers, finiteRange, nearestDoubles } from './exact-numbers.ts';
import { Marks } from './marks.ts';

/** A map to doubles under which any value compares with any end exactly as it did before. */
export interface Axis {
  /** The ends that the axis was made for. */
  readonly ends: Float64Array;
  /** Other values, of any width or of any unit that is no finer than the resolution. */
  project(values: Vector): Float64Array;
}

/**
 * The axis of a column of ends without missing values. It lets one loop over doubles serve every type of end: small
 * values stand for themselves, large ones that lie close together are counted from nearby, and the rest are ranked.
 */
export function axisOf(column: Vector, resolution: number): Axis {
  const ends = nearestDoubles(column, resolution);
  const [least, greatest] = finiteRange(ends);
  if (least > -(2 ** 53) && greatest < 2 ** 53)
    return { ends, project: (values) => nearestDoubles(values, resolution) };
  if (greatest - least < 2 ** 51) {
    const origin = Math.floor(least / 2 ** 32) * 2 ** 32;
    const project = (values: Vector) => nearestDoubles(values, resolution, origin);
    return { ends: project(column), project };
  }
  const marks = new Marks(column, resolution);
  return {
    ends: toFloat64(marks.slots),
    project: (values) => toFloat64(marks.slotsOf(exactNumbers(values, resolution))),
  };
}
