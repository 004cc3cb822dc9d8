import { floorDivide, type Side } from '@spanframe/kernels';
import { NANOS } from '@spanframe/time';
import { steppedTicks } from '../time/range-ticks.ts';
import type { Rule } from './rule.ts';

/** The least and the greatest of some times. */
export interface Span<T = bigint> {
  readonly first: T;
  readonly last: T;
}

/** Edges `step` apart. One of them would fall on `origin`, were there enough. */
export interface Grid {
  readonly origin: bigint;
  readonly step: bigint;
  readonly closed: Side;
}

/** The edges of the fewest bins that hold a span. */
export function regularEdges({ first, last }: Span, { origin, step, closed }: Grid): BigInt64Array {
  // With whole ticks, a bin that is closed on the right holds the times that are one tick past those of a left one.
  const open = closed === 'right' ? 1n : 0n;
  const [start, lastStart] = [first, last].map((time) => floorTo(time - open, step, origin));
  return steppedTicks('resample', { start, end: lastStart + step }, step);
}

/** The nanoseconds that a named origin stands for on a clock without a zone; `undefined` for any other origin. */
export function namedOrigin(origin: Rule['origin'], { first, last }: Span): bigint | undefined {
  switch (origin) {
    case 'epoch':
      return 0n;
    case 'start':
      return first;
    case 'end':
      return last;
    case 'start_day':
      return floorTo(first, NANOS.D, 0n);
    case 'end_day':
      return -floorTo(-last, NANOS.D, 0n);
    default:
      return undefined;
  }
}

function floorTo(value: bigint, step: bigint, origin: bigint): bigint {
  return origin + floorDivide(value - origin, step) * step;
}
