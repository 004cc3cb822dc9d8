import { Bitmap, type NumericArray, viewAs } from '@spanframe/kernels';
import { type Data, DataType, Precision, util } from 'apache-arrow';
import { validityOfData } from '../arrow/buffers.ts';
import type { NumericTag } from '../dtype/tags.ts';
import { numericDtype } from './numeric-dtype.ts';
import { NumericVector } from './numeric-vector.ts';

/** The values buffer of fixed-width Arrow data, seen as `tag` and cut to its rows. */
export function storageOfData<T extends NumericTag>(data: Data, tag: T): NumericVector<T> {
  const dtype = numericDtype(tag);
  const values: NumericArray = data.length > 0 ? viewAs(dtype.Storage, data.values) : new dtype.Storage(0);
  return new NumericVector(dtype, values.subarray(0, data.length), validityOfData(data));
}

/** Wraps Arrow integers and floats. Half floats widen to `float32`, and the null type is a missing `float64`. */
export function numbersFromArrow(data: Data): NumericVector | undefined {
  const { type, length } = data;
  if (DataType.isInt(type)) return storageOfData(data, `${type.isSigned ? 'int' : 'uint'}${type.bitWidth}`);
  if (DataType.isNull(type)) {
    return new NumericVector(numericDtype('float64'), new Float64Array(length), Bitmap.filled(length, false));
  }
  if (!DataType.isFloat(type)) return undefined;
  if (type.precision !== Precision.HALF) {
    return storageOfData(data, type.precision === Precision.SINGLE ? 'float32' : 'float64');
  }
  const halves = storageOfData(data, 'uint16');
  const floats = Float32Array.from(halves.data as Uint16Array, (half) => util.uint16ToFloat64(half));
  return new NumericVector(numericDtype('float32'), floats, halves.validity);
}
