export * from './cut.ts';
export * from './interval-accessor.ts';
export * from './interval-index.ts';
export * from './interval-range.ts';
export type { IntervalJoinOptions, IntervalJoinSchema } from './join-intervals.ts';
export type { IntervalKey } from './join-keys.ts';
