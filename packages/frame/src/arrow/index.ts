export * from './format-version.ts';
export * from './from-columns.ts';
export { pandasNumberName, readPandasMetadata } from './pandas-metadata.ts';
export * from './table.ts';
export * from './to-columns.ts';
