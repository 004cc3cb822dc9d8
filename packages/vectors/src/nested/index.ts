export * from './arrow-dtype.ts';
export * from './bytes-vector.ts';
export { listLayoutOf } from './from-arrow.ts';
export * from './list-vector.ts';
export * from './struct-vector.ts';
