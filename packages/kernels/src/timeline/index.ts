export * from './grid.ts';
export { type GriddedRuns, type Queries, searchInWorkspace } from './grid-search.ts';
export * from './overlaps.ts';
export * from './read-times.ts';
export * from './rising-times.ts';
export { sortSpreadValues } from './sort-spread.ts';
export * from './zone-shifts.ts';
