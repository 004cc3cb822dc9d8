import { asValidity, Bitmap, bothValid, sumIntegers } from '@spanframe/kernels';
import { checkTicks, scaleTicks } from '@spanframe/time';
import { type Aggregation, presentCounts } from '../aggregate/aggregation.ts';
import type { Vector } from '../core/vector.ts';
import { spread } from '../numeric/aggregate-numbers.ts';
import { float64Vector, int64Vector } from '../numeric/numeric-vector.ts';
import type { TemporalDtype } from './temporal-dtype.ts';
import type { TemporalVector } from './temporal-vector.ts';

/** The exact sum of each group, or its mean with the fraction of a tick cut. */
export function totalTicks(vector: TemporalVector, { name, groups }: Aggregation): Vector {
  const { rounded, at } = sumIntegers(vector.ticks, vector.validity, groups);
  const counts = name === 'mean' ? presentCounts(vector, groups) : undefined;
  const divisor = (group: number) => counts?.[group] || 1;
  const { data } = int64Vector(rounded.map((sum, group) => Math.trunc(sum / divisor(group))));
  for (let group = 0; group < rounded.length; group++) {
    if (Math.abs(rounded[group]) <= Number.MAX_SAFE_INTEGER) continue;
    data[group] = checkTicks(name, at(group) / BigInt(divisor(group)), `ticks of ${vector.dtype}`);
  }
  const validity = counts ? asValidity(Bitmap.from(counts.length, (group) => counts[group] > 0)) : null;
  return vector.dtype.wrap(int64Vector(data, validity));
}

/** The standard deviation or error of each group, as durations of `dtype`. */
export function spreadTicks(vector: TemporalVector, aggregation: Aggregation, dtype: TemporalDtype): Vector {
  return dtype.wrap(float64Vector(spread(vector.storage, aggregation)).astype('int64') as never);
}

/** The times that lie `fractions` of the way from `lower` to `upper`, cut toward zero to a whole tick. */
export function betweenTicks(lower: TemporalVector, upper: TemporalVector, fractions: Float64Array): Vector {
  const [a, b] = [lower.ticks, upper.ticks];
  const ticks = a.map((start, row) => {
    const span = b[row] - start;
    const value = start + (scaleTicks('mul', span, fractions[row]) ?? 0n);
    return value < 0n === span < 0n ? value : b[row] - (scaleTicks('mul', span, 1 - fractions[row]) ?? 0n);
  });
  return lower.dtype.wrap(int64Vector(ticks, bothValid(lower.validity, upper.validity)));
}
