import {
  type ArithmeticOperator,
  checkOptions,
  DtypeError,
  inspectAsText,
  isMissing,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import type { Timedelta } from '@spanframe/time';
import { scalarVector } from '../build/array.ts';
import { isListLike } from '../build/input.ts';
import { operate } from '../compute/operate.ts';
import type { Vector } from '../core/vector.ts';
import { formatFloat } from '../numeric/format-float.ts';
import { bracket, type Closed, checkClosed, includesLeft, includesRight, meet } from './closed.ts';
import { sameZone } from './end-kind.ts';
import { compareEndpoints, type Endpoint, endpointKind } from './endpoint.ts';
import type { IntervalVector } from './interval-vector.ts';

/** An end of any value, where the compiler has inferred a literal one. */
type Widened<E> = E extends number ? number : E extends bigint ? bigint : E;

/**
 * The numbers, durations or instants between two ends.
 *
 * @example
 * const lunch = new Interval(12, 13, { closed: 'left' });
 * lunch.contains(13); // false
 */
export class Interval<out E extends Endpoint = Endpoint> {
  /** The lower end. */
  readonly left: Widened<E>;
  /** The upper end. */
  readonly right: Widened<E>;
  /** The ends that belong to the interval. */
  readonly closed: Closed;

  static {
    inspectAsText(Interval);
  }

  /** An interval that is closed on the right, unless told otherwise. */
  constructor(left: E, right: E, options?: { closed?: Closed }) {
    this.closed = checkClosed('Interval', checkOptions('Interval', options, ['closed']).closed ?? 'right');
    if (!endpointKind(left) || !sameZone(left, right)) {
      const given = `${showValue(left)} and ${showValue(right)}`;
      throw new DtypeError(`Interval: the ends must be numbers, durations or timestamps of one zone, not ${given}.`);
    }
    if (compareEndpoints('Interval', left, right) > 0) {
      throw new ValueError(`Interval: the left end ${left} is above the right end ${right}.`);
    }
    this.left = left as Widened<E>;
    this.right = right as Widened<E>;
  }

  /** Whether the lower end belongs to the interval. */
  get closedLeft(): boolean {
    return includesLeft(this.closed);
  }

  /** Whether the upper end belongs to the interval. */
  get closedRight(): boolean {
    return includesRight(this.closed);
  }

  /** Whether the lower end is left out. */
  get openLeft(): boolean {
    return !this.closedLeft;
  }

  /** Whether the upper end is left out. */
  get openRight(): boolean {
    return !this.closedRight;
  }

  /** Whether the interval holds no point, as `[1, 1)` does not. */
  get isEmpty(): boolean {
    return this.closed !== 'both' && compareEndpoints('isEmpty', this.left, this.right) === 0;
  }

  /** The distance between the ends. */
  get length(): E extends number | bigint ? Widened<E> : Timedelta {
    return combine('sub', this.right, this.left) as never;
  }

  /** The point halfway between the ends; `null` between two infinities. */
  get mid(): E extends bigint ? number : Widened<E> {
    return (scalarVector(this) as IntervalVector).mid.get(0) as never;
  }

  /** Whether a point, or every point of another interval, is in this one. */
  contains(key: Endpoint | Interval | null): boolean {
    if (isMissing(key)) return false;
    const inner = key instanceof Interval ? key : { left: key, right: key, closedLeft: true, closedRight: true };
    const lower = compareEndpoints('contains', this.left, inner.left);
    const upper = compareEndpoints('contains', this.right, inner.right);
    return (
      !this.isEmpty &&
      (lower < 0 || (lower === 0 && (this.closedLeft || !inner.closedLeft))) &&
      (upper > 0 || (upper === 0 && (this.closedRight || !inner.closedRight)))
    );
  }

  /** Whether the two intervals share a point. */
  overlaps(other: Interval): boolean {
    if (!(other instanceof Interval)) throw new DtypeError(`overlaps: expected an Interval, not ${showValue(other)}.`);
    return reaches(this, other) && reaches(other, this) && !this.isEmpty && !other.isEmpty;
  }

  /** The interval moved up. */
  add(amount: unknown): Interval<E> {
    return this.#apply('add', amount);
  }

  /** The interval moved down. */
  sub(amount: unknown): Interval<E> {
    return this.#apply('sub', amount);
  }

  /** Both ends multiplied. */
  mul(factor: number | bigint): Interval<E> {
    return this.#apply('mul', factor);
  }

  /** Both ends divided. */
  div(divisor: number | bigint): Interval<E> {
    return this.#apply('div', divisor);
  }

  /** Both ends divided and rounded down. */
  floordiv(divisor: number | bigint): Interval<E> {
    return this.#apply('floordiv', divisor);
  }

  /** Whether `other` is an interval with equal ends and the same closed side. */
  equals(other: unknown): boolean {
    const comparable = other instanceof Interval && endpointKind(this.left) === endpointKind(other.left);
    return comparable && this.#order('equals', other) === 0;
  }

  /** Like {@link equals}, but missing beside a missing value. */
  eq(other: unknown): boolean | null {
    return isMissing(other) ? null : this.equals(other);
  }

  /** The opposite of {@link eq}. */
  ne(other: unknown): boolean | null {
    return isMissing(other) ? null : !this.equals(other);
  }

  /** Whether this interval sorts before `other`: by left end, then right end, then the name of the closed side. */
  lt(other: Interval): boolean {
    return this.#order('lt', other) < 0;
  }

  /** Whether this interval sorts before `other` or equals it. */
  le(other: Interval): boolean {
    return this.#order('le', other) <= 0;
  }

  /** Whether this interval sorts after `other`. */
  gt(other: Interval): boolean {
    return this.#order('gt', other) > 0;
  }

  /** Whether this interval sorts after `other` or equals it. */
  ge(other: Interval): boolean {
    return this.#order('ge', other) >= 0;
  }

  /** Such as `(0, 5]`. */
  toString(): string {
    const text = (end: Endpoint) => (typeof end === 'number' && !Number.isSafeInteger(end) ? formatFloat(end) : end);
    return bracket(text(this.left), text(this.right), this.closed);
  }

  /** The same as {@link toString}. */
  toJSON(): string {
    return this.toString();
  }

  #order(operation: string, other: unknown): number {
    if (!(other instanceof Interval))
      throw new DtypeError(`${operation}: expected an Interval, not ${showValue(other)}.`);
    return (
      compareEndpoints(operation, this.left, other.left) ||
      compareEndpoints(operation, this.right, other.right) ||
      Number(this.closed > other.closed) - Number(this.closed < other.closed)
    );
  }

  #apply(operator: ArithmeticOperator, operand: unknown): Interval<E> {
    if (isListLike(operand)) throw new DtypeError(`${operator}: an Interval takes one value, not a list.`);
    const [left, right] = [this.left, this.right].map((end) => combine(operator, end, operand) as E);
    return new Interval(left, right, { closed: this.closed });
  }
}

/** Whether `a` ends late enough to share a point with `b`. */
function reaches(a: Interval, b: Interval): boolean {
  const order = compareEndpoints('overlaps', a.right, b.left);
  return order > 0 || (order === 0 && meet(a.closed, b.closed));
}

/** Arithmetic on one end, by the rules of columns. */
function combine(operator: ArithmeticOperator, end: Endpoint, operand: unknown): unknown {
  const result: Vector = operate(operator, scalarVector(end), operand);
  return result.get(0, { bigint: typeof end === 'bigint' });
}
