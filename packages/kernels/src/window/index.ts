export * from './exponential.ts';
export * from './order.ts';
export * from './summaries.ts';
export * from './summarize.ts';
export * from './sums.ts';
export * from './windows.ts';
