// `Aggregator` calls functions that lead, through Series, to its own subclasses. Loading it through this module,
// and first, lets it finish before any of them starts.
export { Aggregator } from './aggregator.ts';

export { applyToGroups, eachGroup } from './apply.ts';
export { aggregateGroups, transformGroups } from './dispatch.ts';
export { placeKeys } from './grouped.ts';
export { describeGroups, groupQuantiles } from './reduce.ts';
export { groupWithKey } from './select-rows.ts';
