import { checkChoice, checkOptions, partition, shiftOptions, takeValues } from '@spanframe/kernels';
import { DataFrame } from '../frame/data-frame.ts';
import { indexOfLevels } from '../index/create-index.ts';
import type { Level } from '../index/names.ts';
import { Series } from '../series/series.ts';
import { type Groupable, type Subject, seriesOf, subjectOf } from './columns.ts';
import { type Grouping, groupRows, reorderGroups } from './grouping.ts';
import { categoriesOf, findKeys } from './keys.ts';

/** The options of `groupby`. */
export interface GroupByOptions {
  /** The levels of the index to group by. */
  level?: Level | readonly Level[];
  /** Orders the groups by their keys (the default) instead of by first appearance. */
  sort?: boolean;
  /** Leaves out the rows that have a missing key (the default). */
  dropna?: boolean;
  /** Makes groups only of the categories that occur (the default). */
  observed?: boolean;
  /** Puts the keys of a frame's result in the index (the default) instead of in columns. */
  asIndex?: boolean;
  /** Puts the keys before the labels of what `apply` returns (the default). */
  groupKeys?: boolean;
}

/** Data whose rows are in groups: the state of a groupby or a resampler. */
export interface Grouped extends Subject, Grouping {
  readonly sort: boolean;
  readonly asIndex: boolean;
  readonly groupKeys: boolean;
}

/** Groups `data` as a `groupby` call asks. */
export function groupData(data: Groupable, first: unknown, second?: GroupByOptions): Grouped {
  const [by, given] = shiftOptions<unknown, GroupByOptions>(first, second);
  const shared = ['level', 'sort', 'dropna', 'observed', 'groupKeys'] as const;
  const options = checkOptions('groupby', given, data instanceof Series ? shared : [...shared, 'asIndex']);
  const [sort, dropna, observed, asIndex, groupKeys] = (
    ['sort', 'dropna', 'observed', 'asIndex', 'groupKeys'] as const
  ).map((name) => checkChoice('groupby', name, options[name] ?? true, [true, false]));
  const found = findKeys(data, by, options.level);
  const grouping =
    (found.length === 1 && found[0].grouping) ||
    groupRows(
      found.map(({ name, values }) => ({ name, values, dropna, domain: observed ? undefined : categoriesOf(values) })),
      sort,
    );
  const keyColumns = found.flatMap(({ column }) => column ?? []);
  return { ...subjectOf(data, keyColumns), ...grouping, sort, asIndex, groupKeys };
}

/**
 * A result whose index starts with the keys, with those moved to columns if `asIndex` is off.
 * A key that is one of the `computed` columns gives way to its result.
 */
export function placeKeys({ asIndex }: Grouped, result: Groupable, computed?: Groupable): Groupable {
  return asIndex ? result : levelsToColumns(result, result.index.nlevels, computed);
}

/** A frame with the first `count` levels of the index as columns, as in {@link placeKeys}. */
export function levelsToColumns(result: Groupable, count: number, computed?: Groupable): DataFrame {
  const { columns, vectors, index } = result instanceof Series ? result.toFrame() : result;
  const { names, levels } = index;
  const own = computed ? seriesOf(computed).map(({ name }) => name) : [];
  const keys = names
    .slice(0, count)
    .map((name, place) => ({ name: name ?? (names.length > 1 ? `level_${place}` : 'index'), values: levels[place] }))
    .filter(({ name }) => !(columns.includes(name) && own.includes(name)));
  return DataFrame.fromColumns(
    [...keys.map(({ name }) => name), ...columns],
    [...keys.map(({ values }) => values), ...vectors],
    count < names.length ? indexOfLevels(levels.slice(count), names.slice(count)) : null,
  );
}

/** The positions of the rows of each group. */
export function rowsByGroup({ groups, rowOrder }: Grouping): Int32Array[] {
  const order = rowOrder?.();
  const { starts, rows: places } = partition(order ? reorderGroups(groups, order) : groups);
  const rows = order ? takeValues(order, places) : places;
  return Array.from({ length: groups.count }, (_, group) => rows.subarray(starts[group], starts[group + 1]));
}
