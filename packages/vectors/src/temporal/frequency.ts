import { FrequencyError, OverflowError } from '@spanframe/kernels';
import {
  CivilDate,
  largestUnit,
  monthCode,
  NANOS,
  type Offset,
  tickOf,
  toOffset,
  weekdayCode,
  weekdayOf,
} from '@spanframe/time';
import type { DurationVector } from '../duration/duration-vector.ts';
import { TimestampVector } from '../timestamp/timestamp-vector.ts';

/** The labels that can have a frequency apart from their dtype. */
export type SteppedVector = DurationVector | TimestampVector;

/** Whether each label is one `freq` after the one before it. */
export function followsFrequency(labels: SteppedVector, freq: Offset): boolean {
  const isTimestamps = labels instanceof TimestampVector;
  if (labels.nullCount > 0 || !(isTimestamps || freq.fixedLength)) return false;
  if (labels.length === 0) return true;
  const times = isTimestamps && !freq.isAbsolute ? labels.tzLocalize(null) : labels;
  if (times instanceof TimestampVector && !freq.isOnOffset(times.valueAt(0))) return false;
  try {
    return (
      times
        .sliceRows(1, times.length)
        .eq(times.sliceRows(0, times.length - 1).add(freq))
        .all() === true
    );
  } catch (error) {
    if (error instanceof OverflowError) return false;
    throw error;
  }
}

/** The frequency that three or more labels follow, or `null`. The first two suggest some, and all must agree. */
export function inferFrequency(labels: SteppedVector): string | null {
  if (labels.length < 3 || labels.nullCount > 0) return null;
  const gap = labels.valueAt(1).value - labels.valueAt(0).value;
  if (gap === 0n) return null;
  const calendar =
    labels instanceof TimestampVector ? calendarGuesses(labels) : gap % NANOS.D ? [] : [`${gap / NANOS.D}D`];
  const fixed = Number.isSafeInteger(Number(gap / NANOS[largestUnit(gap)])) ? [tickOf(gap)] : [];
  const guesses = [
    ...calendar.map((name) => toOffset(name)),
    ...fixed,
    ...(labels instanceof TimestampVector ? [toOffset('bh')] : []),
  ];
  return guesses.find((freq) => followsFrequency(labels, freq))?.freqstr ?? null;
}

/** The periods that suit timestamps with the frequency `freq`, or else with the one that they follow. */
export function periodsFor(times: TimestampVector, freq: Offset | null = null): Offset | string {
  const step = freq ?? toOffset(inferFrequency(times));
  if (!step) throw new FrequencyError('toPeriod: the times follow no frequency. Give one.');
  const [, span] = /^B?([YQM])[SE]/.exec(step.ruleCode) ?? [];
  if (!span) return step;
  // Quarter starts are inferred as those of October, November or December, a quarter before their year begins.
  const firstMonth = step.yearShape.firstMonth + (!freq && /QS/.test(step.ruleCode) ? 3 : 0);
  return `${step.n}${span}${span === 'M' ? '' : `-${monthCode(((firstMonth + 10) % 12) + 1)}`}`;
}

function calendarGuesses(labels: TimestampVector): string[] {
  const [a, b] = [0, 1].map((row) => labels.valueAt(row).wall());
  if (a.nanos !== b.nanos || a.days === b.days) return [];
  const [first, days] = [CivilDate.of(a.days), b.days - a.days];
  const months = CivilDate.of(b.days).months - first.months;
  const edges = (count: number, span: string, suffix = '') =>
    months === 0 || !Number.isInteger(count)
      ? []
      : ['E', 'S'].flatMap((edge) => ['', 'B'].map((business) => `${count}${business}${span}${edge}${suffix}`));
  const weekday = weekdayCode(weekdayOf(a.days));
  return [
    ...edges(months / 12, 'Y', `-${monthCode(first.month)}`),
    ...edges(months / 3, 'Q', `-${monthCode(10 + ((first.month + 2) % 3))}`),
    ...edges(months, 'M'),
    days % 7 === 0 ? `${days / 7}W-${weekday}` : `${days}D`,
    'B',
    ...(first.day <= 28 ? [`WOM-${Math.ceil(first.day / 7)}${weekday}`] : []),
  ];
}
