import { parseTimeOfDay, Reading, unreadable } from '@spanframe/time';
import { forEachMoment, type TimestampVector } from '@spanframe/vectors';

/** The rows whose local time of day lies from `start` to `end`; past midnight if `end` is the earlier. */
export function rowsBetweenTimes(
  times: TimestampVector,
  start: string,
  end: string,
  { includeStart = true, includeEnd = true }: { includeStart?: boolean; includeEnd?: boolean },
): Int32Array {
  const [from, to] = [nanosOf(start), nanosOf(end)];
  const rows: number[] = [];
  forEachMoment(times.tzLocalize(null), ({ nanos }, row) => {
    const late = includeStart ? nanos >= from : nanos > from;
    const early = includeEnd ? nanos <= to : nanos < to;
    if (from <= to ? late && early : late || early) rows.push(row);
  });
  return Int32Array.from(rows);
}

function nanosOf(time: string): number {
  const reading = new Reading();
  const why = parseTimeOfDay(String(time), reading);
  if (why) throw unreadable('betweenTime', 'time of day', time, why);
  return reading.nanos;
}
