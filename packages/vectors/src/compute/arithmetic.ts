import { type ArithmeticOperator, DtypeError, isMissing } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { missingVector } from '../dtype/cast.ts';
import type { Dtype } from '../dtype/dtype.ts';
import { numericDtype } from '../numeric/numeric-dtype.ts';
import { type Operands, toOperands } from './operands.ts';

/** Arithmetic on a column. The dtypes decide what is legal: the left one is asked first, then the right. */
export function arithmetic(operator: ArithmeticOperator, vector: Vector, other: unknown, reflected: boolean): Vector {
  const applied = vector.dtype.applyObject?.(operator, vector, other, reflected);
  if (applied) return applied;
  const operands = toOperands(operator, vector, other, reflected);
  const result = isMissing(other) ? withMissing(operator, vector, operands) : dispatch(operator, operands);
  if (result) return result;
  throw new DtypeError(`${operator}: not defined between ${operands.left.dtype} and ${operands.right.dtype}.`);
}

function dispatch(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
  return operands.left.dtype.arithmetic?.(operator, operands) ?? operands.right.dtype.arithmetic?.(operator, operands);
}

/** A bare NA has no dtype, so it takes the first one that makes the operation legal. */
function withMissing(operator: ArithmeticOperator, vector: Vector, operands: Operands): Vector | undefined {
  const integer = numericDtype('int8');
  const candidates: Dtype[] = vector.dtype.tag === 'boolean' ? [integer] : [vector.dtype, integer];
  for (const dtype of candidates) {
    const result = dispatch(operator, { ...operands, [operands.scalar ?? 'right']: missingVector(dtype, 1) });
    if (result) return result;
  }
  return operator === 'add' || operator === 'sub' ? missingVector(vector.dtype, vector.length) : undefined;
}
