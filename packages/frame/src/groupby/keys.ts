import { checkLength, LookupError, sequence, showValue, suggestion, ValueError } from '@spanframe/kernels';
import { type ArrayInput, CategoricalVector, isListLike, toVector, type Vector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import { Index } from '../index/base-index.ts';
import { type Level, levelPositions, type Name } from '../index/names.ts';
import { conformTo } from '../labelled/reindex.ts';
import { Grouper, grouperKey } from '../resample/grouper.ts';
import { mapValues } from '../series/map-values.ts';
import { Series } from '../series/series.ts';
import type { Groupable } from './columns.ts';
import type { Grouping } from './grouping.ts';

/** A key that is no name: a value for each row, a function or Map from the labels of the rows, or a `Grouper`. */
export type KeyValues = (ArrayInput & object) | ((label: never) => unknown) | Grouper<string>;

/** A key as it was found in the data. */
export interface FoundKey {
  readonly name: Name;
  readonly values: Vector;
  /** The column of the frame that it was made from, if any. */
  readonly column?: string;
  /** The groups that it makes if it is the only key, where those are not just its distinct values. */
  readonly grouping?: Grouping;
}

/** The keys that `by` and `level` of a `groupby` call stand for. */
export function findKeys(data: Groupable, by: unknown, level?: Level | readonly Level[]): FoundKey[] {
  const given = by === undefined || by === null ? [] : isListOfKeys(data, by) ? by : [by];
  const levels = level === undefined ? [] : levelPositions('groupby', data.index.names, level);
  const keys = [...given.flatMap((key) => findKey(data, key)), ...levels.map((place) => levelKey(data.index, place))];
  if (keys.length === 0) throw new ValueError('groupby: give a key or a level to group by.');
  for (const { values } of keys) checkLength('groupby', 'a key', values.length, data.length);
  return keys;
}

/** The column or the level called `name`. */
export function namedKey(operation: string, data: Groupable, name: string): FoundKey {
  const [inColumns, level] = [columnNames(data).includes(name), data.index.names.indexOf(name)];
  if (inColumns && level >= 0) {
    throw new ValueError(`${operation}: ${showValue(name)} is both a column and a level. Rename one of them.`);
  }
  if (inColumns) return { name, values: (data as DataFrame).col(name).values, column: name };
  if (level >= 0) return levelKey(data.index, level);
  const hint = suggestion(name, knownNames(data));
  throw new LookupError(`${operation}: there is no column or level ${showValue(name)}.${hint}`);
}

/** Each category of a categorical column once; `undefined` for any other column. */
export function categoriesOf(values: Vector): Vector | undefined {
  if (!(values instanceof CategoricalVector)) return undefined;
  return CategoricalVector.encode(values.dtype, sequence(values.categories.length));
}

/** An array is a list of keys, unless it can only be one plain value for each row. */
function isListOfKeys(data: Groupable, by: unknown): by is readonly unknown[] {
  if (!Array.isArray(by)) return false;
  if (by.length !== data.length)
    return by.length === 0 || by.some((key) => typeof key === 'string' || isKeyValues(key));
  const names: readonly unknown[] = knownNames(data);
  return by.some(isKeyValues) || (by.length > 0 && by.every((key) => names.includes(key)));
}

function isKeyValues(key: unknown): boolean {
  return isListLike(key) || key instanceof Map || key instanceof Grouper || typeof key === 'function';
}

function findKey(data: Groupable, key: unknown): FoundKey[] {
  if (typeof key === 'function' || key instanceof Map) {
    return [{ name: data.index.name, values: mapValues(data.index.values, key as never, false) }];
  }
  if (key instanceof Grouper) return [grouperKey(data, key)];
  if (key instanceof Index) return key.levels.map((_, place) => levelKey(key, place));
  if (key instanceof Series) {
    const own = data instanceof DataFrame && data.vectors[data.columns.indexOf(key.name as string)] === key.values;
    const column = own ? (key.name as string) : undefined;
    return [{ name: key.name, values: conformTo('groupby', data.index, key), column }];
  }
  return [isListLike(key) ? { name: null, values: toVector(key) } : namedKey('groupby', data, String(key))];
}

/** The level at `place` of an index. */
export function levelKey(index: Index, place: number): FoundKey {
  return { name: index.names[place], values: index.levels[place] };
}

function columnNames(data: Groupable): readonly string[] {
  return data instanceof DataFrame ? data.columns : [];
}

function knownNames(data: Groupable): string[] {
  return [...columnNames(data), ...data.index.names.filter((name) => name !== null)];
}
