import { OptionError, showValue } from '@spanframe/kernels';
import { modulo } from '../calendar/civil.ts';
import { DAY_NANOS, type Moment } from '../core/moment.ts';
import { BusinessCalendar, CALENDAR_OPTIONS, type CalendarOptions } from './business-calendar.ts';
import { Offset, type OffsetArguments } from './offset.ts';

/** The opening hours, as `HH:MM`. Lists give several shifts, and a shift may run past midnight. */
export interface OpeningHours {
  /** When each shift starts; `'09:00'` by default. */
  start?: string | readonly string[];
  /** When each shift ends; `'17:00'` by default. */
  end?: string | readonly string[];
}

/** A shift's start and end, in nanoseconds after the midnight of the day on which it starts. */
type Shift = readonly [open: number, close: number];

/** A point of working time: the number of a working day, and the nanoseconds worked on it so far. */
type Worked = [day: number, nanos: number];

/** What plain and custom business hours share. They count on a clock that only runs during opening hours. */
export abstract class WorkingHours extends Offset<OpeningHours & CalendarOptions> {
  /** `'bh'` or `'cbh'`. */
  readonly ruleCode: string;
  readonly #calendar: BusinessCalendar;
  readonly #shifts: Shift[];
  readonly #perDay: number;

  protected constructor(ruleCode: 'bh' | 'cbh', args: OffsetArguments<OpeningHours & CalendarOptions>) {
    super(args, ruleCode === 'bh' ? ['start', 'end'] : ['start', 'end', ...CALENDAR_OPTIONS]);
    this.ruleCode = ruleCode;
    this.#calendar = new BusinessCalendar(this.options);
    this.#shifts = readShifts(new.target.name, this.options);
    this.#perDay = this.#shifts.reduce((sum, [open, close]) => sum + close - open, 0);
  }

  protected advance(wall: Moment, n: number): void {
    const [day, nanos] = this.#worked(wall);
    // Shifts last whole minutes, so whole days come off a count of minutes exactly.
    const minutesPerDay = this.#perDay / 60e9;
    const days = Math.floor((n * 60) / minutesPerDay);
    const minutes = n * 60 - days * minutesPerDay;
    // As in pandas, going back by whole days ends at a closing time, and going back by hours at an opening time.
    this.#place(wall, [day + days, nanos + minutes * 60e9], n < 0 && minutes === 0);
  }

  protected override roll(wall: Moment, direction: 1 | -1): void {
    this.#place(wall, this.#worked(wall), direction < 0);
  }

  protected contains({ days, nanos }: Moment): boolean {
    const within = (day: number, time: number) =>
      this.#calendar.onOrBefore(day) === day && this.#shifts.some(([open, close]) => time >= open && time <= close);
    return within(days, nanos) || within(days - 1, nanos + DAY_NANOS);
  }

  protected override identity(): string {
    return `${super.identity()} ${this.#shifts} ${this.#calendar}`;
  }

  #worked({ days, nanos }: Moment): Worked {
    const day = this.#calendar.indexAt(nanos < this.#shifts[0][0] ? days - 1 : days);
    const time = (days - this.#calendar.dayAt(day)) * DAY_NANOS + nanos;
    return [day, this.#shifts.reduce((sum, [open, close]) => sum + Math.max(0, Math.min(time, close) - open), 0)];
  }

  /** The end of one shift and the start of the next are the same point of working time: `closing` picks the end. */
  #place(wall: Moment, [day, nanos]: Worked, closing: boolean): void {
    const carry = Math.floor((closing ? nanos - 1 : nanos) / this.#perDay);
    let rest = nanos - carry * this.#perDay;
    for (const [open, close] of this.#shifts) {
      if (closing ? rest <= close - open : rest < close - open) {
        wall.set(this.#calendar.dayAt(day + carry), open + rest);
        return;
      }
      rest -= close - open;
    }
  }
}

/** Opening hours from Monday to Friday. */
export class BusinessHour extends WorkingHours {
  /** `n` business hours. */
  constructor(...args: OffsetArguments<OpeningHours>) {
    super('bh', args);
  }
}

/** Opening hours on the days of a week mask, less holidays. */
export class CustomBusinessHour extends WorkingHours {
  /** `n` working hours. */
  constructor(...args: OffsetArguments<OpeningHours & CalendarOptions>) {
    super('cbh', args);
  }
}

function readShifts(name: string, { start = '09:00', end = '17:00' }: OpeningHours): Shift[] {
  const read = (time: string) => {
    const [, hour, minute] = /^([01]?\d|2[0-3]):([0-5]\d)(?::00)?$/.exec(time) ?? [];
    if (!hour) throw new OptionError(`${name}: ${showValue(time)} is not a time such as '09:00'.`);
    return (Number(hour) * 60 + Number(minute)) * 60e9;
  };
  const [opens, closes] = [start, end].map((times) => [times].flat().map(read));
  if (opens.length === 0 || opens.length !== closes.length) {
    throw new OptionError(`${name}: start and end must give the same number of times, and at least one.`);
  }
  const shifts = opens.map((open, k): Shift => [open, open + modulo(closes[k] - open, DAY_NANOS)]);
  shifts.sort(([a], [b]) => a - b);
  const nextOpen = (k: number) => shifts[k + 1]?.[0] ?? shifts[0][0] + DAY_NANOS;
  if (shifts.every(([open, close], k) => open < close && close < nextOpen(k))) return shifts;
  throw new OptionError(`${name}: shifts must not be empty, nor touch or overlap one another.`);
}
