import { floorDivide, INT64_MAX, wordsOf } from '@spanframe/kernels';
import { DAY_NANOS, type Moment } from './moment.ts';

/** Reads and writes the rows of an int64 array as moments, exactly. */
export class TickCodec {
  /** The rows. */
  readonly ticks: BigInt64Array;
  readonly #words: Int32Array;
  readonly #tickNanos: number;
  readonly #perDay: number;
  /** Up to this high word, whole days times {@link #perDay} fit in a double's 53 bits. */
  readonly #exactHigh: number;

  /** Rows that count ticks of `tickNanos`, which must divide a day. */
  constructor(ticks: BigInt64Array, tickNanos: bigint) {
    this.ticks = ticks;
    this.#words = wordsOf(ticks);
    this.#tickNanos = Number(tickNanos);
    this.#perDay = DAY_NANOS / this.#tickNanos;
    // A day of micro- or nanoseconds is a multiple of 2^13, and those bits cost a double nothing.
    this.#exactHigh = tickNanos <= 1000n ? 2 ** 31 - 1 : 2 ** 20;
  }

  /** Sets `moment` to a row. */
  read(row: number, moment: Moment): void {
    const high = this.#words[2 * row + 1];
    if (Math.abs(high) >= this.#exactHigh) {
      moment.setValue(this.ticks[row] * BigInt(this.#tickNanos));
      return;
    }
    const low = this.#words[2 * row] >>> 0;
    const days = Math.floor((high * 2 ** 32 + low) / this.#perDay);
    moment.set(days, (high * 2 ** 32 - days * this.#perDay + low) * this.#tickNanos);
  }

  /** Sets a row to `moment`, rounded down. It returns false if that does not fit in ±(2^63 − 1). */
  write(row: number, moment: Moment): boolean {
    const whole = moment.days * this.#perDay;
    const upper = Math.floor(whole * 2 ** -32);
    const rest = whole - upper * 2 ** 32 + Math.floor(moment.nanos / this.#tickNanos);
    const carry = Math.floor(rest * 2 ** -32);
    if (!(Math.abs(upper + carry) < this.#exactHigh)) return this.#writeLarge(row, moment);
    this.#words[2 * row] = rest - carry * 2 ** 32;
    this.#words[2 * row + 1] = upper + carry;
    return true;
  }

  #writeLarge(row: number, moment: Moment): boolean {
    if (!Number.isSafeInteger(moment.days)) return false;
    const ticks = floorDivide(moment.value, BigInt(this.#tickNanos));
    this.ticks[row] = ticks;
    return ticks <= INT64_MAX && ticks >= -INT64_MAX;
  }
}
