import { checkLength, checkOptions, type RoundingMode, ValueError } from '@spanframe/kernels';
import {
  type FrequencyLike,
  LOCALIZE_OPTIONS,
  type LocalizeOptions,
  type LocalizeRules,
  localizingStep,
  type Moment,
  type MomentStep,
  NANOS,
  onWallClock,
  shiftTicks,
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
  return zone ? shiftByZone(operation, times, new TimestampDtype(unit), (moment) => !!toWall(moment, zone)) : times;
}

/** The instants at which the clocks of `zone` read `walls`. Without a zone, the options are only checked. */
export function localize(
  operation: string,
  walls: TimestampVector,
  zone: Zone | null,
  options?: ColumnLocalizeOptions,
): TimestampVector {
  const rules = toRules(
    operation,
    walls.length,
    options,
    zone ? () => inferFirstPass(operation, walls, zone) : undefined,
  );
  const step = localizingStep(operation, zone, walls.unit, rules);
  return zone ? shiftByZone(operation, walls, new TimestampDtype(walls.unit, zone.name), step) : walls;
}

/** Rounds each time to a multiple of `freq` on the local clock. */
export function roundTimestamps(
  mode: RoundingMode,
  times: TimestampVector,
  freq: FrequencyLike,
  options?: ColumnLocalizeOptions,
): TimestampVector {
  const step = stepInTicks(mode, freq, times.unit);
  const { zone } = times.dtype;
  const inOnePass = mode === 'floor' && options?.ambiguous !== 'infer' && NANOS.D % (step * NANOS[times.unit]) === 0n;
  if (zone && zone.name !== 'UTC' && inOnePass) return floorInZone(times, zone, step, options);
  return localize(mode, roundTicks(mode, wallTimes(times, mode), step), zone, options);
}

/** Floors to a step that divides a day, without building the wall times. */
function floorInZone(
  times: TimestampVector,
  zone: Zone,
  floorTo: bigint,
  options?: ColumnLocalizeOptions,
): TimestampVector {
  const { unit } = times;
  const size = Number(floorTo * NANOS[unit]);
  const floor: MomentStep = (wall) => !!wall.set(wall.days, Math.floor(wall.nanos / size) * size);
  const toInstant = localizingStep('floor', zone, unit, toRules('floor', times.length, options));
  return mapMoments('floor', times, times.dtype, onWallClock(zone, floor, toInstant), (result, compute) =>
    shiftTicks(times.ticks, result, { zone, unit, sign: 1, floorTo }, compute),
  );
}

/** Goes between instants and wall times, of which either `source` or `dtype` has the zone. */
function shiftByZone(
  operation: string,
  source: TimestampVector,
  dtype: TimestampDtype,
  step: MomentStep,
): TimestampVector {
  const zone = (source.dtype.zone ?? dtype.zone) as Zone;
  if (zone.name === 'UTC') return rescale(operation, source, dtype);
  const shift = { zone, unit: dtype.unit, sign: dtype.zone ? -1 : 1 } as const;
  return mapMoments(operation, source, dtype, step, (result, compute) =>
    shiftTicks(source.ticks, result, shift, compute),
  );
}

type FirstPass = (row: number) => boolean;

function toRules(
  operation: string,
  length: number,
  options?: ColumnLocalizeOptions,
  infer?: () => FirstPass,
): LocalizeRules {
  const { ambiguous, nonexistent } = checkOptions(operation, options, LOCALIZE_OPTIONS);
  if (ambiguous === 'infer') return { ambiguous: infer?.() ?? true, nonexistent };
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
      throw new ValueError(
        `${operation}: cannot infer the offset of ${place}: the clock goes back ${turns.length} times there, not once.`,
      );
    }
    for (const row of rows.slice(0, turns[0])) first.add(row);
  }
  return (row) => first.has(row);
}
