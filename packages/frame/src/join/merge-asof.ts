import {
  checkChoice,
  checkOptions,
  DtypeError,
  monotonicity,
  OptionError,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import { interpret, isNumericDtype, scalarVector, ValueTable, type Vector, zipKeys } from '@spanframe/vectors';
import { frameOf } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import type { Schema } from '../frame/schema.ts';
import { RangeIndex } from '../index/range-index.ts';
import type { Series } from '../series/series.ts';
import { type AsofDirection, type AsofSides, asofRows } from './asof-rows.ts';
import { joinedColumns, type Suffixes } from './joined-columns.ts';
import {
  comparableKeys,
  describeKey,
  KEY_OPTIONS,
  type KeyOptions,
  type KeyPair,
  readKeys,
  toSide,
  unifyKeys,
} from './merge-keys.ts';
import type { MergedSchema } from './merged-schema.ts';

/** The options of `mergeAsof`. There is one key, of numbers or times, and both sides are sorted by it. */
export interface MergeAsofOptions<L = Schema, R = Schema> extends KeyOptions<L, R> {
  /** Columns that must be equal, where both sides call them the same. */
  by?: KeyOptions<L, R>['on'];
  /** Columns of the left side that must equal `rightBy`. */
  leftBy?: KeyOptions<L, R>['leftOn'];
  /** Columns of the right side that must equal `leftBy`. */
  rightBy?: KeyOptions<L, R>['rightOn'];
  /** Takes the last row at or before the key (the default), the first at or after it, or the closer of the two. */
  direction?: AsofDirection;
  /** The greatest distance that still matches: a number, or for times a duration such as `'2s'`. */
  tolerance?: unknown;
  /** Whether an equal key matches (the default). */
  allowExactMatches?: boolean;
  /** What is added to a name that both sides have; `['_x', '_y']` by default. */
  suffixes?: Suffixes;
}

const OPERATION = 'mergeAsof';
const OPTIONS = ['by', 'leftBy', 'rightBy', 'direction', 'tolerance', 'allowExactMatches', 'suffixes'] as const;

/**
 * A left join that takes the nearest key instead of an equal one.
 *
 * @example
 * mergeAsof(trades, quotes, { on: 'time', by: 'ticker', tolerance: '2s' });
 */
export function mergeAsof<
  L extends Schema,
  R extends Schema,
  const O extends MergeAsofOptions<L, R> = Record<never, never>,
>(left: DataFrame<L> | Series, right: DataFrame<R> | Series, options?: O): DataFrame<MergedSchema<L, R, O>> {
  const checked = checkOptions(OPERATION, options as MergeAsofOptions | undefined, [...KEY_OPTIONS, ...OPTIONS]);
  return joinNearest(withKeyColumns(toSide(OPERATION, left), checked), toSide(OPERATION, right), checked) as never;
}

/** As in pandas, an index level that is named as a key becomes a column. */
function withKeyColumns(left: DataFrame, { on, leftOn, by, leftBy }: MergeAsofOptions): DataFrame {
  const keys: unknown[] = [on, leftOn, by, leftBy].flat();
  const level = left.index.names.filter(
    (name): name is string => name !== null && keys.includes(name) && !left.has(name),
  );
  return level.length > 0 ? left.resetIndex({ level }) : left;
}

function joinNearest(left: DataFrame, right: DataFrame, options: MergeAsofOptions): DataFrame {
  const { by, leftBy, rightBy, direction = 'backward', allowExactMatches = true, suffixes = ['_x', '_y'] } = options;
  const [key, ...more] = readKeys(OPERATION, left, right, options);
  if (more.length > 0) throw new OptionError('mergeAsof: there can be only one key. Give the others as by.');
  if ((leftBy === undefined) !== (rightBy === undefined) || (by !== undefined && leftBy !== undefined))
    throw new OptionError('mergeAsof: give by, or both leftBy and rightBy.');
  const equal =
    (by ?? leftBy) === undefined ? [] : readKeys(OPERATION, left, right, { on: by, leftOn: leftBy, rightOn: rightBy });
  const [a, b] = sortedKeys(key);
  const found = asofRows(
    { left: a, right: b, groups: groupsOf(equal, a.length, b.length) },
    checkChoice(OPERATION, 'direction', direction, ['backward', 'forward', 'nearest']),
    checkChoice(OPERATION, 'allowExactMatches', allowExactMatches, [true, false]),
    checkTolerance(a, options.tolerance),
  );
  const rows = { left: { start: 0, length: left.length, step: 1 }, right: found };
  const columns = joinedColumns({ operation: OPERATION, left, right, keys: [...equal, key], rows }, suffixes);

  return frameOf(columns, options.leftIndex || options.rightIndex ? left.index : new RangeIndex(left.length));
}

function sortedKeys(pair: KeyPair): Vector[] {
  const keys = unifyKeys(OPERATION, pair);
  for (const [at, side] of (['left', 'right'] as const).entries()) {
    const [key, which] = [keys[at], `the ${side} ${describeKey(pair[side])}`];
    if (!isNumericDtype(key) && !['timestamp', 'duration', 'period', 'date', 'time'].includes(key.dtype.tag))
      throw new DtypeError(`mergeAsof: ${which} is ${key.dtype}; it must hold numbers or times.`);
    if (key.nullCount > 0) throw new ValueError(`mergeAsof: ${which} is missing at row ${key.isna().argmax()}.`);
    if (!monotonicity(key.keys()).increasing)
      throw new ValueError(`mergeAsof: ${which} is not sorted. Use sortValues() first.`);
  }
  return keys;
}

function groupsOf(equal: readonly KeyPair[], leftRows: number, rightRows: number): AsofSides['groups'] {
  if (equal.length === 0) return { left: new Int32Array(leftRows), right: new Int32Array(rightRows), count: 1 };
  const pairs = equal.map((pair) => comparableKeys(OPERATION, pair));
  const [left, right] = [0, 1].map((side) => zipKeys(pairs.map((pair) => pair[side])));
  const table = new ValueTable(right);
  return { left: table.find(left), right: table.book.codes, count: table.book.firsts.length };
}

function checkTolerance(key: Vector, tolerance: unknown): unknown {
  if (tolerance === undefined || tolerance === null) return undefined;
  const none = key.sliceRows(0, 0);
  const limit = interpret(none.sub(none).dtype, scalarVector(tolerance));
  const suits = isNumericDtype(none.sub(none)) ? isNumericDtype(limit) : limit.dtype.tag === 'duration';
  if (!suits)
    throw new DtypeError(
      `mergeAsof: the tolerance ${showValue(tolerance)} is no distance between values of ${key.dtype}.`,
    );
  if (!limit.eq(limit.abs()).get(0))
    throw new ValueError(`mergeAsof: the tolerance ${showValue(tolerance)} is negative.`);
  return limit.get(0, { bigint: true });
}
