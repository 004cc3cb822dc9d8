import {
  asValidity,
  Bitmap,
  checkChoice,
  checkInteger,
  countByGroup,
  DtypeError,
  type Extreme,
  edgeRows,
  extremeRows,
  type Groups,
  keyBook,
  singleGroup,
} from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { int64Vector } from '../numeric/numeric-vector.ts';
import { type Aggregation, type AggregationName, type AggregationOptions, presentCounts } from './aggregation.ts';
import { quantiles } from './quantile.ts';

/** Reduces each group to one row, or the whole column if `groups` is `null`. Every container reduces through here. */
export function aggregate(
  name: AggregationName,
  vector: Vector,
  groups: Groups | null,
  options: AggregationOptions = {},
): Vector {
  const { skipna = true, minCount = 0, ddof = 1, dropna = true } = options;
  const { length } = vector;
  if (name === 'size') return int64Vector(presentCounts({ length, validity: null }, groups));
  if (name === 'count') return int64Vector(presentCounts(vector, groups));
  if (name === 'nunique') return int64Vector(countDistinct(vector, groups ?? singleGroup(length), dropna));

  checkChoice(name, 'skipna', skipna, [true, false]);
  const spoils = !skipna && vector.nullCount > 0 && !['any', 'all', 'first', 'last'].includes(name);
  const aggregation = { name, groups, skipna, ddof: checkInteger(name, 'ddof', ddof) };
  if (!spoils && checkInteger(name, 'minCount', minCount) <= 0) return compute(vector, aggregation);
  const counts = presentCounts(vector, groups);
  const sizes = spoils ? presentCounts({ length, validity: null }, groups) : counts;
  const answered = Bitmap.from(counts.length, (group) => counts[group] >= minCount && counts[group] === sizes[group]);
  // Groups without an answer are emptied first, so that they cannot overflow.
  const rows = Bitmap.from(length, (row) =>
    groups ? groups.codes[row] >= 0 && answered.get(groups.codes[row]) : answered.get(0),
  );
  return compute(vector.restrict(asValidity(rows)), aggregation).restrict(asValidity(answered));
}

/** The first row that holds each group's least or greatest value, or -1. */
export function extremePositions(
  extreme: Extreme,
  vector: Vector,
  groups: Groups | null,
  running?: Int32Array,
): Int32Array {
  if (!vector.dtype.hasOrder)
    throw new DtypeError(`${extreme}: the values of this ${vector.dtype} column have no order.`);
  return extremeRows(vector.keys(), vector.validity, groups ?? singleGroup(vector.length), extreme, running);
}

function compute(vector: Vector, aggregation: Aggregation): Vector {
  const { name, groups, skipna } = aggregation;
  if (name === 'min' || name === 'max') return vector.gather(extremePositions(name, vector, groups));
  if (name === 'median') return quantiles(vector, [0.5], 'linear', groups, name);
  if (name === 'first' || name === 'last') {
    return vector.gather(edgeRows(groups ?? singleGroup(vector.length), skipna ? vector.validity : null, name));
  }
  const result = vector.dtype.aggregate?.(vector, aggregation);
  if (result) return result;
  throw new DtypeError(`${name}: not defined for ${vector.dtype}.`);
}

function countDistinct(vector: Vector, { codes, count }: Groups, dropna: boolean): Int32Array {
  const { firsts } = keyBook([...vector.keys(), { values: codes, validity: null }]);
  return countByGroup({ codes: firsts.map((row) => (dropna && !vector.isValid(row) ? -1 : codes[row])), count });
}
