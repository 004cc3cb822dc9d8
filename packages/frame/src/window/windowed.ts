import { groupsOfRuns, partition } from '@spanframe/kernels';
import type { Vector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import { type Groupable, mapSeries, type Subject, subjectOf } from '../groupby/columns.ts';
import { type Grouped, levelsToColumns } from '../groupby/grouped.ts';
import { nestLabels } from '../groupby/grouping.ts';
import type { Index } from '../index/base-index.ts';
import type { Name } from '../index/names.ts';

/** Data that windows slide over, group after group. */
export interface Windowed extends Subject {
  /** The rows of the data in the order of the result; `null` for their own order. */
  readonly order: Int32Array | null;
  /** Where each group starts in that order, and where the last ends. */
  readonly runs: Int32Array;
  /** The labels of the result. */
  readonly index: Index;
  /** The levels of `index` that a frame's result has as columns instead. */
  readonly keyLevels: number;
}

/** All the rows of `data` as one run. */
export function wholeRun(data: Groupable): Windowed {
  return { ...subjectOf(data), order: null, runs: Int32Array.of(0, data.length), index: data.index, keyLevels: 0 };
}

/** A run for each group, labelled by its key. */
export function groupRuns({ rows, values, groups, labels, asIndex }: Grouped): Windowed {
  const { starts: runs, rows: order } = partition(groups);
  const index = nestLabels(labels, groupsOfRuns(runs).codes, rows.index.pick(order));
  return { rows, values, order, runs, index, keyLevels: asIndex ? 0 : labels.nlevels };
}

/** A column of the data in the order of the result. */
export function arrange({ order }: Windowed, column: Vector): Vector {
  return order ? column.gather(order) : column;
}

/** The result of `compute` for each of the columns `data`, which it gets in the order of the result. */
export function slideColumns(
  windowed: Windowed,
  data: Groupable,
  compute: (column: Vector, name: Name) => Vector,
): Groupable {
  return mapSeries(data, windowed.index, ({ values, name }) => compute(arrange(windowed, values), name));
}

/** A frame's result with the keys of the groups as columns, if the groupby asked for that. */
export function placeGroupKeys({ keyLevels, values }: Windowed, result: Groupable): Groupable {
  return keyLevels > 0 && result instanceof DataFrame ? levelsToColumns(result, keyLevels, values) : result;
}
