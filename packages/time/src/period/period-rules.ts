import { FrequencyError, OptionError, showValue } from '@spanframe/kernels';
import { CivilDate, modulo } from '../calendar/civil.ts';
import { type ClockFields, DATE_FIELDS, type DateFields } from '../calendar/fields.ts';
import { padded } from '../core/ascii.ts';
import type { Moment, MomentStep } from '../core/moment.ts';
import { type HasLength, lengthOf } from '../duration/fixed-step.ts';
import { Offset } from '../offsets/offset.ts';
import { Tick } from '../offsets/ticks.ts';
import { timeFormatter } from '../timestamp/strftime.ts';
import { finerUnit, type TimeUnit } from '../units.ts';
import type { PeriodFrequency, PeriodSpan } from './period-frequency.ts';

/** The fields of a period. One that is longer than a day has those of its last day. */
export interface PeriodFields<N, B> extends DateFields<N, B>, ClockFields<N> {
  /** The fiscal year of a quarter; for other periods, the year. */
  readonly qyear: N;
}

/** How to compute the date fields of periods. */
export function periodDateFields(): Record<string, (date: CivilDate, freq: PeriodFrequency) => number | boolean> {
  return {
    ...Object.fromEntries(Object.entries(DATE_FIELDS).map(([name, field]) => [name, (date: CivilDate) => field(date)])),
    quarter: fiscalQuarter,
    qyear: fiscalYear,
  };
}

function fiscalQuarter(date: CivilDate, freq: PeriodFrequency): number {
  return modulo(freq.quarterOf(date), 4) + 1;
}

function fiscalYear(date: CivilDate, freq: PeriodFrequency): number {
  return 1970 + Math.floor(freq.quarterOf(date) / 4);
}

/** Which end of a period to use. */
export interface EdgeOption {
  /** `'start'` or `'end'`; also `'s'` and `'e'`, in either case. */
  how?: string;
}

/** Whether `how` names the end of a period. */
export function isEnd(operation: string, how: unknown): boolean {
  if (/^(e|end|finish|s|start|begin)$/i.test(String(how))) return /^[ef]/i.test(String(how));
  throw new OptionError(`${operation}: how is ${showValue(how)}; use 'start' or 'end'.`);
}

/** Turns ordinals of one frequency into those of another that hold their start or their end. */
export function asfreqStep(from: PeriodFrequency, to: PeriodFrequency, atEnd: boolean): MomentStep {
  const weekendGoesBack = from.isFinerThan('B') ? !atEnd : atEnd;
  return (moment) => !!to.toOrdinal(atEnd ? from.toEnd(moment) : from.toStart(moment), weekendGoesBack);
}

/** Turns ordinals into their ends, their starts, or the times that stand for their starts at the frequency `via`. */
export function timestampRule(
  from: PeriodFrequency,
  via: PeriodFrequency | undefined,
  how: unknown,
): { step: MomentStep; unit: TimeUnit } {
  if (isEnd('toTimestamp', how))
    return { step: (moment) => !!from.toEnd(moment), unit: finerUnit(from.unit, via?.unit ?? 's') };
  if (!via) return { step: (moment) => !!from.toStart(moment), unit: from.unit };
  const size = Number(via.tickNanos);
  const step: MomentStep = (moment) => {
    via.toOrdinal(from.toStart(moment), from.isFinerThan('B'));
    return !!via.toFieldTime(moment.set(moment.days, Math.floor(moment.nanos / size) * size));
  };
  return { step, unit: via.unit };
}

/** The ordinals by which a duration or an offset moves periods; `undefined` if `other` is neither. */
export function ordinalsIn(operation: string, other: unknown, freq: PeriodFrequency): bigint | undefined {
  if (other instanceof Offset && other.ruleCode === freq.offset.ruleCode) return BigInt(other.n);
  const nanos = lengthOf(other as HasLength)?.value;
  if (nanos !== undefined && freq.offset instanceof Tick && nanos % freq.tickNanos === 0n)
    return nanos / freq.tickNanos;
  if (nanos === undefined && !(other instanceof Offset)) return undefined;
  throw new FrequencyError(`${operation}: ${other} is not a whole number of periods of ${freq}.`);
}

const USUAL_FORMATS: Partial<Record<PeriodSpan, string>> = {
  Y: '%Y',
  Q: '%FQ%q',
  M: '%Y-%m',
  h: '%Y-%m-%d %H:00',
  min: '%Y-%m-%d %H:%M',
  s: '%Y-%m-%d %H:%M:%S',
  ms: '%Y-%m-%d %H:%M:%S.%l',
  us: '%Y-%m-%d %H:%M:%S.%u',
  ns: '%Y-%m-%d %H:%M:%S.%n',
};

/** Formats ordinals. Beyond `strftime`, `%q` is the quarter, `%F` and `%f` its year, and `%l %u %n` are decimals. */
export function periodFormatter(freq: PeriodFrequency, format?: string | null): (ordinal: Moment) => string {
  const decimals = (count: number) => (_: CivilDate, nanos: number) => padded(nanos % 1e9, 9).slice(0, count);
  const write = timeFormatter(format ?? USUAL_FORMATS[freq.span] ?? '%Y-%m-%d', null, {
    q: (date) => String(fiscalQuarter(date, freq)),
    F: (date) => padded(fiscalYear(date, freq), 4),
    f: (date) => padded(modulo(fiscalYear(date, freq), 100), 2),
    l: decimals(3),
    u: decimals(6),
    n: decimals(9),
  });
  if (typeof format === 'string' || freq.span !== 'W') return (ordinal) => write(freq.toFieldTime(ordinal));
  return (ordinal) => `${write(freq.toStart(ordinal))}/${write(ordinal.set(ordinal.days + 6, 0))}`;
}

/** The date that gives the fields of an ordinal. */
export function fieldDate(freq: PeriodFrequency, ordinal: Moment): CivilDate {
  return CivilDate.of(freq.toFieldTime(ordinal).days);
}
