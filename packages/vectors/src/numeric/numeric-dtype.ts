import type { ArithmeticOperator, ArrayClass, Bitmap, ComparisonOperator } from '@spanframe/kernels';
import type { Aggregation } from '../aggregate/aggregation.ts';
import type { Scan } from '../aggregate/scan.ts';
import type { Operands } from '../compute/operands.ts';
import type { Vector } from '../core/vector.ts';
import { Dtype } from '../dtype/dtype.ts';
import type { DtypeFamily } from '../dtype/registry.ts';
import type { NumericTag } from '../dtype/tags.ts';
import { aggregateNumbers, betweenNumbers } from './aggregate-numbers.ts';
import { compareCounted, numberArithmetic, numberUnary } from './arithmetic.ts';
import { castToNumbers, representNumbers } from './convert.ts';
import { numbersFromArrow } from './from-arrow.ts';
import { inferNumericTag, numbersFromValues } from './from-values.ts';
import { NumericVector } from './numeric-vector.ts';
import { scanNumbers } from './scan-numbers.ts';

const STORAGE: Record<NumericTag, ArrayClass> = {
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
  float32: Float32Array,
  float64: Float64Array,
};

/** An integer or floating-point dtype. */
export class NumericDtype<out T extends NumericTag = NumericTag> extends Dtype<T> {
  /** The name. */
  readonly tag: T;
  /** Such as `'int64'`. */
  readonly name: string;
  /** The class of typed array that holds the values. */
  readonly Storage: ArrayClass;
  /** The width of a value. */
  readonly bits: number;
  /** Signed integer, unsigned integer or float. */
  readonly kind: 'int' | 'uint' | 'float';
  /** The least value of an integer dtype. */
  readonly min: bigint;
  /** The greatest value of an integer dtype. */
  readonly max: bigint;

  /** Use `toDtype(tag)`, which shares one instance. */
  constructor(tag: T) {
    super();
    this.tag = tag;
    this.name = tag;
    this.Storage = STORAGE[tag];
    this.bits = this.Storage.BYTES_PER_ELEMENT * 8;
    this.kind = tag.replace(/\d+/, '') as this['kind'];
    this.min = this.kind === 'uint' ? 0n : -(1n << BigInt(this.bits - 1));
    this.max = this.min + (1n << BigInt(this.bits)) - 1n;
  }

  /** Takes numbers, bigints, booleans and numeric text. An integer dtype refuses a fraction. */
  fromValues(values: readonly unknown[]): NumericVector<T> {
    return numbersFromValues(this, values);
  }

  /** The narrowest dtype that holds both, by NumPy's rules. */
  override commonWith(other: Dtype): NumericDtype | undefined {
    if (!(other instanceof NumericDtype)) return undefined;
    const [a, b] = this.bits >= other.bits ? [this, other] : [other, this];
    if (a.kind === b.kind || (a.bits > b.bits && a.kind !== 'uint' && b.kind !== 'float')) return a;
    if (a.kind === 'float' || b.kind === 'float' || a.bits === 64) return numericDtype('float64');
    return numericDtype(`int${2 * a.bits}` as NumericTag);
  }

  /** Converts numbers, booleans and text. */
  override castFrom(vector: Vector): Vector {
    return castToNumbers(vector, this);
  }

  /** Numbers of another width, where they fit exactly. */
  override represent(values: Vector): Vector | undefined {
    return values instanceof NumericVector ? representNumbers(values, this) : undefined;
  }

  /** Arithmetic among numbers and booleans. */
  override arithmetic(operator: ArithmeticOperator, operands: Operands): Vector | undefined {
    return numberArithmetic(operator, operands);
  }

  /** Exact comparison among numbers and booleans. */
  override compare(operator: ComparisonOperator, operands: Operands): Bitmap | undefined {
    return compareCounted(operator, operands);
  }

  /** Checked negation and absolute value. */
  override unary(operator: 'neg' | 'abs', vector: Vector): Vector {
    return numberUnary(operator, vector as NumericVector);
  }

  /** Sums, means and moments. */
  override aggregate(vector: Vector, aggregation: Aggregation): Vector | undefined {
    return aggregateNumbers(vector as NumericVector, aggregation);
  }

  /** Running sums and products. */
  override scan(vector: Vector, scan: Scan): Vector {
    return scanNumbers(vector as NumericVector, scan);
  }

  /** Linear interpolation, in floats. */
  override between(lower: Vector, upper: Vector, fractions: Float64Array): Vector {
    return betweenNumbers(lower as NumericVector, upper as NumericVector, fractions);
  }
}

const instances = /* @__PURE__ */ new Map<NumericTag, NumericDtype>();

/** The dtype of a numeric tag. */
export function numericDtype<T extends NumericTag>(tag: T): NumericDtype<T> {
  if (!instances.has(tag)) instances.set(tag, new NumericDtype(tag));
  return instances.get(tag) as NumericDtype<T>;
}

/** The dtype whose storage is a typed array of this class. */
export function dtypeOfStorage(values: ArrayBufferView): NumericDtype {
  return numericDtype((Object.keys(STORAGE) as NumericTag[]).find((tag) => values instanceof STORAGE[tag]) ?? 'uint8');
}

/** Integers and floats, also under pandas' capitalised names. */
export const numericFamily: DtypeFamily = {
  parse(name) {
    const tag = /^(int|float)$/.test(name)
      ? `${name}64`
      : name.replace(/^(UInt|Int|Float)/, (kind) => kind.toLowerCase());
    return Object.hasOwn(STORAGE, tag) ? numericDtype(tag as NumericTag) : undefined;
  },
  owns: (value) => typeof value === 'number' || typeof value === 'bigint',
  infer: (values) => numericDtype(inferNumericTag(values)),
  fromArrow: (data) => numbersFromArrow(data),
};
