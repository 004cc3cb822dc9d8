import { checkOptions, DtypeError, isMissing, type NumericArray, showValue } from '@spanframe/kernels';
import { fromArrow, isArrowColumn } from '../arrow/from-arrow.ts';
import type { Vector } from '../core/vector.ts';
import { cast } from '../dtype/cast.ts';
import type { DtypeLike } from '../dtype/dtype.ts';
import { isFloatDtype, isIntegerDtype } from '../dtype/predicates.ts';
import { type DtypeFamily, dtypeFamilies, toDtype } from '../dtype/registry.ts';
import type { TagOfData, TagOfDtype, VectorOf } from '../dtype/tags.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { fromTypedArray } from '../numeric/numeric-vector.ts';
import { type ArrayInput, heldVector, isListLike } from './input.ts';

/**
 * Builds a vector. `null`, `undefined` and `NaN` are missing values.
 *
 * Without a `dtype`, whole numbers give `int64`, other numbers `float64`, and values of mixed kinds an error.
 * With one, every value has to fit it.
 *
 * @example
 * array([1, 2, null]); // int64
 * array(['1h', '90min'], { dtype: 'timedelta64[s]' });
 */
export function array<const D extends DtypeLike>(data: ArrayInput, options: { dtype: D }): VectorOf<TagOfDtype<D>>;
export function array<D extends ArrayInput>(data: D): VectorOf<TagOfData<D>>;
export function array(data: ArrayInput, options?: { dtype?: DtypeLike }): Vector;
export function array(data: ArrayInput, options?: { dtype?: DtypeLike }): unknown {
  return toVector(data, checkOptions('array', options, ['dtype']).dtype);
}

/** {@link array} for callers that do not know what they were given. */
export function toVector(data: unknown, dtypeLike?: DtypeLike | null): Vector {
  const dtype = dtypeLike === undefined || dtypeLike === null ? undefined : toDtype(dtypeLike);
  const column = existingColumn(data);
  // `astype` cuts fractions off, as in pandas, while a dtype given here is strict.
  if (column && dtype && isFloatDtype(column) && isIntegerDtype(dtype)) return dtype.fromValues(column.toArray());
  if (column) return dtype ? cast(column, dtype) : column;
  if (!isListLike(data)) throw new DtypeError(`Expected a list of values, not ${showValue(data)}.`);
  const values = Array.isArray(data) ? data : Array.from(data);
  return dtype ? dtype.fromValues(values) : inferVector(values);
}

/** A vector of the one `value`. */
export function scalarVector(value: unknown): Vector {
  return inferVector([value]);
}

/** `value` as a vector: of its rows if it is a list, and of one row otherwise. */
export function vectorOrScalar(value: unknown): Vector {
  return isListLike(value) ? toVector(value) : scalarVector(value);
}

/** The family that a present JavaScript value belongs to, if any. */
export function familyOf(value: unknown): DtypeFamily | undefined {
  return dtypeFamilies().find((family) => family.owns?.(value));
}

function existingColumn(data: unknown): Vector | undefined {
  if (Array.isArray(data)) return undefined;
  // The caller may go on to change a typed array, and a vector never changes.
  if (ArrayBuffer.isView(data) && !(data instanceof DataView)) return fromTypedArray(copyOf(data as NumericArray));
  return heldVector(data) ?? (isArrowColumn(data) ? fromArrow(data) : undefined);
}

function copyOf(values: NumericArray): NumericArray {
  const bytes = values instanceof Uint8Array || values instanceof Uint8ClampedArray;
  return bytes ? new Uint8Array(values) : values.slice();
}

function inferVector(values: readonly unknown[]): Vector {
  const first = values.findIndex((value) => !isMissing(value));
  if (first < 0) return numericDtype('float64').fromValues(values);
  const family = familyOf(values[first]);
  if (!family?.owns || !family.infer) {
    throw new DtypeError(`No dtype holds ${showValue(values[first])} at row ${first}. Nested data comes in as Arrow.`);
  }
  // Primitives of one type belong to one family, which spares asking it for each.
  const [numbers, texts] = [typeof values[first] === 'number', typeof values[first] === 'string'];
  for (let row = first + 1; row < values.length; row++) {
    const value = values[row];
    if (numbers ? typeof value === 'number' : texts && typeof value === 'string') continue;
    if (family.owns(value) || isMissing(value)) continue;
    const [a, b] = [first, row].map((at) => `${showValue(values[at])} at row ${at}`);
    throw new DtypeError(`Cannot mix ${a} and ${b} in one column. Convert the values, or give a dtype.`);
  }
  return family.infer(values).fromValues(values);
}
