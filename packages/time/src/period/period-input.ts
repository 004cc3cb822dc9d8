import { checkInteger, DtypeError, floorDivide, OptionError, showValue, ValueError } from '@spanframe/kernels';
import { CivilDate, weekdayOf } from '../calendar/civil.ts';
import { Moment } from '../core/moment.ts';
import { checkTicks, isCount } from '../core/ticks.ts';
import type { FrequencyLike } from '../duration/fixed-step.ts';
import { weekdayCode } from '../offsets/anchored.ts';
import { givenTime, parseTimestampText, type TimestampParts, withParts } from '../timestamp/timestamp-input.ts';
import { toWall } from '../zone/localize.ts';
import { optionalZone } from '../zone/zone.ts';
import { type PeriodFrequency, toPeriodFrequency } from './period-frequency.ts';

/** The options of the `Period` constructor. */
export interface PeriodOptions extends Omit<TimestampParts, 'microsecond' | 'nanosecond'> {
  /** The frequency; for text, by default that of its finest field. */
  freq?: FrequencyLike | PeriodFrequency | null;
  /** The count of spans since 1970. */
  ordinal?: number | bigint;
  /** The quarter of a fiscal `year`. */
  quarter?: number;
}

/** An ordinal, and what it counts. */
export type GivenPeriod = [ordinal: bigint, freq: PeriodFrequency];

/** The ordinal of the period that holds a wall time. */
export function ordinalAt(operation: string, wall: Moment, freq: PeriodFrequency): GivenPeriod {
  return [checkTicks(operation, floorDivide(freq.toOrdinal(wall).value, freq.tickNanos), freq.span), freq];
}

/** The period that text, a year or a time names. Only text can do without `freq`. */
export function readPeriod(operation: string, value: unknown, freq?: PeriodFrequency): GivenPeriod {
  if (typeof value === 'string' || isCount(value)) return fromText(operation, String(value).trim(), freq);
  const time = givenTime(operation, value);
  return ordinalAt(operation, toWall(Moment.of(time.value), optionalZone(time.tz)), required(operation, freq));
}

/** The period that an ordinal, or fields such as `year`, name. */
export function periodOfFields(options: PeriodOptions, given?: PeriodFrequency): GivenPeriod {
  const { ordinal, year, quarter } = options;
  const freq = required('Period', given);
  if (ordinal !== undefined) {
    const count = typeof ordinal === 'bigint' ? ordinal : BigInt(checkInteger('Period', 'ordinal', ordinal));
    return [checkTicks('Period', count, freq.span), freq];
  }
  if (year === undefined) throw new OptionError('Period: give a value, an ordinal, or at least a year.');
  if (quarter === undefined) return ordinalAt('Period', withParts('Period', new Moment(), options), freq);
  if (![1, 2, 3, 4].includes(quarter)) throw new ValueError(`Period: quarter is ${showValue(quarter)}; use 1 to 4.`);
  const start = freq.quarterStart((checkInteger('Period', 'year', year) - 1970) * 4 + quarter - 1);
  return ordinalAt('Period', new Moment().set(start, 0), freq);
}

function required(operation: string, freq?: PeriodFrequency): PeriodFrequency {
  if (freq) return freq;
  throw new DtypeError(`${operation}: only text says how long its period is. Give a freq.`);
}

function fromText(operation: string, text: string, given?: PeriodFrequency): GivenPeriod {
  const week = /^(\d{4}-\d\d-\d\d)\/(\d{4}-\d\d-\d\d)$/.exec(text);
  if (week) {
    const [first, last] = week.slice(1).map((date) => parseTimestampText(operation, date));
    if (last.days - first.days !== 6) throw new ValueError(`${operation}: ${showValue(text)} is not a week.`);
    return ordinalAt(operation, last, given ?? toPeriodFrequency(`W-${weekdayCode(weekdayOf(last.days))}`));
  }
  // Six digits are a year and a month here, where a date would have read them as three fields.
  const reading = parseTimestampText(operation, text.replace(/^(\d{4})(0[1-9]|1[0-2])$/, '$1-$2'));
  const freq = given ?? toPeriodFrequency(reading.resolution);
  if (reading.resolution === 'Q') reading.days = freq.quarterStart(CivilDate.of(reading.days).months / 3);
  return ordinalAt(operation, reading, freq);
}
