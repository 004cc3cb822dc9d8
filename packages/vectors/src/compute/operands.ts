import { Bitmap, bothValid, checkLength, type OnOverflow, OverflowError, type Validity } from '@spanframe/kernels';
import { vectorOrScalar } from '../build/array.ts';
import { isListLike } from '../build/input.ts';
import type { Vector } from '../core/vector.ts';
import type { Dtype } from '../dtype/dtype.ts';

/** The two sides of an operator. A single value is a vector of one row, which stands for every row. */
export interface Operands<V extends Vector = Vector> {
  readonly left: V;
  readonly right: V;
  /** The side that was given as a single value. */
  readonly scalar: 'left' | 'right' | null;
  /** The number of rows of the result. */
  readonly length: number;
  /** The rows where both sides are present. */
  readonly validity: Validity;
}

/** Pairs a column with a value or a list of the same length, which goes on the left if `reflected`. */
export function toOperands(operation: string, vector: Vector, other: unknown, reflected: boolean): Operands {
  const { length } = vector;
  const operand = vectorOrScalar(other);
  const single = !isListLike(other);
  if (!single) checkLength(operation, 'the other operand', operand.length, length);
  const present = single && operand.nullCount > 0 ? Bitmap.filled(length, false) : single ? null : operand.validity;
  const [left, right] = reflected ? [operand, vector] : [vector, operand];
  const scalar = single ? (reflected ? 'left' : 'right') : null;
  return { left, right, scalar, length, validity: bothValid(vector.validity, present) };
}

/** The row of an operand that takes part in `row` of the result. */
export function operandRow(operand: { readonly length: number }, row: number): number {
  return operand.length === 1 ? 0 : row;
}

/** An operand with a row for each row of the result. */
export function broadcast<V extends Vector>(operand: V, length: number): V {
  return operand.length === length ? operand : operand.gather(new Int32Array(length));
}

/** Throws for the row at which `operator` leaves the range of `dtype`, naming both operands. */
export function overflowAt(operator: string, { left, right }: Operands, dtype: Dtype): OnOverflow {
  return (row) => {
    const [a, b] = [left, right].map((side) => side.gather(Int32Array.of(operandRow(side, row))).toText()[0]);
    throw new OverflowError(`${operator}: the result for ${a} and ${b} at row ${row} does not fit in ${dtype}.`);
  };
}
