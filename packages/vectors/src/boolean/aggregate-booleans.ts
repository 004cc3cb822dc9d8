import { asValidity, Bitmap, notBits } from '@spanframe/kernels';
import { type Aggregation, presentCounts } from '../aggregate/aggregation.ts';
import type { Vector } from '../core/vector.ts';
import { aggregateNumbers } from '../numeric/aggregate-numbers.ts';
import { int64Vector } from '../numeric/numeric-vector.ts';
import { BooleanVector } from './boolean-vector.ts';

/** `any` and `all` in three-valued logic; other reductions count booleans as 0 and 1. */
export function aggregateBooleans(vector: BooleanVector, aggregation: Aggregation): Vector | undefined {
  const { name, groups, skipna } = aggregation;
  const { length, validity } = vector;
  const count = (rows: Bitmap) => presentCounts({ length, validity: rows }, groups);
  if (name === 'sum') return int64Vector(count(vector.trueBits));
  if (name !== 'any' && name !== 'all') return aggregateNumbers(vector.astype('int8'), aggregation);

  const deciding = count((name === 'any' ? vector : vector.not()).trueBits);
  const bits = Bitmap.from(deciding.length, (group) => deciding[group] > 0 === (name === 'any'));
  if (skipna || validity === null) return new BooleanVector(bits);
  const unknown = count(notBits(validity));
  const known = Bitmap.from(deciding.length, (group) => deciding[group] > 0 || unknown[group] === 0);
  return new BooleanVector(bits, asValidity(known));
}
