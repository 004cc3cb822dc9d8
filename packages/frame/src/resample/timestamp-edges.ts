import { DtypeError } from '@spanframe/kernels';
import { finerUnit, fixedNanos, NANOS, offsets, Timestamp } from '@spanframe/time';
import { int64Vector, TimestampDtype, type TimestampVector, type Vector } from '@spanframe/vectors';
import { calendarTicks } from '../time/range-ticks.ts';
import { type Edges, gridEdges } from './edges.ts';
import { namedOrigin, type Span } from './regular-edges.ts';
import type { Rule } from './rule.ts';

/** A bin starts at the first instant at which the clocks have reached its edge. */
const EARLIEST = { ambiguous: true, nonexistent: 'shift_forward' } as const;

/** Bins of hours or less are equally long. Those of days or more follow the local clock and the calendar. */
export function timestampEdges(span: Span<Timestamp>, rule: Rule): Edges {
  const { tz, unit: own } = span.first;
  const wall = { first: span.first.tzLocalize(null), last: span.last.tzLocalize(null) };
  const onWall = (edges: Vector) => (edges as TimestampVector).tzLocalize(tz, EARLIEST);
  const length = fixedNanos(rule.step);
  if (length === undefined) {
    const marks = calendarMarks(wall, rule);
    if (!(rule.endsDays && rule.closed === 'right')) return { marks: onWall(marks), closed: rule.closed };
    return { marks: onWall(marks), cuts: onWall(marks.add(new offsets.Day())), closed: 'left' };
  }
  const origin = originOf(rule, span, wall);
  if (rule.step.isAbsolute) {
    const instants = { first: span.first.value, last: span.last.value };
    return gridEdges(instants, origin.value, rule, (unit) => new TimestampDtype(finerUnit(unit, own), tz));
  }
  const walls = { first: wall.first.value, last: wall.last.value };
  const naive = gridEdges(
    walls,
    origin.tzLocalize(null).value,
    rule,
    (unit) => new TimestampDtype(finerUnit(unit, own)),
  );
  return { ...naive, marks: onWall(naive.marks) };
}

function originOf({ origin }: Rule, span: Span<Timestamp>, wall: Span<Timestamp>): Timestamp {
  const { tz, unit } = span.first;
  if (origin === 'start' || origin === 'end') return origin === 'start' ? span.first : span.last;
  const named = namedOrigin(origin, { first: wall.first.value, last: wall.last.value });
  const time = named === undefined ? new Timestamp(origin) : Timestamp.fromTicks(named / NANOS[unit], unit);
  if (time.tz !== null && tz === null)
    throw new DtypeError('resample: the origin has a time zone, but the times have none.');
  return time.tz === null ? (time.tzLocalize(tz, EARLIEST) as Timestamp) : time.tzConvert(tz);
}

/** The wall times on a calendar offset, from one before the first row up to one after the last. */
function calendarMarks({ first, last }: Span<Timestamp>, { step, closed, endsDays }: Rule): TimestampVector {
  const firstDay = first.normalize();
  const start = closed === 'left' ? step.rollback(firstDay) : firstDay.sub(step);
  const end = endsDays && closed === 'right' ? last.normalize().sub(new offsets.Day()) : last;
  const dtype = new TimestampDtype(finerUnit(first.unit, step.unit));
  const marks = dtype.wrap(int64Vector(calendarTicks('resample', { start, end }, step, dtype.unit)));
  return marks.concatSame([marks.sliceRows(marks.length - 1, marks.length).add(step)]);
}
