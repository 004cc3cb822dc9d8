import {
  type ArithmeticOperator,
  type ComparisonOperator,
  DtypeError,
  isMissing,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import { scalarVector } from '../build/array.ts';
import { operate } from '../compute/operate.ts';
import type { Scalar } from '../dtype/tags.ts';

/** The missing value. It is `null`: falsy, valid JSON, and checked by the compiler. */
export const NA: null = null;

/** The missing time, which is `null` too. */
export const NaT: null = null;

/** True, false or missing. */
export type Truth = boolean | null;

type Arithmetic = (left: unknown, right: unknown) => Scalar | null;
type Comparison = (left: unknown, right: unknown) => Truth;
type Logic = (left: Truth | undefined, right: Truth | undefined) => Truth;

/** The rules of vectors, for single values. */
export interface ScalarRules extends Record<ArithmeticOperator, Arithmetic>, Record<ComparisonOperator, Comparison> {
  /** False if either is false, even when the other is missing. */
  and: Logic;
  /** True if either is true, even when the other is missing. */
  or: Logic;
  /** Missing if either is. */
  xor: Logic;
  /** The opposite; missing stays missing. */
  not(value: Truth | undefined): Truth;
  /** Whether `value` is `null`, `undefined` or `NaN`. */
  isna(value: unknown): boolean;
  /** Returns a boolean as it is, and throws for a missing value, which is neither true nor false. */
  toBoolean(value: Truth | undefined): boolean;
}

/** Returns `value` as true, false or `null`, refusing anything else. A bare NaN is refused too. */
export function checkTruthValue(operation: string, value: unknown): Truth {
  if (typeof value === 'boolean' || value === null || value === undefined) return value ?? null;
  throw new DtypeError(`${operation}: expected true, false or NA, not ${showValue(value)}.`);
}

function scalarRule<R>(operator: ArithmeticOperator | ComparisonOperator): (left: unknown, right: unknown) => R | null {
  return (left, right) => {
    if (operator !== 'pow' && (isMissing(left) || isMissing(right))) return null;
    return operate(operator, scalarVector(left), scalarVector(right), false).get(0) as R | null;
  };
}

function kleeneRule(operator: string, deciding: boolean): Logic {
  return (left, right) => {
    const values = [checkTruthValue(operator, left), checkTruthValue(operator, right)];
    return values.includes(deciding) ? deciding : values.includes(null) ? null : !deciding;
  };
}

/**
 * Operators on single values that may be missing.
 *
 * @example
 * na.add(NA, 1); // null
 * na.and(NA, false); // false
 * na.pow(NA, 0); // 1
 */
export const na: ScalarRules = {
  add: scalarRule('add'),
  sub: scalarRule('sub'),
  mul: scalarRule('mul'),
  div: scalarRule('div'),
  floordiv: scalarRule('floordiv'),
  mod: scalarRule('mod'),
  pow: scalarRule('pow'),
  eq: scalarRule('eq'),
  ne: scalarRule('ne'),
  lt: scalarRule('lt'),
  le: scalarRule('le'),
  gt: scalarRule('gt'),
  ge: scalarRule('ge'),
  and: kleeneRule('and', false),
  or: kleeneRule('or', true),
  xor: (left, right) => na.ne(checkTruthValue('xor', left), checkTruthValue('xor', right)),
  not: (value) => na.eq(checkTruthValue('not', value), false),
  isna: (value) => isMissing(value),
  toBoolean(value) {
    const truth = isMissing(value) ? null : checkTruthValue('toBoolean', value);
    if (truth === null)
      throw new ValueError('toBoolean: NA is neither true nor false. Say which it should be with `??`.');
    return truth;
  },
};
