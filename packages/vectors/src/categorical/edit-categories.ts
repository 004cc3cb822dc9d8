import {
  Bitmap,
  checkLength,
  checkOptions,
  countByGroup,
  DtypeError,
  isPlainObject,
  LookupError,
  sequence,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import { toVector, vectorOrScalar } from '../build/array.ts';
import type { ArrayInput } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import { cast } from '../dtype/cast.ts';
import type { Scalar } from '../dtype/tags.ts';
import { accommodate } from '../dtype/unify.ts';
import { concatVectors } from '../select/concat.ts';
import { CategoricalDtype } from './categorical-dtype.ts';
import { CategoricalVector } from './categorical-vector.ts';
import { recode } from './encode.ts';

/** New names for categories: a list of them all, a mapping of some (an object's keys are text), or a function. */
export type CategoryNames = ArrayInput | Record<string, unknown> | ((category: Scalar) => unknown);

/** The options of `setCategories`. */
export interface SetCategoriesOptions {
  /** Whether the new categories are ordered; by default, as the old ones were. */
  ordered?: boolean;
  /** Pairs the new categories with the old ones by position instead of by value. */
  rename?: boolean;
}

/** The values under other categories; missing where theirs is gone. */
export function setCategories(
  vector: CategoricalVector,
  categories: ArrayInput,
  options?: SetCategoriesOptions,
): CategoricalVector {
  const { ordered = vector.ordered, rename = false } = checkOptions('setCategories', options, ['ordered', 'rename']);
  const list = toVector(categories);
  const dtype = new CategoricalDtype(list, ordered);
  if (!rename) return recode(vector, dtype);
  return CategoricalVector.encode(
    dtype,
    vector.codes.map((code) => (code < list.length ? code : -1)),
  );
}

/** The same codes under new names. */
export function renameCategories(vector: CategoricalVector, names: CategoryNames): CategoricalVector {
  const renamed = newNames(vector, names);
  checkLength('renameCategories', 'the list of names', renamed.length, vector.categories.length);
  return vector.withDtype(new CategoricalDtype(renamed, vector.ordered));
}

/** The same values, with the same categories in another order. */
export function reorderCategories(
  vector: CategoricalVector,
  categories: ArrayInput,
  ordered: boolean,
): CategoricalVector {
  const list = toVector(categories);
  const places = existingCodes('reorderCategories', vector, list);
  checkLength('reorderCategories', 'the list of categories', list.length, vector.categories.length);
  return recode(vector, new CategoricalDtype(vector.categories.gather(places), ordered));
}

/** The same values, with further categories after the present ones. */
export function addCategories(vector: CategoricalVector, categories: unknown): CategoricalVector {
  const added = vectorOrScalar(categories).decoded();
  const known = vector.dtype.codesOf(added).findIndex((code) => code >= 0);
  if (known >= 0) {
    throw new ValueError(`addCategories: ${showValue(added.get(known, { bigint: true }))} is a category already.`);
  }
  const [old, extra] = accommodate('addCategories', vector.categories, added);
  return vector.withDtype(new CategoricalDtype(old.concatSame([extra]), vector.ordered));
}

/** The values without some categories; missing where they had one of those. */
export function removeCategories(vector: CategoricalVector, categories: unknown): CategoricalVector {
  const removed = new Set(existingCodes('removeCategories', vector, vectorOrScalar(categories).dropna()));
  return keepCategories(vector, (code) => !removed.has(code));
}

/** The same values, with only the categories that occur. */
export function removeUnusedCategories(vector: CategoricalVector): CategoricalVector {
  const counts = countByGroup({ codes: vector.codes, count: vector.categories.length });
  return keepCategories(vector, (code) => counts[code] > 0);
}

/** Categoricals end to end, with the categories of them all in order of first appearance. */
export function unionCategoricals(parts: readonly ArrayInput[]): CategoricalVector {
  const vectors = parts.map((part) => toVector(part));
  if (vectors.length === 0 || !vectors.every((vector) => vector instanceof CategoricalVector)) {
    throw new DtypeError(`unionCategoricals: expected categoricals, not [${vectors.map(({ dtype }) => dtype)}].`);
  }
  const lists = [...new Set(vectors.map(({ categories }) => categories))];
  const all = concatVectors('unionCategoricals', lists).unique();
  const merged = new CategoricalDtype(all);
  // An order survives only if the merged list keeps that of every part.
  const keepsOrder = (list: Vector) =>
    merged.codesOf(list).every((code, at, codes) => at === 0 || codes[at - 1] < code);
  const ordered = vectors.every((vector) => vector.ordered) && lists.every(keepsOrder);
  const dtype = ordered ? new CategoricalDtype(all, true) : merged;
  const [first, ...rest] = vectors.map((vector) => cast(vector, dtype) as CategoricalVector);
  return first.concatSame(rest);
}

function keepCategories(vector: CategoricalVector, keeps: (code: number) => boolean): CategoricalVector {
  const kept = vector.categories.gather(Bitmap.from(vector.categories.length, keeps).positions());
  return recode(vector, new CategoricalDtype(kept, vector.ordered));
}

function existingCodes(operation: string, { dtype }: CategoricalVector, values: Vector): Int32Array {
  const codes = dtype.codesOf(values);
  const absent = codes.indexOf(-1);
  if (absent < 0) return codes;
  throw new LookupError(
    `${operation}: ${showValue(values.get(absent, { bigint: true }))} is not among the categories.`,
  );
}

function newNames({ categories, dtype }: CategoricalVector, names: CategoryNames): Vector {
  if (typeof names === 'function') return toVector(categories.toArray().map((category) => names(category as Scalar)));
  if (!(names instanceof Map) && !isPlainObject(names)) return toVector(names);
  const entries: [unknown, unknown][] = names instanceof Map ? [...names] : Object.entries(names);
  const keys = toVector(entries.map(([key]) => key));
  const codes = (names instanceof Map ? dtype : new CategoricalDtype(categories.astype('string'))).codesOf(keys);
  const used = sequence(codes.length).filter((entry) => codes[entry] >= 0);
  if (used.length === 0) return categories;
  const values = toVector(Array.from(used, (entry) => entries[entry][1]));
  const whole = used.length === categories.length;
  const [old, given] = whole ? [values, values] : accommodate('renameCategories', categories, values);
  const positions = sequence(categories.length);
  for (const [at, entry] of used.entries()) positions[codes[entry]] = old.length + at;
  return old.concatSame([given]).gather(positions);
}
