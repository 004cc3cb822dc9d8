export * from './timedelta-index.ts';
