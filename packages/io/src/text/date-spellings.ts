import { ParseError, showValue } from '@spanframe/kernels';
import type { StringVector } from '@spanframe/vectors';
import type { Conventions } from './conventions.ts';
import { everyCell, mapText } from './text-column.ts';

/** The fields of a date in the order written. If `open`, the first two are a day and a month in either order. */
interface SpelledDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly open: boolean;
  /** The time of day in ISO 8601, with its `T`; empty if there is none. */
  readonly clock: string;
}

const MONTHS = 'january february march april may june july august september october november december';
const CLOCK = /(?:T|,? )(\d{1,2}):(\d\d)(:\d\d(?:[.,]\d+)?)?\s?([ap]m)? ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})$/;
// With points or dashes and a short year, these would as likely be versions or part numbers.
const YEAR_LAST = /^(\d{1,2})(?:([-/.])(\d{1,2})\2(\d{4})|\/(\d{1,2})\/(\d\d))$/;
const DAY_THEN_NAME = /^(\d{1,2})(?:st|nd|rd|th|\.)?[- ]([a-z]{3,9})\.?,?[- ](\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.? (\d{1,2})(?:st|nd|rd|th)?,? (\d{4})$/i;

/**
 * A column of dates or timestamps in any common spelling, respelled in ISO 8601. If a cell is no date, the result is
 * `undefined`, unless `insisting`.
 */
export function respellDates(
  text: StringVector,
  conventions: Conventions,
  insisting: boolean,
): StringVector | undefined {
  let shown: boolean | undefined;
  let doubtful: string | undefined;
  const allDates = everyCell(text, (cell) => {
    const date = readDate(cell);
    if (date?.open && Math.max(date.month, date.day) > 12) shown ??= date.month > 12;
    else if (date?.open && date.month !== date.day) doubtful ??= cell;
    return date !== undefined || insisting;
  });
  if (!allDates) return undefined;
  conventions.seen.dayfirst ??= shown;
  const dayfirst = conventions.dayfirst ?? shown ?? conventions.seen.dayfirst;
  if (dayfirst === undefined && doubtful !== undefined) {
    throw new ParseError(
      `${showValue(doubtful)} could have its day or its month first. Pass { dayfirst: true } or { dayfirst: false }, ` +
        "or give the column a dtype of 'string'.",
    );
  }
  return mapText(text, (cell) => {
    const date = readDate(cell);
    // The timestamp parser knows more spellings, but it would guess the order of a day and a month.
    if (!date) return /^\d{1,2}[-./]\d/.test(cell) ? undefined : cell;
    const [month, day] = date.open && dayfirst ? [date.day, date.month] : [date.month, date.day];
    return `${pad(date.year, 4)}-${pad(month, 2)}-${pad(day, 2)}${date.clock}`;
  });
}

const pad = (value: number, width: number) => String(value).padStart(width, '0');

function readDate(cell: string): SpelledDate | undefined {
  if (cell.length > 64) return undefined;
  const time = CLOCK.exec(cell);
  const text = cell.slice(0, time?.index).replace(WEEKDAY, '');
  const date = (year: string, month: number | string, day: string, open = false) =>
    Number(month) > 0
      ? { year: fullYear(year), month: Number(month), day: Number(day), open, clock: time ? isoClock(time) : '' }
      : undefined;
  let parts = YEAR_FIRST.exec(text);
  if (parts) return date(parts[1], parts[3], parts[4]);
  parts = YEAR_LAST.exec(text);
  // No country puts the month first between points.
  if (parts?.[2] === '.') return date(parts[4], parts[3], parts[1]);
  if (parts) return date(parts[4] ?? parts[6], parts[1], parts[3] ?? parts[5], true);
  parts = DAY_THEN_NAME.exec(text);
  if (parts) return date(parts[3], monthNumber(parts[2]), parts[1]);
  parts = NAME_THEN_DAY.exec(text);
  return parts ? date(parts[3], monthNumber(parts[1]), parts[2]) : undefined;
}

function monthNumber(name: string): number {
  return 1 + MONTHS.split(' ').findIndex((month) => month.startsWith(name.toLowerCase()));
}

/** A year of two digits lies in 1969 to 2068, as in POSIX. */
function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

function isoClock([, hours, minutes, seconds = ':00', half, zone = '']: RegExpExecArray): string {
  const hour = half && Number(hours) <= 12 ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return `T${pad(hour, 2)}:${minutes}${seconds.replace(',', '.')}${/^[a-z]/i.test(zone) ? 'Z' : zone}`;
}
