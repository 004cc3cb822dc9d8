import {
  type ArithmeticOperator,
  type ArrayClass,
  andBits,
  asValidity,
  Bitmap,
  bothValid,
  type ComparisonOperator,
  compareNumbers,
  floatArithmetic,
  floorDivide,
  floorModulo,
  int64Arithmetic,
  isBigArray,
  type NumberArray,
  type NumericArray,
  type OnOverflow,
  OverflowError,
  orBits,
  toInt64,
  ValueError,
} from '@spanframe/kernels';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import { type Operands, operandRow, overflowAt } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { where } from '../missing/fill.ts';
import { asNumbers, convertUnchecked, representNumbers } from './convert.ts';
import { type NumericDtype, numericDtype } from './numeric-dtype.ts';
import { NumericVector } from './numeric-vector.ts';

/** Operands that are both numbers. */
type NumberOperands = Operands<NumericVector>;

/** Arithmetic between numbers, with booleans as 0 and 1. `undefined` if a side is neither. */
export function numberArithmetic(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
  const [left, right] = [asNumbers(operands.left), asNumbers(operands.right)];
  if (!left || !right) return undefined;
  const dtype = resultDtype(operator, operands);
  // A single number beside float32 is taken as a float32 too, as NumPy does.
  const [a, b] = [left, right].map((side) => (dtype.tag === 'float32' ? convertUnchecked(side, dtype) : side));
  const numbers = { ...operands, left: a, right: b };
  const result = dtype.kind === 'float' ? inFloats(operator, numbers, dtype) : inIntegers(operator, numbers, dtype);
  return operator === 'pow' ? withKnownPowers(result, numbers) : result;
}

/** Exact comparison between numbers, with booleans as 0 and 1. `undefined` if a side is neither. */
export function compareCounted(operator: ComparisonOperator, operands: Operands): Bitmap | undefined {
  let [left, right] = [asNumbers(operands.left), asNumbers(operands.right)];
  if (!left || !right) return undefined;
  if (operands.scalar === 'left') left = besideColumn(left, right.dtype);
  if (operands.scalar === 'right') right = besideColumn(right, left.dtype);
  return compareNumbers(operator, left.data, right.data, operands.length);
}

/** Negation and absolute value. The least integer of a signed dtype has neither, and throws. */
export function numberUnary(operator: 'neg' | 'abs', vector: NumericVector): Vector {
  const { dtype, data, validity, length } = vector;
  if (dtype.kind === 'float') {
    const flipped = (data as Float64Array).map(operator === 'abs' ? Math.abs : (value) => -value);
    return new NumericVector(dtype, flipped, validity);
  }
  if (operator === 'abs' && dtype.kind === 'uint') return vector;
  const negative = () => compareNumbers('lt', data, toInt64(Int8Array.of(0)), length);
  const signs = operator === 'neg' ? Int8Array.of(-1) : signsOf(negative());
  const right = new NumericVector(numericDtype('int8'), signs);
  const onOverflow = (row: number) => {
    throw new OverflowError(`${operator}: the result for ${data[row]} at row ${row} does not fit in ${dtype}.`);
  };
  return inIntegers('mul', { left: vector, right, length, validity, scalar: null }, dtype, onOverflow);
}

function signsOf(negative: Bitmap): Int8Array {
  const signs = new Int8Array(negative.length).fill(1);
  for (const row of negative.positions()) signs[row] = -1;
  return signs;
}

function besideColumn(scalar: NumericVector, column: NumericDtype): NumericVector {
  if (column.tag === 'float32') return convertUnchecked(scalar, column);
  const same = representNumbers(scalar, column);
  return same.nullCount === 0 ? same : scalar;
}

/** A single number takes the column's dtype if it is of the same kind, so that `int8 + 1` stays `int8`. */
function resultDtype(operator: ArithmeticOperator, { left, right, scalar }: Operands): NumericDtype {
  const [a, b] = [left, right].map((side) => (side instanceof NumericVector ? side.dtype : undefined));
  const [column, single] = scalar === 'left' ? [b, a] : [a, b];
  const yields = scalar !== null && (column?.kind === 'float' || single?.kind !== 'float');
  const dtype = (yields || !a || !b ? (column ?? single) : a.commonWith(b)) ?? numericDtype('int8');
  return operator === 'div' && dtype.kind !== 'float' ? numericDtype('float64') : dtype;
}

function inFloats(operator: ArithmeticOperator, operands: NumberOperands, dtype: NumericDtype): NumericVector {
  const rows = { ...operands, Storage: dtype.Storage as ArrayClass<NumberArray> };
  const { values, validity } = floatArithmetic(operator, operands.left.data, operands.right.data, rows);
  return new NumericVector(dtype, values, validity);
}

function inIntegers(
  operator: ArithmeticOperator,
  operands: NumberOperands,
  dtype: NumericDtype,
  onOverflow: OnOverflow = overflowAt(operator, operands, dtype),
): NumericVector {
  const { left, right, length } = operands;
  const divides = operator === 'floordiv' || operator === 'mod';
  const nonZero = divides ? asValidity(compareNumbers('ne', right.data, new BigInt64Array(1), length)) : null;
  const validity = bothValid(operands.validity, nonZero);
  const rows = { length, validity, onOverflow };
  if (
    operator === 'pow' ||
    operator === 'div' ||
    [dtype, left.dtype, right.dtype].some(({ tag }) => tag === 'uint64')
  ) {
    return new NumericVector(dtype, inBigints(operator, { ...operands, validity }, dtype, onOverflow), validity);
  }
  if (dtype.bits === 64) {
    return new NumericVector(dtype, int64Arithmetic(operator, toInt64(left.data), toInt64(right.data), rows), validity);
  }
  const range = { min: Number(dtype.min), max: Number(dtype.max), onOverflow };
  const Storage = dtype.Storage as ArrayClass<NumberArray>;
  return new NumericVector(
    dtype,
    floatArithmetic(operator, left.data, right.data, { ...rows, Storage, range }).values,
    validity,
  );
}

const EXACT: Record<ArithmeticOperator, (a: bigint, b: bigint) => bigint> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  floordiv: (a, b) => floorDivide(a, b),
  mod: (a, b) => floorModulo(a, b),
  pow(a, b) {
    if (b < 0n) throw new ValueError(`pow: ${a} to the negative power ${b} is no integer. Use astype('float64').`);
    // Past 64, only 0, 1 and -1 still fit, and for them only the parity of the exponent counts.
    return a ** (b > 64n ? 64n + (b % 2n) : b);
  },
};

/** The rare cases, powers and uint64, go row by row in bigints. */
function inBigints(
  operator: ArithmeticOperator,
  operands: NumberOperands,
  dtype: NumericDtype,
  onOverflow: OnOverflow,
): NumericArray {
  const { left, right, length, validity } = operands;
  const result = new dtype.Storage(length);
  for (let row = 0; row < length; row++) {
    if (validity && !validity.get(row)) continue;
    const value = EXACT[operator](BigInt(left.data[operandRow(left, row)]), BigInt(right.data[operandRow(right, row)]));
    if (value < dtype.min || value > dtype.max) onOverflow(row);
    result[row] = isBigArray(result) ? value : Number(value);
  }
  return result;
}

/** One to any power, and anything to the power of zero, is one even when the other operand is missing. */
function withKnownPowers(result: NumericVector, { left, right, length }: NumberOperands): Vector {
  if (result.validity === null) return result;
  const rowsOf = (side: NumericVector, value: number) => {
    const equal = compareNumbers('eq', side.data, Int8Array.of(value), length);
    if (side.length !== length) return side.nullCount > 0 ? Bitmap.filled(length, false) : equal;
    return side.validity ? andBits(equal, side.validity) : equal;
  };
  return where(result, new BooleanVector(orBits(rowsOf(left, 1), rowsOf(right, 0))).not(), 1);
}
