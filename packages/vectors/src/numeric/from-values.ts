import { INT64_MAX, isMissing, notNaN, OverflowError, toInt64, viewAs } from '@spanframe/kernels';
import { cannotHold } from '../dtype/cast.ts';
import type { NumericTag } from '../dtype/tags.ts';
import type { NumericDtype } from './numeric-dtype.ts';
import { NumericVector } from './numeric-vector.ts';
import { parseNumber } from './parse-number.ts';

/** `int64` for whole numbers, `uint64` for bigints above its range, and otherwise `float64`. */
export function inferNumericTag(values: readonly unknown[]): NumericTag {
  let tag: NumericTag = 'int64';
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (typeof value === 'number' && !Number.isSafeInteger(value) && !Number.isNaN(value)) return 'float64';
    if (typeof value === 'bigint' && value > INT64_MAX) tag = 'uint64';
  }
  return tag;
}

/** Builds a column of `dtype`. Every value has to fit. */
export function numbersFromValues<T extends NumericTag>(
  dtype: NumericDtype<T>,
  values: readonly unknown[],
): NumericVector<T> {
  const floats = new Float64Array(values.length);
  let gaps = false;
  for (let row = 0; row < floats.length; row++) {
    const value = values[row];
    floats[row] = typeof value === 'number' ? value : Number(readNumber(dtype, value, row));
    if (Number.isNaN(floats[row])) gaps = true;
  }
  const validity = gaps ? notNaN(floats) : null;
  if (dtype.kind === 'float') {
    return new NumericVector(dtype, dtype.bits === 64 ? floats : new Float32Array(floats), validity);
  }

  const data = dtype.bits === 64 ? viewAs(dtype.Storage, toInt64(floats)) : new dtype.Storage(floats.length);
  const [min, max] = [
    Math.max(Number(dtype.min), -Number.MAX_SAFE_INTEGER),
    Math.min(Number(dtype.max), Number.MAX_SAFE_INTEGER),
  ];
  for (let row = 0; row < floats.length; row++) {
    const number = floats[row];
    if ((number >= min && number <= max && Math.floor(number) === number) || Number.isNaN(number)) continue;
    const value = readNumber(dtype, values[row], row);
    if (typeof value === 'number' && !Number.isInteger(value)) throw cannotHold(dtype, value, row, 'Round it first.');
    if (value < dtype.min || value > dtype.max) throw doesNotFit(dtype, value, row);
    data[row] = BigInt(value);
  }
  if (dtype.bits < 64) (data as Int32Array).set(floats);
  return new NumericVector(dtype, data, validity);
}

/** The error for a number outside the range of an integer dtype. */
export function doesNotFit(dtype: NumericDtype, value: unknown, row: number): OverflowError {
  return new OverflowError(`${value} at row ${row} does not fit in ${dtype} (${dtype.min} to ${dtype.max}).`);
}

function readNumber(dtype: NumericDtype, value: unknown, row: number): number | bigint {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (isMissing(value)) return Number.NaN;
  const number =
    typeof value === 'boolean' ? Number(value) : typeof value === 'string' ? parseNumber(value) : undefined;
  if (number === undefined) throw cannotHold(dtype, value, row);
  return number;
}
