import {
  checkLength,
  checkOptions,
  concatValues,
  DtypeError,
  isPlainObject,
  LookupError,
  type Selection,
  type Side,
} from '@spanframe/kernels';
import {
  type ArrayInput,
  type BooleanVector,
  heldVector,
  isListLike,
  missingVector,
  type RowSelector,
  Slice,
  Tuple,
  TupleDtype,
  TupleVector,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import type { DataFrame } from '../frame/data-frame.ts';
import { Index } from '../index/base-index.ts';
import { missingLabel } from '../index/missing-label.ts';
import { type Level, levelPositions, type Name, toName } from '../index/names.ts';
import type { SetOperation, SetSort } from '../index/set-operations.ts';
import { foundPositions, isOpen, isSingle, isSpan, keyItems, rowsByLevel, withoutFixedLevels } from './level-keys.ts';
import { dropLevels, keepLevels, reorderLevels, type SwapOptions, swapLevels } from './levels.ts';
import { productPositions } from './product.ts';
import { checkNames, type MultiIndexOptions, readLevels, readTuples } from './read-levels.ts';

/**
 * An index with several levels: each label is a tuple. A key may give only the outer levels.
 *
 * @example
 * const index = MultiIndex.fromProduct([['SFO', 'JFK'], [2023, 2024]], { names: ['origin', 'year'] });
 * index.getLoc(tuple('JFK', 2023)); // 2
 * index.getLoc('JFK'); // Int32Array [2, 3]
 */
export class MultiIndex extends Index<'tuple'> {
  readonly #names: readonly Name[];
  /** The index of the outer levels for each depth, kept for the hash table that it builds. */
  readonly #outer: Index[] = [];

  /** An index of tuples or arrays of one length. */
  constructor(tuples: ArrayInput, options?: MultiIndexOptions) {
    const { names = tuples instanceof MultiIndex ? tuples.names : undefined } = checkOptions('MultiIndex', options, [
      'names',
    ]);
    super(readTuples(tuples, names));
    this.#names = this.levels.map((_, level) => toName(names?.[level]));
  }

  /** The index with a level for each list, all of one length. */
  static fromArrays(arrays: Iterable<ArrayInput>, options?: MultiIndexOptions): MultiIndex {
    const { levels, names } = readLevels('fromArrays', arrays, options);
    for (const [at, { length }] of levels.entries()) checkLength('fromArrays', `level ${at}`, length, levels[0].length);
    return new MultiIndex(new TupleVector(levels), { names });
  }

  /** The index of every combination of some lists; the last one changes fastest. */
  static fromProduct(lists: Iterable<ArrayInput>, options?: MultiIndexOptions): MultiIndex {
    const { levels, names } = readLevels('fromProduct', lists, options);
    const lengths = levels.map(({ length }) => length);
    const parts = productPositions('fromProduct', lengths).map((positions, at) => levels[at].gather(positions));
    return new MultiIndex(new TupleVector(parts), { names });
  }

  /** The index of tuples or arrays of one length. */
  static fromTuples(tuples: ArrayInput, options?: MultiIndexOptions): MultiIndex {
    const index = new MultiIndex(tuples, options);
    if (options?.names) checkNames('fromTuples', options.names, index.nlevels);
    return index;
  }

  /** The index with a level for each column. */
  static fromFrame({ vectors, columns }: DataFrame, options?: MultiIndexOptions): MultiIndex {
    return MultiIndex.fromArrays(vectors, { names: checkOptions('fromFrame', options, ['names']).names ?? columns });
  }

  /** The name of each level. */
  override get names(): readonly Name[] {
    return this.#names;
  }

  /** For each level, its label in every row. */
  override get levels(): readonly Vector[] {
    return (this.labels as TupleVector).parts;
  }

  /** The index without some levels; a plain one if a single level is left. */
  droplevel(level: Level | readonly Level[] = 0): Index {
    return dropLevels(this, level);
  }

  /** The index with two levels exchanged; the innermost two by default. */
  swaplevel(options?: SwapOptions): MultiIndex {
    return swapLevels(this, checkOptions('swaplevel', options, ['i', 'j'])) as MultiIndex;
  }

  /** The index with its levels in another order. */
  reorderLevels(order: readonly Level[]): MultiIndex {
    return reorderLevels(this, order) as MultiIndex;
  }

  /** The same labels with all the levels renamed, those given as `level`, or those that an object names. */
  override rename(
    name: Name | readonly Name[] | Readonly<Record<string, Name>>,
    options?: { level?: Level | readonly Level[] },
  ): this {
    const { level = [...this.names.keys()] } = checkOptions('rename', options, ['level']);
    if (isPlainObject(name))
      return this.rename(
        this.names.map((old) => (old !== null && Object.hasOwn(name, old) ? (name[old] as Name) : old)),
      );
    const places = levelPositions('rename', this.names, level);
    const given = checkNames('rename', [name].flat() as Name[], places.length);
    const names = this.names.map((old, place) => (places.includes(place) ? given[places.indexOf(place)] : old));
    return new MultiIndex(this.labels, { names }) as this;
  }

  /** Whether each label is among some tuples or arrays; with `level`, whether that part of it is among some values. */
  override isin(values: ArrayInput, options?: { level?: Level }): BooleanVector {
    const { level } = checkOptions('isin', options, ['level']);
    if (level !== undefined) return this.getLevelValues(level).isin(values);
    return super.isin(Array.isArray(values) ? asKeys(values) : values);
  }

  /** Arrays in a list of labels are tuples. */
  override toLabels(list: ArrayInput): Vector {
    const items = heldVector(list) ?? (isListLike(list) ? [...list] : list);
    if (!Array.isArray(items)) return toVector(items);
    if (items.length === 0) return missingVector(this.dtype, 0);
    return toVector(items, items.some(Array.isArray) ? new TupleDtype(null) : undefined);
  }

  /** A key gives a label for the outer levels or for all; in a tuple, a slice, list or mask may stand for a label. */
  override findLabel(label: unknown): number | RowSelector | undefined {
    if (isListLike(label)) return super.findLabel(label);
    const items = keyItems(label);
    if (items.length === 0 || items.length > this.nlevels) return undefined;
    const exact = items.every((item, at) => isSingle(item) && !isSpan(this, at, item))
      ? this.#findExactly(items)
      : undefined;
    if (exact !== undefined) return items.length < this.nlevels ? foundPositions(exact) : exact;
    // A level may know a label that is not equal to any of its own, such as a point in an interval.
    const plain = (item: unknown, at: number) => isSingle(item) && this.getLevelValues(at).constructor === Index;
    return items.every(plain) ? undefined : rowsByLevel(this, [...items.keys()], items);
  }

  /** The keys of a list may give different numbers of levels. */
  override findLabels(operation: string, list: ArrayInput): Int32Array {
    const held = heldVector(list);
    if (held instanceof TupleVector) return super.findLabels(operation, held);
    if (held) return this.#outerLevels(1).findLabels(operation, held);
    const keys = asKeys(list);
    if (keys.every((key) => key instanceof Tuple && key.items.length === this.nlevels))
      return super.findLabels(operation, keys);
    const rowsOf = (key: unknown) => {
      const found = this.findLabel(key);
      if (found === undefined) throw missingLabel(operation, this.labels, key);
      return foundPositions(found);
    };
    return concatValues(keys.map(rowsOf));
  }

  /** A bound may give only the outer levels. */
  override sliceBound(label: unknown, side: Side): number {
    const items = keyItems(label);
    if (items.length > this.nlevels)
      throw new LookupError(`slice: ${label} has more parts than the ${this.nlevels} levels.`);
    if (items.length === 1) return this.#outerLevels(1).sliceBound(items[0], side);
    return items.length < this.nlevels
      ? this.#outerLevels(items.length).sliceBound(label, side)
      : super.sliceBound(label, side);
  }

  /** The levels that the key fixes to one label are dropped, unless it narrows another with a slice or a list. */
  override pickByKey(key: unknown, rows: RowSelector): Index {
    const items = keyItems(key);
    const fixes = !(key instanceof Slice) && items.every((item) => isSingle(item) || isOpen(item));
    return fixes ? withoutFixedLevels(this, rows, [...items.keys()], items) : this.pick(rows);
  }

  /** Keys to drop may give only the outer levels. */
  override rowsWithout(labels: unknown, options: { level?: Level; errors?: 'raise' | 'ignore' }): Selection {
    if (options.level !== undefined || options.errors !== 'ignore') return super.rowsWithout(labels, options);
    const present = asKeys(isListLike(labels) ? labels : [labels]).filter((key) => this.has(key));
    return super.rowsWithout(present, {});
  }

  protected override combine(operation: SetOperation, other: ArrayInput, sort: SetSort): Index {
    const labels = other instanceof Index ? other : this.toLabels(other);
    if (labels instanceof Index || labels instanceof TupleVector || labels.length === 0)
      return super.combine(operation, labels, sort);
    throw new DtypeError(`${operation}: expected a MultiIndex or a list of tuples, not ${labels.dtype}.`);
  }

  #outerLevels(depth: number): Index {
    this.#outer[depth] ??= keepLevels(this, [...this.names.keys()].slice(0, depth));
    return this.#outer[depth];
  }

  #findExactly(items: readonly unknown[]): number | RowSelector | undefined {
    if (items.length === 1) return this.#outerLevels(1).findLabel(items[0]);
    const key = new Tuple(items);
    return items.length < this.nlevels ? this.#outerLevels(items.length).findLabel(key) : super.findLabel(key);
  }
}

function asKeys(list: ArrayInput): unknown[] {
  return Array.from(list, (key) => (Array.isArray(key) ? new Tuple(key) : key));
}
