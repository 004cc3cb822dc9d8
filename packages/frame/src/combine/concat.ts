import {
  checkChoice,
  checkLength,
  checkOptions,
  DtypeError,
  isPlainObject,
  OptionError,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import {
  type ArrayInput,
  concatVectors,
  isListLike,
  missingVector,
  repeatPositions,
  type Tag,
  type Vector,
} from '@spanframe/vectors';
import { type Axis, isAcross } from '../frame/axis.ts';
import {
  findColumn,
  frameOf,
  inColumn,
  joinNames,
  labelsAsNames,
  type NamedColumn,
  namedColumns,
} from '../frame/columns.ts';
import { DataFrame } from '../frame/data-frame.ts';
import { checkUnique } from '../frame/from-index.ts';
import type { Schema } from '../frame/schema.ts';
import type { Index } from '../index/base-index.ts';
import { indexOfLevels, toIndex } from '../index/create-index.ts';
import type { Name } from '../index/names.ts';
import { RangeIndex } from '../index/range-index.ts';
import { planReindex } from '../labelled/reindex.ts';
import { MultiIndex } from '../multi-index/multi-index.ts';
import { Series } from '../series/series.ts';
import { unionOfIndexes } from './union-of-indexes.ts';

/** The options of `concat`. */
export interface ConcatOptions {
  /** Puts the parts one below another (the default) or, with `1`, side by side. */
  axis?: Axis;
  /** On the other axis, keeps the labels of any part (the default) or only those of all. */
  join?: 'outer' | 'inner';
  /** Numbers the rows, or the columns, from zero. */
  ignoreIndex?: boolean;
  /** A label for each part: an outer level of the index, or the start of its column names. */
  keys?: ArrayInput;
  /** The names of the levels that `keys` makes, and optionally of the others. */
  names?: readonly Name[];
  /** Sorts the labels of the other axis. */
  sort?: boolean;
  /** Refuses row labels that repeat. */
  verifyIntegrity?: boolean;
}

type Part = Series | DataFrame;
type Parts<P> = Iterable<P | null> | ReadonlyMap<unknown, P | null> | Readonly<Record<string, P | null>>;
type Down = ConcatOptions & { axis?: 0 | 'index' | 'rows' };

/**
 * Puts Series or frames end to end, or side by side on their labels. The keys of an object or Map label the parts.
 *
 * @example
 * concat([january, february], { ignoreIndex: true });
 */
export function concat<T extends Tag>(parts: Parts<Series<T>>, options?: Down): Series<T>;
export function concat<S extends Schema>(parts: Parts<DataFrame<S>>, options?: Down): DataFrame<S>;
export function concat(parts: Parts<Part>, options?: ConcatOptions): DataFrame;
export function concat(given: Parts<Part>, options?: ConcatOptions): unknown {
  const known = ['axis', 'join', 'ignoreIndex', 'keys', 'names', 'sort', 'verifyIntegrity'] as const;
  const checked = checkOptions('concat', options, known);
  checkChoice('concat', 'join', checked.join, ['outer', 'inner', undefined]);
  checkChoice('concat', 'sort', checked.sort, [true, false, undefined]);
  if (checked.ignoreIndex && checked.keys) throw new OptionError('concat: ignoreIndex would discard the keys.');
  const { parts, keys } = readParts(given, checked.keys);
  return isAcross('concat', checked.axis) ? sideBySide(parts, keys, checked) : endToEnd(parts, keys, checked);
}

function readParts(given: unknown, wanted: ArrayInput | undefined): { parts: Part[]; keys?: Index } {
  const named = given instanceof Map ? given : isPlainObject(given) ? new Map(Object.entries(given)) : undefined;
  if (!named && (!isListLike(given) || given instanceof Series))
    throw new DtypeError('concat: expected a list, an object or a Map of Series or frames.');
  const labels = wanted ?? (named && [...named.keys()]);
  const all: unknown[] = named ? Array.from(labels ?? [], (key) => partNamed(named, key)) : [...(given as ArrayInput)];
  const present = [...all.keys()].filter((at) => all[at] !== null && all[at] !== undefined);
  if (present.length === 0) throw new ValueError('concat: there is nothing to put together.');
  const odd = present.find((at) => !(all[at] instanceof Series || all[at] instanceof DataFrame));
  if (odd !== undefined)
    throw new DtypeError(`concat: part ${odd} is ${showValue(all[odd])}, not a Series or a frame.`);
  const keys =
    Array.isArray(labels) && labels.some(Array.isArray) ? MultiIndex.fromTuples(labels) : labels && toIndex(labels);
  if (keys) checkLength('concat', 'the list of keys', keys.length, all.length);
  return { parts: present.map((at) => all[at] as Part), keys: keys?.iloc(present) };
}

function partNamed(named: Map<unknown, unknown>, key: unknown): unknown {
  if (named.has(key)) return named.get(key);
  throw new ValueError(`concat: there is no part with the key ${showValue(key)}.`);
}

function endToEnd(parts: readonly Part[], keys: Index | undefined, options: ConcatOptions): Part {
  const length = parts.reduce((total, part) => total + part.length, 0);
  const index = options.ignoreIndex ? new RangeIndex(length) : stackedLabels(parts, keys, options.names);
  if (options.verifyIntegrity) checkUnique('concat', index);
  if (parts.every((part) => part instanceof Series)) {
    const name = parts.every((part) => part.name === parts[0].name) ? parts[0].name : null;
    return new Series(
      concatVectors(
        'concat',
        parts.map((part) => part.values),
      ),
      { index, name },
    );
  }
  const frames = parts.map((part) => (part instanceof Series ? part.toFrame() : part));
  const union = [...new Set(frames.flatMap((frame) => frame.columns))];
  const names = options.join === 'inner' ? union.filter((name) => frames.every((frame) => frame.has(name))) : union;
  if (options.sort) names.sort();
  return DataFrame.fromColumns(
    names,
    names.map((name) => inColumn(name, () => stackedColumn(frames, name))),
    index,
  );
}

function stackedColumn(frames: readonly DataFrame[], name: string): Vector {
  const pieces = frames.map((frame): Vector | undefined => frame.vectors[findColumn(frame, name)]);
  const { dtype } = pieces.find((piece) => piece !== undefined) as Vector;
  return concatVectors(
    'concat',
    pieces.map((piece, at) => piece ?? missingVector(dtype, frames[at].length)),
  );
}

function stackedLabels(parts: readonly Part[], keys: Index | undefined, names: readonly Name[] | undefined): Index {
  const [first, ...rest] = parts.map((part) => part.index);
  const inner = rest.length > 0 ? first.append(rest) : first;
  if (!keys) return inner;
  const outer = keys.pick(
    repeatPositions(
      parts.length,
      parts.map((part) => part.length),
    ),
  );
  const all = [...(names ?? keys.names), ...(names && names.length > keys.nlevels ? [] : inner.names)];
  checkLength('concat', 'the list of names', all.length, keys.nlevels + inner.nlevels);
  return indexOfLevels([...outer.levels, ...inner.levels], all);
}

function sideBySide(parts: readonly Part[], keys: Index | undefined, options: ConcatOptions): DataFrame {
  const index = sharedLabels(
    parts.map((part) => part.index),
    options,
  );
  const prefixes = keys && labelsAsNames(keys.values);
  const onlySeries = parts.every((part) => part instanceof Series);
  let unnamed = 0;
  const columns = parts.flatMap((part, at) => {
    const frame = part instanceof Series ? part.toFrame(part.name ?? unnamed++) : part;
    if (!frame.index.equals(index))
      checkUnique('concat', frame.index, 'Parts side by side need distinct labels, or the same ones.');
    const { move } = planReindex(frame.index, index, {});
    const rename = (name: string) => (prefixes ? joinNames([prefixes[at], onlySeries ? '' : name]) : name);
    return namedColumns(frame).map(([name, column]): NamedColumn => [rename(name), move(column)]);
  });
  return frameOf(options.ignoreIndex ? columns.map(([, column], place) => [String(place), column]) : columns, index);
}

function sharedLabels(indexes: readonly Index[], { join, sort }: ConcatOptions): Index {
  // As in pandas, times come in order unless told otherwise.
  const timed = sort === undefined && indexes.every(({ dtype }) => dtype.tag === 'timestamp');
  const labels =
    join === 'inner'
      ? indexes.reduce((shared, index) => (shared.equals(index) ? shared : shared.intersection(index)))
      : unionOfIndexes('concat', indexes, timed);
  return sort && !labels.isMonotonicIncreasing ? labels.sortValues() : labels;
}
