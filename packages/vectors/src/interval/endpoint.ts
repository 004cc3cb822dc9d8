import { DtypeError, isMissing, showValue } from '@spanframe/kernels';
import { NANOS, Timedelta, Timestamp } from '@spanframe/time';
import type { EndKind } from './end-kind.ts';

/** What an interval can start and end at. */
export type Endpoint = number | bigint | Timestamp | Timedelta;

/** The kind of a single value, or `undefined` if it cannot be an end. */
export function endpointKind(value: unknown): EndKind | undefined {
  if (isMissing(value)) return undefined;
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (value instanceof Timedelta) return 'duration';
  if (value instanceof Timestamp) return value.tz === null ? 'timestamp' : 'zoned timestamp';
  return undefined;
}

/** Negative, zero or positive as `a` is below, at or above `b`. Values of different kinds throw. */
export function compareEndpoints(operation: string, a: Endpoint, b: unknown): number {
  const kind = endpointKind(a);
  if (kind !== endpointKind(b))
    throw new DtypeError(`${operation}: cannot compare the ${kind} ${a} with ${showValue(b)}.`);
  const [x, y] = [magnitude(a), magnitude(b as Endpoint)];
  return x < y ? -1 : Number(x > y);
}

function magnitude(end: Endpoint): number | bigint {
  return typeof end === 'object' ? end.ticks * NANOS[end.unit] : end;
}
