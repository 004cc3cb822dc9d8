/** The ways to reach a multiple: down, up, or to the nearest with ties to even. */
export const ROUNDING_MODES = ['floor', 'ceil', 'round'] as const;

/** One of {@link ROUNDING_MODES}. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

/** The remainder that has the sign of the divisor. */
export function floorModulo(a: bigint, b: bigint): bigint {
  const rest = a % b;
  return rest !== 0n && rest < 0n !== b < 0n ? rest + b : rest;
}

/** The quotient, rounded toward minus infinity. */
export function floorDivide(a: bigint, b: bigint): bigint {
  return (a - floorModulo(a, b)) / b;
}

/** `value` rounded to a multiple of a positive `step`. */
export function roundToMultiple(value: bigint, step: bigint, mode: RoundingMode): bigint {
  const rest = floorModulo(value, step);
  const down = value - rest;
  if (mode === 'floor' || rest === 0n) return down;
  const up = mode === 'ceil' || 2n * rest > step || (2n * rest === step && (down / step) % 2n !== 0n);
  return up ? down + step : down;
}

/** The remainder of doubles that has the sign of the divisor. */
export function floatModulo(a: number, b: number): number {
  const rest = a % b;
  return rest === 0 ? 0 : rest < 0 !== b < 0 ? rest + b : rest;
}

/** The floored quotient of doubles, consistent with {@link floatModulo}: 1 by 0.1 gives 9. */
export function floatFloorDivide(a: number, b: number): number {
  if (b === 0) return a / b;
  const rest = a % b;
  return Math.round((a - rest) / b) - (rest !== 0 && rest < 0 !== b < 0 ? 1 : 0);
}

/** A double rounded to a whole number, ties to even. */
export function roundHalfEven(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}
