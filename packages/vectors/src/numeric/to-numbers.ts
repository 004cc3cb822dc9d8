import { INT64_MIN, isMissing, ParseError, showValue } from '@spanframe/kernels';
import { toVector } from '../build/array.ts';
import { type ArrayInput, heldVector } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import { isNumericDtype } from '../dtype/predicates.ts';
import { numericDtype } from './numeric-dtype.ts';
import { isIntegerText, parseNumber } from './parse-number.ts';

/** Reads text and mixed values as numbers. With `coerce`, what cannot be read becomes missing. */
export function toNumbers(input: ArrayInput, coerce: boolean): Vector {
  const vector = heldVector(input)?.decoded();
  if (vector && isNumericDtype(vector)) return vector;
  if (vector?.dtype.tag === 'duration' || vector?.dtype.tag === 'timestamp') return vector.astype('int64');
  const values = vector ? vector.toArray({ bigint: true }) : Array.from(input);
  if (values.length > 0 && values.every((value) => typeof value === 'boolean')) return toVector(values);

  const numbers = values.map((value, row) => {
    const number = readNumber(value);
    if (number !== undefined || coerce) return number;
    throw new ParseError(
      `toNumeric: ${showValue(value)} at row ${row} is not a number. Use { errors: 'coerce' } to drop it.`,
    );
  });
  const fractional = values.some(
    (value, row) => typeof value === 'string' && !isMissing(numbers[row]) && !isIntegerText(value),
  );
  return toVector(numbers, fractional || !fitsOneInteger(numbers) ? numericDtype('float64') : undefined);
}

function readNumber(value: unknown): number | bigint | null | undefined {
  if (isMissing(value)) return null;
  if (typeof value === 'string') return value.trim() === '' ? null : parseNumber(value);
  if (typeof value === 'boolean') return Number(value);
  return typeof value === 'number' || typeof value === 'bigint' ? value : undefined;
}

function fitsOneInteger(numbers: readonly (number | bigint | null | undefined)[]): boolean {
  const within = (min: bigint, end: bigint) =>
    numbers.every((value) => isMissing(value) || (value >= min && value < end));
  return within(INT64_MIN, -INT64_MIN) || within(0n, 2n ** 64n);
}
