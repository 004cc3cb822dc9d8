export * from '../arrow/index.ts';
export type { Axis } from './axis.ts';
export type { FrameOptions } from './build-frame.ts';
export * from './constructor.ts';
export type { FrameInput, FrameShape } from './data-frame.ts';
export type * from './schema.ts';
