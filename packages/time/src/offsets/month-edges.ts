import { modulo, monthStart } from '../calendar/civil.ts';
import type { YearShape } from '../calendar/fields.ts';
import { AnchoredOffset, MONTH_DAYS, monthCode } from './anchored.ts';
import { BusinessCalendar, CALENDAR_OPTIONS, type CalendarOptions } from './business-calendar.ts';
import type { OffsetArguments } from './offset.ts';

/** One of the months that a quarter or half year starts or ends with, from 1 to 12. */
export interface StartingMonth {
  startingMonth?: number;
}

/** The month that a year starts or ends with, from 1 to 12. */
export interface YearMonth {
  month?: number;
}

const SPAN_MONTHS: Record<string, number> = { M: 1, Q: 3, HY: 6, Y: 12 };

/** The first or last day, or working day, of every month, quarter, half year or year. */
export abstract class MonthEdge extends AnchoredOffset<StartingMonth & YearMonth & CalendarOptions> {
  /** Such as `'ME'` or `'BQS-JAN'`. */
  readonly ruleCode: string;
  /** One of the months that it lands in. */
  readonly month: number;
  protected readonly meanDays: number;
  readonly #months: number;
  readonly #atEnd: boolean;
  readonly #calendar: BusinessCalendar | null;

  /** `code` says it all: `CB` or `B` for working days, then the span, then `S` for its start or `E` for its end. */
  protected constructor(
    code: string,
    usualMonth: number,
    args: OffsetArguments<StartingMonth & YearMonth & CalendarOptions>,
  ) {
    const months = SPAN_MONTHS[code.replace(/^C?B/, '').slice(0, -1)];
    const option = months === 12 ? 'month' : 'startingMonth';
    super(args, code.startsWith('C') ? CALENDAR_OPTIONS : months === 1 ? [] : [option]);
    this.month = this.ranged(option, this.options[option] ?? usualMonth, 1, 12);
    this.ruleCode = months === 1 ? code : `${code}-${monthCode(this.month)}`;
    this.meanDays = months * MONTH_DAYS;
    this.#months = months;
    this.#atEnd = code.endsWith('E');
    this.#calendar = code.includes('B') ? new BusinessCalendar(this.options) : null;
  }

  /** A year that starts or ends with {@link month}. */
  override get yearShape(): YearShape {
    return { ...super.yearShape, firstMonth: this.#atEnd ? modulo(this.month, 12) + 1 : this.month };
  }

  protected anchor(index: number): number {
    const months = index * this.#months + this.month - 1;
    const day = this.#atEnd ? monthStart(months + 1) - 1 : monthStart(months);
    return (this.#atEnd ? this.#calendar?.onOrBefore(day) : this.#calendar?.onOrAfter(day)) ?? day;
  }

  protected override identity(): string {
    return `${super.identity()} ${this.#calendar}`;
  }
}

/** The first day of each month. */
export class MonthBegin extends MonthEdge {
  /** `n` steps of `MS`. */
  constructor(...args: OffsetArguments<object>) {
    super('MS', 1, args);
  }
}

/** The last day of each month. */
export class MonthEnd extends MonthEdge {
  /** `n` steps of `ME`. */
  constructor(...args: OffsetArguments<object>) {
    super('ME', 12, args);
  }
}

/** The first business day of each month. */
export class BusinessMonthBegin extends MonthEdge {
  /** `n` steps of `BMS`. */
  constructor(...args: OffsetArguments<object>) {
    super('BMS', 1, args);
  }
}

/** The last business day of each month. */
export class BusinessMonthEnd extends MonthEdge {
  /** `n` steps of `BME`. */
  constructor(...args: OffsetArguments<object>) {
    super('BME', 12, args);
  }
}

/** The first working day of each month. */
export class CustomBusinessMonthBegin extends MonthEdge {
  /** `n` steps of `CBMS`. */
  constructor(...args: OffsetArguments<CalendarOptions>) {
    super('CBMS', 1, args);
  }
}

/** The last working day of each month. */
export class CustomBusinessMonthEnd extends MonthEdge {
  /** `n` steps of `CBME`. */
  constructor(...args: OffsetArguments<CalendarOptions>) {
    super('CBME', 12, args);
  }
}

/** The first day of each quarter; as in pandas, of March by default. */
export class QuarterBegin extends MonthEdge {
  /** `n` steps of `QS`. */
  constructor(...args: OffsetArguments<StartingMonth>) {
    super('QS', 3, args);
  }
}

/** The last day of each quarter. */
export class QuarterEnd extends MonthEdge {
  /** `n` steps of `QE`. */
  constructor(...args: OffsetArguments<StartingMonth>) {
    super('QE', 3, args);
  }
}

/** The first business day of each quarter; as in pandas, of March by default. */
export class BQuarterBegin extends MonthEdge {
  /** `n` steps of `BQS`. */
  constructor(...args: OffsetArguments<StartingMonth>) {
    super('BQS', 3, args);
  }
}

/** The last business day of each quarter. */
export class BQuarterEnd extends MonthEdge {
  /** `n` steps of `BQE`. */
  constructor(...args: OffsetArguments<StartingMonth>) {
    super('BQE', 3, args);
  }
}

/** The first day of each half year. */
export class HalfYearBegin extends MonthEdge {
  /** `n` steps of `HYS`. */
  constructor(...args: OffsetArguments<StartingMonth>) {
    super('HYS', 1, args);
  }
}

/** The last day of each half year. */
export class HalfYearEnd extends MonthEdge {
  /** `n` steps of `HYE`. */
  constructor(...args: OffsetArguments<StartingMonth>) {
    super('HYE', 6, args);
  }
}

/** The first business day of each half year. */
export class BHalfYearBegin extends MonthEdge {
  /** `n` steps of `BHYS`. */
  constructor(...args: OffsetArguments<StartingMonth>) {
    super('BHYS', 1, args);
  }
}

/** The last business day of each half year. */
export class BHalfYearEnd extends MonthEdge {
  /** `n` steps of `BHYE`. */
  constructor(...args: OffsetArguments<StartingMonth>) {
    super('BHYE', 6, args);
  }
}

/** The first day of each year. */
export class YearBegin extends MonthEdge {
  /** `n` steps of `YS`. */
  constructor(...args: OffsetArguments<YearMonth>) {
    super('YS', 1, args);
  }
}

/** The last day of each year. */
export class YearEnd extends MonthEdge {
  /** `n` steps of `YE`. */
  constructor(...args: OffsetArguments<YearMonth>) {
    super('YE', 12, args);
  }
}

/** The first business day of each year. */
export class BYearBegin extends MonthEdge {
  /** `n` steps of `BYS`. */
  constructor(...args: OffsetArguments<YearMonth>) {
    super('BYS', 1, args);
  }
}

/** The last business day of each year. */
export class BYearEnd extends MonthEdge {
  /** `n` steps of `BYE`. */
  constructor(...args: OffsetArguments<YearMonth>) {
    super('BYE', 12, args);
  }
}
