import { checkOptions, countByGroup, type SortKey, sequence, sortRows } from '@spanframe/kernels';
import {
  type ArrayInput,
  cutValues,
  float64Vector,
  int64Vector,
  NumericVector,
  numericDtype,
  type Vector,
} from '@spanframe/vectors';
import { columnPositions } from '../frame/columns.ts';
import { indexOfLevels } from '../index/create-index.ts';
import { Series } from '../series/series.ts';
import type { ValueCountsOptions } from '../series/value-counts.ts';
import { asFrame, seriesOf } from './columns.ts';
import type { Grouped } from './grouped.ts';
import { type GroupKey, groupRows, nestLabels } from './grouping.ts';
import { categoriesOf } from './keys.ts';

/** The options of a groupby's `valueCounts`. */
export interface GroupCountsOptions<Column extends string = string> extends ValueCountsOptions {
  /** The columns whose combinations are counted; by default all but the keys. */
  subset?: readonly Column[];
  /** Counts the numbers of a Series in this many bins of equal width, or in the bins between these edges. */
  bins?: number | ArrayInput;
}

/** How often each value, or each combination of a frame's values, occurs in each group. */
export function countGroupValues(grouped: Grouped, options?: GroupCountsOptions): Series {
  const known = ['normalize', 'sort', 'ascending', 'dropna', 'subset', 'bins'] as const;
  const {
    normalize,
    sort = true,
    ascending,
    dropna = true,
    subset,
    bins,
  } = checkOptions('valueCounts', options, known);
  const name = normalize ? 'proportion' : 'count';
  const counted = countedColumns(grouped, subset).map((series) => {
    const values = bins === undefined ? series.values : cutValues(series.values, bins, { includeLowest: true }).binned;
    return { name: series.name, values, dropna, domain: categoriesOf(values) };
  });
  const { groups, labels } = groupRows([groupNumbers(grouped, counted), ...counted], false);
  const [numbers, ...levels] = labels.levels;
  const owners = (numbers as NumericVector).data as Int32Array;
  const counts = countByGroup(groups);

  const keys: SortKey[] = [];
  if (grouped.sort) keys.push({ values: owners, validity: null });
  if (sort) keys.push({ values: counts, validity: null, descending: !ascending });
  const order = keys.length > 0 ? sortRows(keys) : sequence(counts.length);
  const outer = order.map((row) => owners[row]);
  const inner = levels.map((level) => (bins === undefined ? level : level.decoded()).gather(order));
  const index =
    inner.length > 0
      ? nestLabels(grouped.labels, outer, indexOfLevels(inner, labels.names.slice(1)))
      : grouped.labels.pick(outer);
  const values: Vector = normalize ? shares(counts, owners, grouped.groups.count) : int64Vector(counts);
  return new Series(values.gather(order), { index, name });
}

function countedColumns({ values }: Grouped, subset?: readonly string[]): Series[] {
  if (subset === undefined) return seriesOf(values);
  const frame = asFrame('valueCounts', values);
  const chosen = columnPositions('valueCounts', frame, subset);
  return seriesOf(frame).filter((_, place) => chosen.includes(place));
}

/** The number of each row's group as a key. Empty groups stay only if categories give them something to count. */
function groupNumbers({ groups }: Grouped, counted: readonly GroupKey[]): GroupKey {
  const numbers = new NumericVector(numericDtype('int32'), sequence(groups.count));
  const keepsEmpty = counted.length > 0 && countByGroup(groups).includes(0);
  return { name: null, values: numbers.gather(groups.codes), dropna: true, domain: keepsEmpty ? numbers : undefined };
}

function shares(counts: Int32Array, owners: Int32Array, groupCount: number): Vector {
  const totals = new Float64Array(groupCount);
  for (let row = 0; row < counts.length; row++) totals[owners[row]] += counts[row];
  return float64Vector(Float64Array.from(counts, (count, row) => count && count / totals[owners[row]]));
}
