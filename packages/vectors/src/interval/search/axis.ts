import { toFloat64 } from '@spanframe/kernels';
import type { Vector } from '../../core/vector.ts';
import { exactNumbers, finiteRange, nearestDoubles } from './exact-numbers.ts';
import { Marks } from './marks.ts';

/** A map to doubles under which any value compares with any end exactly as it did before. */
export interface Axis {
  /** The columns of ends that the axis was made for. */
  readonly ends: readonly Float64Array[];
  /** Other values, of any width or of any unit that is no finer than the resolution. */
  project(values: Vector): Float64Array;
}

/**
 * The axis of columns of ends, of one length and without missing values. It lets one loop over doubles serve every type of end: small
 * values stand for themselves, large ones that lie close together are counted from nearby, and the rest are ranked.
 */
export function axisOf(columns: readonly Vector[], resolution: number): Axis {
  const ends = columns.map((column) => nearestDoubles(column, resolution));
  const ranges = ends.map((values) => finiteRange(values));
  const [least, greatest] = [Math.min(...ranges.map(([low]) => low)), Math.max(...ranges.map(([, high]) => high))];
  if (least > -(2 ** 53) && greatest < 2 ** 53)
    return { ends, project: (values) => nearestDoubles(values, resolution) };
  if (greatest - least < 2 ** 51) {
    const origin = Math.floor(least / 2 ** 32) * 2 ** 32;
    const project = (values: Vector) => nearestDoubles(values, resolution, origin);
    return { ends: columns.map(project), project };
  }
  const marks = new Marks(columns[0].concatSame(columns.slice(1)), resolution);
  const [slots, { length }] = [toFloat64(marks.slots), columns[0]];
  return {
    ends: columns.map((_, place) => slots.subarray(place * length, (place + 1) * length)),
    project: (values) => toFloat64(marks.slotsOf(exactNumbers(values, resolution))),
  };
}
