import { DtypeError, type NumericArray } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import type { Dtype } from '../dtype/dtype.ts';
import { NumericDtype, numericDtype } from '../numeric/numeric-dtype.ts';
import type { TemporalDtype } from '../temporal/temporal-dtype.ts';

/** What intervals can span. Values of one kind compare with each other, whatever their width, unit or zone. */
export type EndKind = 'number' | 'duration' | 'timestamp' | 'zoned timestamp';

/** The kind of a dtype, or `undefined` if it cannot be an end. */
export function endKind(dtype: Dtype): EndKind | undefined {
  if (dtype instanceof NumericDtype) return 'number';
  const { tag } = dtype;
  if (tag === 'timestamp') return zoneOf(dtype) === null ? tag : 'zoned timestamp';
  return tag === 'duration' ? tag : undefined;
}

/** Whether values or dtypes are in the same time zone, or both in none. */
export function sameZone(a: unknown, b: unknown): boolean {
  return zoneOf(a) === zoneOf(b);
}

/** Whether the present `values` can be compared with `ends`. A column with no present value has no kind to clash. */
export function isComparable(ends: Vector, values: Vector): boolean {
  return endKind(ends.dtype) === endKind(values.dtype) || [ends, values].some((v) => v.nullCount === v.length);
}

/** Refuses `values` unless they can be compared with `ends`. */
export function checkComparable(operation: string, ends: Vector, values: Vector): void {
  if (isComparable(ends, values)) return;
  throw new DtypeError(
    `${operation}: cannot compare ${values.dtype} with intervals of ${ends.dtype}. Convert one side.`,
  );
}

/** The numbers or ticks of a column of ends. */
export function numbersOf(ends: Vector): NumericArray {
  return ends.keys()[0].values as NumericArray;
}

/** A column of other ticks, in the dtype of a column of times. One that does not fit throws. */
export function withTicks(times: Vector, ticks: readonly bigint[]): Vector {
  return (times.dtype as TemporalDtype).wrap(numericDtype('int64').fromValues(ticks));
}

function zoneOf(value: unknown): unknown {
  return (value as { tz?: unknown } | null)?.tz ?? null;
}
