import { checkInteger, isBigArray, roundHalfEven, roundToMultiple } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { shortestSingle } from './format-float.ts';
import { NumericVector } from './numeric-vector.ts';

/** Numbers rounded to `decimals` places, ties to even. Other dtypes have no decimals, and come back as they are. */
export function roundDecimals(vector: Vector, decimals: number): Vector {
  checkInteger('round', 'decimals', decimals);
  if (!(vector instanceof NumericVector)) return vector;
  const { dtype, data, validity } = vector;
  if (dtype.kind === 'float' && !isBigArray(data)) {
    return new NumericVector(
      dtype,
      data.map((value) => roundFloat(dtype.bits === 32 ? shortestSingle(value) : value, decimals)),
      validity,
    );
  }
  if (decimals >= 0) return vector;
  const step = 10n ** BigInt(Math.min(-decimals, 21));
  const round = (value: unknown) => (value === null ? null : roundToMultiple(BigInt(value as bigint), step, 'round'));
  return dtype.fromValues(vector.toArray({ bigint: true }).map(round));
}

/** A double rounded to `decimals` places, ties to even. */
export function roundFloat(value: number, decimals: number): number {
  const scale = 10 ** Math.abs(decimals);
  if (decimals < 0) return Number.isFinite(scale) ? roundHalfEven(value / scale) * scale : 0;
  return Math.abs(value * scale) < 2 ** 52 ? roundHalfEven(value * scale) / scale : value;
}
