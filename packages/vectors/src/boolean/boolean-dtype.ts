import {
  type ArithmeticOperator,
  andBits,
  Bitmap,
  type ComparisonOperator,
  DtypeError,
  isMissing,
  notBits,
  orBits,
} from '@spanframe/kernels';
import { DataType } from 'apache-arrow';
import type { Aggregation } from '../aggregate/aggregation.ts';
import type { Scan } from '../aggregate/scan.ts';
import { validityOfData } from '../arrow/buffers.ts';
import { validityOfValues } from '../build/input.ts';
import { broadcast, type Operands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { cannotCast, cannotHold } from '../dtype/cast.ts';
import { Dtype } from '../dtype/dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import { betweenNumbers } from '../numeric/aggregate-numbers.ts';
import { compareCounted, numberArithmetic } from '../numeric/arithmetic.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import { scanNumbers } from '../numeric/scan-numbers.ts';
import { aggregateBooleans } from './aggregate-booleans.ts';
import { BooleanVector } from './boolean-vector.ts';

/** The dtype of true, false and missing. */
export class BooleanDtype extends Dtype<'boolean'> {
  /** Always `'boolean'`. */
  readonly tag = 'boolean';
  /** Always `'boolean'`. */
  readonly name = 'boolean';

  /** Takes only booleans, 0, 1 and missing values. */
  fromValues(values: readonly unknown[]): BooleanVector {
    const bits = Bitmap.from(values.length, (row) => {
      const value = values[row];
      if (value === true || value === 1 || value === 1n) return true;
      if (value === false || value === 0 || value === 0n || isMissing(value)) return false;
      throw cannotHold(this, value, row, 'Only booleans, 0 and 1 convert; compare to get a mask.');
    });
    return new BooleanVector(bits, validityOfValues(values));
  }

  /** Only numbers can be converted, and only 0 and 1 among them. */
  override castFrom(vector: Vector): Vector | undefined {
    if (vector instanceof NumericVector || vector.nullCount === vector.length) return undefined;
    throw cannotCast(vector.dtype, this, 'Compare to get a mask.');
  }

  /** Among booleans, `add` is or and `mul` is and. Beside numbers they count as 0 and 1. */
  override arithmetic(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
    const { left, right, length, validity } = operands;
    if (!(left instanceof BooleanVector && right instanceof BooleanVector) || operator === 'mod') {
      return numberArithmetic(operator, operands);
    }
    if (operator !== 'add' && operator !== 'mul') {
      throw new DtypeError(`${operator}: not defined between booleans. Use xor(), or astype('int64') first.`);
    }
    const combine = operator === 'add' ? orBits : andBits;
    return new BooleanVector(combine(broadcast(left, length).bits, broadcast(right, length).bits), validity);
  }

  /** Compares as 0 and 1. */
  override compare(operator: ComparisonOperator, operands: Operands): Bitmap | undefined {
    return compareCounted(operator, operands);
  }

  /** As in pandas, `neg` is `not`. */
  override unary(operator: 'neg' | 'abs', vector: Vector): Vector {
    return operator === 'abs' ? vector : new BooleanVector(notBits((vector as BooleanVector).bits), vector.validity);
  }

  /** `any` and `all`, and the statistics of 0 and 1. */
  override aggregate(vector: Vector, aggregation: Aggregation): Vector | undefined {
    return aggregateBooleans(vector as BooleanVector, aggregation);
  }

  /** Running counts and products. */
  override scan(vector: Vector, scan: Scan): Vector {
    return scanNumbers(vector.astype('int8'), scan);
  }

  /** Interpolates between 0 and 1. */
  override between(lower: Vector, upper: Vector, fractions: Float64Array): Vector {
    return betweenNumbers(lower.astype('int8'), upper.astype('int8'), fractions);
  }
}

/** The `boolean` dtype. */
export const booleanDtype: BooleanDtype = /* @__PURE__ */ new BooleanDtype();

/** Booleans, also under the name `bool`. */
export const booleanFamily: DtypeFamily = {
  parse: (name) => (name === 'boolean' || name === 'bool' ? booleanDtype : undefined),
  owns: (value) => typeof value === 'boolean',
  infer: () => booleanDtype,
  fromArrow(data) {
    if (!DataType.isBool(data.type)) return undefined;
    return new BooleanVector(new Bitmap(data.values, data.offset, data.length), validityOfData(data));
  },
};
