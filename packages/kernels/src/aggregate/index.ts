export * from './extremes.ts';
export * from './groups.ts';
export * from './moments.ts';
export * from './neighbours.ts';
export * from './quantiles.ts';
export * from './scans.ts';
export * from './sums.ts';
export * from './total.ts';
