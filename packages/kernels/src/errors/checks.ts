import { LengthError, LimitError, OptionError } from './errors.ts';
import { showValue, suggestion } from './wording.ts';

/** The most rows that a column can have: positions are 32-bit integers. */
export const MAX_ROWS: number = 2 ** 31 - 1;

/** The most rows that an operation builds out of less input, as a join or a range does: 2 GiB a 64-bit column. */
export const MAX_GENERATED_ROWS: number = 2 ** 28;

/** Whether a JavaScript value stands for a missing one: `null`, `undefined` or `NaN`. */
export function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined || Number.isNaN(value);
}

/** Whether `value` is an object literal, as opposed to an array or an instance of a class. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Returns `options`, or an empty object in place of none, after refusing any key that is not `known`. */
export function checkOptions<T extends object>(
  operation: string,
  options: T | undefined,
  known: readonly (keyof T & string)[],
): Partial<T> {
  if (options === undefined) return {};
  if (!isPlainObject(options)) {
    throw new OptionError(`${operation}: expected an options object, not ${showValue(options)}.`);
  }
  for (const key of Object.keys(options)) {
    if ((known as readonly string[]).includes(key)) continue;
    const hint = suggestion(key, known) || ` It takes ${known.join(', ') || 'none'}.`;
    throw new OptionError(`${operation}: unknown option ${showValue(key)}.${hint}`);
  }
  return options;
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<const T>(operation: string, option: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new OptionError(`${operation}: ${option} is ${showValue(value)}; use ${choices.map(showValue).join(', ')}.`);
}

/** Returns `value` if it is a whole number of at least `minimum`. */
export function checkInteger(operation: string, option: string, value: unknown, minimum: number = -Infinity): number {
  if (Number.isSafeInteger(value) && (value as number) >= minimum) return value as number;
  const bound = minimum === -Infinity ? '' : ` of at least ${minimum}`;
  throw new OptionError(`${operation}: ${option} must be a whole number${bound}, not ${showValue(value)}.`);
}

/** Refuses `what` unless it has the `expected` number of rows. */
export function checkLength(operation: string, what: string, actual: number, expected: number): void {
  if (actual !== expected) throw new LengthError(`${operation}: ${what} has length ${actual}; expected ${expected}.`);
}

/** Refuses a result of too many rows, before anything is allocated for it. */
export function checkResultRows(operation: string, rows: number | bigint): void {
  if (rows <= MAX_GENERATED_ROWS) return;
  throw new LimitError(`${operation}: the result would have ${rows} rows; the limit is ${MAX_GENERATED_ROWS}.`);
}

/** Sorts out a call whose optional positional argument may have given its place to the options. */
export function shiftOptions<A, O extends object>(
  first: A | O | undefined,
  options?: O,
): [A | undefined, O | undefined] {
  return options === undefined && isPlainObject(first) ? [undefined, first as O] : [first as A | undefined, options];
}
