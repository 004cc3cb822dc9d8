import { OptionError } from '@spanframe/kernels';
import { Moment } from '../core/moment.ts';
import { countToNanos, TickCount } from '../core/ticks.ts';
import { type HasLength, lengthOf } from '../duration/fixed-step.ts';
import { largestUnit, type SpanUnit } from '../duration/format-duration.ts';
import { Timedelta } from '../duration/timedelta.ts';
import { NANOS, type TimeUnit } from '../units.ts';
import { Offset, type OffsetArguments } from './offset.ts';

/** An offset of a fixed length, which is on every time. */
export abstract class Tick extends Offset {
  /** The unit's name, such as `'min'`. */
  readonly ruleCode: string;
  readonly #span: SpanUnit;
  readonly #length: Moment;

  protected constructor(span: SpanUnit, args: OffsetArguments<object>) {
    super(args, []);
    if (this.normalize) throw new OptionError(`${new.target.name}: an offset of fixed length cannot normalize.`);
    this.ruleCode = span === 'm' ? 'min' : span;
    this.#span = span;
    this.#length = Moment.of(this.nanos);
  }

  /** The length in nanoseconds. */
  get nanos(): bigint {
    return BigInt(this.n) * NANOS[this.#span];
  }

  /** The length. */
  override get fixedLength(): Timedelta {
    return new Timedelta(TickCount.ofNanos(this.ruleCode, this.nanos, this.unit));
  }

  /** Its own unit, or seconds if that is longer. */
  override get unit(): TimeUnit {
    return NANOS[this.#span] > NANOS.s ? 's' : (this.#span as TimeUnit);
  }

  /** True, except for calendar days. */
  override get isAbsolute(): boolean {
    return this.#span !== 'D';
  }

  /** This offset `times` over. A fraction gives a finer unit. */
  override mul(times: number): Offset {
    return typeof times === 'number' && times % 1 ? tickOf(countToNanos('mul', times, this.nanos)) : super.mul(times);
  }

  /** The sum with another fixed offset, or else `other + this`. */
  override add(other: Tick): Tick;
  override add<T extends { add(offset: never): unknown }>(other: T): T;
  override add(other: Tick): unknown {
    if (!(other instanceof Tick)) return super.add(other);
    return other.ruleCode === this.ruleCode
      ? this.withCount(BigInt(this.n) + BigInt(other.n))
      : tickOf(this.nanos + other.nanos);
  }

  /** Whether `other` moves every time alike: 60 minutes equal an hour, but 24 hours are not a day. */
  override equals(other: unknown): boolean {
    const absolute = other instanceof Offset ? other.isAbsolute : true;
    return absolute === this.isAbsolute && lengthOf(other as HasLength)?.value === this.nanos;
  }

  protected advance(wall: Moment): void {
    wall.set(wall.days + this.#length.days, wall.nanos + this.#length.nanos);
  }

  protected contains(): boolean {
    return true;
  }
}

/** Calendar days: the same wall time on another date. Without a zone, 24 hours. */
export class Day extends Tick {
  /** `n` days. */
  constructor(...args: OffsetArguments<object>) {
    super('D', args);
  }
}

/** Hours. */
export class Hour extends Tick {
  /** `n` hours. */
  constructor(...args: OffsetArguments<object>) {
    super('h', args);
  }
}

/** Minutes. */
export class Minute extends Tick {
  /** `n` minutes. */
  constructor(...args: OffsetArguments<object>) {
    super('m', args);
  }
}

/** Seconds. */
export class Second extends Tick {
  /** `n` seconds. */
  constructor(...args: OffsetArguments<object>) {
    super('s', args);
  }
}

/** Milliseconds. */
export class Milli extends Tick {
  /** `n` milliseconds. */
  constructor(...args: OffsetArguments<object>) {
    super('ms', args);
  }
}

/** Microseconds. */
export class Micro extends Tick {
  /** `n` microseconds. */
  constructor(...args: OffsetArguments<object>) {
    super('us', args);
  }
}

/** Nanoseconds. */
export class Nano extends Tick {
  /** `n` nanoseconds. */
  constructor(...args: OffsetArguments<object>) {
    super('ns', args);
  }
}

/** The offset of `nanos` in `unit`: by default the coarsest that holds them, up to hours. */
export function tickOf(nanos: bigint, unit?: SpanUnit): Tick {
  const largest = largestUnit(nanos);
  const span = unit ?? (largest === 'D' ? 'h' : largest);
  return new { D: Day, h: Hour, m: Minute, s: Second, ms: Milli, us: Micro, ns: Nano }[span](nanos / NANOS[span]);
}
