export * from './cut.ts';
export * from './interval-accessor.ts';
export * from './interval-index.ts';
