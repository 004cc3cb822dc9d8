import { checkLength, checkOptions, type RoundingMode, ValueError } from '@spanframe/kernels';
import {
  type FrequencyLike,
  LOCALIZE_OPTIONS,
  type LocalizeOptions,
  type LocalizeRules,
  localizingStep,
  type Moment,
  NANOS,
  onWallClock,
  roundingStep,
  stepInTicks,
  toWall,
  type Zone,
} from '@spanframe/time';
import { toVector } from '../build/array.ts';
import { type ArrayInput, isListLike } from '../build/input.ts';
import { forEachMoment, mapMoments } from '../temporal/moments.ts';
import { rescale, roundTicks } from '../temporal/ticks.ts';
import { TimestampDtype } from './timestamp-dtype.ts';
import type { TimestampVector } from './timestamp-vector.ts';

/** What a column does about wall times that a change of the clocks repeats or skips. */
export type ColumnLocalizeOptions = LocalizeOptions<'infer' | (ArrayInput & object)>;

/** The readings of the local clock, without a zone. */
export function wallTimes(times: TimestampVector, operation = 'tzLocalize'): TimestampVector {
  const { zone, unit } = times.dtype;
  if (!zone) return times;
  if (zone.name === 'UTC') return rescale(operation, times, new TimestampDtype(unit));
  return mapMoments(operation, times, new TimestampDtype(unit), (moment) => !!toWall(moment, zone));
}

/** The instants at which the clocks of `zone` read `walls`. */
export function localize(operation: string, walls: TimestampVector, zone: Zone, options?: ColumnLocalizeOptions): TimestampVector {
  const rules = toRules(operation, walls.length, options, () => inferFirstPass(operation, walls, zone));
  const step = localizingStep(operation, zone, walls.unit, rules);
  const dtype = new TimestampDtype(walls.unit, zone.name);
  return zone.name === 'UTC' ? rescale(operation, walls, dtype) : mapMoments(operation, walls, dtype, step);
}

/** Rounds each time to a multiple of `freq` on the local clock. */
export function roundTimestamps(mode: RoundingMode, times: TimestampVector, freq: FrequencyLike, options?: ColumnLocalizeOptions): TimestampVector {
  const { zone, unit } = times.dtype;
  const step = stepInTicks(mode, freq, unit);
  const infer = () => (zone ? inferFirstPass(mode, roundTicks(mode, wallTimes(times), step), zone) : () => true);
  const toInstant = localizingStep(mode, zone, unit, toRules(mode, times.length, options, infer));
  if (!zone || zone.name === 'UTC') return roundTicks(mode, times, step);
  return mapMoments(mode, times, times.dtype, onWallClock(zone, roundingStep(step * NANOS[unit], mode), toInstant));
}

type FirstPass = (row: number) => boolean;

function toRules(operation: string, length: number, options: ColumnLocalizeOptions | undefined, infer: () => FirstPass): LocalizeRules {
  const { ambiguous, nonexistent } = checkOptions(operation, options, LOCALIZE_OPTIONS);
  if (ambiguous === 'infer') return { ambiguous: infer(), nonexistent };
  if (!isListLike(ambiguous)) return { ambiguous, nonexistent };
  const flags = toVector(ambiguous, 'boolean');
  checkLength(operation, 'ambiguous', flags.length, length);
  return { ambiguous: (row) => flags.get(row) === true, nonexistent };
}

/** In each run of repeated wall times the clock must go back exactly once; the rows before that are the first pass. */
function inferFirstPass(operation: string, walls: TimestampVector, zone: Zone): FirstPass {
  const runs: { at: number; rows: number[]; values: bigint[] }[] = [];
  let inRun = false;
  forEachMoment(walls, (wall: Moment, row) => {
    const found = zone.resolveWall(wall.seconds);
    const repeated = typeof found !== 'number' && found.before > found.after;
    if (repeated && !(inRun && runs.at(-1)?.at === found.at)) runs.push({ at: found.at, rows: [], values: [] });
    inRun = repeated;
    if (!repeated) return;
    runs[runs.length - 1].rows.push(row);
    runs[runs.length - 1].values.push(wall.value);
  });
  const first = new Set<number>();
  for (const { rows, values } of runs) {
    const turns = values.flatMap((value, k) => (k > 0 && value <= values[k - 1] ? [k] : []));
    if (turns.length !== 1) {
      const place = `${walls.get(rows[0])} at row ${rows[0]}`;
      throw new ValueError(`${operation}: cannot infer the offset of ${place}: the clock goes back ${turns.length} times there, not once.`);
    }
    for (const row of rows.slice(0, turns[0])) first.add(row);
  }
  return (row) => first.has(row);
}
