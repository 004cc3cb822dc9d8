import { DtypeError, showValue } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import type { Dtype } from './dtype.ts';

/** Converts `vector` to `dtype`. A value that the dtype cannot hold is an error. */
export function cast(vector: Vector, dtype: Dtype): Vector {
  if (vector.dtype.equals(dtype)) return vector;
  const converted = vector.dtype.castTo?.(vector, dtype) ?? dtype.castFrom?.(vector);
  return converted ?? dtype.fromValues(vector.toArray({ bigint: true }));
}

/** A column of `length` missing values. */
export function missingVector(dtype: Dtype, length: number): Vector {
  return dtype.fromValues([]).gather(new Int32Array(length).fill(-1));
}

/** The error for a value that `dtype` does not take. */
export function cannotHold(dtype: Dtype, value: unknown, row: number, hint = ''): DtypeError {
  return new DtypeError(`Cannot convert ${showValue(value)} at row ${row} to ${dtype}.${hint && ` ${hint}`}`);
}

/** The error for a conversion that has no meaning. */
export function cannotCast(from: Dtype, to: Dtype, hint = ''): DtypeError {
  return new DtypeError(`astype: cannot convert ${from} to ${to}.${hint && ` ${hint}`}`);
}
