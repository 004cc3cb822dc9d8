import {
  checkOptions,
  floorDivide,
  floorModulo,
  INT64_MAX,
  OverflowError,
  type RoundingMode,
  roundToMultiple,
  ValueError,
} from '@spanframe/kernels';
import { writtenText } from '../core/ascii.ts';
import { defineGetters } from '../core/getters.ts';
import { Moment } from '../core/moment.ts';
import { Ordered } from '../core/ordered.ts';
import { isCount, ratio, type Scaling, scaleTicks, TickCount } from '../core/ticks.ts';
import { checkUnit, finerUnit, NANOS, type TimeUnit } from '../units.ts';
import {
  type CyclicField,
  DURATION_COMPONENTS,
  DURATION_FIELDS,
  type DurationComponents,
  type DurationFields,
} from './duration-fields.ts';
import { readTimedelta, type TimedeltaLike } from './duration-input.ts';
import { durationFormatter } from './duration-pattern.ts';
import { type FrequencyLike, fixedNanos, type HasLength, lengthOf, stepInTicks } from './fixed-step.ts';
import {
  largestUnit,
  type SpanUnit,
  shortDuration,
  writeDuration,
  writeIsoDuration,
  writeIsoParts,
} from './format-duration.ts';

export interface Timedelta extends DurationFields<number> {}

/**
 * An exact length of time: an int64 count of a unit. A result has the finer unit of its operands, and one that does
 * not fit throws.
 *
 * @example
 * new Timedelta('1h 30min').mul(2); // 0 days 03:00:00
 * new Timedelta({ days: 1, hours: -2 }).totalSeconds(); // 79200
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block defines the fields
export class Timedelta extends Ordered {
  /** The count of {@link unit}. */
  readonly ticks: bigint;
  /** What {@link ticks} counts. */
  readonly unit: TimeUnit;

  static {
    defineGetters(Timedelta, DURATION_FIELDS, (duration, field) => duration.#field(field));
  }

  /** Takes text, a number of `unit` (nanoseconds by default), parts such as `{ days: 1 }`, or a fixed offset. */
  constructor(value: TimedeltaLike | TickCount, options?: { unit?: string }) {
    super();
    const count = readTimedelta('Timedelta', value, checkOptions('Timedelta', options, ['unit']).unit);
    this.ticks = count.ticks;
    this.unit = count.unit;
  }

  /** A duration of `ticks` times `unit`. */
  static fromTicks(ticks: bigint, unit: TimeUnit): Timedelta {
    return new Timedelta(TickCount.of('Timedelta.fromTicks', ticks, unit));
  }

  /** The most negative duration in nanoseconds, about −292 years. */
  static get min(): Timedelta {
    return Timedelta.fromTicks(-INT64_MAX, 'ns');
  }

  /** The longest duration in nanoseconds, about 292 years. */
  static get max(): Timedelta {
    return Timedelta.fromTicks(INT64_MAX, 'ns');
  }

  /** The count of nanoseconds. */
  get value(): bigint {
    return this.ticks * NANOS[this.unit];
  }

  /** This duration. An offset has the same member, so that either can serve as a frequency. */
  get fixedLength(): Timedelta {
    return this;
  }

  /** The days, rounded down, and the parts of the clock after them. */
  get components(): DurationComponents<number> {
    const parts = Object.entries(DURATION_COMPONENTS).map(([name, field]) => [name, this.#field(field)]);
    return Object.fromEntries(parts);
  }

  /** The frequency of the finest non-zero component. */
  get resolutionString(): Exclude<SpanUnit, 'm'> | 'min' {
    const unit = largestUnit(this.value);
    return unit === 'm' ? 'min' : unit;
  }

  /** The length in seconds, as the nearest double. */
  totalSeconds(): number {
    return ratio(this.value, NANOS.s);
  }

  /** The same length in another unit, rounded down. */
  asUnit(unit: TimeUnit): Timedelta {
    return new Timedelta(TickCount.ofNanos('asUnit', this.value, checkUnit('asUnit', unit)));
  }

  /** The length as a count of the coarsest unit that loses nothing: 120000 ms is `{ count: 2n, unit: 'm' }`. */
  toLargestUnit(): { count: bigint; unit: SpanUnit } {
    const unit = largestUnit(this.value);
    return { count: this.value / NANOS[unit], unit };
  }

  /** The sum with a duration, a timestamp, a period or a column of them. */
  add<R>(other: { radd(duration: Timedelta): R }): R;
  add(other: HasLength): Timedelta;
  add(other: HasLength | null): Timedelta | null;
  add(other: unknown): unknown {
    return this.#combine('add', other, (a, b) => a + b) ?? this.defer('add', 'radd', other);
  }

  /** The difference from another duration. */
  sub(other: HasLength): Timedelta;
  sub(other: HasLength | null): Timedelta | null;
  sub(other: unknown): unknown {
    return this.#combine('sub', other, (a, b) => a - b) ?? this.defer('sub', 'rsub', other);
  }

  /** `other - this`. */
  rsub<R>(other: { sub(duration: Timedelta): R }): R;
  rsub(other: HasLength | null): Timedelta | null;
  rsub(other: unknown): unknown {
    return this.#combine('sub', other, (a, b) => b - a) ?? this.defer('rsub', 'sub', other);
  }

  /** This many times over. A fraction of a tick is cut, and NaN gives `null`. */
  mul(factor: number | bigint): Timedelta;
  mul(factor: number | bigint | null): Timedelta | null;
  mul(factor: unknown): unknown {
    return isCount(factor) ? this.#scale('mul', factor) : this.defer('mul', 'rmul', factor);
  }

  /** The ratio to another duration, or a share of this one. Dividing by zero throws. */
  div(other: HasLength): number;
  div(other: number | bigint): Timedelta;
  div(other: unknown): unknown {
    if (isCount(other)) return this.#scale('div', other);
    const length = lengthOf(other);
    return length ? ratio(this.value, divisor('div', length.value)) : this.defer('div', 'rdiv', other);
  }

  /** `other / this`. */
  rdiv(other: HasLength): number;
  rdiv(other: unknown): unknown {
    return lengthOf(other) ? new Timedelta(other as HasLength).div(this) : this.defer('rdiv', 'div', other);
  }

  /** {@link div}, rounded down. A count that a number cannot hold exactly needs `{ bigint: true }`. */
  floordiv(other: HasLength, options: { bigint: true }): bigint;
  floordiv(other: HasLength): number;
  floordiv(other: number | bigint): Timedelta;
  floordiv(other: unknown, options?: { bigint?: boolean }): unknown {
    const { bigint } = checkOptions('floordiv', options, ['bigint']);
    if (isCount(other)) return this.#scale('floordiv', other);
    const length = lengthOf(other);
    if (!length) return this.defer('floordiv', 'rfloordiv', other);
    const count = floorDivide(this.value, divisor('floordiv', length.value));
    if (bigint || BigInt(Number(count)) === count) return bigint ? count : Number(count);
    throw new OverflowError(`floordiv: a number cannot hold ${count} exactly. Pass { bigint: true }.`);
  }

  /** `other // this`. */
  rfloordiv(other: HasLength): number;
  rfloordiv(other: unknown): unknown {
    if (!lengthOf(other)) return this.defer('rfloordiv', 'floordiv', other);
    return new Timedelta(other as HasLength).floordiv(this);
  }

  /** What {@link floordiv} leaves over. */
  mod(other: HasLength | number | bigint): Timedelta;
  mod(other: unknown): unknown {
    if (isCount(other)) return this.sub(this.#scale('floordiv', other)?.mul(other) ?? null);
    return this.#combine('mod', other, (a, b) => floorModulo(a, divisor('mod', b))) ?? this.defer('mod', 'rmod', other);
  }

  /** {@link floordiv} and {@link mod}. */
  divmod(other: HasLength): [number, Timedelta];
  divmod(other: number | bigint): [Timedelta, Timedelta];
  divmod(other: HasLength | number | bigint): unknown {
    return [this.floordiv(other as HasLength), this.mod(other)];
  }

  /** The same length with the opposite sign. */
  neg(): Timedelta {
    return Timedelta.fromTicks(-this.ticks, this.unit);
  }

  /** The same length without its sign. */
  abs(): Timedelta {
    return this.ticks < 0n ? this.neg() : this;
  }

  /** The nearest multiple of `freq`, with ties to even. */
  round(freq: FrequencyLike): Timedelta {
    return this.#round('round', freq);
  }

  /** The multiple of `freq` at or below this. */
  floor(freq: FrequencyLike): Timedelta {
    return this.#round('floor', freq);
  }

  /** The multiple of `freq` at or above this. */
  ceil(freq: FrequencyLike): Timedelta {
    return this.#round('ceil', freq);
  }

  /**
   * Text in a format of `%d %H %M %S %f %N`, where the largest field takes the overflow: `%H:%M` gives `26:03`.
   * Without a format, a short form such as `1d 2h 3m`. Both parse back.
   */
  format(format?: string): string {
    return format === undefined ? shortDuration(this.value) : durationFormatter(format)(this.value);
  }

  /** ISO 8601 as pandas writes it, with the sign on the days: `P-1DT23H59M59S`. */
  isoformat(): string {
    return writtenText((bytes) => writeIsoParts(bytes, 0, Moment.of(this.value)));
  }

  /** Standard ISO 8601, with one leading sign: `-P0DT0H0M1S`. */
  toJSON(): string {
    return writtenText((bytes) => writeIsoDuration(bytes, 0, Moment.of(this.value)));
  }

  /** Text such as `1 days 02:03:04`. */
  override toString(): string {
    return writtenText((bytes) => writeDuration(bytes, 0, Moment.of(this.value)));
  }

  protected distanceFrom(other: unknown): bigint | undefined {
    const nanos = typeof other === 'string' ? undefined : fixedNanos(other);
    return nanos === undefined ? undefined : this.value - nanos;
  }

  #field([size, period]: CyclicField): number {
    return Number(floorDivide(period ? floorModulo(this.value, period) : this.value, size));
  }

  #combine(operation: string, other: unknown, combine: (a: bigint, b: bigint) => bigint): Timedelta | undefined {
    const length = lengthOf(other);
    if (!length) return undefined;
    const unit = finerUnit(this.unit, length.unit);
    return new Timedelta(TickCount.ofNanos(operation, combine(this.value, length.value), unit));
  }

  #scale(scaling: Scaling, factor: number | bigint): Timedelta | null {
    const ticks = scaleTicks(scaling, this.ticks, scaling === 'mul' ? factor : divisor(scaling, factor));
    return ticks === null ? null : new Timedelta(new TickCount(scaling, ticks, this.unit));
  }

  #round(mode: RoundingMode, freq: FrequencyLike): Timedelta {
    const ticks = roundToMultiple(this.ticks, stepInTicks(mode, freq, this.unit), mode);
    return new Timedelta(new TickCount(mode, ticks, this.unit));
  }
}

function divisor<N extends number | bigint>(operation: string, value: N): N {
  if (Number(value) === 0) throw new ValueError(`${operation}: cannot divide a duration by zero.`);
  return value;
}
