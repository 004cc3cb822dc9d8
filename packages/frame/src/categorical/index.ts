export * from './categorical-index.ts';
