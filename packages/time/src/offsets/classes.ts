export { BusinessDay, BusinessDay as BDay, CustomBusinessDay, CustomBusinessDay as CDay } from './business-days.ts';
export { BusinessHour, CustomBusinessHour } from './business-hours.ts';
export { DateOffset } from './date-offset.ts';
export {
  BHalfYearBegin,
  BHalfYearEnd,
  BQuarterBegin,
  BQuarterEnd,
  BusinessMonthBegin,
  BusinessMonthBegin as BMonthBegin,
  BusinessMonthEnd,
  BusinessMonthEnd as BMonthEnd,
  BYearBegin,
  BYearEnd,
  CustomBusinessMonthBegin,
  CustomBusinessMonthEnd,
  HalfYearBegin,
  HalfYearEnd,
  MonthBegin,
  MonthEnd,
  QuarterBegin,
  QuarterEnd,
  YearBegin,
  YearEnd,
} from './month-edges.ts';
export { Day, Hour, Micro, Milli, Minute, Nano, Second, Tick } from './ticks.ts';
export { LastWeekOfMonth, SemiMonthBegin, SemiMonthEnd, Week, WeekOfMonth } from './within-month.ts';
export { Easter, FY5253, FY5253Quarter } from './yearly.ts';
