import {
  type Bitmap,
  type ComparisonOperator,
  compareNumbers,
  DtypeError,
  showValue,
  takeBits,
} from '@spanframe/kernels';
import { compareOperands } from '../compute/compare.ts';
import type { Operands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { interpret } from '../dtype/unify.ts';
import { CategoricalVector } from './categorical-vector.ts';
import { recode } from './encode.ts';

/**
 * Compares a categorical with anything, ignoring validity. Equality holds between plain values. Order is that of the
 * categories, so it needs ordered ones, and on the other side one of them or a column of the same ones.
 */
export function compareCategories(operator: ComparisonOperator, operands: Operands): Bitmap {
  const { left, right, length, scalar } = operands;
  const column = (left instanceof CategoricalVector ? left : right) as CategoricalVector;
  const other = column === left ? right : left;
  const equality = operator === 'eq' || operator === 'ne';
  if (!equality && !column.ordered) {
    throw new DtypeError(`${operator}: these categories have no order. Give them one with asOrdered().`);
  }
  if (equality && !(other instanceof CategoricalVector)) return equalValues(operator, column, other, operands);
  const [own, theirs] = [column.storage.data, codesBeside(operator, column, other, scalar !== null)];
  return column === left
    ? compareNumbers(operator, own, theirs, length)
    : compareNumbers(operator, theirs, own, length);
}

function equalValues(
  operator: ComparisonOperator,
  column: CategoricalVector,
  other: Vector,
  operands: Operands,
): Bitmap {
  const { categories } = column;
  const right = interpret(categories.dtype, other);
  if (operands.scalar === null) return compareOperands(operator, { ...operands, left: column.decoded(), right });
  const each = { left: categories, right, scalar: 'right', length: categories.length, validity: null } as const;
  return takeBits(compareOperands(operator, each), column.codes);
}

function codesBeside(operator: string, column: CategoricalVector, other: Vector, single: boolean): Int32Array {
  const { dtype } = column;
  if (other instanceof CategoricalVector) {
    if (dtype.matches(other.dtype)) return (dtype.equals(other.dtype) ? other : recode(other, dtype)).codes;
    throw new DtypeError(`${operator}: the two sides have different categories. Match them with setCategories().`);
  }
  if (!single) throw new DtypeError(`${operator}: convert the ${other.dtype} side to the same categories first.`);
  const codes = dtype.codesOf(other);
  if (codes[0] >= 0 || other.nullCount > 0) return codes;
  throw new DtypeError(`${operator}: ${showValue(other.get(0, { bigint: true }))} is not among the categories.`);
}
