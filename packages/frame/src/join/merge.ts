import {
  checkChoice,
  checkOptions,
  filterValues,
  notBits,
  OptionError,
  Selection,
  showValue,
  UnsupportedError,
} from '@spanframe/kernels';
import {
  CategoricalDtype,
  CategoricalVector,
  int64Vector,
  selectedPositions,
  toVector,
  zipKeys,
} from '@spanframe/vectors';
import { frameOf, type NamedColumn } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import type { Schema } from '../frame/schema.ts';
import { joinIndexes } from '../index/align.ts';
import type { Index } from '../index/base-index.ts';
import { createIndex, indexOfLevels } from '../index/create-index.ts';
import { RangeIndex } from '../index/range-index.ts';
import { productPositions } from '../multi-index/product.ts';
import type { Series } from '../series/series.ts';
import { type Cardinality, checkCardinality } from './cardinality.ts';
import { foundBits, type JoinKind } from './join-rows.ts';
import { hasGaps, type Join, joinedColumns, keyValues, type Pairing, type Suffixes } from './joined-columns.ts';
import { comparableKeys, KEY_OPTIONS, type KeyOptions, type KeyPair, readKeys, toSide } from './merge-keys.ts';
import type { MergedSchema } from './merged-schema.ts';
import { type MergedRows, type MergeKind, pairRows } from './pair-rows.ts';

/** The options of `merge`. */
export interface MergeOptions<L = Schema, R = Schema> extends KeyOptions<L, R> {
  /** Which rows to keep; by default (`inner`) those that match. */
  how?: MergeKind;
  /** Orders the result by its keys, as an outer join always does. */
  sort?: boolean;
  /** What is added to a name that both sides have; `['_x', '_y']` by default. */
  suffixes?: Suffixes;
  /** Adds a column, `_merge` or of the name given, that says which sides each row came from. */
  indicator?: boolean | string;
  /** Refuses keys that repeat on a side where they should not. */
  validate?: Cardinality;
  /** Whether missing keys match each other, as in pandas (the default), or match nothing, as in SQL. */
  nullsEqual?: boolean;
}

const OPTIONS = [...KEY_OPTIONS, 'how', 'sort', 'suffixes', 'indicator', 'validate', 'nullsEqual'] as const;
const KINDS = ['inner', 'left', 'right', 'outer', 'cross', 'left_anti', 'right_anti'] as const;

/**
 * Joins two frames on equal keys, as a database does.
 *
 * @example
 * merge(flights, airports, { leftOn: 'origin', rightOn: 'code', how: 'left', validate: 'many_to_one' });
 */
export function merge<L extends Schema, R extends Schema, const O extends MergeOptions<L, R> = Record<never, never>>(
  left: DataFrame<L> | Series,
  right: DataFrame<R> | Series,
  options?: O,
): DataFrame<MergedSchema<L, R, O>> {
  const checked = checkOptions('merge', options as MergeOptions | undefined, OPTIONS);
  return mergeFrames('merge', toSide('merge', left), toSide('merge', right), checked) as never;
}

/** What `merge` and `join` do. */
export function mergeFrames(operation: string, left: DataFrame, right: DataFrame, options: MergeOptions): DataFrame {
  const { how = 'inner', suffixes = ['_x', '_y'], indicator = false } = options;
  checkChoice(operation, 'how', how, KINDS);
  for (const flag of ['sort', 'nullsEqual'] as const)
    checkChoice(operation, flag, options[flag], [true, false, undefined]);
  const sides = { operation, left, right };
  const { join, index } =
    how === 'cross'
      ? crossJoin(sides, options)
      : options.leftIndex && options.rightIndex && !sameLevels(left.index, right.index)
        ? joinOnSharedLevels(sides, how, options)
        : joinOnKeys(sides, how, options);
  const columns = joinedColumns(join, suffixes);
  return frameOf(indicator === false ? columns : [...columns, indicatorColumn(indicator, join.rows)], index);
}

type Sides = Pick<Join, 'operation' | 'left' | 'right'>;
type KeyedKind = Exclude<MergeKind, 'cross'>;
type Joined = { join: Join; index: Index };

function crossJoin(sides: Sides, options: MergeOptions): Joined {
  const named = KEY_OPTIONS.find((name) => options[name] !== undefined && options[name] !== false);
  if (named) throw new OptionError(`${sides.operation}: a cross join has no keys, so ${named} has no use.`);
  const [left, right] = productPositions(sides.operation, [sides.left.length, sides.right.length]);
  return { join: { ...sides, keys: [], rows: { left, right } }, index: new RangeIndex(left.length) };
}

function joinOnKeys(sides: Sides, how: KeyedKind, options: MergeOptions): Joined {
  const { operation } = sides;
  const { sort = false, nullsEqual = true, validate } = options;
  const keys = readKeys(operation, sides.left, sides.right, options);
  const comparable = keys.map((pair) => comparableKeys(operation, pair));
  const [a, b] = [0, 1].map((side) => zipKeys(comparable.map((pair) => pair[side])));
  const names = (side: 'left' | 'right') => keys.map((pair) => pair[side].name ?? 'index');
  checkCardinality(operation, validate, [a, b], [names('left'), names('right')], nullsEqual);
  const rows = pairRows(operation, a, b, { how, sort, nullsEqual });
  const join = { ...sides, keys, rows };
  return { join, index: joinedIndex(join, rows, how) };
}

/** Indexes of different levels match on those whose names they share. */
function joinOnSharedLevels(sides: Sides, how: KeyedKind, options: MergeOptions): Joined {
  const { operation, left, right } = sides;
  if (options.on ?? options.leftOn ?? options.rightOn)
    throw new OptionError(`${operation}: give keys or both indexes, not both.`);
  const shared = left.index.names.filter((name) => name !== null && right.index.names.includes(name)) as string[];
  if (shared.length > 0) {
    const keys = [left, right].map(({ index }) => zipKeys(shared.map((name) => index.getLevelValues(name).values)));
    if (options.nullsEqual === false && keys.every((key) => key.keys().some(({ validity }) => validity)))
      throw new UnsupportedError(
        `${operation}: nullsEqual cannot be false between indexes of different levels. Use resetIndex().`,
      );
    checkCardinality(operation, options.validate, keys, [shared, shared], true);
  }
  const kind = how.replace('_anti', '') as JoinKind;
  const { index, ...pairs } = joinIndexes(operation, left.index, right.index, kind, options.sort ?? false);
  const rows = pairs as { left: Int32Array; right: Int32Array };
  if (kind === how) return { join: { ...sides, keys: [], rows }, index };
  const kept = new Selection(notBits(foundBits(kind === 'left' ? rows.right : rows.left)));
  const unmatched = { left: filterValues(rows.left, kept), right: filterValues(rows.right, kept) };
  return { join: { ...sides, keys: [], rows: unmatched }, index: index.pick(kept) };
}

function sameLevels(left: Index, right: Index): boolean {
  const shares = left.names.some((name) => name !== null && right.names.includes(name));
  return left.nlevels === right.nlevels && (!shares || left.names.every((name, at) => name === right.names[at]));
}

/** As in pandas: the keys if both sides match on their labels, and the other side's labels if only one does. */
function joinedIndex(join: Join, rows: MergedRows, how: KeyedKind): Index {
  const { left, right, keys } = join;
  const [{ left: a, right: b }] = keys;
  const labels = (pairs: readonly KeyPair[]) => pairs.map((pair) => keyValues(join, pair));
  if (a.source === 'index' && b.source === 'index') {
    if (how.startsWith('right')) return right.index.pick(rows.right);
    return hasGaps(rows.left) ? indexOfLevels(labels(keys), left.index.names) : left.index.pick(rows.left);
  }
  if (a.source === 'index' || b.source === 'index') {
    const fromLeft = b.source === 'index' ? left.length > 0 : right.length === 0;
    return fromLeft ? left.index.pick(rows.left) : right.index.pick(rows.right);
  }
  const levels = keys.filter(
    (pair) => pair.left.source === 'level' && pair.right.source === 'level' && pair.left.name === pair.right.name,
  );
  if (levels.length > 0)
    return indexOfLevels(
      labels(levels),
      levels.map((pair) => pair.left.name),
    );
  return rows.places ? createIndex(int64Vector(rows.places)) : new RangeIndex(rowCount(rows));
}

function rowCount({ left }: Pairing): number {
  return left instanceof Selection ? left.mask.count : left.length;
}

function indicatorColumn(indicator: string | true, rows: Pairing): NamedColumn {
  if (indicator !== true && typeof indicator !== 'string')
    throw new OptionError(`merge: indicator is ${showValue(indicator)}; use true or a column name.`);
  const right = selectedPositions(rows.right);
  const codes = selectedPositions(rows.left).map((row, at) => (right[at] < 0 ? 0 : row < 0 ? 1 : 2));
  const dtype = new CategoricalDtype(toVector(['left_only', 'right_only', 'both']), false);
  return [indicator === true ? '_merge' : indicator, CategoricalVector.encode(dtype, codes)];
}
