import type { ArithmeticOperator, Bitmap, ComparisonOperator } from '@spanframe/kernels';
import type { Aggregation } from '../aggregate/aggregation.ts';
import type { Scan } from '../aggregate/scan.ts';
import type { Operands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import type { Tag } from './tags.ts';

/** How a dtype is marked in Arrow field metadata. */
export interface ArrowExtension {
  /** The value of `ARROW:extension:name`. */
  readonly name: string;
  /** The value of `ARROW:extension:metadata`. */
  readonly metadata: string;
}

/**
 * The type of a column. Built-in and user-defined types both extend this class.
 *
 * Three members are required. Each optional one opts into a family of operations: when two dtypes meet, the left
 * one is asked first, and `undefined` means "not mine".
 */
export abstract class Dtype<out T extends Tag = Tag> {
  /** The dtype without its parameters, such as `'duration'`. */
  abstract readonly tag: T;
  /** The full name, such as `'timedelta64[us]'`. */
  abstract readonly name: string;

  /** Builds a vector from JavaScript values, refusing any that is not of this type. */
  abstract fromValues(values: readonly unknown[]): Vector<T>;

  /** The Arrow extension type, if the storage type does not say everything. */
  get extension(): ArrowExtension | null {
    return null;
  }

  /** How a missing value prints. */
  get missingText(): string {
    return '<NA>';
  }

  /** Whether the order of the values means something, so that `min`, `max` and `lt` make sense. */
  get hasOrder(): boolean {
    return true;
  }

  /** Whether `other` is the same dtype with the same parameters. */
  equals(other: Dtype): boolean {
    return this.name === other.name;
  }

  /** The name. */
  toString(): string {
    return this.name;
  }

  /** The name. */
  toJSON(): string {
    return this.name;
  }

  /** A dtype that holds the values of both this and a different one. */
  commonWith?(other: Dtype): Dtype | undefined;

  /** Converts a vector of this dtype to another. It is asked before the target's {@link castFrom}. */
  castTo?(vector: Vector, target: Dtype): Vector | undefined;

  /** Converts a vector of another dtype to this one. Without it, values go through {@link fromValues}. */
  castFrom?(vector: Vector): Vector | undefined;

  /** Reads operands that spell values of this kind, as text does for times. */
  interpret?(values: Vector): Vector | undefined;

  /** Each of `values`, of another dtype, as its exact equal in this one; missing where it has none. */
  represent?(values: Vector): Vector | undefined;

  /** Takes an arithmetic operand that is no column value, such as a calendar offset. */
  applyObject?(operator: ArithmeticOperator, vector: Vector, object: unknown, reflected: boolean): Vector | undefined;

  /** Does arithmetic in which this dtype is on either side. */
  arithmetic?(operator: ArithmeticOperator, operands: Operands): Vector | undefined;

  /** Compares, ignoring validity. Without it, both sides go to a common dtype and their keys decide. */
  compare?(operator: ComparisonOperator, operands: Operands): Bitmap | undefined;

  /** Negates, or drops the sign. */
  unary?(operator: 'neg' | 'abs', vector: Vector): Vector | undefined;

  /** Does the reductions that need arithmetic. Counting and ordering ones work for every dtype. */
  aggregate?(vector: Vector, aggregation: Aggregation): Vector | undefined;

  /** Does `cumsum` and `cumprod`. */
  scan?(vector: Vector, scan: Scan): Vector | undefined;

  /** The values that lie `fractions` of the way from `lower` to `upper`, for quantiles and interpolation. */
  between?(lower: Vector, upper: Vector, fractions: Float64Array): Vector | undefined;
}

/** A dtype, or its name. */
export type DtypeLike = Dtype | string;
