import {
  type ArithmeticOperator,
  asValidity,
  compareNumbers,
  INT64_MAX,
  int64Arithmetic,
  losesDigits,
  toFloat64,
  toInt64,
} from '@spanframe/kernels';
import { finerUnit, type Scaling, scaleTicks } from '@spanframe/time';
import { broadcast, type Operands, operandRow, overflowAt } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { numberArithmetic } from '../numeric/arithmetic.ts';
import { int64Vector, NumericVector } from '../numeric/numeric-vector.ts';
import { MissingRows } from '../temporal/moments.ts';
import { combineTicks, ticksIn } from '../temporal/ticks.ts';
import { DurationDtype } from './duration-dtype.ts';
import { DurationVector } from './duration-vector.ts';

/** Arithmetic between durations, or between a duration and a number. `undefined` for any other pair. */
export function durationArithmetic(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
  const { left, right } = operands;
  if (operator === 'pow') return undefined;
  if (left instanceof NumericVector && right instanceof DurationVector) {
    return operator === 'mul' ? scale(operator, right, left, operands) : undefined;
  }
  if (!(left instanceof DurationVector)) return undefined;
  if (right instanceof DurationVector) {
    return operator === 'mul' ? undefined : amongDurations(operator, { ...operands, left, right });
  }
  if (!(right instanceof NumericVector) || operator === 'add' || operator === 'sub') return undefined;
  if (operator !== 'mod') return scale(operator, left, right, operands);
  const whole = scale('mul', scale('floordiv', left, right, operands), right, operands);
  return broadcast(left, operands.length).sub(whole);
}

function amongDurations(
  operator: Exclude<ArithmeticOperator, 'mul' | 'pow'>,
  operands: Operands<DurationVector>,
): Vector | undefined {
  const dtype = new DurationDtype(finerUnit(operands.left.unit, operands.right.unit));
  if (operator === 'add' || operator === 'sub') return combineTicks(operator, operands, dtype);
  const [left, right] = [operands.left, operands.right].map((side) =>
    int64Vector(ticksIn(operator, side, dtype), side.validity),
  );
  const result = numberArithmetic(operator, { ...operands, left, right });
  return operator === 'mod' ? dtype.wrap(result as NumericVector<'int64'>) : result;
}

function scale(
  scaling: Scaling,
  durations: DurationVector,
  factors: NumericVector,
  operands: Operands,
): DurationVector {
  const { length, validity } = operands;
  const { dtype, ticks } = durations;
  const onOverflow = overflowAt(scaling, operands, dtype);
  if (scaling !== 'div' && factors.dtype.kind !== 'float' && factors.dtype.tag !== 'uint64') {
    const rows = { length, validity, onOverflow, lowest: -INT64_MAX };
    const result = dtype.wrap(int64Vector(int64Arithmetic(scaling, ticks, toInt64(factors.data), rows), validity));
    if (scaling === 'mul') return result;
    return result.restrict(asValidity(compareNumbers('ne', factors.data, new BigInt64Array(1), length)));
  }
  // Doubles serve where they hold the operands and the result exactly; the other rows are redone in bigints.
  const [a, b] = [toFloat64(ticks), toFloat64(factors.data)];
  const exact = !losesDigits(ticks) && !losesDigits(factors.data);
  const rough = new Float64Array(length);
  for (let row = 0; row < length; row++) {
    const value =
      scaling === 'mul' ? a[operandRow(a, row)] * b[operandRow(b, row)] : a[operandRow(a, row)] / b[operandRow(b, row)];
    rough[row] = scaling === 'floordiv' ? Math.floor(value) : Math.trunc(value);
  }
  const [result, missing] = [toInt64(rough), new MissingRows(operands)];
  for (let row = 0; row < length; row++) {
    if ((exact && Math.abs(rough[row]) < 2 ** 53) || (validity && !validity.get(row))) continue;
    const value = scaleTicks(scaling, ticks[operandRow(a, row)], factors.data[operandRow(b, row)]);
    if (value === null) missing.add(row);
    else result[row] = value > INT64_MAX || value < -INT64_MAX ? onOverflow(row) : value;
  }
  return dtype.wrap(int64Vector(result, missing.validity));
}
