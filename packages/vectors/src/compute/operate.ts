import { type ArithmeticOperator, type ComparisonOperator, DtypeError, type LogicalOperator } from '@spanframe/kernels';
import { invert, logical } from '../boolean/logic.ts';
import type { Vector } from '../core/vector.ts';
import { arithmetic } from './arithmetic.ts';
import { compare } from './compare.ts';

/** Any operator of two operands. */
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | LogicalOperator;

/** Any operator of one operand. */
export type UnaryOperator = 'neg' | 'abs' | 'not';

/** Whether an operator compares. */
export function isComparison(operator: string): operator is ComparisonOperator {
  return ['eq', 'ne', 'lt', 'le', 'gt', 'ge'].includes(operator);
}

/** Whether an operator belongs to three-valued logic. */
export function isLogical(operator: string): operator is LogicalOperator {
  return operator === 'and' || operator === 'or' || operator === 'xor';
}

/** `vector operator other`, or the reverse if `reflected`. `other` is a single value or a list as long as `vector`. */
export function operate(operator: BinaryOperator, vector: Vector, other: unknown, reflected = false): Vector {
  if (isLogical(operator)) return logical(operator, vector, other);
  return isComparison(operator)
    ? compare(operator, vector, other, reflected)
    : arithmetic(operator, vector, other, reflected);
}

/** Applies an operator of one operand. */
export function operateUnary(operator: UnaryOperator, vector: Vector): Vector {
  const result = operator === 'not' ? invert(vector) : vector.dtype.unary?.(operator, vector);
  if (result) return result;
  throw new DtypeError(`${operator}: not defined for ${vector.dtype}.`);
}
