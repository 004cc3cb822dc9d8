import { andBits, Bitmap, DtypeError, isMissing, type KeyBook, keyBook, notBits, showValue } from '@spanframe/kernels';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import { familyOf, toVector } from '../build/array.ts';
import { type ArrayInput, isListLike } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import { missingVector } from '../dtype/cast.ts';
import type { Dtype } from '../dtype/dtype.ts';
import { isNumericDtype } from '../dtype/predicates.ts';
import { represent } from '../dtype/unify.ts';
import { asNumbers } from '../numeric/convert.ts';

/** Finds values of any dtype among the rows of one vector, through a hash table. Missing matches missing. */
export class ValueTable {
  /** The code of each row, and the first row of each code. */
  readonly book: KeyBook;
  readonly #dtype: Dtype;

  /** Builds the table. */
  constructor(vector: Vector) {
    this.book = keyBook(vector.keys());
    this.#dtype = vector.dtype;
  }

  /** The code of each of `values`, or -1. */
  find(values: Vector): Int32Array {
    const held = represent(this.#dtype, values);
    const codes = this.book.find(held.keys());
    for (const row of unrepresented(values, held)) codes[row] = -1;
    return codes;
  }
}

/** The rows of `values` that were present until they were represented as `held`. */
function unrepresented(values: Vector, held: Vector): Int32Array {
  if (held.validity === null || held.nullCount === values.nullCount) return new Int32Array(0);
  const lost = notBits(held.validity);
  return (values.validity ? andBits(lost, values.validity) : lost).positions();
}

/** Splits a list that may mix kinds of value into a vector for each kind, with the places that its rows came from. */
export function splitByKind(list: ArrayInput): { values: Vector; places: number[] | null }[] {
  if (!Array.isArray(list) && !(list instanceof Set)) return [{ values: toVector(list), places: null }];
  const items = [...list];
  const kinds = new Map<unknown, number[]>();
  for (const [place, item] of items.entries()) {
    const kind = isMissing(item) ? null : familyOf(item);
    if (!kinds.get(kind)?.push(place)) kinds.set(kind, [place]);
  }
  return [...kinds.values()].map((places) => ({ values: toVector(places.map((place) => items[place])), places }));
}

/** Whether each value is among `list`. Booleans match 0 and 1, as they do in `eq`. */
export function isin(vector: Vector, list: ArrayInput): BooleanVector {
  if (!isListLike(list)) throw new DtypeError(`isin: expected a list of values, not ${showValue(list)}.`);
  const column = asNumbers(vector) ?? vector;
  const parts = splitByKind(list).map(({ values }) => {
    const held = represent(column.dtype, isNumericDtype(column) ? (asNumbers(values) ?? values) : values);
    return held.dropna().concatSame([missingVector(column.dtype, Math.min(1, values.nullCount))]);
  });
  const codes = new ValueTable(missingVector(column.dtype, 0).concatSame(parts)).find(column);
  return new BooleanVector(Bitmap.from(vector.length, (row) => codes[row] >= 0));
}
