import { OptionError } from '@spanframe/kernels';
import { CivilDate, DAY_NAMES, daysFromDate, isDate, MONTH_NAMES, modulo, weekdayOf } from '../calendar/civil.ts';
import { literalPattern, splitFormat } from '../core/pattern.ts';
import type { TextParser } from '../duration/parse-duration.ts';
import { addClock, fullYear, nameIndex } from './parse-timestamp.ts';

type Found = Record<string, string | undefined>;

const UP_TO_12 = '1[0-2]|0?[1-9]';
const UP_TO_53 = String.raw`5[0-3]|[0-4]?\d`;
const UP_TO_59 = String.raw`[0-5]?\d`;

/** For each directive, the field that it gives and the text that it takes. */
function directives(): Record<string, [field: string, pattern: string]> {
  const names = (list: readonly string[], size?: number) => list.map((name) => name.slice(0, size)).join('|');
  return {
    Y: ['year', String.raw`\d{4}`],
    y: ['year', String.raw`\d\d`],
    m: ['month', UP_TO_12],
    B: ['month', names(MONTH_NAMES)],
    b: ['month', names(MONTH_NAMES, 3)],
    d: ['day', String.raw`3[01]|[12]\d|[0 ]?[1-9]`],
    j: ['yearDay', String.raw`\d{1,3}`],
    H: ['h', String.raw`2[0-3]|[01]?\d`],
    I: ['h', UP_TO_12],
    p: ['half', 'am|pm'],
    M: ['m', UP_TO_59],
    S: ['s', UP_TO_59],
    f: ['f', String.raw`\d{1,18}`],
    N: ['f', String.raw`\d{1,9}`],
    z: ['zone', String.raw`Z|[-+]\d\d(?::?\d\d){0,2}`],
    Z: ['zone', 'UTC|GMT'],
    A: ['weekday', names(DAY_NAMES)],
    a: ['weekday', names(DAY_NAMES, 3)],
    w: ['weekday', '[0-6]'],
    u: ['weekday', '[1-7]'],
    U: ['sundayWeek', UP_TO_53],
    W: ['mondayWeek', UP_TO_53],
    G: ['isoYear', String.raw`\d{4}`],
    V: ['isoWeek', UP_TO_53],
  };
}

/** Parses times in a `strptime` format. Unless `exact`, the format may match anywhere in the text. */
export function formatParser(operation: string, format: string, exact = true): TextParser {
  const expanded = format.replace(/%./g, (code) => ({ '%F': '%Y-%m-%d', '%T': '%H:%M:%S' })[code] ?? code);
  const pieces = splitFormat(operation, expanded, directives());
  const fields = pieces.flatMap((piece) => (typeof piece === 'string' ? [] : [piece.entry[0]]));
  const has = (field: string) => fields.includes(field);
  if (new Set(fields).size < fields.length) throw new OptionError(`${operation}: the format gives a field twice.`);
  if ((has('isoYear') || has('isoWeek')) && (has('year') || !['isoYear', 'isoWeek', 'weekday'].every(has))) {
    throw new OptionError(`${operation}: an ISO week date needs %G, %V and a weekday, and no %Y.`);
  }
  if ((has('mondayWeek') || has('sundayWeek')) && !(has('year') && has('weekday'))) {
    throw new OptionError(`${operation}: %U and %W need a year and a weekday.`);
  }
  const source = pieces.map((piece) =>
    typeof piece === 'string'
      ? literalPattern(piece).replace(/\s+/g, String.raw`\s{1,20}`)
      : `(?<${piece.entry[0]}>${piece.entry[1]})`,
  );
  const pattern = new RegExp(exact ? `^${source.join('')}$` : source.join(''), 'i');
  const twelveHours = expanded.includes('%I');
  return (text, reading) => {
    const found: Found | undefined = pattern.exec(text)?.groups;
    if (!found) return `It does not match the format '${format}'.`;
    const days = dayOf(found);
    if (days === undefined) return 'The calendar has no such date.';
    reading.set(days, 0).offset = Number.NaN;
    found.half = twelveHours ? (found.half ?? 'am') : undefined;
    return addClock(found, reading);
  };
}

function dayOf(found: Found): number | undefined {
  const year = fullYear(found.year ?? found.isoYear ?? '1900');
  const newYear = daysFromDate(year, 1, 1);
  const inYear = (day: number, probe = day) => (CivilDate.of(probe).year === year ? day : undefined);
  if (found.yearDay) return inYear(newYear + Number(found.yearDay) - 1);
  const week = found.isoWeek ?? found.mondayWeek ?? found.sundayWeek;
  if (week && found.weekday) {
    const weekday = /\d/.test(found.weekday) ? (Number(found.weekday) + 6) % 7 : nameIndex(DAY_NAMES, found.weekday);
    const weeks = 7 * (Number(week) - 1);
    const monday = newYear + 3 - weekdayOf(newYear + 3) + weeks;
    if (found.isoWeek) return inYear(monday + weekday, monday + 3);
    const first = found.mondayWeek ? 0 : 6;
    return newYear + modulo(first - weekdayOf(newYear), 7) + weeks + modulo(weekday - first, 7);
  }
  const month = Number(found.month ?? 1) || nameIndex(MONTH_NAMES, found.month ?? '') + 1;
  const day = Number(found.day ?? 1);
  return isDate(year, month, day) ? daysFromDate(year, month, day) : undefined;
}
