import { checkInteger, floorDivide, INT64_MAX, OverflowError } from '@spanframe/kernels';
import { checkUnit, NANOS, type TimeUnit } from '../units.ts';

/** Returns `ticks` if it is within ±(2^63 − 1). */
export function checkTicks(operation: string, ticks: bigint, unit: string): bigint {
  if (ticks <= INT64_MAX && ticks >= -INT64_MAX) return ticks;
  const hint = unit === 's' ? '' : ' Use a coarser unit.';
  throw new OverflowError(`${operation}: ${ticks} ${unit} does not fit in 64 bits.${hint}`);
}

/** A count of a unit that is known to fit. Constructors take one as it is. */
export class TickCount {
  /** The count. */
  readonly ticks: bigint;
  /** What it counts. */
  readonly unit: TimeUnit;

  /** Checks the range. */
  constructor(operation: string, ticks: bigint, unit: TimeUnit) {
    this.ticks = checkTicks(operation, ticks, unit);
    this.unit = unit;
  }

  /** A count and a unit as a user gave them. */
  static of(operation: string, ticks: bigint | number, unit: unknown): TickCount {
    const count = typeof ticks === 'bigint' ? ticks : BigInt(checkInteger(operation, 'ticks', ticks));
    return new TickCount(operation, count, checkUnit(operation, unit));
  }

  /** Nanoseconds, rounded down to `unit`. */
  static ofNanos(operation: string, nanos: bigint, unit: TimeUnit): TickCount {
    return new TickCount(operation, floorDivide(nanos, NANOS[unit]), unit);
  }
}

/** Whether `value` is a number or a bigint. */
export function isCount(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** `count` spans of `size` nanoseconds, to the nearest nanosecond. */
export function countToNanos(operation: string, count: number | bigint, size: bigint): bigint {
  if (typeof count === 'bigint') return count * size;
  if (!Number.isFinite(count)) throw new OverflowError(`${operation}: ${count} is not a finite time.`);
  const whole = Math.trunc(count);
  return BigInt(whole) * size + (size === 1n ? 0n : BigInt(Math.round((count - whole) * Number(size))));
}

/** `count` spans of `size` nanoseconds: in microseconds, or in nanoseconds if either calls for them. */
export function countToTicks(operation: string, count: number | bigint, size: bigint): TickCount {
  const whole = typeof count === 'bigint' || Number.isInteger(count);
  return TickCount.ofNanos(operation, countToNanos(operation, count, size), whole && size > 1n ? 'us' : 'ns');
}

/** The ways to scale a duration by a number. */
export type Scaling = 'mul' | 'div' | 'floordiv';

/** `ticks` scaled by a number and cut to a whole count, unchecked; `null` where the result is undefined. */
export function scaleTicks(scaling: Scaling, ticks: bigint, factor: number | bigint): bigint | null {
  if (scaling !== 'mul' && Number(factor) === 0) return null;
  if (typeof factor === 'number' && !Number.isInteger(factor)) {
    const rough = scaling === 'mul' ? Number(ticks) * factor : Number(ticks) / factor;
    if (Number.isNaN(rough)) return null;
    if (!Number.isFinite(rough)) return BigInt(Math.sign(rough)) << 64n;
    // Where doubles hold every digit, their rounding is what makes 10 × 0.3 come out as 3.
    const small = Number.isSafeInteger(Number(ticks)) && Math.abs(rough) < 2 ** 53;
    if (small || !Number.isFinite(factor))
      return BigInt(scaling === 'floordiv' ? Math.floor(rough) : Math.trunc(rough));
  }
  const [numerator, denominator] = asFraction(factor);
  if (scaling === 'mul') return (ticks * numerator) / denominator;
  return scaling === 'div' ? (ticks * denominator) / numerator : floorDivide(ticks * denominator, numerator);
}

/** A finite number as an exact ratio of integers. */
function asFraction(value: number | bigint): [numerator: bigint, denominator: bigint] {
  let [scaled, denominator] = [value, 1n];
  for (; typeof scaled === 'number' && !Number.isInteger(scaled); denominator <<= 16n) scaled *= 65536;
  return [BigInt(scaled), denominator];
}

/** The double nearest to a quotient of integers of any size. */
export function ratio(a: bigint, b: bigint): number {
  if (b === 0n || (Number.isSafeInteger(Number(a)) && Number.isSafeInteger(Number(b)))) return Number(a) / Number(b);
  return Number((a << 192n) / b) / 2 ** 192;
}
