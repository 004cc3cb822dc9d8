import { FrequencyError, showValue } from '@spanframe/kernels';
import { NANOS, Timedelta, type TimeUnit } from '@spanframe/time';
import type { Vector } from '@spanframe/vectors';

/** A length of time. */
export type DurationLike = string | Timedelta;

/** Times as counts of a tick of fixed length. */
export interface Timeline {
  readonly ticks: BigInt64Array;
  readonly tickNanoseconds: bigint;
}

/** The ticks of a column of times; `undefined` for any other column. */
export function timeline(times: Vector): Timeline | undefined {
  if (!('unit' in times.dtype)) return undefined;
  return { ticks: times.astype('int64').data as BigInt64Array, tickNanoseconds: NANOS[times.dtype.unit as TimeUnit] };
}

/** The length of a window in nanoseconds. */
export function fixedNanoseconds(operation: string, size: unknown): bigint {
  if (size instanceof Timedelta && size.ticks >= 0n) return size.ticks * NANOS[size.unit];
  throw new FrequencyError(`${operation}: ${showValue(size)} is not a fixed length of time.`);
}
