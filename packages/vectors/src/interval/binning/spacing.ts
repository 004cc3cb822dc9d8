/** The decimal digits that a person might have meant. */
const MEANT_DIGITS = 12;

/** How far rounding can have moved a value that was computed from numbers as large as `magnitude`. */
export function roundingError(magnitude: number): number {
  return 2 * Number.EPSILON * Math.abs(magnitude);
}

/** The short decimal that `value` misses only by rounding, as 0.1 + 0.2 misses 0.3; otherwise `value` itself. */
export function tidy(value: number, magnitude: number): number {
  const decimals = MEANT_DIGITS - Math.ceil(Math.log10(magnitude));
  if (!(decimals > 0 && decimals <= 22)) return value;
  const short = Math.round(value * 10 ** decimals) / 10 ** decimals;
  return Math.abs(short - value) <= roundingError(magnitude) ? short + 0 : value;
}

/** The `count + 1` evenly spaced numbers from `start` through `end`. Each is worked out alone, so no error builds up. */
export function evenlySpaced(start: number, end: number, count: number): Float64Array {
  const magnitude = Math.max(Math.abs(start), Math.abs(end));
  const whole = Number.isInteger(start) && Number.isInteger(end);
  return Float64Array.from({ length: count + 1 }, (_, step) => {
    if (step === 0 || step === count) return step === 0 ? start : end;
    const value = (start * (count - step) + end * step) / count;
    if (!Number.isFinite(value)) return (start / count) * (count - step) + (end / count) * step;
    return whole ? value : tidy(value, magnitude);
  });
}

/** A double just past `value`, downward for a `direction` of -1 and upward for 1. */
export function justPast(value: number, direction: -1 | 1): number {
  return value + direction * Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);
}
