// The proleptic Gregorian calendar, with a year zero. Days count from 1970-01-01, and weekdays from Monday as 0.

/** The English names of the months. */
export const MONTH_NAMES: readonly string[] =
  /* @__PURE__ */
  'January February March April May June July August September October November December'.split(' ');

/** The English names of the weekdays, from Monday. */
export const DAY_NAMES: readonly string[] =
  /* @__PURE__ */
  'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** The days in 400 years, after which both dates and weekdays repeat. */
export const ERA_DAYS = 146_097;

/** From 0000-03-01 to 1970-01-01. Years that start in March have their leap day last. */
const EPOCH_SHIFT = 719_468;

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** Whether February has 29 days. */
export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** The length of a month from 1 to 12. */
export function daysInMonth(year: number, month: number): number {
  return month === 2 ? (isLeapYear(year) ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
}

/** Whether the calendar has this date. */
export function isDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && (day <= 28 || day <= daysInMonth(year, month));
}

/** The day number of a date. */
export function daysFromDate(year: number, month: number, day: number): number {
  // Parsers call this for each row, so it has no branch and no division.
  const beforeMarch = (month - 3) >> 31;
  const marchYear = year + beforeMarch;
  const era = Math.floor((marchYear + 0.5) * 0.0025);
  const years = (marchYear - era * 400) | 0;
  const inYear = ((979 * (month - 3 + (beforeMarch & 12)) + 15) >> 5) + day - 1;
  const centuries = (years * 41) >> 12;
  return era * ERA_DAYS + (years * 365 + (years >> 2) - centuries + inYear - EPOCH_SHIFT);
}

/** The first day of the month that lies `months` after January 1970. */
export function monthStart(months: number): number {
  return daysFromDate(1970 + Math.floor(months / 12), modulo(months, 12) + 1, 1);
}

/** The weekday of a day number. */
export function weekdayOf(days: number): number {
  return modulo(days + 3, 7);
}

/** The date of a day number. Loops change one in place. */
export class CivilDate {
  /** The day number. */
  days = 0;
  /** The year. */
  year = 1970;
  /** The month, from 1. */
  month = 1;
  /** The day of the month, from 1. */
  day = 1;

  /** The date of a day number. */
  static of(days: number): CivilDate {
    return new CivilDate().set(days);
  }

  /** The months since January 1970. */
  get months(): number {
    return (this.year - 1970) * 12 + this.month - 1;
  }

  /** Becomes the date of a day number. */
  set(days: number): this {
    if (days === this.days) return this;
    const era = Math.floor((days + EPOCH_SHIFT) / ERA_DAYS);
    const inEra = (days + EPOCH_SHIFT - era * ERA_DAYS) | 0;
    const years = ((inEra - ((inEra / 1460) | 0) + ((inEra / 36_524) | 0) - ((inEra / 146_096) | 0)) / 365) | 0;
    const inYear = inEra - (365 * years + (years >> 2) - ((years / 100) | 0));
    const fromMarch = ((5 * inYear + 2) / 153) | 0;
    this.days = days;
    this.day = inYear - (((153 * fromMarch + 2) / 5) | 0) + 1;
    this.month = fromMarch < 10 ? fromMarch + 3 : fromMarch - 9;
    this.year = era * 400 + years + (fromMarch < 10 ? 0 : 1);
    return this;
  }
}

/** The day of the year, from 1. */
export function dayOfYear({ days, year }: CivilDate): number {
  return days - daysFromDate(year, 1, 1) + 1;
}

/** The ISO 8601 year, week and weekday (from 1) of a day number. A week belongs to the year of its Thursday. */
export function isoCalendar(days: number): { year: number; week: number; day: number } {
  const thursday = CivilDate.of(days - weekdayOf(days) + 3);
  return { year: thursday.year, week: Math.ceil(dayOfYear(thursday) / 7), day: weekdayOf(days) + 1 };
}
