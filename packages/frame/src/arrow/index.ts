export * from './format-version.ts';
export * from './from-columns.ts';
export * from './table.ts';
export * from './to-columns.ts';
