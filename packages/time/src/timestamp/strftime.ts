import { CivilDate, DAY_NAMES, dayOfYear, isoCalendar, MONTH_NAMES, modulo, weekdayOf } from '../calendar/civil.ts';
import { padded } from '../core/ascii.ts';
import type { Moment } from '../core/moment.ts';
import { splitFormat } from '../core/pattern.ts';
import { toWall } from '../zone/localize.ts';
import { offsetText, type Zone } from '../zone/zone.ts';

/** Writes one directive for a wall time: its date, and the nanoseconds into that. */
export type Directive = (date: CivilDate, nanos: number) => string;

const SHORTHANDS: Record<string, string> = {
  '%F': '%Y-%m-%d',
  '%T': '%H:%M:%S',
  '%X': '%H:%M:%S',
  '%R': '%H:%M',
  '%r': '%I:%M:%S %p',
  '%D': '%m/%d/%y',
  '%x': '%m/%d/%y',
  '%c': '%a %b %e %H:%M:%S %Y',
  '%h': '%b',
};

function directives(): Record<string, Directive> {
  const hour = (nanos: number) => Math.floor(nanos / 3600e9);
  const weekFrom = (first: number, date: CivilDate) =>
    Math.floor((dayOfYear(date) + 6 - modulo(weekdayOf(date.days) - first, 7)) / 7);
  const numbers: Record<string, [width: number, (date: CivilDate, nanos: number) => number]> = {
    Y: [4, (date) => date.year],
    y: [2, (date) => modulo(date.year, 100)],
    C: [2, (date) => Math.floor(date.year / 100)],
    q: [1, (date) => Math.ceil(date.month / 3)],
    m: [2, (date) => date.month],
    d: [2, (date) => date.day],
    j: [3, dayOfYear],
    H: [2, (_, nanos) => hour(nanos)],
    I: [2, (_, nanos) => hour(nanos) % 12 || 12],
    M: [2, (_, nanos) => Math.floor(nanos / 60e9) % 60],
    S: [2, (_, nanos) => Math.floor(nanos / 1e9) % 60],
    f: [6, (_, nanos) => Math.floor((nanos % 1e9) / 1000)],
    N: [9, (_, nanos) => nanos % 1e9],
    w: [1, (date) => (weekdayOf(date.days) + 1) % 7],
    u: [1, (date) => weekdayOf(date.days) + 1],
    U: [2, (date) => weekFrom(6, date)],
    W: [2, (date) => weekFrom(0, date)],
    G: [4, (date) => isoCalendar(date.days).year],
    V: [2, (date) => isoCalendar(date.days).week],
  };
  const table: Record<string, Directive> = {
    B: (date) => MONTH_NAMES[date.month - 1],
    b: (date) => MONTH_NAMES[date.month - 1].slice(0, 3),
    A: (date) => DAY_NAMES[weekdayOf(date.days)],
    a: (date) => DAY_NAMES[weekdayOf(date.days)].slice(0, 3),
    e: (date) => String(date.day).padStart(2),
    p: (_, nanos) => (hour(nanos) < 12 ? 'AM' : 'PM'),
  };
  for (const [code, [width, read]] of Object.entries(numbers)) {
    table[code] = (date, nanos) => padded(read(date, nanos), width);
    if ('mdjHIMS'.includes(code)) table[`-${code}`] = (date, nanos) => String(read(date, nanos));
  }
  return table;
}

/** Formats instants of `zone` in a `strftime` format. `extra` adds directives, or replaces them. */
export function timeFormatter(
  format: string,
  zone: Zone | null,
  extra: Record<string, Directive> = {},
): (moment: Moment) => string {
  let instant = 0;
  const offset = () => (zone ? offsetText(zone.offsetAt(instant)) : '');
  const expand = (code: string) => (code[1] in extra ? code : (SHORTHANDS[code] ?? code));
  const pieces = splitFormat<Directive>(
    'strftime',
    typeof format === 'string' ? format.replace(/%./g, expand) : format,
    {
      ...directives(),
      s: () => String(instant),
      z: () => offset().replaceAll(':', ''),
      ':z': offset,
      Z: () => zone?.abbreviation(instant) ?? '',
      ...extra,
    },
  );
  const date = new CivilDate();
  return (moment) => {
    instant = moment.seconds;
    date.set(toWall(moment, zone).days);
    let text = '';
    for (const piece of pieces) text += typeof piece === 'string' ? piece : piece.entry(date, moment.nanos);
    return text;
  };
}
