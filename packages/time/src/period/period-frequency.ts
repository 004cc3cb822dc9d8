import { FrequencyError, SpanframeError, showValue } from '@spanframe/kernels';
import { CivilDate, modulo, monthStart, weekdayOf } from '../calendar/civil.ts';
import type { Moment } from '../core/moment.ts';
import type { FrequencyLike } from '../duration/fixed-step.ts';
import { MonthEdge } from '../offsets/month-edges.ts';
import type { Offset } from '../offsets/offset.ts';
import { Tick } from '../offsets/ticks.ts';
import { toOffset } from '../offsets/to-offset.ts';
import type { Week } from '../offsets/within-month.ts';
import { NANOS, type TimeUnit } from '../units.ts';

/** The spans that periods come in, from long to short. */
export const PERIOD_SPANS = ['Y', 'Q', 'M', 'W', 'B', 'D', 'h', 'min', 's', 'ms', 'us', 'ns'] as const;

/** One of {@link PERIOD_SPANS}. */
export type PeriodSpan = (typeof PERIOD_SPANS)[number];

const SPAN_MONTHS: Partial<Record<PeriodSpan, number>> = { Y: 12, Q: 3, M: 1 };

/**
 * How the ordinals of periods count time. An ordinal is held as a moment of that many ticks of {@link tickNanos},
 * so spans of a day or less need no conversion, and for longer ones the moment's days are the ordinal.
 */
export class PeriodFrequency {
  /** The offset from one period to the next. */
  readonly offset: Offset;
  /** Such as `'M'`, `'2Q-DEC'` or `'15min'`. */
  readonly name: string;
  /** What one ordinal counts. */
  readonly span: PeriodSpan;
  /** The length of the span, or of a day if that is shorter. */
  readonly tickNanos: bigint;
  /** The unit of the periods' starts and ends. */
  readonly unit: TimeUnit;
  readonly #months: number;
  /** Where ordinal 0 starts: in months since 1970, or for weeks in days. */
  readonly #origin: number;
  readonly #date = new CivilDate();

  /** Takes a name such as `'M'` or `'Q-MAR'`, an offset or a duration. */
  constructor(freq: FrequencyLike) {
    this.offset = offsetOfPeriods(freq);
    this.name = this.offset.freqstr.replace(/(?<=^\d*[YQM])E/, '');
    this.span = this.name.replace(/^\d*|-.*/g, '') as PeriodSpan;
    this.tickNanos = this.offset instanceof Tick ? this.offset.withCount(1).nanos : NANOS.D;
    this.unit = this.span === 'ns' ? 'ns' : 'us';
    this.#months = SPAN_MONTHS[this.span] ?? 0;
    this.#origin =
      this.offset instanceof MonthEdge ? this.offset.month - 12 : ((((this.offset as Week).weekday ?? 6) + 1) % 7) - 10;
  }

  /** Whether the span is shorter than `other`. */
  isFinerThan(other: PeriodSpan): boolean {
    return PERIOD_SPANS.indexOf(this.span) > PERIOD_SPANS.indexOf(other);
  }

  /** Turns a wall time into the ordinal that holds it. A weekend counts as the next business day, or the last. */
  toOrdinal(moment: Moment, weekendGoesBack = false): Moment {
    const { days } = moment;
    if (this.#months) return moment.set(Math.floor((this.#date.set(days).months - this.#origin) / this.#months), 0);
    if (this.span === 'W') return moment.set(Math.floor((days - this.#origin) / 7), 0);
    if (this.span !== 'B') return moment;
    return moment.set(Math.floor((days + 3) / 7) * 5 + Math.min(weekdayOf(days), weekendGoesBack ? 4 : 5) - 3, 0);
  }

  /** Turns an ordinal into the start of its period. */
  toStart(moment: Moment): Moment {
    const { days } = moment;
    if (this.#months) return moment.set(monthStart(days * this.#months + this.#origin), 0);
    if (this.span === 'W') return moment.set(days * 7 + this.#origin, 0);
    return this.span === 'B' ? moment.set(Math.floor((days + 3) / 5) * 7 + modulo(days + 3, 5) - 3, 0) : moment;
  }

  /** Turns an ordinal into the last nanosecond of `count` spans; by default, of its period. */
  toEnd(moment: Moment, count: number = this.offset.n): Moment {
    if (this.tickNanos < NANOS.D) return moment.setValue(moment.value + BigInt(count) * this.tickNanos - 1n);
    if (this.span === 'B') return this.toStart(moment.set(moment.days + count - 1, 0)).set(moment.days + 1, -1);
    return this.toStart(moment.set(moment.days + count, 0)).shift(-1);
  }

  /** Turns an ordinal into the time that gives its fields: the last day of a span longer than a day. */
  toFieldTime(moment: Moment): Moment {
    return this.isFinerThan('W') ? this.toStart(moment) : moment.set(this.toEnd(moment, 1).days, 0);
  }

  /** The fiscal quarter that holds a date, counted from the first of 1970. Only quarters have a fiscal year. */
  quarterOf(date: CivilDate): number {
    return Math.floor((date.months - (this.span === 'Q' ? this.#origin : 0)) / 3);
  }

  /** The day number on which a quarter, counted as in {@link quarterOf}, starts. */
  quarterStart(quarters: number): number {
    return monthStart(quarters * 3 + (this.span === 'Q' ? this.#origin : 0));
  }

  /** The name. */
  toString(): string {
    return this.name;
  }
}

const known = /* @__PURE__ */ new Map<string, PeriodFrequency>();

/** The frequency of periods that `freq` names. */
export function toPeriodFrequency(freq: FrequencyLike | PeriodFrequency): PeriodFrequency {
  if (typeof freq !== 'string') return freq instanceof PeriodFrequency ? freq : new PeriodFrequency(freq);
  const found = known.get(freq) ?? new PeriodFrequency(freq);
  known.set(freq, found);
  return found;
}

function offsetOfPeriods(freq: FrequencyLike): Offset {
  const hint = "Use one such as 'Y', 'Q-MAR', 'M', 'W', 'D' or '15min'.";
  const refusal = () => new FrequencyError(`${showValue(freq)} is not a frequency of periods. ${hint}`);
  if (typeof freq === 'string' && /^[+\d]*[YQM]E/.test(freq)) throw refusal();
  let offset: Offset;
  try {
    offset = toOffset(typeof freq === 'string' ? freq.replace(/^([+\d]*[YQM])(?=-|$)/, '$1E') : freq);
  } catch (error) {
    throw error instanceof SpanframeError ? refusal() : error;
  }
  if (offset?.ruleCode === 'W') offset = toOffset(offset.freqstr);
  if (offset?.n > 0 && (offset instanceof Tick || /^([YQM]E|W-|B$)/.test(offset.ruleCode))) return offset;
  throw refusal();
}
