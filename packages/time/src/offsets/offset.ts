import {
  checkInteger,
  checkOptions,
  DtypeError,
  inspectAsText,
  OptionError,
  OverflowError,
  shiftOptions,
  showValue,
} from '@spanframe/kernels';
import { CivilDate } from '../calendar/civil.ts';
import { EDGE_FIELDS, type EdgeFields, type YearShape } from '../calendar/fields.ts';
import type { Moment, MomentStep } from '../core/moment.ts';
import type { Timedelta } from '../duration/timedelta.ts';
import type { Timestamp } from '../timestamp/timestamp.ts';
import type { TimeUnit } from '../units.ts';
import { localizingStep, onWallClock } from '../zone/localize.ts';
import type { Zone } from '../zone/zone.ts';

/** The option that every offset takes. */
export interface OffsetOptions {
  /** Moves each result to the start of its day. */
  normalize?: boolean;
}

/** The arguments of an offset: a count, which is 1 if left out, and then options. */
export type OffsetArguments<O> = [n?: number | bigint, options?: O & OffsetOptions] | [options: O & OffsetOptions];

/**
 * A move along the calendar, such as "to the next month's end". Add one to a timestamp or a column of them.
 * It works on the local clock, so a day may have 23 or 25 hours.
 */
export abstract class Offset<O extends object = object> {
  /** How many steps it takes; backward if negative. */
  readonly n: number;
  /** The options that it was made with. */
  readonly options: Readonly<Partial<O & OffsetOptions>>;
  /** The frequency's name without the count, such as `'QE-DEC'`. */
  abstract readonly ruleCode: string;

  static {
    inspectAsText(Offset);
  }

  protected constructor([first, second]: OffsetArguments<O>, known: readonly (keyof O & string)[]) {
    const [n = 1, options] = shiftOptions<number | bigint, O & OffsetOptions>(first, second);
    this.n = checkCount(new.target.name, n);
    this.options = { ...checkOptions(new.target.name, options, [...known, 'normalize']) };
  }

  /** Moves a wall time by `n` steps. */
  protected abstract advance(wall: Moment, n: number): void;

  /** Whether a wall time is one that the offset lands on. */
  protected abstract contains(wall: Moment): boolean;

  /** Whether results move to the start of their day. */
  get normalize(): boolean {
    return this.options.normalize ?? false;
  }

  /** The frequency as `toOffset` reads it, such as `'2QE-DEC'`. */
  get freqstr(): string {
    return this.n === 1 ? this.ruleCode : `${this.n}${this.ruleCode}`;
  }

  /** The exact length, or `null` if it depends on the calendar. */
  get fixedLength(): Timedelta | null {
    return null;
  }

  /** The coarsest unit that holds its results. */
  get unit(): TimeUnit {
    return 's';
  }

  /** Whether it moves instants, and so ignores the local clock. */
  get isAbsolute(): boolean {
    return false;
  }

  /** The year as this frequency sees it. */
  get yearShape(): YearShape {
    return { firstMonth: 1, business: this.ruleCode.startsWith('B') };
  }

  /** The same rule with another count. */
  withCount(n: number | bigint): this {
    return new (this.constructor as new (n: number | bigint, options: object) => this)(n, this.options);
  }

  /** This offset `times` over. */
  mul(times: number): Offset {
    return this.withCount(BigInt(this.n) * BigInt(checkInteger('mul', 'the factor', times)));
  }

  /** The same move, backward. */
  neg(): this {
    return this.withCount(-this.n);
  }

  /** `other + this`, for a timestamp, a period or a column of them. */
  add<T extends { add(offset: never): unknown }>(other: T): T {
    if (other instanceof Offset || typeof other?.add !== 'function') {
      throw new DtypeError(`add: not defined between ${this} and ${showValue(other)}.`);
    }
    return other.add(this as never) as T;
  }

  /** Whether `other` is the same rule with the same count and options. */
  equals(other: unknown): boolean {
    return other instanceof Offset && this.identity() === other.identity();
  }

  /** Whether `time` is one that the offset lands on. */
  isOnOffset(time: Timestamp): boolean {
    return this.landsOn(wallOf('isOnOffset', time));
  }

  /** `time` if it is on the offset, and otherwise the next time that is. */
  rollforward<T extends Timestamp | null>(time: T): T {
    return time && (this.#roll('rollforward', time, 1) as T);
  }

  /** `time` if it is on the offset, and otherwise the last time before it that was. */
  rollback<T extends Timestamp | null>(time: T): T {
    return time && (this.#roll('rollback', time, -1) as T);
  }

  /** Whether `time` starts a month, as this frequency counts them. */
  isMonthStart(time: Timestamp): boolean {
    return this.#isEdge('isMonthStart', time);
  }

  /** Whether `time` ends a month, as this frequency counts them. */
  isMonthEnd(time: Timestamp): boolean {
    return this.#isEdge('isMonthEnd', time);
  }

  /** Whether `time` starts a quarter, as this frequency counts them. */
  isQuarterStart(time: Timestamp): boolean {
    return this.#isEdge('isQuarterStart', time);
  }

  /** Whether `time` ends a quarter, as this frequency counts them. */
  isQuarterEnd(time: Timestamp): boolean {
    return this.#isEdge('isQuarterEnd', time);
  }

  /** Whether `time` starts a year, as this frequency counts them. */
  isYearStart(time: Timestamp): boolean {
    return this.#isEdge('isYearStart', time);
  }

  /** Whether `time` ends a year, as this frequency counts them. */
  isYearEnd(time: Timestamp): boolean {
    return this.#isEdge('isYearEnd', time);
  }

  /** The frequency. */
  toString(): string {
    return this.freqstr;
  }

  /** The frequency. */
  toJSON(): string {
    return this.freqstr;
  }

  // What follows is how timestamps and their columns apply an offset.

  /** The step that adds this offset to times of `zone`. A result that the clocks skip or repeat throws. */
  stepIn(zone: Zone | null, unit: TimeUnit): MomentStep {
    const move = this.#normalizing((wall) => this.advance(wall, this.n));
    if (this.isAbsolute) return move;
    return onWallClock(zone, move, localizingStep(`add ${this}`, zone, unit, {}));
  }

  /** Whether a wall time is on the offset. */
  landsOn(wall: Moment): boolean {
    return (!this.normalize || wall.nanos === 0) && this.contains(wall);
  }

  /** Moves a wall time that is not on the offset to the nearest one in `direction` that is. */
  protected roll(wall: Moment, direction: 1 | -1): void {
    this.advance(wall, direction);
  }

  /** Text that is equal for offsets that act alike. */
  protected identity(): string {
    return `${this.freqstr} ${this.normalize}`;
  }

  /** An option that must be a whole number from `least` to `most`. */
  protected ranged(option: string, value: unknown, least: number, most: number): number {
    if (Number.isInteger(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new OptionError(`${this.constructor.name}: ${option} is ${showValue(value)}; use ${least} to ${most}.`);
  }

  #normalizing(move: (wall: Moment) => void): MomentStep {
    const { normalize } = this;
    return (wall) => {
      move(wall);
      if (normalize) wall.nanos = 0;
      return true;
    };
  }

  #roll(operation: string, time: Timestamp, direction: 1 | -1): Timestamp {
    if (this.landsOn(wallOf(operation, time))) return time;
    const move = this.#normalizing((wall) => this.roll(wall, direction));
    const step = onWallClock(time.zone, move, localizingStep(operation, time.zone, time.unit, {}));
    return time.transform(operation, step) as Timestamp;
  }

  #isEdge(edge: keyof EdgeFields<boolean>, time: Timestamp): boolean {
    return EDGE_FIELDS[edge](CivilDate.of(wallOf(edge, time).days), this.yearShape) as boolean;
  }
}

function checkCount(name: string, n: number | bigint): number {
  if (typeof n !== 'bigint' && !Number.isInteger(n))
    throw new OptionError(`${name}: n must be a whole number, not ${showValue(n)}.`);
  if (BigInt(n) === BigInt(Number(n)) && Math.abs(Number(n)) <= 2 ** 63) return Number(n) + 0;
  throw new OverflowError(`${name}: an offset cannot count ${n} steps exactly.`);
}

function wallOf(operation: string, time: Timestamp): Moment {
  if (typeof time?.wall === 'function') return time.wall();
  throw new DtypeError(`${operation}: expected a Timestamp, not ${showValue(time)}.`);
}
