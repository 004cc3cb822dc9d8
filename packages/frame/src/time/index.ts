export * from './convert.ts';
export * from './datetime-index.ts';
export * from './period-index.ts';
export * from './ranges.ts';
export type { TimeIndexOptions } from './regular-index.ts';
export type { TimeAccessorOf } from './time-accessor.ts';
export type { AsfreqOptions, BetweenTimeOptions, LocalizeIndexOptions, ZoneOptions } from './time-rows.ts';
export * from './timedelta-index.ts';
