import { DtypeError, showValue } from '@spanframe/kernels';
import { NANOS, Timedelta } from '@spanframe/time';
import { familyOf } from '../build/array.ts';
import { isMissing } from '../build/input.ts';
import type { TemporalValues } from '../temporal/tags.ts';
import { type EndKind, endKind } from './end-kind.ts';

/** What an interval can start and end at: a number, a `Timestamp` or a `Timedelta`. */
export type Endpoint = number | bigint | Extract<TemporalValues[keyof TemporalValues], { ticks: bigint }>;

/** The kind of a single value, or `undefined` if it cannot be an end. */
export function endpointKind(value: unknown): EndKind | undefined {
  if (isMissing(value)) return undefined;
  if (typeof value === 'number' || typeof value === 'bigint') return 'number';
  if (value instanceof Timedelta) return 'duration';
  const dtype = typeof value === 'object' && 'ticks' in value ? familyOf(value)?.infer?.([value]) : undefined;
  return dtype && endKind(dtype);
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
