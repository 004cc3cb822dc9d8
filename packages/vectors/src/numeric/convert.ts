import {
  asValidity,
  Bitmap,
  compareNumbers,
  isBigArray,
  type NumberArray,
  type NumericArray,
  notBits,
  toFloat64,
  toInt64,
  unpackBits,
  viewAs,
} from '@spanframe/kernels';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import type { Vector } from '../core/vector.ts';
import { cannotCast, cannotHold } from '../dtype/cast.ts';
import type { NumericTag } from '../dtype/tags.ts';
import { shortestSingle } from './format-float.ts';
import { doesNotFit } from './from-values.ts';
import { type NumericDtype, numericDtype } from './numeric-dtype.ts';
import { NumericVector } from './numeric-vector.ts';

/** Numbers as they are, booleans as 0 and 1, and `undefined` for anything else. */
export function asNumbers(vector: Vector): NumericVector | undefined {
  if (vector instanceof NumericVector) return vector;
  if (!(vector instanceof BooleanVector)) return undefined;
  return new NumericVector(numericDtype('uint8'), unpackBits(vector.bits), vector.validity);
}

/** Converts to `dtype`. As in pandas, floats lose their fraction; a number out of range throws. */
export function castToNumbers(vector: Vector, dtype: NumericDtype): NumericVector {
  if (vector.dtype.tag === 'string') return dtype.fromValues(vector.toArray());
  const source = asNumbers(vector);
  if (!source) throw cannotCast(vector.dtype, dtype);
  if (dtype.kind === 'float' || holdsAll(dtype, source.dtype)) return convertUnchecked(source, dtype);

  const whole = source.dtype.kind === 'float' ? toFloat64(source.data).map(Math.trunc) : source.data;
  const result = new NumericVector(dtype, convertStorage(whole, dtype), source.validity);
  const changed = notBits(compareNumbers('eq', whole, result.data, source.length)).positions();
  const row = changed.find((at) => source.isValid(at));
  if (row === undefined) return result;
  const value = source.data[row];
  throw Number.isNaN(value) ? cannotHold(dtype, value, row, 'Use nanToNa() first.') : doesNotFit(dtype, value, row);
}

/** Each number in `dtype`; missing where that would change it. */
export function representNumbers(source: NumericVector, dtype: NumericDtype): NumericVector {
  const result = convertUnchecked(source, dtype);
  if (holdsAll(dtype, source.dtype)) return result;
  const same = compareNumbers('eq', source.data, result.data, source.length);
  if (dtype.kind !== 'float' || source.dtype.kind !== 'float') return result.restrict(asValidity(same));
  // The float32 that prints as 1.1 is what a user means by the number 1.1.
  const matches = (row: number) =>
    same.get(row) || Object.is(shortestSingle(result.data[row] as number), source.data[row]);
  return result.restrict(asValidity(Bitmap.from(source.length, matches)));
}

/** Converts without looking at the range: for dtypes known to be wide enough, or for floats. */
export function convertUnchecked<T extends NumericTag>(
  source: NumericVector,
  dtype: NumericDtype<T>,
): NumericVector<T> {
  if (source.dtype === dtype) return source as NumericVector<T>;
  return new NumericVector(dtype, convertStorage(source.data, dtype), source.validity);
}

function holdsAll(target: NumericDtype, source: NumericDtype): boolean {
  return target.commonWith(source) === target && (source.bits < 64 || source.kind === target.kind);
}

function convertStorage(values: NumericArray, dtype: NumericDtype): NumericArray {
  if (dtype.tag === 'float64') return toFloat64(values);
  if (dtype.bits === 64) return viewAs(dtype.Storage, toInt64(values));
  const result = new dtype.Storage(values.length) as NumberArray;
  result.set(isBigArray(values) ? toFloat64(values) : values);
  return result;
}
