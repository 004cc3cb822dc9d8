import { checkChoice, checkLength, DtypeError, OptionError, showValue } from '@spanframe/kernels';
import {
  type ArrayInput,
  commonDtype,
  isListLike,
  isNumericDtype,
  toVector,
  unify,
  type Vector,
} from '@spanframe/vectors';
import { columnOrLevel } from '../frame/columns.ts';
import { DataFrame } from '../frame/data-frame.ts';
import type { ColumnName, Schema } from '../frame/schema.ts';
import { Series } from '../series/series.ts';

/** A column or index level by name, a value for each row, or a list of these. */
export type JoinKeys<S = Schema> =
  ColumnName<S> | (ArrayInput & { readonly dtype: unknown }) | readonly (ColumnName<S> | (ArrayInput & object))[];

/** What the rows of two frames are matched on. By default, on the columns that both have. */
export interface KeyOptions<L = Schema, R = Schema> {
  /** The keys, where both sides call them the same. */
  on?: (ColumnName<L> & ColumnName<R>) | readonly (ColumnName<L> & ColumnName<R>)[];
  /** The keys of the left side. */
  leftOn?: JoinKeys<L>;
  /** The keys of the right side. */
  rightOn?: JoinKeys<R>;
  /** Takes the left index as the keys. */
  leftIndex?: boolean;
  /** Takes the right index as the keys. */
  rightIndex?: boolean;
}

/** One key of one side. */
export interface SideKey {
  readonly values: Vector;
  /** The name that it was asked for by; `null` for the whole index or for values given directly. */
  readonly name: string | null;
  readonly source: 'column' | 'level' | 'index' | 'values';
}

/** A key of each side, to be compared. */
export interface KeyPair {
  readonly left: SideKey;
  readonly right: SideKey;
}

/** The names of {@link KeyOptions}. */
export const KEY_OPTIONS = ['on', 'leftOn', 'rightOn', 'leftIndex', 'rightIndex'] as const;

/** One side of a join: a frame, or a Series that has a name. */
export function toSide(operation: string, side: unknown): DataFrame {
  if (side instanceof DataFrame) return side;
  if (side instanceof Series && side.name !== null) return side.toFrame();
  const given = side instanceof Series ? 'a Series without a name' : showValue(side);
  throw new DtypeError(`${operation}: expected a DataFrame or a named Series, not ${given}.`);
}

/** The keys that the options name. */
export function readKeys(operation: string, left: DataFrame, right: DataFrame, options: KeyOptions): KeyPair[] {
  const { on, leftOn, rightOn, leftIndex = false, rightIndex = false } = options;
  for (const flag of ['leftIndex', 'rightIndex'] as const)
    checkChoice(operation, flag, options[flag], [true, false, undefined]);
  const ways = [Number(leftOn !== undefined) + Number(leftIndex), Number(rightOn !== undefined) + Number(rightIndex)];
  if (ways[0] !== ways[1] || ways[0] > (on === undefined ? 1 : 0))
    throw new OptionError(`${operation}: give on; or one of leftOn and leftIndex, with one of rightOn and rightIndex.`);
  const shared = on ?? left.columns.filter((name) => right.has(name));
  const a = leftIndex ? indexKeys(left) : namedKeys(operation, left, leftOn ?? shared);
  const b = rightIndex ? indexKeys(right) : namedKeys(operation, right, rightOn ?? shared);
  if (a.length === 0)
    throw new OptionError(`${operation}: there are no keys. Name them with on, or leftOn and rightOn.`);
  checkLength(operation, 'the list of right keys', b.length, a.length);
  return a.map((key, at) => ({ left: key, right: b[at] }));
}

/** The two keys in one dtype. */
export function unifyKeys(operation: string, pair: KeyPair): Vector[] {
  checkComparable(operation, pair);
  return unify(operation, [pair.left.values, pair.right.values]);
}

/** The two keys, ready for lookup. Numbers keep their dtypes, since a common one could make unequal values equal. */
export function comparableKeys(operation: string, pair: KeyPair): Vector[] {
  checkComparable(operation, pair);
  const sides = [pair.left.values, pair.right.values];
  return sides.every((side) => isNumericDtype(side) && side.dtype.tag !== 'boolean') ? sides : unify(operation, sides);
}

/** A key as an error message names it. */
export function describeKey({ name }: SideKey): string {
  return name === null ? 'key' : `key ${showValue(name)}`;
}

function checkComparable(operation: string, { left, right }: KeyPair): void {
  const [a, b] = [left.values, right.values];
  if (commonDtype(a.dtype, b.dtype) || a.nullCount === a.length || b.nullCount === b.length) return;
  const sides = `the left ${describeKey(left)} is ${a.dtype} and the right ${describeKey(right)} is ${b.dtype}`;
  throw new DtypeError(`${operation}: ${sides}. Convert one with astype().`);
}

function indexKeys({ index }: DataFrame): SideKey[] {
  return index.levels.map((values) => ({ values, name: null, source: 'index' }));
}

/** The keys of one side, each given by name or as values. */
export function namedKeys(operation: string, frame: DataFrame, keys: JoinKeys): SideKey[] {
  return (Array.isArray(keys) ? keys : [keys]).map((key): SideKey => {
    if (!isListLike(key))
      return {
        values: columnOrLevel(operation, frame, key),
        name: String(key),
        source: frame.has(key) ? 'column' : 'level',
      };
    const values = toVector(key);
    checkLength(operation, 'a key', values.length, frame.length);
    return { values, name: null, source: 'values' };
  });
}
