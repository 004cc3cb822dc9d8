export * from './tuple.ts';
export * from './tuple-dtype.ts';
export * from './tuple-vector.ts';
