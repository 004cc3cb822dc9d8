import { losesDigits, toFloat64 } from '@spanframe/kernels';
import {
  type CyclicField,
  DURATION_COMPONENTS,
  type DurationComponents,
  NANOS,
  ratio,
  SPAN_UNITS,
  type SpanUnit,
} from '@spanframe/time';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { cyclicColumn } from '../temporal/fields.ts';
import type { DurationVector } from './duration-vector.ts';

/** A column of whole days, or of a part of the clock. */
export type PartVector = NumericVector<'int32' | 'int64'>;

/** One field of each duration. */
export function durationField(durations: DurationVector, [size, period]: CyclicField): PartVector {
  if (period) return cyclicColumn(durations, [size, period]);
  return durations.storage.floordiv(size / durations.dtype.tickNanos) as PartVector;
}

/** All seven components. Each is computed when its values are first read, so asking for one costs one pass. */
export function durationComponents(durations: DurationVector): DurationComponents<PartVector> {
  const deferred = (field: CyclicField) => {
    const column = new NumericVector(numericDtype(field[1] ? 'int32' : 'int64'), durations.ticks, durations.validity);
    const compute = () => Object.defineProperty(column, 'data', { value: durationField(durations, field).data }).data;
    return Object.defineProperty(column, 'data', { get: compute });
  };
  const parts = Object.entries(DURATION_COMPONENTS).map(([name, field]) => [name, deferred(field)]);
  return Object.fromEntries(parts);
}

/** Each duration in seconds, as the nearest double. */
export function totalSeconds({ ticks, validity, dtype }: DurationVector): NumericVector<'float64'> {
  const perSecond = NANOS.s / dtype.tickNanos;
  const divisor = Number(perSecond);
  const seconds = toFloat64(ticks);
  const large = losesDigits(ticks);
  for (let row = 0; row < seconds.length; row++) {
    seconds[row] = large && Math.abs(seconds[row]) >= 2 ** 53 ? ratio(ticks[row], perSecond) : seconds[row] / divisor;
  }
  return new NumericVector(numericDtype('float64'), seconds, validity);
}

/** The durations as counts of the coarsest unit that loses nothing. */
export function toLargestUnit(durations: DurationVector): { counts: NumericVector<'int64'>; unit: SpanUnit } {
  const { storage, dtype } = durations;
  const holdsAll = (size: bigint) => size === 1n || !storage.mod(size).any();
  const unit = SPAN_UNITS.find((span) => holdsAll(NANOS[span] / dtype.tickNanos)) ?? dtype.unit;
  return { counts: storage.floordiv(NANOS[unit] / dtype.tickNanos) as NumericVector<'int64'>, unit };
}
