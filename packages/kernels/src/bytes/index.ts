export * from './cell-kind.ts';
export * from './inflate.ts';
export * from './offsets.ts';
export * from './print-rows.ts';
export * from './runs.ts';
export * from './scan-rows.ts';
export * from './utf8.ts';
