// First, so that the base classes exist before anything extends them.
export { Index, Labelled } from './operations.ts';

// Then everything else, in any order.
export * from './categorical/index.ts';
export * from './frame/index.ts';
export * from './groupby/index.ts';
export type { IndexShape } from './index/base-index.ts';
export { createIndex, type IndexOptions, indexOfLevels, toIndex } from './index/create-index.ts';
export type * from './index/index-classes.ts';
export type { Level, Name } from './index/names.ts';
export * from './index/range-index.ts';
export * from './interval/index.ts';
export * from './multi-index/index.ts';
export { cellsOf, labelCells, visibleRows } from './print/cells.ts';
export * from './print/display-options.ts';
export * from './series/series.ts';
export * from './series/to-numeric.ts';
export * from './string/string-accessor.ts';
export * from './testing/assert-equal.ts';
export * from './time/index.ts';
