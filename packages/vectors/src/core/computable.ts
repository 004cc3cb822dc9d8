import type { ArithmeticOperator } from '@spanframe/kernels';
import type { BinaryOperator, UnaryOperator } from '../compute/operate.ts';
import type { ArithmeticTag } from '../dtype/result-tags.ts';
import type { Tag, TagOfData } from '../dtype/tags.ts';
import { Reducible } from './reducible.ts';
import type { Computed, Shape } from './shape.ts';

type Result<S extends Shape, Op extends ArithmeticOperator, L extends Tag, R extends Tag> = Computed<
  S,
  ArithmeticTag<Op, L, R>
>;

/**
 * The operators of every container. `other` is a single value, a list, or another container.
 * A missing operand gives a missing result, except where three-valued logic decides without it.
 */
export abstract class Computable<S extends Shape, T extends Tag> extends Reducible<S, T> {
  /** Runs one operator, with `other` on the left if `reflected`. `options` are still unchecked. */
  protected abstract binary(operator: BinaryOperator, other: unknown, reflected: boolean, options?: object): unknown;

  /** Runs one operator of a single operand. */
  protected abstract unary(operator: UnaryOperator): unknown;

  /** The sum, row by row. An integer or time that overflows throws. */
  add<O>(other: O, options?: S['operatorOptions']): Result<S, 'add', T, TagOfData<O>> {
    return this.binary('add', other, false, options) as never;
  }

  /** The difference, row by row. */
  sub<O>(other: O, options?: S['operatorOptions']): Result<S, 'sub', T, TagOfData<O>> {
    return this.binary('sub', other, false, options) as never;
  }

  /** The product, row by row. */
  mul<O>(other: O, options?: S['operatorOptions']): Result<S, 'mul', T, TagOfData<O>> {
    return this.binary('mul', other, false, options) as never;
  }

  /** The quotient, row by row. Integers give floats. */
  div<O>(other: O, options?: S['operatorOptions']): Result<S, 'div', T, TagOfData<O>> {
    return this.binary('div', other, false, options) as never;
  }

  /** The quotient rounded down. An integer over zero is missing. */
  floordiv<O>(other: O, options?: S['operatorOptions']): Result<S, 'floordiv', T, TagOfData<O>> {
    return this.binary('floordiv', other, false, options) as never;
  }

  /** The remainder, with the sign of the divisor. An integer modulo zero is missing. */
  mod<O>(other: O, options?: S['operatorOptions']): Result<S, 'mod', T, TagOfData<O>> {
    return this.binary('mod', other, false, options) as never;
  }

  /** Each value to the power of `other`. */
  pow<O>(other: O, options?: S['operatorOptions']): Result<S, 'pow', T, TagOfData<O>> {
    return this.binary('pow', other, false, options) as never;
  }

  /** `other + this`. */
  radd<O>(other: O, options?: S['operatorOptions']): Result<S, 'add', T, TagOfData<O>> {
    return this.binary('add', other, true, options) as never;
  }

  /** `other - this`. */
  rsub<O>(other: O, options?: S['operatorOptions']): Result<S, 'sub', T, TagOfData<O>> {
    return this.binary('sub', other, true, options) as never;
  }

  /** `other * this`. */
  rmul<O>(other: O, options?: S['operatorOptions']): Result<S, 'mul', T, TagOfData<O>> {
    return this.binary('mul', other, true, options) as never;
  }

  /** `other / this`. */
  rdiv<O>(other: O, options?: S['operatorOptions']): Result<S, 'div', T, TagOfData<O>> {
    return this.binary('div', other, true, options) as never;
  }

  /** `other // this`. */
  rfloordiv<O>(other: O, options?: S['operatorOptions']): Result<S, 'floordiv', T, TagOfData<O>> {
    return this.binary('floordiv', other, true, options) as never;
  }

  /** `other % this`. */
  rmod<O>(other: O, options?: S['operatorOptions']): Result<S, 'mod', T, TagOfData<O>> {
    return this.binary('mod', other, true, options) as never;
  }

  /** `other ** this`. */
  rpow<O>(other: O, options?: S['operatorOptions']): Result<S, 'pow', T, TagOfData<O>> {
    return this.binary('pow', other, true, options) as never;
  }

  /** The quotient rounded down, and the remainder. */
  divmod<O>(
    other: O,
    options?: S['operatorOptions'],
  ): [Result<S, 'floordiv', T, TagOfData<O>>, Result<S, 'mod', T, TagOfData<O>>] {
    return [this.floordiv(other, options), this.mod(other, options)];
  }

  /** Whether each value equals `other`. Values of unrelated dtypes are unequal. */
  eq(other: unknown, options?: S['operatorOptions']): S['mask'] {
    return this.binary('eq', other, false, options);
  }

  /** Whether each value differs from `other`. */
  ne(other: unknown, options?: S['operatorOptions']): S['mask'] {
    return this.binary('ne', other, false, options);
  }

  /** Whether each value is less than `other`. */
  lt(other: unknown, options?: S['operatorOptions']): S['mask'] {
    return this.binary('lt', other, false, options);
  }

  /** Whether each value is at most `other`. */
  le(other: unknown, options?: S['operatorOptions']): S['mask'] {
    return this.binary('le', other, false, options);
  }

  /** Whether each value is greater than `other`. */
  gt(other: unknown, options?: S['operatorOptions']): S['mask'] {
    return this.binary('gt', other, false, options);
  }

  /** Whether each value is at least `other`. */
  ge(other: unknown, options?: S['operatorOptions']): S['mask'] {
    return this.binary('ge', other, false, options);
  }

  /** Three-valued and: false if either side is false, even when the other is missing. */
  and(other: unknown, options?: S['operatorOptions']): S['mask'] {
    return this.binary('and', other, false, options);
  }

  /** Three-valued or: true if either side is true, even when the other is missing. */
  or(other: unknown, options?: S['operatorOptions']): S['mask'] {
    return this.binary('or', other, false, options);
  }

  /** Three-valued exclusive or: missing if either side is. */
  xor(other: unknown, options?: S['operatorOptions']): S['mask'] {
    return this.binary('xor', other, false, options);
  }

  /** The opposite of each boolean; for integers, the bitwise complement. */
  not(): this {
    return this.unary('not') as this;
  }

  /** Each value with the opposite sign. */
  neg(): this {
    return this.unary('neg') as this;
  }

  /** Each value without its sign. */
  abs(): this {
    return this.unary('abs') as this;
  }
}
