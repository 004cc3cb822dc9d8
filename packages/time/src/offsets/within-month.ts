import { monthStart } from '../calendar/civil.ts';
import type { Moment } from '../core/moment.ts';
import { AnchoredOffset, MONTH_DAYS, weekdayCode, weekdayFrom } from './anchored.ts';
import type { OffsetArguments } from './offset.ts';

/** A weekday, from 0 for Monday to 6 for Sunday. */
export interface WeekdayOption {
  weekday?: number | null;
}

/** One weekday of each week; without a `weekday`, seven calendar days. */
export class Week extends AnchoredOffset<WeekdayOption> {
  /** Such as `'W-SUN'`. */
  readonly ruleCode: string;
  /** The weekday, or `null`. */
  readonly weekday: number | null;
  protected readonly meanDays: number = 7;

  /** `n` weeks. */
  constructor(...args: OffsetArguments<WeekdayOption>) {
    super(args, ['weekday']);
    const { weekday = null } = this.options;
    this.weekday = weekday === null ? null : this.ranged('weekday', weekday, 0, 6);
    this.ruleCode = weekday === null ? 'W' : `W-${weekdayCode(weekday)}`;
  }

  protected anchor(index: number): number {
    return weekdayFrom(7 * index, this.weekday ?? 0);
  }

  protected override advance(wall: Moment, n: number): void {
    if (this.weekday === null) wall.days += 7 * n;
    else super.advance(wall, n);
  }

  protected override contains(wall: Moment): boolean {
    return this.weekday === null || super.contains(wall);
  }
}

/** A weekday of each month, such as the second Tuesday: `week` counts from 0 to 3. */
export class WeekOfMonth extends AnchoredOffset<WeekdayOption & { week?: number }> {
  /** Such as `'WOM-2TUE'`. */
  readonly ruleCode: string;
  protected readonly meanDays: number = MONTH_DAYS;
  readonly #week: number;
  readonly #weekday: number;

  /** `n` months. */
  constructor(...args: OffsetArguments<WeekdayOption & { week?: number }>) {
    super(args, ['week', 'weekday']);
    this.#week = this.ranged('week', this.options.week ?? 0, 0, 3);
    this.#weekday = this.ranged('weekday', this.options.weekday ?? 0, 0, 6);
    this.ruleCode = `WOM-${this.#week + 1}${weekdayCode(this.#weekday)}`;
  }

  protected anchor(index: number): number {
    return weekdayFrom(monthStart(index) + 7 * this.#week, this.#weekday);
  }
}

/** The last of a weekday in each month. */
export class LastWeekOfMonth extends AnchoredOffset<WeekdayOption> {
  /** Such as `'LWOM-FRI'`. */
  readonly ruleCode: string;
  protected readonly meanDays: number = MONTH_DAYS;
  readonly #weekday: number;

  /** `n` months. */
  constructor(...args: OffsetArguments<WeekdayOption>) {
    super(args, ['weekday']);
    this.#weekday = this.ranged('weekday', this.options.weekday ?? 0, 0, 6);
    this.ruleCode = `LWOM-${weekdayCode(this.#weekday)}`;
  }

  protected anchor(index: number): number {
    return weekdayFrom(monthStart(index + 1) - 7, this.#weekday);
  }
}

/** Two days of each month: `dayOfMonth` (the 15th by default), and the first or the last. */
export abstract class SemiMonth extends AnchoredOffset<{ dayOfMonth?: number }> {
  /** Such as `'SME-15'`. */
  readonly ruleCode: string;
  protected readonly meanDays: number = MONTH_DAYS / 2;
  readonly #day: number;
  /** From the first of a month to the anchor at its edge. */
  readonly #edge: number;

  protected constructor(code: 'SMS' | 'SME', args: OffsetArguments<{ dayOfMonth?: number }>) {
    super(args, ['dayOfMonth']);
    this.#edge = code === 'SME' ? -1 : 0;
    this.#day = this.ranged('dayOfMonth', this.options.dayOfMonth ?? 15, 2 + this.#edge, 27);
    this.ruleCode = `${code}-${this.#day}`;
  }

  protected anchor(index: number): number {
    return monthStart(Math.floor(index / 2)) + (index % 2 === 0 ? this.#edge : this.#day - 1);
  }
}

/** The first of each month, and `dayOfMonth`. */
export class SemiMonthBegin extends SemiMonth {
  /** `n` half months. */
  constructor(...args: OffsetArguments<{ dayOfMonth?: number }>) {
    super('SMS', args);
  }
}

/** The last of each month, and `dayOfMonth`. */
export class SemiMonthEnd extends SemiMonth {
  /** `n` half months. */
  constructor(...args: OffsetArguments<{ dayOfMonth?: number }>) {
    super('SME', args);
  }
}
