export * from './calendar/civil.ts';
export * from './calendar/fields.ts';
export * from './core/ascii.ts';
export * from './core/getters.ts';
export * from './core/moment.ts';
export type { Compared } from './core/ordered.ts';
export * from './core/tick-codec.ts';
export * from './core/ticks.ts';
export * from './duration/duration-fields.ts';
export * from './duration/duration-input.ts';
export * from './duration/duration-pattern.ts';
export * from './duration/fixed-step.ts';
export * from './duration/format-duration.ts';
export * from './duration/parse-duration.ts';
export * from './duration/read-duration.ts';
export { unitSize } from './duration/spellings.ts';
export * from './duration/timedelta.ts';
export { monthCode, weekdayCode } from './offsets/anchored.ts';
export type { CalendarOptions } from './offsets/business-calendar.ts';
export * as offsets from './offsets/classes.ts';
export * from './offsets/offset.ts';
export { Tick, tickOf } from './offsets/ticks.ts';
export * from './offsets/to-offset.ts';
export * from './period/period.ts';
export * from './period/period-frequency.ts';
export type { PeriodOptions } from './period/period-input.ts';
export * from './period/period-rules.ts';
export * from './timestamp/iso.ts';
export {
  type DateOrderOptions,
  DateReading,
  parseTimeOfDay,
  type Resolution,
  TimestampParser,
} from './timestamp/parse-timestamp.ts';
export * from './timestamp/strftime.ts';
export * from './timestamp/strptime.ts';
export * from './timestamp/timestamp.ts';
export * from './timestamp/timestamp-input.ts';
export * from './units.ts';
export * from './zone/localize.ts';
export * from './zone/shift-ticks.ts';
export { fixedZoneName, optionalZone, type Transition, toZone, Zone } from './zone/zone.ts';
export * from './zone/zone-checks.ts';
