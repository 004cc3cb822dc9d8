export * from './categorical-dtype.ts';
export * from './categorical-vector.ts';
