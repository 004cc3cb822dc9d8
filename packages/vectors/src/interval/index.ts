export * from './interval.ts';
export * from './interval-dtype.ts';
export * from './interval-vector.ts';
