import { floorDivide, floorModulo } from '@spanframe/kernels';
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
    this.days = days;
    this.nanos = nanos;
    return nanos >= 0 && nanos < 86_400e9 ? this : this.#carry();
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
    return this.set(0 - this.days, 0 - this.nanos);
  }

  #carry(): this {
    const days = Math.floor(this.nanos / DAY_NANOS);
    this.days += days;
    this.nanos -= days * DAY_NANOS;
    return this;
  }
}

/** Changes the moment of a row in place. It returns false if the row becomes missing. */
export type MomentStep = (moment: Moment, row: number) => boolean;
