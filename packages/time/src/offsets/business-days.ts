import { DtypeError, showValue } from '@spanframe/kernels';
import type { Moment } from '../core/moment.ts';
import { shortDuration } from '../duration/format-duration.ts';
import { Timedelta } from '../duration/timedelta.ts';
import type { TimeUnit } from '../units.ts';
import { AnchoredOffset } from './anchored.ts';
import { BusinessCalendar, CALENDAR_OPTIONS, type CalendarOptions } from './business-calendar.ts';
import type { OffsetArguments } from './offset.ts';

/** The options of business days. */
export interface BusinessDayOptions {
  /** A duration to add to each result. */
  offset?: Timedelta;
}

/** What plain and custom business days share. */
export abstract class WorkingDays extends AnchoredOffset<BusinessDayOptions & CalendarOptions> {
  /** `'B'` or `'C'`. */
  readonly ruleCode: string;
  protected readonly meanDays: number = 1.4;
  readonly #calendar: BusinessCalendar;

  protected constructor(ruleCode: 'B' | 'C', args: OffsetArguments<BusinessDayOptions & CalendarOptions>) {
    super(args, ruleCode === 'B' ? ['offset'] : ['offset', ...CALENDAR_OPTIONS]);
    const { offset } = this.options;
    if (offset !== undefined && !(offset instanceof Timedelta)) {
      throw new DtypeError(`${new.target.name}: offset must be a Timedelta, not ${showValue(offset)}.`);
    }
    this.ruleCode = ruleCode;
    this.#calendar = new BusinessCalendar(this.options);
  }

  /** The frequency, followed by any `offset`. */
  override get freqstr(): string {
    const nanos = this.options.offset?.value;
    if (!nanos) return super.freqstr;
    const parts = shortDuration(nanos).replace('d', 'D').replace(/m\b/, 'Min').replaceAll(' ', '');
    return `${super.freqstr}${nanos > 0n ? '+' : ''}${parts}`;
  }

  /** The unit of `offset`, if there is one. */
  override get unit(): TimeUnit {
    return this.options.offset?.unit ?? 's';
  }

  /** The same days with `duration` added to their `offset`. */
  radd(duration: Timedelta): this {
    const options = { ...this.options, offset: this.options.offset?.add(duration) ?? duration };
    return new (this.constructor as new (n: number, options: object) => this)(this.n, options);
  }

  protected anchor(index: number): number {
    return this.#calendar.dayAt(index);
  }

  protected override indexAt(days: number): number {
    return this.#calendar.indexAt(days);
  }

  protected override advance(wall: Moment, n: number): void {
    super.advance(wall, n);
    if (this.options.offset) wall.setValue(wall.value + this.options.offset.value);
  }

  protected override identity(): string {
    return `${super.identity()} ${this.#calendar}`;
  }
}

/** Days from Monday to Friday. */
export class BusinessDay extends WorkingDays {
  /** `n` business days. */
  constructor(...args: OffsetArguments<BusinessDayOptions>) {
    super('B', args);
  }
}

/** The days of a week mask, less holidays. */
export class CustomBusinessDay extends WorkingDays {
  /** `n` working days. */
  constructor(...args: OffsetArguments<BusinessDayOptions & CalendarOptions>) {
    super('C', args);
  }
}
