import { rowComparator } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';

/** The first row at which two vectors of one dtype and length differ, or -1. Missing equals missing. */
export function firstDifference(left: Vector, right: Vector): number {
  if (left === right) return -1;
  const order = rowComparator(left.keys(), right.keys());
  for (let row = 0; row < left.length; row++) if (order(row, row) !== 0) return row;
  return -1;
}

/** Whether two vectors have the same dtype and the same values. */
export function equalVectors(left: Vector, right: Vector): boolean {
  return left.length === right.length && left.dtype.equals(right.dtype) && firstDifference(left, right) < 0;
}
