import { OptionError, showValue } from '@spanframe/kernels';
import { DAY_NAMES, modulo, weekdayOf } from '../calendar/civil.ts';
import { Moment } from '../core/moment.ts';
import { givenTime } from '../timestamp/timestamp-input.ts';
import { toWall } from '../zone/localize.ts';
import { optionalZone } from '../zone/zone.ts';

/** Which days are worked. */
export interface CalendarOptions {
  /** The weekdays: `'Mon Tue Wed'`, `'1110000'`, or seven flags from Monday. By default Monday to Friday. */
  weekmask?: string | readonly (boolean | number)[];
  /** Dates that are not worked. */
  holidays?: Iterable<unknown>;
}

/** The names of {@link CalendarOptions}. */
export const CALENDAR_OPTIONS = ['weekmask', 'holidays'] as const;

/** Numbers the working days, so that counting them takes a search and no walk. */
export class BusinessCalendar {
  /** The weekdays worked, in order. */
  readonly #weekdays: number[];
  /** The ranks, among those weekdays, of the holidays that fall on one. */
  readonly #holidays: number[];

  /** Checks the options. */
  constructor({ weekmask = '1111100', holidays = [] }: CalendarOptions = {}) {
    this.#weekdays = readWeekmask(weekmask);
    if (typeof holidays !== 'object')
      throw new OptionError(`holidays must be a list of dates, not ${showValue(holidays)}.`);
    const days = Array.from(holidays ?? [], (date) => {
      const { value, tz } = givenTime('holidays', date);
      return toWall(Moment.of(value), optionalZone(tz)).days;
    });
    const worked = days.filter((day) => this.#weekdays.includes(weekdayOf(day)));
    this.#holidays = [...new Set(worked.map((day) => this.#weekRank(day)))].sort((a, b) => a - b);
  }

  /** The number of the last working day on or before `days`. */
  indexAt(days: number): number {
    const rank = this.#weekRank(days);
    return rank - this.#countHolidays((holiday) => holiday <= rank);
  }

  /** The working day with this number. */
  dayAt(index: number): number {
    const rank = index + this.#countHolidays((holiday, earlier) => holiday - earlier <= index);
    const perWeek = this.#weekdays.length;
    return Math.floor(rank / perWeek) * 7 - 3 + this.#weekdays[modulo(rank, perWeek)];
  }

  /** The first working day on or after `days`. */
  onOrAfter(days: number): number {
    return this.dayAt(this.indexAt(days - 1) + 1);
  }

  /** The last working day on or before `days`. */
  onOrBefore(days: number): number {
    return this.dayAt(this.indexAt(days));
  }

  /** Text that is equal for equal calendars. */
  toString(): string {
    return `${this.#weekdays};${this.#holidays}`;
  }

  #weekRank(days: number): number {
    const weekday = weekdayOf(days);
    return Math.floor((days + 3) / 7) * this.#weekdays.length + this.#weekdays.findLastIndex((day) => day <= weekday);
  }

  /** How many of the first holidays pass `test`. */
  #countHolidays(test: (holiday: number, earlier: number) => boolean): number {
    let [low, high] = [0, this.#holidays.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (test(this.#holidays[middle], middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function readWeekmask(weekmask: CalendarOptions['weekmask']): number[] {
  const text = Array.isArray(weekmask) ? weekmask.map(Number).join('') : String(weekmask);
  const named = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun|\s)+$/.test(text);
  const worked = (day: number) => (named ? text.includes(DAY_NAMES[day].slice(0, 3)) : text[day] === '1');
  const weekdays = named || /^[01]{7}$/.test(text) ? [0, 1, 2, 3, 4, 5, 6].filter(worked) : [];
  if (weekdays.length > 0) return weekdays;
  throw new OptionError(`The weekmask ${showValue(weekmask)} names no days. Write it like 'Mon Tue' or '1100000'.`);
}
