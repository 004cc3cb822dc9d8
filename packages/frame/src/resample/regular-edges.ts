import { checkResultRows, type Side } from '@spanframe/kernels';
import { checkTicks, NANOS } from '@spanframe/time';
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

/** The edges of the fewest bins that hold a span. `unit` names the ticks in an error. */
export function regularEdges({ first, last }: Span, { origin, step, closed }: Grid, unit: string): BigInt64Array {
  // With whole ticks, a bin that is closed on the right holds the times that are one tick past those of a left one.
  const open = closed === 'right' ? 1n : 0n;
  const start = floorTo(first - open, step, origin);
  const count = (last - open - start) / step + 1n;
  checkResultRows('resample', count);
  for (const edge of [start, start + count * step]) checkTicks('resample', edge, unit);
  const edges = new BigInt64Array(Number(count) + 1);
  for (let place = 0, edge = start; place < edges.length; place++, edge += step) edges[place] = edge;
  return edges;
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
  return value - ((((value - origin) % step) + step) % step);
}
