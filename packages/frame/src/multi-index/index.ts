export * from './multi-index.ts';
