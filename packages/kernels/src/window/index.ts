export * from './choices.ts';
export * from './exponential.ts';
export * from './moments.ts';
export * from './order.ts';
export * from './summarize.ts';
export * from './sums.ts';
export * from './times.ts';
export * from './windows.ts';
