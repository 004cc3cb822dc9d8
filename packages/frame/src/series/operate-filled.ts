import { type BinaryOperator, broadcast, isListLike, operate, type Vector, vectorOrScalar } from '@spanframe/vectors';

/** An operator on aligned operands, with `fillValue` in place of a value that is missing on one side only. */
export function operateFilled(
  operator: BinaryOperator,
  column: Vector,
  other: unknown,
  reflected: boolean,
  fillValue: unknown,
): Vector {
  if (fillValue === undefined || fillValue === null) return operate(operator, column, other, reflected);
  const given = vectorOrScalar(other);
  if (!isListLike(other) && given.nullCount === 0) return operate(operator, column.fillna(fillValue), other, reflected);
  const operand = isListLike(other) ? given : broadcast(given, column.length);
  const either = column.notna().or(operand.notna()).bits;
  const [a, b] = [column, operand].map((side) => side.fillna(fillValue).restrict(either));
  return operate(operator, a, b, reflected);
}
