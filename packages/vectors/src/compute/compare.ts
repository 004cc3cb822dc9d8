import { Bitmap, type ComparisonOperator, DtypeError, holds, rowComparator } from '@spanframe/kernels';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import type { Vector } from '../core/vector.ts';
import { interpret, tryUnify } from '../dtype/unify.ts';
import { type Operands, operandRow, toOperands } from './operands.ts';

/** Compares a column with a value or a list. The result is missing wherever either side is. */
export function compare(
  operator: ComparisonOperator,
  vector: Vector,
  other: unknown,
  reflected = false,
): BooleanVector {
  const given = toOperands(operator, vector, other, reflected);
  const { length, validity } = given;
  if (given.scalar && length > 0 && validity?.count === 0) return new BooleanVector(validity, validity);
  const left = interpret(given.right.dtype, given.left);
  const right = interpret(given.left.dtype, given.right);
  // Text such as 'NaT' turns out to be missing only once it is read.
  const known = (side: Vector) =>
    side.length === length ? side.validity : side.nullCount > 0 ? Bitmap.filled(length, false) : null;
  const result = new BooleanVector(compareOperands(operator, { ...given, left, right }), validity);
  return left === given.left && right === given.right ? result : result.restrict(known(left)).restrict(known(right));
}

/** Compares two operands, ignoring their validity. */
export function compareOperands(operator: ComparisonOperator, operands: Operands): Bitmap {
  const { left, right } = operands;
  return (
    left.dtype.compare?.(operator, operands) ?? right.dtype.compare?.(operator, operands) ?? byKeys(operator, operands)
  );
}

function byKeys(operator: ComparisonOperator, { left, right, length }: Operands): Bitmap {
  const unified = tryUnify([left, right]);
  const equality = operator === 'eq' || operator === 'ne';
  if (!equality && !unified?.[0].dtype.hasOrder) {
    throw new DtypeError(`${operator}: there is no order between ${left.dtype} and ${right.dtype}.`);
  }
  if (!unified) return Bitmap.filled(length, operator === 'ne');
  const order = rowComparator(unified[0].keys(), unified[1].keys());
  return Bitmap.from(length, (row) => holds(operator, order(operandRow(left, row), operandRow(right, row))));
}
