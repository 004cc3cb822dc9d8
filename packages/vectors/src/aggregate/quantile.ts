import {
  checkChoice,
  DtypeError,
  type Groups,
  INTERPOLATIONS,
  type Interpolation,
  quantileRows,
  showValue,
  singleGroup,
  ValueError,
} from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';

/** The quantiles `qs` of each group, group by group; of the whole column if `groups` is `null`. */
export function quantiles(
  vector: Vector,
  qs: readonly number[],
  interpolation: Interpolation,
  groups: Groups | null,
  operation = 'quantile',
): Vector {
  checkChoice(operation, 'interpolation', interpolation, INTERPOLATIONS);
  for (const q of qs) {
    if (typeof q !== 'number' || !(q >= 0 && q <= 1))
      throw new ValueError(`${operation}: ${showValue(q)} is not between 0 and 1.`);
  }
  const rows = quantileRows(vector.keys(), vector.validity, groups ?? singleGroup(vector.length), qs, interpolation);
  const lower = vector.gather(rows.lower);
  const picks = interpolation !== 'linear' && interpolation !== 'midpoint';
  const result =
    picks && vector.dtype.hasOrder ? lower : vector.dtype.between?.(lower, vector.gather(rows.upper), rows.fractions);
  if (result) return result;
  throw new DtypeError(`${operation}: not defined for ${vector.dtype}.`);
}
