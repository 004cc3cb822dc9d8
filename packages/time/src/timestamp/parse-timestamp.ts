import { DAY_NAMES, daysFromDate, isDate, MONTH_NAMES } from '../calendar/civil.ts';
import { Reading } from '../core/ascii.ts';
import { parseOffset } from '../zone/zone.ts';

/** The finest field that the text of a time named, as a period's frequency. */
export type Resolution = 'Y' | 'Q' | 'M' | 'D' | 'h' | 'min' | 's' | 'ms' | 'us' | 'ns';

/** A {@link Reading} that also says how much the text spelled out. */
export class DateReading extends Reading {
  /** The finest field named. */
  resolution: Resolution = 'D';
}

/** How to read dates such as `01/02/03`. */
export interface DateOrderOptions {
  /** Prefers the day before the month. */
  dayfirst?: boolean;
  /** Prefers a two-digit year at the start. */
  yearfirst?: boolean;
}

type Ymd = readonly [year: number, month: number, day: number, resolution?: Resolution];

/** No spelling of a time is longer. Refusing more keeps the cost of the patterns bounded. */
const LONGEST = 200;
const EXPECTED = "Write it like '2024-03-09 14:30:00', or give a format.";
const NO_SUCH_DATE = 'The calendar has no such date.';

const ZONE = String.raw`(?:\s*(?<zone>Z|(?:UTC|GMT)?\s?[-+]\d\d?(?::?\d\d){0,2}|UTC|GMT)(?:\s\([a-z ]+\))?)?`;
const CLOCK = String.raw`(?<h>\d\d?)(?::(?<m>\d\d?)(?::(?<s>\d\d?)(?:[.,](?<f>\d*))?)?)?(?:\s*(?<half>[ap])\.?m\b\.?)?`;
const PACKED_CLOCK = String.raw`(?<h>\d\d)(?:(?<m>\d\d)(?:(?<s>\d\d)(?:[.,](?<f>\d+))?)?)?`;
const FULL_DATE = String.raw`(?<date>\d{4}[-/. ]\d\d?[-/. ]\d\d?|\d{8})`;

let patterns: RegExp[] | undefined;

/** The ways in which a clock follows a date, or stands inside one as in `Sat Mar 9 14:30:00 2024`. */
function clockPatterns(): RegExp[] {
  patterns ??= [
    String.raw`^${FULL_DATE}(?:T|\s+|(?<=^\d{8}))${PACKED_CLOCK}${ZONE}$`,
    String.raw`^(?<date>.*?)(?:^|(?<=\d)T|\s)(?=\d\d?(?::\d|\s*[ap]\.?m\b))${CLOCK}${ZONE}(?<rest>\s.*)?$`,
  ].map((source) => new RegExp(source, 'i'));
  return patterns;
}

/**
 * Reads the common spellings of dates and times. One parser reads one column: the first date of three numbers
 * settles their order, and a later one that does not fit that order is an error.
 */
export class TimestampParser {
  readonly #options: DateOrderOptions;
  #order: string | undefined;

  /** A parser that has not settled an order yet. */
  constructor(options: DateOrderOptions = {}) {
    this.#options = options;
  }

  /** Fills `reading`. It returns nothing on success, and otherwise a sentence that says what is wrong. */
  parse(given: string, reading: Reading & { resolution?: Resolution }): string | undefined {
    const text = given.trim();
    if (text.length > LONGEST) return EXPECTED;
    const clock = clockPatterns().reduce<Record<string, string> | undefined>(
      (found, pattern) => found ?? pattern.exec(text)?.groups,
      undefined,
    );
    const date = this.#readDate(clock ? `${clock.date}${clock.rest ?? ''}`.trim() : text);
    if (typeof date === 'string') return date;
    const [year, month, day, resolution = 'D'] = date;
    if (!isDate(year, month, day)) return NO_SUCH_DATE;
    reading.set(daysFromDate(year, month, day), 0);
    Object.assign(reading, { precise: false, offset: Number.NaN, resolution });
    return clock && addClock(clock, reading);
  }

  #readDate(text: string): Ymd | string {
    const quarter = /^(?:(\d{4}|\d\d)[- ]?Q([1-4])|([1-4])Q[- ]?(\d{4}|\d\d))$/i.exec(text);
    if (quarter) return [fullYear(quarter[1] ?? quarter[4]), Number(quarter[2] ?? quarter[3]) * 3 - 2, 1, 'Q'];
    const long = /^([-+]\d{4,12}|\d{5,12})-(\d\d)-(\d\d)$/.exec(text);
    if (long) return [Number(long[1]), Number(long[2]), Number(long[3])];
    if (/[^a-z\d\s,./-]|^[-/.]/i.test(text)) return EXPECTED;
    const tokens = text.replace(/(?<=\d)(st|nd|rd|th)\b/gi, '').match(/\d+|[a-z]+/gi) ?? [];
    const numbers = tokens.filter((token) => /\d/.test(token));
    const words = tokens.filter((token) => !/\d|^(of|at|on)$/i.test(token) && nameIndex(DAY_NAMES, token) < 0);
    if (words.length === 0) return this.#readNumbers(numbers);
    const month = nameIndex(MONTH_NAMES, words[0]) + 1;
    if (words.length > 1 || month === 0 || numbers.some((digits) => digits.length > 4)) return EXPECTED;
    if (tokens.length === 2 && numbers[0]?.length === 4) return [Number(numbers[0]), month, 1, 'M'];
    if (numbers.length !== 2) return EXPECTED;
    const yearFirst = numbers[0].length > 2 || Number(numbers[0]) > 31 || (this.#options.yearfirst && !numbers[1][2]);
    return [fullYear(numbers[yearFirst ? 0 : 1]), month, Number(numbers[yearFirst ? 1 : 0])];
  }

  #readNumbers(numbers: string[]): Ymd | string {
    const [a, b, c] = numbers;
    const shape = numbers.map((digits) => (digits.length <= 2 ? 'n' : digits.length)).join(' ');
    if (shape === '4') return [Number(a), 1, 1, 'Y'];
    if (shape === '4 n') return [Number(a), Number(b), 1, 'M'];
    if (shape === 'n 4') return [Number(b), Number(a), 1, 'M'];
    if (shape === '4 n n') return [Number(a), Number(b), Number(c)];
    if (shape === '8') return [Number(a.slice(0, 4)), Number(a.slice(4, 6)), Number(a.slice(6))];
    if (shape === '6') return this.#readInOrder([a.slice(0, 2), a.slice(2, 4), a.slice(4)]);
    return shape === 'n n 4' || shape === 'n n n' ? this.#readInOrder(numbers) : EXPECTED;
  }

  #readInOrder(numbers: string[]): Ymd | string {
    const { dayfirst, yearfirst } = this.#options;
    const read = (order: string): Ymd => {
      const [year, month, day] = [...'ymd'].map((field) => numbers[order.indexOf(field)]);
      return [fullYear(year), Number(month), Number(day)];
    };
    const yearLast = dayfirst ? ['dmy', 'mdy'] : ['mdy', 'dmy'];
    const orders = yearfirst ? [dayfirst ? 'ydm' : 'ymd', ...yearLast] : [...yearLast, 'ymd'];
    const fitting = orders.filter((order) => isDate(...(read(order).slice(0, 3) as [number, number, number])));
    if (fitting.length === 0) return NO_SUCH_DATE;
    this.#order ??= fitting[0];
    if (fitting.includes(this.#order)) return read(this.#order);
    const settled = [...this.#order].map((field) => ({ y: 'year', m: 'month', d: 'day' })[field]).join('/');
    return `Earlier rows were read as ${settled}. Set dayfirst, or give a format.`;
  }
}

/** The place of a name, or of its first three letters or more, in `names`; -1 if it is none of them. */
export function nameIndex(names: readonly string[], word: string): number {
  const lower = word.toLowerCase();
  return lower.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(lower));
}

/** A year of two digits is one from 1969 to 2068, as in POSIX. */
export function fullYear(digits: string): number {
  return Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 69 ? 2000 : 1900);
}

/** Sets the time of day, the offset and the resolution from the digits of a clock. */
export function addClock(
  { h = '0', m, s, f = '', half, zone }: Record<string, string | undefined>,
  reading: Reading & { resolution?: Resolution },
): string | undefined {
  const [shown, minute, second] = [Number(h), Number(m ?? 0), Number(s ?? 0)];
  if (shown > (half ? 12 : 23) || minute > 59 || second > 59) return 'A clock has no such time.';
  const hour = half ? (shown % 12) + (/p/i.test(half) ? 12 : 0) : shown;
  reading.nanos = (hour * 3600 + minute * 60 + second) * 1e9 + Number(f.slice(0, 9).padEnd(9, '0'));
  reading.precise = f.length > 6;
  reading.resolution = f ? (f.length > 6 ? 'ns' : f.length > 3 ? 'us' : 'ms') : s ? 's' : m ? 'min' : 'h';
  if (zone === undefined) return undefined;
  reading.offset = /\d/.test(zone) ? (parseOffset(zone.replace(' ', '').toUpperCase()) ?? Number.NaN) : 0;
  return Number.isNaN(reading.offset) ? 'An offset from UTC must be less than a day.' : undefined;
}

/** Reads a time of day such as `14:30`, `143000` or `2:30 pm`. */
export function parseTimeOfDay(text: string, reading: Reading): string | undefined {
  const match = (clock: string) => new RegExp(`^${clock}$`, 'i').exec(text.trim().slice(0, LONGEST))?.groups;
  const clock = match(CLOCK) ?? match(String.raw`${PACKED_CLOCK}(?:\s*(?<half>[ap])m)?`);
  reading.days = 0;
  return clock?.m || clock?.half ? addClock(clock, reading) : "Write it like '14:30:00' or '2:30 pm'.";
}
