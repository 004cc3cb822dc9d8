import { checkInteger } from '@spanframe/kernels';
import { CivilDate, daysInMonth, monthStart } from '../calendar/civil.ts';
import { Moment } from '../core/moment.ts';
import type { DurationParts } from '../duration/duration-input.ts';
import { Timedelta } from '../duration/timedelta.ts';
import { TIMESTAMP_PARTS, type TimestampParts, withParts } from '../timestamp/timestamp-input.ts';
import type { TimeUnit } from '../units.ts';
import { weekdayFrom } from './anchored.ts';
import { Offset, type OffsetArguments } from './offset.ts';

const CLOCK_AMOUNTS = ['hours', 'minutes', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds'] as const;
const AMOUNTS = ['years', 'months', 'weeks', 'days', ...CLOCK_AMOUNTS] as const;

/** Plural names add to a field, singular ones replace it, and `weekday` then moves on to that day. */
export type DateOffsetOptions = { [Part in keyof DurationParts]?: number } & TimestampParts & { weekday?: number };

/**
 * Any mix of calendar amounts. A day that the new month lacks becomes its last.
 *
 * @example
 * new Timestamp('2024-01-31').add(new offsets.DateOffset({ months: 1 })); // 2024-02-29
 */
export class DateOffset extends Offset<DateOffsetOptions> {
  /** Always `'DateOffset'`. */
  readonly ruleCode: string = 'DateOffset';
  readonly #given: (keyof DateOffsetOptions)[];
  readonly #months: number;
  readonly #length: Moment;
  readonly #replaces: boolean;

  /** `n` times the amounts; without any, `n` days. */
  constructor(...args: OffsetArguments<DateOffsetOptions>) {
    const known = [...AMOUNTS, ...TIMESTAMP_PARTS, 'weekday'] as const;
    super(args, known);
    const { options } = this;
    this.#given = known.filter((name) => options[name] !== undefined).sort();
    const whole = (name: 'years' | 'months') => checkInteger('DateOffset', name, options[name] ?? 0);
    this.#months = 12 * whole('years') + whole('months');
    const amounts = Object.fromEntries(AMOUNTS.slice(2).map((name) => [name, options[name]]));
    this.#length = Moment.of(new Timedelta(this.#given.length > 0 ? amounts : { days: 1 }).value * BigInt(this.n));
    this.#replaces = TIMESTAMP_PARTS.some((name) => this.#given.includes(name));
    if (options.weekday !== undefined) this.ranged('weekday', options.weekday, 0, 6);
    if (options.month !== undefined) this.ranged('month', options.month, 1, 12);
  }

  /** A description such as `<DateOffset: days=4, months=2>`. */
  override get freqstr(): string {
    const name = `${this.n === 1 ? '' : `${this.n} * `}DateOffset${Math.abs(this.n) === 1 ? '' : 's'}`;
    const amounts = this.#given.map((option) => `${option}=${this.options[option]}`).join(', ');
    return `<${name}${amounts && `: ${amounts}`}>`;
  }

  /** The unit of the finest amount. */
  override get unit(): TimeUnit {
    const { nanos } = this.#length;
    const names = this.#given.join();
    if (names.includes('nano') || nanos % 1e3) return 'ns';
    return names.includes('micro') || nanos % 1e6 ? 'us' : names.includes('milli') || nanos % 1e9 ? 'ms' : 's';
  }

  /** Whether it has only hours and shorter amounts. */
  override get isAbsolute(): boolean {
    const onlyClock = this.#given.every((name) => (CLOCK_AMOUNTS as readonly string[]).includes(name));
    return onlyClock && this.#given.length > 0 && !this.normalize;
  }

  protected advance(wall: Moment): void {
    const { year, month, day, weekday } = this.options;
    if (this.#months !== 0 || this.#replaces) {
      const date = CivilDate.of(wall.days);
      const months = ((year ?? date.year) - 1970) * 12 + (month ?? date.month) - 1 + this.n * this.#months;
      const wanted = day ?? date.day;
      date.set(monthStart(months));
      wall.days = date.days + Math.min(wanted, daysInMonth(date.year, date.month)) - 1;
    }
    if (this.#replaces) {
      wall.nanos = withParts('DateOffset', wall, { ...this.options, year: 1970, month: 1, day: 1 }).nanos;
    }
    wall.set(wall.days + this.#length.days, wall.nanos + this.#length.nanos);
    if (weekday !== undefined) wall.days = weekdayFrom(wall.days, weekday);
  }

  protected override roll(wall: Moment, direction: 1 | -1): void {
    this.withCount(direction).advance(wall);
  }

  protected contains(): boolean {
    return true;
  }
}
