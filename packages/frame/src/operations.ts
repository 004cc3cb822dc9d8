// `Index` and `Labelled` call functions that build their own subclasses, so the modules form a cycle. The package
// enters it here, and those two import through this file alone: that way they exist before anything extends them.
export { Index } from './index/base-index.ts';
export { Labelled } from './labelled/labelled.ts';

// The functions behind the methods.
export { indexToFrame } from './frame/from-index.ts';
export { printIndex } from './print/print-index.ts';
export { Series } from './series/series.ts';
export { valueCounts } from './series/value-counts.ts';
export { joinIndexes, sameLabels, sharedNames } from './index/align.ts';
export { buildIndex, createIndex, specialIndex, toIndex } from './index/create-index.ts';
export { insertLabel, rowsExcept } from './index/edit.ts';
export {
  findLabel,
  findLabels,
  getIndexer,
  getIndexerNonUnique,
  rowsWithout,
  sliceBound,
  sliceLocs,
  sliceRows,
} from './index/locate.ts';
export { interpolateColumn } from './labelled/interpolate.ts';
export { orderByIndex, rowsBetween } from './labelled/row-order.ts';
export {
  convertIndexZone,
  indexToPeriod,
  indexToTimestamp,
  localizeIndex,
  planAsfreq,
  rowsInDay,
} from './time/time-rows.ts';
export { dropLevels, reorderLevels, swapLevels } from './multi-index/levels.ts';
export { StringAccessor } from './string/string-accessor.ts';
export { mapValues } from './series/map-values.ts';
