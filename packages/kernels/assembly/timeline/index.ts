// `TimelineKernels` in `src/timeline/timeline-kernels.ts` describes these.
export { keepWantedCells, locateCells, locateInRuns, placesToBins, searchCells } from './grid';
export { listPairs, matchDisjoint, matchLatest, matchOverlaps } from './overlaps';
export { readDurations, readTimestamps } from './read-times';
export { findDrop, findWindowStarts, placeCuts } from './rising-times';
export { findFurthest, linkSlots, sortByCells } from './slots';
export { sumBoundedWindows, sumEqualWindows, sumRuns } from './windows';
export { shiftInZone } from './zone';
