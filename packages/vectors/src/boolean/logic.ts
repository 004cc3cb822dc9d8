import { DtypeError, kleene, type LogicalOperator, notBits, viewAs } from '@spanframe/kernels';
import { heldVector } from '../build/input.ts';
import { broadcast, toOperands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { missingVector } from '../dtype/cast.ts';
import { isIntegerDtype } from '../dtype/predicates.ts';
import { accommodate, unify } from '../dtype/unify.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { booleanDtype } from './boolean-dtype.ts';
import { BooleanVector } from './boolean-vector.ts';
import { checkTruthValue } from './na.ts';

/** Three-valued logic on booleans; between integers, the bitwise operator. */
export function logical(operator: LogicalOperator, vector: Vector, other: unknown): Vector {
  if (Number.isNaN(other)) checkTruthValue(operator, other);
  const mask = heldVector(other);
  // Two masks need no shared validity worked out first, which would be a third of the work.
  if (vector instanceof BooleanVector && mask instanceof BooleanVector && mask.length === vector.length) {
    return combine(operator, vector, mask);
  }
  const { left, right, length, validity, scalar } = toOperands(operator, vector, other, false);
  if (isIntegerDtype(left) && isIntegerDtype(right)) {
    const [a, b] = scalar ? accommodate(operator, left, right) : unify(operator, [left, right]);
    return bitwise(operator, a as NumericVector, broadcast(b, length) as NumericVector).restrict(validity);
  }
  const sides = [left, right].map((side) =>
    broadcast(asBooleans(operator, side, scalar !== null && side === right), length),
  );
  return combine(operator, sides[0], sides[1]);
}

function combine(operator: LogicalOperator, left: BooleanVector, right: BooleanVector): BooleanVector {
  const { bits, validity } = kleene(operator, left, right);
  return new BooleanVector(bits, validity);
}

/** The opposite of each boolean, or the complement of each integer. */
export function invert(vector: Vector): Vector {
  if (vector instanceof BooleanVector) return new BooleanVector(notBits(vector.bits), vector.validity);
  if (!(vector instanceof NumericVector) || !isIntegerDtype(vector)) throw notBoolean('not', vector);
  const bytes = viewAs(Uint8Array, vector.data).map((byte) => ~byte);
  return new NumericVector(vector.dtype, viewAs(vector.dtype.Storage, bytes), vector.validity);
}

function asBooleans(operator: string, vector: Vector, scalar: boolean): BooleanVector {
  if (vector instanceof BooleanVector) return vector;
  if (vector.nullCount === vector.length) return missingVector(booleanDtype, vector.length) as BooleanVector;
  if (scalar || !(vector instanceof NumericVector)) throw notBoolean(operator, vector);
  return vector.astype('boolean');
}

function notBoolean(operator: string, vector: Vector): DtypeError {
  return new DtypeError(`${operator}: expected booleans, not ${vector.dtype}. Compare to get a mask.`);
}

function bitwise(operator: LogicalOperator, left: NumericVector, right: NumericVector): NumericVector {
  const other = viewAs(Uint8Array, right.data);
  const bytes = viewAs(Uint8Array, left.data).map((byte, at) => {
    return operator === 'and' ? byte & other[at] : operator === 'or' ? byte | other[at] : byte ^ other[at];
  });
  return new NumericVector(left.dtype, viewAs(left.dtype.Storage, bytes));
}
