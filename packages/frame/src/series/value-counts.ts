import { checkOptions, countByGroup, sequence, sortRows, takeValues, toFloat64 } from '@spanframe/kernels';
import {
  CategoricalVector,
  float64Vector,
  groupByValue,
  int64Vector,
  isNumericDtype,
  type Vector,
} from '@spanframe/vectors';
import { createIndex } from '../index/create-index.ts';
import type { Name } from '../index/names.ts';
import { Series } from './series.ts';

/** The options of `valueCounts`. */
export interface ValueCountsOptions {
  /** Gives shares of the total instead of counts. */
  normalize?: boolean;
  /** Orders by count (the default) instead of by first appearance. */
  sort?: boolean;
  /** Puts the rarest first. */
  ascending?: boolean;
  /** Leaves missing values out (the default). */
  dropna?: boolean;
}

/** How often each value occurs. Categories that do not occur are counted as zero. */
export function valueCounts(
  { values, names }: { readonly values: Vector; readonly names: readonly Name[] },
  options?: ValueCountsOptions,
): Series<'int64' | 'float64'> {
  const known = ['normalize', 'sort', 'ascending', 'dropna'] as const;
  const {
    normalize = false,
    sort = true,
    ascending = false,
    dropna = true,
  } = checkOptions('valueCounts', options, known);
  const { distinct, counts } = values instanceof CategoricalVector ? countCategories(values) : countValues(values);
  const all = sort ? sortRows([{ values: counts, validity: null, descending: !ascending }]) : sequence(counts.length);
  const order =
    distinct.nullCount > 0 ? all.filter((row) => distinct.isValid(row) || (!dropna && counts[row] > 0)) : all;
  const sizes = takeValues(counts, order);
  const total = values.length - (dropna ? values.nullCount : 0);
  const result = normalize ? float64Vector(toFloat64(sizes).map((size) => size / total)) : int64Vector(sizes);
  const index = createIndex(distinct.gather(order), names);
  return new Series(result, { index, name: normalize ? 'proportion' : 'count' });
}

function countValues(values: Vector): { distinct: Vector; counts: Int32Array } {
  const groups = groupByValue(values, false);
  const [distinct, counts] = [values.gather(groups.firsts), countByGroup(groups)];
  if (distinct.nullCount === 0 || !isNumericDtype(values)) return { distinct, counts };
  // Among numbers, pandas lists the missing value last wherever it first appears.
  const order = distinct.isna().argsort();
  return { distinct: distinct.gather(order), counts: takeValues(counts, order) };
}

function countCategories(values: CategoricalVector): { distinct: Vector; counts: Int32Array } {
  const count = values.categories.length;
  const counts = countByGroup({ codes: values.storage.data as Int32Array, count: count + 1 }, values.validity);
  counts[count] = values.nullCount;
  return { distinct: CategoricalVector.encode(values.dtype, sequence(count + 1).fill(-1, count)), counts };
}
