export * from './duration/timedelta.ts';
export * from './units.ts';
