import {
  checkChoice,
  checkOptions,
  DtypeError,
  type Groups,
  INTERPOLATIONS,
  type Interpolation,
  quantileRows,
  shiftOptions,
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

/** The options of `quantile`. */
export interface QuantileOptions {
  /** What to give between two values; `linear` by default. */
  interpolation?: Interpolation;
}

/** The value below which the share `q` of a column lies. The options may stand in the place of `q`. */
export function quantileOf(vector: Vector, given?: number | QuantileOptions, options?: QuantileOptions): unknown {
  const [q = 0.5, rest] = shiftOptions<number, QuantileOptions>(given, options);
  const { interpolation = 'linear' } = checkOptions('quantile', rest, ['interpolation']);
  return quantiles(vector, [q], interpolation, null).get(0);
}
