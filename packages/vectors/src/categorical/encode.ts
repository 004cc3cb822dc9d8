import { checkOptions, DtypeError, OptionError, showValue, toFloat64, ValueError } from '@spanframe/kernels';
import { toVector } from '../build/array.ts';
import type { ArrayInput } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import { cannotHold } from '../dtype/cast.ts';
import type { DtypeLike } from '../dtype/dtype.ts';
import { toDtype } from '../dtype/registry.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { CategoricalDtype } from './categorical-dtype.ts';
import { CategoricalVector } from './categorical-vector.ts';

/** The categories of a new categorical: `categories` and `ordered`, or a `dtype` that holds both. */
export interface CategoricalOptions {
  /** The distinct values allowed; by default those that occur, sorted. */
  categories?: ArrayInput | null;
  /** Whether the order of the categories means something. */
  ordered?: boolean;
  /** A `CategoricalDtype`, or `'category'`. */
  dtype?: DtypeLike;
}

/** The categorical of a user's values. One that is a categorical already keeps whatever `options` leave open. */
export function buildCategorical(values: ArrayInput, options?: CategoricalOptions): CategoricalVector {
  const vector = toVector(values);
  const ordered = vector instanceof CategoricalVector && vector.ordered;
  return encodeValues(vector, requestedDtype('CategoricalVector', options, ordered));
}

/** The categorical of a user's codes, in which -1 is a missing value. */
export function categoricalFromCodes(codes: ArrayInput, options?: CategoricalOptions): CategoricalVector {
  const dtype = requestedDtype('fromCodes', options, false);
  if (!dtype.categories) throw new OptionError('fromCodes: give the categories that the codes point to.');
  const given = toVector(codes);
  if (!(given instanceof NumericVector)) throw new DtypeError(`fromCodes: codes are integers, not ${given.dtype}.`);
  const [numbers, count] = [toFloat64(given.data), dtype.categories.length];
  const row = numbers.findIndex(
    (code, at) => !(given.isValid(at) && Number.isInteger(code) && code >= -1 && code < count),
  );
  if (row < 0) return CategoricalVector.encode(dtype, new Int32Array(numbers));
  const code = showValue(given.get(row, { bigint: true }));
  throw new ValueError(
    `fromCodes: the code at row ${row} is ${code}; use 0 to ${count - 1}, or -1 for a missing value.`,
  );
}

/** Encodes values, which must be among the categories of `dtype` if it has any. */
export function encodeValues(values: Vector, dtype: CategoricalDtype): CategoricalVector {
  if (!dtype.categories) {
    if (values instanceof CategoricalVector)
      return values.withDtype(new CategoricalDtype(values.categories, dtype.ordered));
    const [codes, categories] = values.factorize({ sort: true });
    return CategoricalVector.encode(new CategoricalDtype(categories, dtype.ordered), codes);
  }
  const encoded = values instanceof CategoricalVector ? recode(values, dtype) : dtype.represent(values);
  if (encoded.nullCount === values.nullCount) return encoded;
  const row = encoded.isna().and(values.notna()).argmax();
  throw cannotHold(
    dtype,
    values.get(row, { bigint: true }),
    row,
    'It is not among the categories; add it to them first.',
  );
}

/** The same values under the categories of `dtype`; missing where it lacks one. Only the categories are looked up. */
export function recode(vector: CategoricalVector, dtype: CategoricalDtype): CategoricalVector {
  return CategoricalVector.encode(dtype, translateCodes(vector.codes, dtype.codesOf(vector.categories)));
}

/** Replaces each code other than -1 by its entry in `table`, in place. */
export function translateCodes(codes: Int32Array, table: Int32Array): Int32Array {
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) codes[row] = table[codes[row]];
  return codes;
}

function requestedDtype(
  operation: string,
  options: CategoricalOptions | undefined,
  wasOrdered: boolean,
): CategoricalDtype {
  const { categories = null, ordered, dtype } = checkOptions(operation, options, ['categories', 'ordered', 'dtype']);
  if (dtype === undefined || dtype === 'category') return new CategoricalDtype(categories, ordered ?? wasOrdered);
  const given = toDtype(dtype);
  if (!(given instanceof CategoricalDtype))
    throw new DtypeError(`${operation}: dtype must be a category, not ${given}.`);
  if (categories === null && ordered === undefined) return given;
  throw new OptionError(`${operation}: give either a dtype, or categories and ordered.`);
}
