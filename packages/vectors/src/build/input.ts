import { allocateWords, asValidity, Bitmap, isMissing, type Validity } from '@spanframe/kernels';
import { Vector } from '../core/vector.ts';

/** Anything that a column can be made from: a vector, Series or Index, a typed array, or an iterable of values. */
export type ArrayInput = Iterable<unknown>;

/** Whether `value` is a run of values, as opposed to a single one. Text is a single value. */
export function isListLike(value: unknown): value is ArrayInput {
  return typeof value === 'object' && value !== null && Symbol.iterator in value && !(value instanceof Map);
}

/** The vector that `value` is or, as a Series or an Index, holds. */
export function heldVector(value: unknown): Vector | undefined {
  if (value instanceof Vector) return value;
  if (typeof value !== 'object' || value === null || !('dtype' in value && 'values' in value)) return undefined;
  return value.values instanceof Vector ? value.values : undefined;
}

/** Which of a list of JavaScript values are present. */
export function validityOfValues(values: readonly unknown[]): Validity {
  const words = allocateWords(values.length);
  for (let row = 0; row < values.length; row++) if (!isMissing(values[row])) words[row >>> 5] |= 1 << row;
  return asValidity(Bitmap.fromWords(words, values.length));
}
