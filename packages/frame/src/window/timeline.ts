import { FrequencyError, showValue } from '@spanframe/kernels';
import { type FrequencyLike, fixedNanos } from '@spanframe/time';
import { PeriodVector, TemporalVector, type Vector } from '@spanframe/vectors';

/** A length of time: text such as `'5min'`, a `Timedelta`, or an offset of fixed length. */
export type DurationLike = FrequencyLike;

/** Times as counts of a tick of fixed length. */
export interface Timeline {
  readonly ticks: BigInt64Array;
  readonly tickNanoseconds: bigint;
}

/** The ticks of a column of times, where a period counts from its start; `undefined` for any other column. */
export function timeline(column: Vector): Timeline | undefined {
  const times = column instanceof PeriodVector ? column.startTime : column;
  return times instanceof TemporalVector ? { ticks: times.ticks, tickNanoseconds: times.dtype.tickNanos } : undefined;
}

/** The length of a window in nanoseconds. */
export function fixedNanoseconds(operation: string, size: unknown): bigint {
  const nanoseconds = fixedNanos(size);
  if (nanoseconds !== undefined && nanoseconds >= 0n) return nanoseconds;
  throw new FrequencyError(`${operation}: ${showValue(size)} is not a fixed length of time, such as '5min' or '7D'.`);
}
