import { FrequencyError, OptionError, showValue } from '@spanframe/kernels';
import { DAY_NAMES, MONTH_NAMES } from '../calendar/civil.ts';
import { type FrequencyLike, fixedNanos } from '../duration/fixed-step.ts';
import { SPAN_UNITS } from '../duration/format-duration.ts';
import { findUnitSize } from '../duration/spellings.ts';
import { nameIndex } from '../timestamp/parse-timestamp.ts';
import { NANOS } from '../units.ts';
import * as offsets from './classes.ts';
import { Offset } from './offset.ts';
import { tickOf } from './ticks.ts';
import type { FiscalYearOptions } from './yearly.ts';

/** Builds an offset from its count and the parts that follow the dashes in its name. */
type Builder = (n: number, ...parts: string[]) => Offset;

const month = (code: string) => (code.length === 3 ? nameIndex(MONTH_NAMES, code) + 1 : -1);
const weekday = (code = '') => (code.length === 3 ? nameIndex(DAY_NAMES, code) : -1);

function fiscalYear(variation = '', lastMonth = '', day = ''): FiscalYearOptions {
  const kind = { N: 'nearest', L: 'last' }[variation] ?? variation;
  return { variation: kind as 'last', startingMonth: month(lastMonth), weekday: weekday(day) };
}

/** For each prefix, the most parts that may follow it, and its builder. */
function builders(): Record<string, [parts: number, Builder]> {
  type Class<O> = new (n: number, options?: O) => Offset;
  const plain = (Class: Class<object>): [number, Builder] => [0, (n) => new Class(n)];
  const spans = (Class: Class<object>, usual: string, option = 'startingMonth'): [number, Builder] => [
    1,
    (n, code = usual) => new Class(n, { [option]: month(code) }),
  ];
  return {
    B: plain(offsets.BusinessDay),
    C: plain(offsets.CustomBusinessDay),
    bh: plain(offsets.BusinessHour),
    cbh: plain(offsets.CustomBusinessHour),
    MS: plain(offsets.MonthBegin),
    ME: plain(offsets.MonthEnd),
    BMS: plain(offsets.BusinessMonthBegin),
    BME: plain(offsets.BusinessMonthEnd),
    CBMS: plain(offsets.CustomBusinessMonthBegin),
    CBME: plain(offsets.CustomBusinessMonthEnd),
    QS: spans(offsets.QuarterBegin, 'JAN'),
    QE: spans(offsets.QuarterEnd, 'DEC'),
    BQS: spans(offsets.BQuarterBegin, 'JAN'),
    BQE: spans(offsets.BQuarterEnd, 'DEC'),
    HYS: spans(offsets.HalfYearBegin, 'JAN'),
    HYE: spans(offsets.HalfYearEnd, 'JUN'),
    BHYS: spans(offsets.BHalfYearBegin, 'JAN'),
    BHYE: spans(offsets.BHalfYearEnd, 'JUN'),
    YS: spans(offsets.YearBegin, 'JAN', 'month'),
    YE: spans(offsets.YearEnd, 'DEC', 'month'),
    BYS: spans(offsets.BYearBegin, 'JAN', 'month'),
    BYE: spans(offsets.BYearEnd, 'DEC', 'month'),
    SMS: [1, (n, day = '15') => new offsets.SemiMonthBegin(n, { dayOfMonth: Number(day) })],
    SME: [1, (n, day = '15') => new offsets.SemiMonthEnd(n, { dayOfMonth: Number(day) })],
    W: [1, (n, day = 'SUN') => new offsets.Week(n, { weekday: weekday(day) })],
    WOM: [
      1,
      (n, code = '') => new offsets.WeekOfMonth(n, { week: Number(code[0]) - 1, weekday: weekday(code.slice(1)) }),
    ],
    LWOM: [1, (n, day) => new offsets.LastWeekOfMonth(n, { weekday: weekday(day) })],
    RE: [3, (n, ...parts) => new offsets.FY5253(n, fiscalYear(...parts))],
    REQ: [
      4,
      (n, a, b, c, long) => new offsets.FY5253Quarter(n, { ...fiscalYear(a, b, c), qtrWithExtraWeek: Number(long) }),
    ],
  };
}

/**
 * The offset of a frequency such as `'15min'`, `'2h30min'`, `'W-MON'` or `'QE-DEC'`, or of a duration.
 *
 * @throws {FrequencyError} if the text names no frequency.
 */
export function toOffset(freq: FrequencyLike): Offset;
export function toOffset(freq: FrequencyLike | null): Offset | null;
export function toOffset(freq: FrequencyLike | null): Offset | null {
  if (freq === null || freq instanceof Offset) return freq;
  const offset = (typeof freq === 'string' ? calendarOffset(freq.trim()) : undefined) ?? fixedOffset(freq);
  if (offset) return offset;
  const [, renamed] = /^[-+\d]*(C?B?M|SM|B?Q|B?Y)(-|$)/.exec(String(freq)) ?? [];
  const hint = renamed
    ? `Use ${renamed}E for the end, or ${renamed}S for the start.`
    : "Use one such as '15min', 'D' or 'ME'.";
  throw new FrequencyError(`Unknown frequency ${showValue(freq)}. ${hint}`);
}

function calendarOffset(text: string): Offset | undefined {
  const [, sign, count, given, suffix] = /^([-+]?)(\d*)\s*([a-z]+)((?:-[a-z\d]+){0,4})$/i.exec(text) ?? [];
  const prefix = /^[bcw]$/.test(given) ? given.toUpperCase() : given;
  const table = builders();
  if (!Object.hasOwn(table, prefix)) return undefined;
  const [most, build] = table[prefix];
  const parts = suffix.split('-').slice(1);
  try {
    return parts.length > most ? undefined : build(Number(`${sign}${count || 1}`), ...parts);
  } catch (error) {
    if (error instanceof OptionError) return undefined;
    throw error;
  }
}

/** A whole count of one unit keeps that unit; anything else takes the coarsest that holds it. */
function fixedOffset(freq: FrequencyLike): Offset | undefined {
  const nanos = fixedNanos(freq);
  if (nanos === undefined) return undefined;
  const [, name = ''] = /^[-+]?\d*\s*([a-z]+)$/i.exec(String(freq).trim()) ?? [];
  return tickOf(
    nanos,
    SPAN_UNITS.find((unit) => NANOS[unit] === findUnitSize(name)),
  );
}
