import { checkChoice, OptionError, showValue, ValueError } from '@spanframe/kernels';
import { writtenText } from '../core/ascii.ts';
import type { Moment, MomentStep } from '../core/moment.ts';
import { type HasLength, lengthOf } from '../duration/fixed-step.ts';
import { writeTimestamp } from '../timestamp/iso.ts';
import { NANOS, type TimeUnit } from '../units.ts';
import type { Transition, Zone } from './zone.ts';

/** What to do about wall times that a change of the clocks repeats or skips. Both throw by default. */
export interface LocalizeOptions<Flags = never> {
  /**
   * For a repeated time: `true` takes the first (summer time), `false` the second, and `'NaT'` gives a missing value.
   * A column also takes a boolean for each row, or `'infer'`, which goes by the order of the rows.
   */
  ambiguous?: 'raise' | 'NaT' | boolean | Flags;
  /** For a skipped time: the nearest instant after or before the gap, a missing value, or a duration to move by. */
  nonexistent?: 'raise' | 'NaT' | 'shift_forward' | 'shift_backward' | HasLength;
}

/** The names of {@link LocalizeOptions}. */
export const LOCALIZE_OPTIONS = ['ambiguous', 'nonexistent'] as const;

/** {@link LocalizeOptions}, with a column's booleans as a function of the row. */
export type LocalizeRules = LocalizeOptions<(row: number) => boolean>;

/** Turns an instant into the wall time of `zone`. */
export function toWall(moment: Moment, zone: Zone | null): Moment {
  return zone ? moment.shift(zone.offsetAt(moment.seconds) * 1e9) : moment;
}

/** Turns wall times of `zone` into instants that `unit` can hold. */
export function localizingStep(operation: string, zone: Zone | null, unit: TimeUnit, rules: LocalizeRules): MomentStep {
  const { ambiguous = 'raise', nonexistent = 'raise' } = rules;
  const shift = lengthOf(nonexistent)?.value;
  if (typeof ambiguous !== 'function') checkChoice(operation, 'ambiguous', ambiguous, ['raise', 'NaT', true, false]);
  if (shift === undefined) {
    checkChoice(operation, 'nonexistent', nonexistent, ['raise', 'NaT', 'shift_forward', 'shift_backward']);
  }
  if (!zone) return () => true;
  const shown = (wall: Moment) => `${writtenText((bytes) => writeTimestamp(bytes, 0, wall))} in ${zone.name}`;

  const repeated = (wall: Moment, row: number, { before, after }: Transition): boolean => {
    if (ambiguous === 'NaT') return false;
    if (ambiguous === 'raise') {
      throw new ValueError(`${operation}: ${shown(wall)} happens twice. Choose with the option ambiguous.`);
    }
    const first = typeof ambiguous === 'function' ? ambiguous(row) : ambiguous;
    wall.shift((first ? before : after) * -1e9);
    return true;
  };

  const skipped = (wall: Moment, row: number, { at }: Transition): boolean => {
    if (nonexistent === 'NaT') return false;
    if (nonexistent === 'raise') {
      throw new ValueError(`${operation}: ${shown(wall)} does not exist. Choose with the option nonexistent.`);
    }
    if (shift === undefined) {
      wall.setValue(BigInt(at) * NANOS.s - (nonexistent === 'shift_backward' ? NANOS[unit] : 0n));
      return true;
    }
    const found = zone.resolveWall(wall.setValue(wall.value + shift).seconds);
    if (typeof found === 'number' || found.before > found.after) return step(wall, row);
    throw new OptionError(`${operation}: moving by ${showValue(nonexistent)} gives ${shown(wall)}, still in the gap.`);
  };

  const step: MomentStep = (wall, row) => {
    const found = zone.resolveWall(wall.seconds);
    if (typeof found !== 'number') return (found.before > found.after ? repeated : skipped)(wall, row, found);
    wall.shift(found * -1e9);
    return true;
  };
  return step;
}

/** Applies `change` to the wall time of an instant, and `localize` to the result. */
export function onWallClock(zone: Zone | null, change: MomentStep, localize: MomentStep): MomentStep {
  return zone ? (moment, row) => change(toWall(moment, zone), row) && localize(moment, row) : change;
}

/** The start of a day: the first of two midnights, and the end of the gap where there was none. */
export const AT_MIDNIGHT: LocalizeOptions = { ambiguous: true, nonexistent: 'shift_forward' };
