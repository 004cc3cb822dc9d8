import { checkChoice } from '@spanframe/kernels';
import { daysFromDate, modulo, monthStart } from '../calendar/civil.ts';
import { AnchoredOffset, MONTH_DAYS, monthCode, weekdayCode, weekdayFrom } from './anchored.ts';
import type { OffsetArguments } from './offset.ts';

/** A fiscal year of 52 or 53 whole weeks. */
export interface FiscalYearOptions {
  /** The weekday that it ends on; 0, Monday, by default. */
  weekday?: number;
  /** The month at whose end it ends; January by default. */
  startingMonth?: number;
  /** Takes the weekday `nearest` to that month's end (the default), or the `last` one in the month. */
  variation?: 'nearest' | 'last';
}

/** The end of each fiscal year of 52 or 53 weeks. */
export class FY5253 extends AnchoredOffset<FiscalYearOptions> {
  /** Such as `'RE-N-JAN-MON'`. */
  readonly ruleCode: string;
  protected readonly meanDays: number = 12 * MONTH_DAYS;
  readonly #weekday: number;
  readonly #month: number;
  /** How long before the next month the year may end. */
  readonly #lead: number;

  /** `n` fiscal years. */
  constructor(...args: OffsetArguments<FiscalYearOptions>) {
    super(args, ['weekday', 'startingMonth', 'variation']);
    const { weekday = 0, startingMonth = 1, variation = 'nearest' } = this.options;
    this.#weekday = this.ranged('weekday', weekday, 0, 6);
    this.#month = this.ranged('startingMonth', startingMonth, 1, 12);
    this.#lead = checkChoice('FY5253', 'variation', variation, ['nearest', 'last']) === 'last' ? 7 : 4;
    this.ruleCode = `RE-${variation[0].toUpperCase()}-${monthCode(startingMonth)}-${weekdayCode(weekday)}`;
  }

  /** The day number on which the fiscal year `index` years after 1970 ends. */
  anchor(index: number): number {
    return weekdayFrom(monthStart(12 * index + this.#month) - this.#lead, this.#weekday);
  }
}

/** The end of each 13-week quarter of such a year. In a long year, `qtrWithExtraWeek` has 14. */
export class FY5253Quarter extends AnchoredOffset<FiscalYearOptions & { qtrWithExtraWeek?: number }> {
  /** Such as `'REQ-N-JAN-MON-1'`. */
  readonly ruleCode: string;
  protected readonly meanDays: number = 3 * MONTH_DAYS;
  readonly #year: FY5253;
  readonly #longQuarter: number;

  /** `n` fiscal quarters. */
  constructor(...args: OffsetArguments<FiscalYearOptions & { qtrWithExtraWeek?: number }>) {
    super(args, ['weekday', 'startingMonth', 'variation', 'qtrWithExtraWeek']);
    const { qtrWithExtraWeek = 1, ...year } = this.options;
    this.#year = new FY5253(year);
    this.#longQuarter = this.ranged('qtrWithExtraWeek', qtrWithExtraWeek, 1, 4);
    this.ruleCode = `REQ${this.#year.ruleCode.slice(2)}-${qtrWithExtraWeek}`;
  }

  protected anchor(index: number): number {
    const [year, quarters] = [Math.floor(index / 4), modulo(index, 4)];
    if (quarters < this.#longQuarter) return this.#year.anchor(year) + 91 * quarters;
    return this.#year.anchor(year + 1) - 91 * (4 - quarters);
  }
}

/** Easter Sunday. As in pandas, `method` is 3 for the Western date (the default), 2 Orthodox, and 1 Julian. */
export class Easter extends AnchoredOffset<{ method?: number }> {
  /** Always `'Easter'`. */
  readonly ruleCode: string = 'Easter';
  protected readonly meanDays: number;
  readonly #method: number;

  /** `n` Easters. */
  constructor(...args: OffsetArguments<{ method?: number }>) {
    super(args, ['method']);
    this.#method = this.ranged('method', this.options.method ?? 3, 1, 3);
    this.meanDays = this.#method === 2 ? 365.25 : 12 * MONTH_DAYS;
  }

  protected anchor(index: number): number {
    const year = 1970 + index;
    const [golden, century] = [modulo(year, 19), Math.floor(year / 100)];
    const droppedLeapDays = century - Math.floor(century / 4) - 2;
    const equinox = daysFromDate(year, 3, 21);
    if (this.#method === 3) {
      const moon = modulo(19 * golden + 17 + droppedLeapDays - Math.floor((8 * century + 13) / 25), 30);
      return weekdayFrom(equinox + moon + (moon === 29 || (moon === 28 && golden > 10) ? 0 : 1), 6);
    }
    const orthodox = weekdayFrom(equinox + droppedLeapDays + modulo(19 * golden + 15, 30) + 1, 6);
    return this.#method === 2 ? orthodox : orthodox - droppedLeapDays;
  }

  protected override identity(): string {
    return `${super.identity()} ${this.#method}`;
  }
}
