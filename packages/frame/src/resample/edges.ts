import { FrequencyError, type Side } from '@spanframe/kernels';
import { fixedNanos, NANOS, TIME_UNITS, Timestamp, type TimeUnit, toPeriodFrequency } from '@spanframe/time';
import { int64Vector, PeriodDtype, type PeriodVector, type TemporalDtype, type Vector } from '@spanframe/vectors';
import { namedOrigin, regularEdges, type Span } from './regular-edges.ts';
import type { Rule } from './rule.ts';

/** The edges of some bins: one more than there are bins. */
export interface Edges {
  /** The edges as they name the bins. */
  readonly marks: Vector;
  /** The times at which the bins really meet, where those are not the marks. */
  readonly cuts?: Vector;
  /** The cut that belongs to a bin. */
  readonly closed: Side;
}

/** Bins of one length over a span of nanoseconds. `dtypeFor` is told the coarsest unit that holds their edges. */
export function gridEdges(span: Span, anchor: bigint, rule: Rule, dtypeFor: (unit: TimeUnit) => TemporalDtype): Edges {
  const [origin, step, { closed }] = [anchor + rule.shift, fixedNanos(rule.step) as bigint, rule];
  const dtype = dtypeFor(TIME_UNITS.find((unit) => origin % NANOS[unit] === 0n && step % NANOS[unit] === 0n) ?? 'ns');
  const tick = dtype.tickNanos;
  const ticks = { first: span.first / tick, last: span.last / tick };
  const edges = regularEdges(ticks, { origin: origin / tick, step: step / tick, closed });
  return { marks: dtype.wrap(int64Vector(edges)), closed };
}

/** Periods of the rule's frequency from the one that holds the first of `ends` through the one that holds the last. */
export function periodEdges(ends: PeriodVector, rule: Rule): Edges {
  const dtype = new PeriodDtype(rule.freq);
  const first = ends.asfreq(rule.freq, { how: rule.convention }).ticks[0];
  const last = ends.asfreq(rule.freq, { how: 'end' }).ticks[1];
  if (!rule.step.isAbsolute) {
    const grid = { origin: first, step: BigInt(rule.step.n), closed: 'left' } as const;
    return { marks: dtype.wrap(int64Vector(regularEdges({ first, last }, grid))), closed: 'left' };
  }
  const span = { first: first * dtype.tickNanos, last: last * dtype.tickNanos };
  const origin = namedOrigin(rule.origin, span) ?? new Timestamp(rule.origin).value;
  return gridEdges(span, origin, rule, () => dtype);
}

/** Refuses to aggregate periods that lie neither within one period of `freq` nor exactly over several. */
export function checkNested(periods: PeriodVector, { freq, step }: Rule): void {
  const base = toPeriodFrequency(step.withCount(1));
  const [opening, closing] = (['start', 'end'] as const).map((how) => periods.asfreq(base, { how }));
  const covered = opening.startTime.eq(periods.startTime).and(closing.endTime.eq(periods.endTime));
  if (opening.eq(closing).or(covered).all()) return;
  throw new FrequencyError(
    `resample: periods of ${periods.freqstr} straddle those of ${freq}. Use toTimestamp() first.`,
  );
}
