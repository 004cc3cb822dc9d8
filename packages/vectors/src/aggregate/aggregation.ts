import { countByGroup, type Groups, type Validity } from '@spanframe/kernels';

/** The options that reductions take. */
export interface AggregationOptions {
  /** Ignores missing values (the default). Without it, one missing value makes the result missing. */
  skipna?: boolean;
  /** The fewest present values that give a result. */
  minCount?: number;
  /** What to take off the count before dividing by it. */
  ddof?: number;
  /** Leaves missing values out of the count of distinct ones (the default). */
  dropna?: boolean;
}

/** Every reduction, with the options that it takes. */
export const AGGREGATION_OPTIONS = {
  size: [],
  count: [],
  nunique: ['dropna'],
  first: ['skipna', 'minCount'],
  last: ['skipna', 'minCount'],
  min: ['skipna', 'minCount'],
  max: ['skipna', 'minCount'],
  sum: ['skipna', 'minCount'],
  prod: ['skipna', 'minCount'],
  mean: ['skipna'],
  median: ['skipna'],
  var: ['skipna', 'ddof'],
  std: ['skipna', 'ddof'],
  sem: ['skipna', 'ddof'],
  skew: ['skipna'],
  kurt: ['skipna'],
  any: ['skipna'],
  all: ['skipna'],
} as const;

/** The name of a reduction. */
export type AggregationName = keyof typeof AGGREGATION_OPTIONS;

/** A reduction as a dtype is asked for it. The answer has a row for each group, and may ignore missing values. */
export interface Aggregation {
  readonly name: AggregationName;
  /** The groups, or `null` for one result from the whole column. */
  readonly groups: Groups | null;
  readonly skipna: boolean;
  readonly ddof: number;
}

/** Whether `name` is that of a reduction. */
export function isAggregationName(name: unknown): name is AggregationName {
  return typeof name === 'string' && Object.hasOwn(AGGREGATION_OPTIONS, name);
}

/** The number of present rows in each group, or in the whole column. */
export function presentCounts(
  { length, validity }: { length: number; validity: Validity },
  groups: Groups | null,
): Int32Array {
  return groups ? countByGroup(groups, validity) : Int32Array.of(validity?.count ?? length);
}
