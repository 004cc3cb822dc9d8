export { Grouper, type GrouperOptions } from '../resample/grouper.ts';
export type { ResampleOptions } from '../resample/resampled.ts';
export { Resampler } from '../resample/resampler.ts';
export type { EwmOptions } from '../window/decay.ts';
export { Ewm } from '../window/ewm.ts';
export type { ExpandingOptions, RollingOptions } from '../window/extent.ts';
export { Rolling } from '../window/rolling.ts';
export { GroupBy } from './group-by.ts';
export type { GroupByOptions } from './grouped.ts';
