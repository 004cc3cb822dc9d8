import {
  type BigArray,
  betweenFloats,
  centralMoments,
  compareNumbers,
  countByGroup,
  edgeRows,
  type Groups,
  isBigArray,
  kurtosis,
  losesDigits,
  multiplyFloats,
  OverflowError,
  partition,
  singleGroup,
  skewness,
  sumFloats,
  sumIntegers,
  toFloat64,
  toInt64,
  viewAs,
} from '@spanframe/kernels';
import { type Aggregation, presentCounts } from '../aggregate/aggregation.ts';
import { aggregateBooleans } from '../boolean/aggregate-booleans.ts';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import type { Vector } from '../core/vector.ts';
import { convertUnchecked } from './convert.ts';
import { type NumericDtype, numericDtype } from './numeric-dtype.ts';
import { float64Vector, NumericVector } from './numeric-vector.ts';

/** The reductions of numbers that need arithmetic. */
export function aggregateNumbers(vector: NumericVector, aggregation: Aggregation): Vector | undefined {
  const { name, groups } = aggregation;
  const floats = vector.dtype.kind === 'float';
  switch (name) {
    case 'sum':
      return floats ? asFloats(vector, sumFloats(vector.data, vector.validity, groups)) : sumWhole(vector, groups);
    case 'prod':
      return product(vector, groups ?? singleGroup(vector.length));
    case 'mean':
      return asFloats(vector, means(vector, groups));
    case 'var':
    case 'std':
    case 'sem':
    case 'skew':
    case 'kurt':
      return asFloats(vector, spread(vector, aggregation));
    case 'any':
    case 'all':
      return aggregateBooleans(nonZero(vector), aggregation);
    default:
      return undefined;
  }
}

/** Whether each number differs from zero. */
export function nonZero({ data, length, validity }: NumericVector): BooleanVector {
  return new BooleanVector(compareNumbers('ne', data, Int8Array.of(0), length), validity);
}

/** The dtype of sums and products of integers: 64 bits, with the same sign. */
export function accumulatorDtype({ kind }: NumericDtype): NumericDtype {
  return numericDtype(kind === 'uint' ? 'uint64' : 'int64');
}

/** Linear interpolation between two columns of numbers. */
export function betweenNumbers(lower: NumericVector, upper: NumericVector, fractions: Float64Array): Vector {
  const [a, b] = [toFloat64(lower.data), toFloat64(upper.data)];
  const values = fractions.map((share, row) => betweenFloats(a[row], b[row], share));
  return asFloats(lower, values).restrict(lower.validity).restrict(upper.validity);
}

/** Statistics of `float32` stay `float32`; all others are `float64`. */
function asFloats(source: NumericVector, values: Float64Array): NumericVector {
  return convertUnchecked(float64Vector(values), numericDtype(source.dtype.tag === 'float32' ? 'float32' : 'float64'));
}

function sumWhole(vector: NumericVector, groups: Groups | null): NumericVector {
  const dtype = accumulatorDtype(vector.dtype);
  const { rounded, at } = sumIntegers(vector.data, vector.validity, groups);
  const sums = viewAs(dtype.Storage, toInt64(rounded));
  for (let group = 0; group < rounded.length; group++) {
    if (Math.abs(rounded[group]) > Number.MAX_SAFE_INTEGER) sums[group] = checked('sum', at(group), dtype);
  }
  return new NumericVector(dtype, sums);
}

function checked(operation: string, value: bigint, dtype: NumericDtype): bigint {
  if (value >= dtype.min && value <= dtype.max) return value;
  throw new OverflowError(`${operation}: the result reaches ${value}, which does not fit in ${dtype}.`);
}

function product(vector: NumericVector, groups: Groups): NumericVector {
  const rounded = multiplyFloats(vector.data, vector.validity, groups);
  if (vector.dtype.kind === 'float') return asFloats(vector, rounded);
  const dtype = accumulatorDtype(vector.dtype);
  const products = viewAs(dtype.Storage, toInt64(rounded));
  if (rounded.every(Number.isSafeInteger)) return new NumericVector(dtype, products);
  const { starts, rows } = partition(groups, vector.validity);
  for (let group = 0; group < groups.count; group++) {
    const factors = Array.from(rows.subarray(starts[group], starts[group + 1]), (row) => BigInt(vector.data[row]));
    products[group] = factors.includes(0n) ? 0n : factors.reduce((a, b) => checked('prod', a * b, dtype), 1n);
  }
  return new NumericVector(dtype, products);
}

function means(vector: NumericVector, groups: Groups | null): Float64Array {
  const { data, validity } = vector;
  const sums = isBigArray(data) ? sumIntegers(data, validity, groups).rounded : sumFloats(data, validity, groups);
  const counts = presentCounts(vector, groups);
  for (let group = 0; group < sums.length; group++) sums[group] /= counts[group];
  return sums;
}

/** Variance and its kin, in doubles. Durations and timestamps use it too. */
export function spread(column: NumericVector, { name, groups: given, ddof }: Aggregation): Float64Array {
  const groups = given ?? singleGroup(column.length);
  const vector = losesDigits(column.data) ? relativeToFirst(column, groups) : column;
  const counts = countByGroup(groups, vector.validity);
  const { m2, m3, m4 } = centralMoments(
    toFloat64(vector.data),
    vector.validity,
    groups,
    means(vector, given),
    name === 'skew' || name === 'kurt' ? 4 : 2,
  );
  return m2.map((squares, group) => {
    const n = counts[group];
    if (name === 'skew') return skewness(n, squares, m3[group]);
    if (name === 'kurt') return kurtosis(n, squares, m4[group]);
    const variance = n > ddof ? squares / (n - ddof) : Number.NaN;
    return name === 'var' ? variance : Math.sqrt(name === 'sem' ? variance / n : variance);
  });
}

/** Large integers as exact differences from their group's first, so that doubles keep the digits that vary. */
function relativeToFirst({ data, validity }: NumericVector, groups: Groups): NumericVector {
  const firsts = edgeRows(groups, validity, 'first');
  const values = data as BigArray;
  const differences = Float64Array.from(groups.codes, (group, row) =>
    group < 0 || firsts[group] < 0 ? 0 : Number(values[row] - values[firsts[group]]),
  );
  return float64Vector(differences, validity);
}
