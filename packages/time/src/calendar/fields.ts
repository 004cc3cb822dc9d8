import { OptionError, showValue } from '@spanframe/kernels';
import type { CyclicField } from '../duration/duration-fields.ts';
import {
  type CivilDate,
  DAY_NAMES,
  dayOfYear,
  daysInMonth,
  isLeapYear,
  isoCalendar,
  MONTH_NAMES,
  modulo,
  weekdayOf,
} from './civil.ts';

/** The fields of a date. `N` and `B` are a number and a boolean for one value, and columns for many. */
export interface DateFields<N, B> {
  /** The year. */
  readonly year: N;
  /** The quarter, from 1 to 4. */
  readonly quarter: N;
  /** The month, from 1 to 12. */
  readonly month: N;
  /** The ISO 8601 week, from 1 to 53. */
  readonly week: N;
  /** The day of the month, from 1. */
  readonly day: N;
  /** The weekday: Monday is 0 and Sunday 6. */
  readonly dayOfWeek: N;
  /** The same as {@link dayOfWeek}. */
  readonly weekday: N;
  /** The day of the year, from 1. */
  readonly dayOfYear: N;
  /** The length of the month. */
  readonly daysInMonth: N;
  /** Whether the year has 366 days. */
  readonly isLeapYear: B;
}

/** Whether a date is the first or last of a span of the calendar. */
export interface EdgeFields<B> {
  /** Whether it is the first day of a month. */
  readonly isMonthStart: B;
  /** Whether it is the last day of a month. */
  readonly isMonthEnd: B;
  /** Whether it is the first day of a quarter. */
  readonly isQuarterStart: B;
  /** Whether it is the last day of a quarter. */
  readonly isQuarterEnd: B;
  /** Whether it is the first day of a year. */
  readonly isYearStart: B;
  /** Whether it is the last day of a year. */
  readonly isYearEnd: B;
}

/** The fields of a time of day, on the local clock. */
export interface ClockFields<N> {
  /** The hour, from 0 to 23. */
  readonly hour: N;
  /** The minute, from 0 to 59. */
  readonly minute: N;
  /** The second, from 0 to 59. */
  readonly second: N;
  /** The microseconds after the second, from 0 to 999,999. */
  readonly microsecond: N;
  /** The nanoseconds after the microsecond, from 0 to 999. */
  readonly nanosecond: N;
}

/** Where the year starts, and whether weekends count. A frequency has one, and it moves the {@link EdgeFields}. */
export interface YearShape {
  /** The month that the year starts with. */
  readonly firstMonth: number;
  /** Whether a span starts and ends on a day from Monday to Friday. */
  readonly business: boolean;
}

/** Computes one field of a date. Those whose name starts with `is` are booleans. */
export type DateField = (date: CivilDate, shape?: YearShape) => number | boolean;

/** How to compute {@link DateFields}. */
export const DATE_FIELDS: Record<keyof DateFields<0, 0>, DateField> = {
  year: (date) => date.year,
  quarter: (date) => Math.ceil(date.month / 3),
  month: (date) => date.month,
  week: (date) => isoCalendar(date.days).week,
  day: (date) => date.day,
  dayOfWeek: (date) => weekdayOf(date.days),
  weekday: (date) => weekdayOf(date.days),
  dayOfYear,
  daysInMonth: (date) => daysInMonth(date.year, date.month),
  isLeapYear: (date) => isLeapYear(date.year),
};

/** How to compute {@link EdgeFields}. */
export const EDGE_FIELDS: Record<keyof EdgeFields<0>, DateField> = {
  isMonthStart: (date, shape) => starts(1, date, shape),
  isMonthEnd: (date, shape) => ends(1, date, shape),
  isQuarterStart: (date, shape) => starts(3, date, shape),
  isQuarterEnd: (date, shape) => ends(3, date, shape),
  isYearStart: (date, shape) => starts(12, date, shape),
  isYearEnd: (date, shape) => ends(12, date, shape),
};

/** How to compute {@link ClockFields}. */
export const CLOCK_FIELDS: Record<keyof ClockFields<0>, Required<CyclicField>> = {
  hour: [3_600_000_000_000n, 86_400_000_000_000n],
  minute: [60_000_000_000n, 3_600_000_000_000n],
  second: [1_000_000_000n, 60_000_000_000n],
  microsecond: [1_000n, 1_000_000_000n],
  nanosecond: [1n, 1_000n],
};

/** One of {@link CLOCK_FIELDS} for the nanoseconds into a day. */
export function clockField(nanos: number, [size, period]: Required<CyclicField>): number {
  return Math.floor((nanos % Number(period)) / Number(size));
}

function starts(months: number, { month, day, days }: CivilDate, shape?: YearShape): boolean {
  if (modulo(month - (shape?.firstMonth ?? 1), months) !== 0) return false;
  return shape?.business ? weekdayOf(days) < 5 && day <= (weekdayOf(days) === 0 ? 3 : 1) : day === 1;
}

function ends(months: number, { year, month, day, days }: CivilDate, shape?: YearShape): boolean {
  if (modulo(month + 1 - (shape?.firstMonth ?? 1), months) !== 0) return false;
  const left = daysInMonth(year, month) - day;
  return shape?.business ? weekdayOf(days) < 5 && left <= (weekdayOf(days) === 4 ? 2 : 0) : left === 0;
}

/** A language for names, as a BCP 47 tag such as `'fr'`. English is the default, whatever the process's own. */
export type LocaleOption = string | { locale?: string | null };

/** The names of the months from January, or of the weekdays from Monday. */
export function calendarNames(kind: 'month' | 'weekday', option?: LocaleOption): readonly string[] {
  const locale = typeof option === 'string' ? option : option?.locale;
  const english = kind === 'month' ? MONTH_NAMES : DAY_NAMES;
  if (locale === undefined || locale === null) return english;
  // POSIX names such as fr_FR.UTF-8 are what pandas users know.
  const tag = String(locale).replace(/\..*/, '').replaceAll('_', '-');
  if (!isKnownLocale(tag)) throw new OptionError(`Unknown locale ${showValue(locale)}. Use a tag such as 'fr-FR'.`);
  const format = new Intl.DateTimeFormat(tag, { [kind]: 'long', timeZone: 'UTC', calendar: 'gregory' });
  // 2001 began on a Monday.
  return english.map((_, k) => format.format(kind === 'month' ? Date.UTC(2001, k, 1) : Date.UTC(2001, 0, k + 1)));
}

function isKnownLocale(tag: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}
