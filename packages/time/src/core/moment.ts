import { floorDivide, floorModulo, type RoundingMode, roundToMultiple } from '@spanframe/kernels';
import { NANOS } from '../units.ts';

/** The nanoseconds in a day, a count that a double holds exactly. */
export const DAY_NANOS = 86_400e9;

/**
 * A time since 1970, or a duration, as two doubles that are both exact: whole days, rounded down, and the
 * nanoseconds after them. Loops change one in place, and so need no bigint for a row.
 */
export class Moment {
  /** The whole days. */
  days = 0;
  /** The nanoseconds into the day. */
  nanos = 0;

  /** The moment of a count of nanoseconds. */
  static of(value: bigint): Moment {
    return new Moment().setValue(value);
  }

  /** The count of nanoseconds. */
  get value(): bigint {
    return BigInt(this.days) * NANOS.D + BigInt(this.nanos);
  }

  /** The whole seconds, rounded down. */
  get seconds(): number {
    return this.days * 86_400 + Math.floor(this.nanos / 1e9);
  }

  /** Becomes `days` plus any number of `nanos`. */
  set(days: number, nanos: number): this {
    const carry = nanos >= 0 && nanos < DAY_NANOS ? 0 : Math.floor(nanos / DAY_NANOS);
    this.days = days + carry;
    this.nanos = nanos - carry * DAY_NANOS;
    return this;
  }

  /** Becomes a count of nanoseconds. */
  setValue(value: bigint): this {
    return this.set(Number(floorDivide(value, NANOS.D)), Number(floorModulo(value, NANOS.D)));
  }

  /** Moves by less than 100 days. */
  shift(nanos: number): this {
    return this.set(this.days, this.nanos + nanos);
  }

  /** Changes its sign. */
  negate(): this {
    return this.set(0 - this.days, -this.nanos + 0);
  }
}

/** Changes the moment of a row in place. It returns false if the row becomes missing. */
export type MomentStep = (moment: Moment, row: number) => boolean;

/** Rounds to a multiple of `step` nanoseconds, with ties to even. */
export function roundingStep(step: bigint, mode: RoundingMode): MomentStep {
  if (NANOS.D % step !== 0n) return (moment) => !!moment.setValue(roundToMultiple(moment.value, step, mode));
  const size = Number(step);
  const oddPerDay = (DAY_NANOS / size) % 2;
  return (moment) => {
    const count = Math.floor(moment.nanos / size);
    const rest = moment.nanos - count * size;
    let up = mode === 'ceil' && rest > 0;
    if (mode === 'round') up = 2 * rest === size ? (count + oddPerDay * moment.days) % 2 !== 0 : 2 * rest > size;
    moment.set(moment.days, (up ? count + 1 : count) * size);
    return true;
  };
}
