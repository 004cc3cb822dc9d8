export * from './categorical-accessor.ts';
export * from './categorical-index.ts';
