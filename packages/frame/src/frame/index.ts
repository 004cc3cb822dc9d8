export * from './data-frame.ts';
export type * from './schema.ts';
