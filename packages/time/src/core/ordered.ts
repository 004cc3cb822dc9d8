import { type ComparisonOperator, DtypeError, holds, inspectAsText, isMissing, showValue } from '@spanframe/kernels';

/** What comparing a single time with `Other` gives: `null` beside a missing value, and a mask beside a column. */
export type Compared<Other> = Other extends null | undefined
  ? null
  : Other extends { eq(other: unknown): infer Mask; readonly length: number }
    ? Mask
    : boolean;

const MIRRORED = { eq: 'eq', ne: 'ne', lt: 'gt', le: 'ge', gt: 'lt', ge: 'le' } as const;

/** The comparisons of durations, timestamps and periods. Values of unrelated kinds are unequal, and have no order. */
export abstract class Ordered {
  static {
    inspectAsText(Ordered);
  }

  /** This value less `other`, or `undefined` if the two have no order. */
  protected abstract distanceFrom(other: unknown): bigint | undefined;

  /** Whether this equals `other`. */
  eq<O>(other: O): Compared<O> {
    return this.#compare('eq', other) as never;
  }

  /** Whether this differs from `other`. */
  ne<O>(other: O): Compared<O> {
    return this.#compare('ne', other) as never;
  }

  /** Whether this is less than `other`. */
  lt<O>(other: O): Compared<O> {
    return this.#compare('lt', other) as never;
  }

  /** Whether this is at most `other`. */
  le<O>(other: O): Compared<O> {
    return this.#compare('le', other) as never;
  }

  /** Whether this is greater than `other`. */
  gt<O>(other: O): Compared<O> {
    return this.#compare('gt', other) as never;
  }

  /** Whether this is at least `other`. */
  ge<O>(other: O): Compared<O> {
    return this.#compare('ge', other) as never;
  }

  /** Whether `other` is the same value, in whatever unit. It is never `null`. */
  equals(other: unknown): boolean {
    return this.distanceFrom(other) === 0n;
  }

  /** Refuses `<` and `-`, which would otherwise work on the printed text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== 'number') return this.toString();
    throw new DtypeError(`${this.toString()} is not a number. Use methods such as lt() and sub().`);
  }

  /** Leaves an operator to a column, or a duration's to the time that it moves. A missing operand gives `null`. */
  protected defer(operator: string, reflected: string, other: unknown): unknown {
    if (isMissing(other)) return null;
    const method = (other as Record<string, unknown>)[reflected];
    const knowsBetter = isColumn(other) || 'fixedLength' in this;
    if (typeof method === 'function' && knowsBetter) return method.call(other, this);
    throw this.undefinedWith(operator, other);
  }

  /** The error for an operand that `operator` cannot take. */
  protected undefinedWith(operator: string, other: unknown): DtypeError {
    return new DtypeError(`${operator}: not defined between ${this.toString()} and ${showValue(other)}.`);
  }

  #compare(operator: ComparisonOperator, other: unknown): unknown {
    const distance = this.distanceFrom(other);
    if (distance !== undefined) return holds(operator, Number(distance));
    if (isMissing(other) || isColumn(other)) return this.defer(operator, MIRRORED[operator], other);
    if (operator === 'eq' || operator === 'ne') return operator === 'ne';
    throw this.undefinedWith(operator, other);
  }
}

function isColumn(value: unknown): boolean {
  return 'isna' in Object(value);
}
