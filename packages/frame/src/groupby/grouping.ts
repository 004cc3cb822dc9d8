import { bothValid, countByGroup, type Groups, sequence, takeValues, type Validity } from '@spanframe/kernels';
import {
  type AggregationName,
  type AggregationOptions,
  aggregate,
  groupByValue,
  TupleVector,
  type Vector,
  zipKeys,
} from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';
import { indexOfLevels } from '../index/create-index.ts';
import type { Name } from '../index/names.ts';
import { productPositions } from '../multi-index/product.ts';

/** One value a row to group by. */
export interface GroupKey {
  readonly name: Name;
  readonly values: Vector;
  /** Values that make a group even where no row has them, such as the categories. */
  readonly domain?: Vector;
  /** Leaves the rows whose value is missing out of every group. */
  readonly dropna: boolean;
}

/** Rows in groups, and the label of each group. */
export interface Grouping {
  readonly groups: Groups;
  readonly labels: Index;
  /** All rows in the order that counts within a group, where that is not their own: for bins, the order of time. */
  readonly rowOrder?: () => Int32Array;
}

/** Groups rows by the values of `keys`, in their order if `sort` is set and in order of appearance otherwise. */
export function groupRows(keys: readonly GroupKey[], sort: boolean): Grouping {
  const { groups, levels } = observedGroups(keys, sort);
  const names = keys.map(({ name }) => name);
  if (keys.every(({ domain }) => domain === undefined)) return { groups, labels: indexOfLevels(levels, names) };

  // Grouping the labels that occur together with those that could occur gives each its final place.
  const possible = possibleLabels(keys, sort);
  const occurringFirst = keys.some(({ domain }) => domain === undefined);
  const all = levels.map((level, place) =>
    occurringFirst ? level.concatSame([possible[place]]) : possible[place].concatSame([level]),
  );
  const { codes: places, firsts, count } = groupByValue(zipKeys(all), sort);
  const codes = renumber(groups.codes, places.subarray(occurringFirst ? 0 : possible[0].length));
  const ordered = all.map((level) => level.gather(firsts));
  return { groups: { codes, count }, labels: indexOfLevels(ordered, names) };
}

/** The same grouping without its empty groups. */
export function withoutEmptyGroups(grouping: Grouping): Grouping {
  const sizes = countByGroup(grouping.groups);
  if (!sizes.includes(0)) return grouping;
  const kept = sequence(sizes.length).filter((group) => sizes[group] > 0);
  const places = new Int32Array(sizes.length);
  for (let place = 0; place < kept.length; place++) places[kept[place]] = place;
  const groups = { codes: renumber(grouping.groups.codes, places), count: kept.length };
  return { groups, labels: grouping.labels.pick(kept) };
}

/** The groups of the rows as they stand in `order`. */
export function reorderGroups({ codes, count }: Groups, order: Int32Array): Groups {
  return { codes: takeValues(codes, order), count };
}

/** Reduces each group of a column. `first` and `last` go by the order that counts within the groups. */
export function aggregateColumn(
  name: AggregationName,
  column: Vector,
  { groups, rowOrder }: Grouping,
  options?: AggregationOptions,
): Vector {
  const order = name === 'first' || name === 'last' ? rowOrder?.() : undefined;
  return order
    ? aggregate(name, column.gather(order), reorderGroups(groups, order), options)
    : aggregate(name, column, groups, options);
}

/** The index that has the label of one of `groups` in each row, followed by the levels of `inner`. */
export function nestLabels(labels: Index, groups: Int32Array, inner: Index): Index {
  const outer = labels.levels.map((level) => level.gather(groups));
  return indexOfLevels([...outer, ...inner.levels], [...labels.names, ...inner.names]);
}

function observedGroups(keys: readonly GroupKey[], sort: boolean): { groups: Groups; levels: Vector[] } {
  const columns = keys.map(({ values }) => values);
  const drops = keys.map(({ values, dropna }) => dropna && values.nullCount > 0);
  const keeps = (distinct: Vector) =>
    (keys.length > 1 && distinct instanceof TupleVector ? distinct.parts : [distinct])
      .filter((_, place) => drops[place])
      .reduce<Validity>((present, part) => bothValid(present, part.validity), null);
  const groups = groupByValue(zipKeys(columns), sort, drops.includes(true) ? keeps : undefined);
  const eachRowAlone = !sort && groups.count === groups.codes.length;
  return { groups, levels: eachRowAlone ? columns : columns.map((column) => column.gather(groups.firsts)) };
}

/** Every combination of the domains with the labels that occur among the other keys, a level for each key. */
function possibleLabels(keys: readonly GroupKey[], sort: boolean): Vector[] {
  const plain = keys.filter(({ domain }) => domain === undefined);
  const factors = keys
    .filter(({ domain }) => domain !== undefined)
    .map((key) => ({ keys: [key], levels: [wholeDomain(key, sort)] }));
  if (plain.length > 0) factors.unshift({ keys: plain, levels: observedGroups(plain, sort).levels });
  const positions = productPositions(
    'groupby',
    factors.map(({ levels }) => levels[0].length),
  );
  return keys.map((key) => {
    const factor = factors.findIndex((candidate) => candidate.keys.includes(key));
    return factors[factor].levels[factors[factor].keys.indexOf(key)].gather(positions[factor]);
  });
}

function wholeDomain(key: GroupKey, sort: boolean): Vector {
  const [occurring] = observedGroups([key], sort).levels;
  return occurring.concatSame([key.domain as Vector]).unique();
}

function renumber(codes: Int32Array, places: Int32Array): Int32Array {
  const result = new Int32Array(codes.length);
  for (let row = 0; row < codes.length; row++) result[row] = codes[row] < 0 ? -1 : places[codes[row]];
  return result;
}
