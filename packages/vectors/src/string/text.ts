export { countCharacters } from './code-points.ts';
export * from './edit.ts';
export * from './letter-case.ts';
export * from './map-text.ts';
export * from './pattern.ts';
export * from './search.ts';
export * from './split.ts';
