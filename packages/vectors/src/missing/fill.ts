import {
  Bitmap,
  checkInteger,
  checkLength,
  DtypeError,
  isMissing,
  notBits,
  Selection,
  sequence,
} from '@spanframe/kernels';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import { toVector, vectorOrScalar } from '../build/array.ts';
import { type ArrayInput, isListLike } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import { accommodate } from '../dtype/unify.ts';

/** Whether each value is present. */
export function notna({ validity, length }: Vector): BooleanVector {
  return new BooleanVector(validity ?? Bitmap.filled(length, true));
}

/** Whether each value is missing. */
export function isna({ validity, length }: Vector): BooleanVector {
  return new BooleanVector(validity ? notBits(validity) : Bitmap.filled(length, false));
}

/** The present values. */
export function dropna(vector: Vector): Vector {
  return vector.validity ? vector.pick(new Selection(vector.validity)) : vector;
}

/** Puts `value`, or the same row of a list, in place of the first `limit` missing values. */
export function fillna(vector: Vector, value: unknown, limit?: number): Vector {
  const rows = isna(vector).bits.positions();
  return putAt(
    'fillna',
    vector,
    limit === undefined ? rows : rows.subarray(0, checkInteger('fillna', 'limit', limit, 1)),
    value,
  );
}

/** Keeps the values where `condition` is true, and takes `other` where it is false or missing. */
export function where(vector: Vector, condition: ArrayInput, other: unknown): Vector {
  const kept = toMask('where', condition, vector.length).trueBits;
  return isMissing(other) ? vector.restrict(kept) : putAt('where', vector, notBits(kept).positions(), other);
}

/** A list of `length` booleans. */
export function toMask(operation: string, condition: unknown, length: number): BooleanVector {
  const mask = toVector(condition);
  checkLength(operation, 'the condition', mask.length, length);
  if (mask instanceof BooleanVector) return mask;
  if (mask.nullCount === length) return mask.astype('boolean');
  throw new DtypeError(`${operation}: the condition must be boolean, not ${mask.dtype}.`);
}

/** Replaces the given rows by `value`, or by the same rows of a list. Only values that are used can widen the dtype. */
export function putAt(operation: string, vector: Vector, rows: Int32Array, value: unknown): Vector {
  const source = vectorOrScalar(value);
  const single = !isListLike(value);
  if (!single) checkLength(operation, 'the list of values', source.length, vector.length);
  if (rows.length === 0) return vector;
  const [column, values] = accommodate(operation, vector, single ? source : source.gather(rows));
  const positions = sequence(vector.length);
  for (let k = 0; k < rows.length; k++) positions[rows[k]] = vector.length + (single ? 0 : k);
  return column.concatSame([values]).gather(positions);
}
