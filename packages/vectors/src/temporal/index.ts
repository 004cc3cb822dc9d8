export * from '../duration/duration-dtype.ts';
export * from '../duration/duration-vector.ts';
export type * from './tags.ts';
