export * from './from-arrow.ts';
export * from './string-dtype.ts';
export * from './string-vector.ts';
export * as text from './text.ts';
export * from './utf8.ts';
