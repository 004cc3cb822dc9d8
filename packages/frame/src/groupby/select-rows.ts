import {
  Bitmap,
  checkChoice,
  checkInteger,
  countByGroup,
  DtypeError,
  type Groups,
  isMissing,
  LookupError,
  placesInGroup,
  Selection,
  showValue,
} from '@spanframe/kernels';
import { isListLike, Slice, Tuple } from '@spanframe/vectors';
import { type GroupFunction, mapGroups } from './apply.ts';
import type { Groupable } from './columns.ts';
import type { Grouped } from './grouped.ts';
import { withoutEmptyGroups } from './grouping.ts';

/** Places within a group: a position, a slice, or a list of those. Negative ones count from the end. */
export type Places = number | Slice | readonly (number | Slice)[];

/** The rows at some places of each group. With `dropna`, rows that miss `any` or `all` values are not counted. */
export function nthRows(operation: string, grouped: Grouped, wanted: Places, dropna?: 'any' | 'all'): Groupable {
  const groups = dropna === undefined ? grouped.groups : withoutIncompleteRows(grouped, dropna);
  const items: unknown[] = isListLike(wanted) ? [...wanted] : [wanted];
  const tests = items.map((item) => placeTest(operation, item));
  const [places, sizes, { codes }] = [placesInGroup(groups, 'first'), countByGroup(groups), groups];
  return keepRows(grouped, (row) => codes[row] >= 0 && tests.some((test) => test(places[row], sizes[codes[row]])));
}

/** The rows of the group with the given key. */
export function groupWithKey(grouped: Grouped, key: unknown): Groupable {
  const { groups, labels } = withoutEmptyGroups(grouped);
  const parts = key instanceof Tuple ? key.items : Array.isArray(key) ? key : [key];
  const label = labels.nlevels === 1 ? parts[0] : new Tuple(parts);
  const group = parts.length === labels.nlevels ? labels.findLabel(label) : undefined;
  if (typeof group !== 'number') throw new LookupError(`getGroup: there is no group ${showValue(key)}.`);
  const { codes } = groups;
  return keepRows(grouped, (row) => codes[row] === group);
}

/** The rows of the groups that pass `test`, in their own order. */
export function filterGroups(given: Grouped, test: GroupFunction<Groupable>): Groupable {
  const grouped = { ...given, ...withoutEmptyGroups(given) };
  const passed = mapGroups('filter', grouped, grouped.rows, test).map((answer) => {
    if (typeof answer === 'boolean' || isMissing(answer)) return answer === true;
    throw new DtypeError('filter: the function must return one boolean for a group.');
  });
  const { codes } = grouped.groups;
  return keepRows(grouped, (row) => codes[row] >= 0 && passed[codes[row]]);
}

function keepRows({ rows }: Grouped, keeps: (row: number) => boolean): Groupable {
  return rows.pick(new Selection(Bitmap.from(rows.length, keeps)));
}

function placeTest(operation: string, item: unknown): (place: number, size: number) => boolean {
  const resolve = (position: number, size: number) => (position < 0 ? position + size : position);
  if (!(item instanceof Slice)) {
    const position = checkInteger(operation, 'n', item);
    return (place, size) => place === resolve(position, size);
  }
  const start = checkInteger(operation, 'n', item.start ?? 0);
  const stop = checkInteger(operation, 'n', item.stop ?? Number.MAX_SAFE_INTEGER);
  const step = checkInteger(operation, 'the step', item.step ?? 1, 1);
  return (place, size) => {
    const first = Math.max(0, resolve(start, size));
    return place >= first && place < resolve(stop, size) && (place - first) % step === 0;
  };
}

function withoutIncompleteRows({ rows: { vectors }, groups }: Grouped, dropna: 'any' | 'all'): Groups {
  const quantifier = checkChoice('nth', 'dropna', dropna, ['any', 'all']) === 'any' ? 'every' : 'some';
  const codes = groups.codes.map((group, row) => (vectors[quantifier]((column) => column.isValid(row)) ? group : -1));
  return { codes, count: groups.count };
}
