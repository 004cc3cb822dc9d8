export * from './arrow-dtype.ts';
export * from './bytes-vector.ts';
export * from './list-vector.ts';
export * from './struct-vector.ts';
