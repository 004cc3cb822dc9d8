import { array } from '../build/array.ts';
import type { ArrayInput } from '../build/input.ts';
import type { Dtype, DtypeLike } from './dtype.ts';
import { toDtype } from './registry.ts';

/** A dtype, its name, or a vector, Series or Index that has it. */
export type DtypeSource = DtypeLike | { readonly dtype: Dtype };

function tagOf(source: DtypeSource): string {
  return (typeof source === 'object' && source !== null && 'dtype' in source ? source.dtype : toDtype(source)).tag;
}

/** Whether the dtype is `boolean`. */
export function isBooleanDtype(source: DtypeSource): boolean {
  return tagOf(source) === 'boolean';
}

/** Whether the dtype is an integer of any width and sign. */
export function isIntegerDtype(source: DtypeSource): boolean {
  return /^u?int\d+$/.test(tagOf(source));
}

/** Whether the dtype is `float32` or `float64`. */
export function isFloatDtype(source: DtypeSource): boolean {
  return /^float\d+$/.test(tagOf(source));
}

/** Whether the dtype is an integer, a float or, as in pandas, `boolean`. */
export function isNumericDtype(source: DtypeSource): boolean {
  return /^(u?int\d+|float\d+|boolean)$/.test(tagOf(source));
}

/** Whether the dtype is `string`. */
export function isStringDtype(source: DtypeSource): boolean {
  return tagOf(source) === 'string';
}

/** Whether the dtype holds durations, in any unit. */
export function isTimedeltaDtype(source: DtypeSource): boolean {
  return tagOf(source) === 'duration';
}

/** Whether the dtype holds timestamps, zoned or not. */
export function isDatetimeDtype(source: DtypeSource): boolean {
  return tagOf(source) === 'timestamp';
}

/** Whether the dtype holds periods. */
export function isPeriodDtype(source: DtypeSource): boolean {
  return tagOf(source) === 'period';
}

/** Whether the dtype holds intervals. */
export function isIntervalDtype(source: DtypeSource): boolean {
  return tagOf(source) === 'interval';
}

/** Whether the dtype is `category`. */
export function isCategoricalDtype(source: DtypeSource): boolean {
  return tagOf(source) === 'category';
}

/** The dtype that `array(values)` would have. */
export function inferDtype(values: ArrayInput): Dtype {
  return array(values).dtype;
}
