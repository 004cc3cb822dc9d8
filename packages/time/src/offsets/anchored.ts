import { OverflowError } from '@spanframe/kernels';
import { DAY_NAMES, MONTH_NAMES, modulo, weekdayOf } from '../calendar/civil.ts';
import type { Moment } from '../core/moment.ts';
import { Offset } from './offset.ts';

/** The mean length of a month, in days. */
export const MONTH_DAYS = 30.436875;

/** No time in any unit lies further from 1970. */
const MOST_DAYS = 2 ** 48;

/**
 * An offset that lands on a rising sequence of days, such as month ends or business days. A subclass numbers those
 * days, and the rest follows: from a day between two of them, the first step only reaches the nearest.
 */
export abstract class AnchoredOffset<O extends object = object> extends Offset<O> {
  /** The mean distance between two of its days. */
  protected abstract readonly meanDays: number;

  /** The day number of the anchor at `index`. */
  protected abstract anchor(index: number): number;

  /** The index of the last anchor on or before a day. */
  protected indexAt(days: number): number {
    let index = Math.floor((days - this.anchor(0)) / this.meanDays);
    while (this.anchor(index) > days) index--;
    while (this.anchor(index + 1) <= days) index++;
    return index;
  }

  protected advance(wall: Moment, n: number): void {
    if (Math.abs(wall.days) + Math.abs(n) * this.meanDays > MOST_DAYS) {
      throw new OverflowError(`The offset ${this} leads outside the range of every unit.`);
    }
    const index = this.indexAt(wall.days);
    wall.days = this.anchor(n <= 0 && this.anchor(index) < wall.days ? index + n + 1 : index + n);
  }

  protected contains({ days }: Moment): boolean {
    return this.anchor(this.indexAt(days)) === days;
  }
}

/** The first day with this weekday, on or after `days`. */
export function weekdayFrom(days: number, weekday: number): number {
  return days + modulo(weekday - weekdayOf(days), 7);
}

/** A month from 1 to 12 as frequencies spell it: `JAN`. */
export function monthCode(month: number): string {
  return MONTH_NAMES[month - 1].slice(0, 3).toUpperCase();
}

/** A weekday as frequencies spell it: `MON`. */
export function weekdayCode(weekday: number): string {
  return DAY_NAMES[weekday].slice(0, 3).toUpperCase();
}
