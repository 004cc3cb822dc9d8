import {
  Bitmap,
  DtypeError,
  isMissing,
  LookupError,
  Selection,
  type Side,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import {
  type ArrayInput,
  BooleanVector,
  familyOf,
  heldVector,
  isListLike,
  type RowRange,
  type RowSelector,
  resolveRows,
  Slice,
  scalarVector,
  searchVector,
  selectedPositions,
  slice,
  sliceRange,
  splitByKind,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import type { Index } from './base-index.ts';
import { missingLabel } from './missing-label.ts';
import { type FillOptions, hasMethod, nearestLabels } from './nearest-label.ts';

/** The rows of one label: a position if it names a single row, and `undefined` if it names none. */
export function findLabel(index: Index, label: unknown): number | RowSelector | undefined {
  if (isListLike(label)) throw new DtypeError(`Expected one label, not the list ${showValue(label)}.`);
  if (!isMissing(label) && !familyOf(label)) return undefined;
  const { right } = index.matchLabels(scalarVector(label));
  return right.length > 1 ? right : right[0] < 0 ? undefined : right[0];
}

/** The position of each target in an index without repeats, or -1. */
export function getIndexer(operation: string, index: Index, target: ArrayInput, options: FillOptions): Int32Array {
  const fills = hasMethod(operation, options);
  if (!index.isUnambiguous) {
    throw new ValueError(
      `${operation}: the index has repeated or overlapping labels. Use getIndexerNonUnique(), or drop them.`,
    );
  }
  if (fills) return nearestLabels(operation, index.values, index.toLabels(target), options);
  if (!Array.isArray(target) || index.nlevels > 1) return index.matchLabels(index.toLabels(target)).right;
  const rows = new Int32Array(target.length);
  for (const { values, places } of splitByKind(target)) {
    for (const [at, row] of index.matchLabels(values).right.entries()) rows[places?.[at] ?? at] = row;
  }
  return rows;
}

/** The positions of every match of each target, with -1 for none; and the targets that have none. */
export function getIndexerNonUnique(index: Index, targets: Vector): [Int32Array, Int32Array] {
  const { left, right } = index.matchLabels(targets);
  return [right, left.filter((_, at) => right[at] < 0)];
}

/** The rows of each of a list of labels, all of which must exist. */
export function findLabels(operation: string, index: Index, list: ArrayInput): Int32Array {
  const targets = index.toLabels(list);
  const { left, right } = index.matchLabels(targets);
  const absent = right.indexOf(-1);
  if (absent >= 0) throw missingLabel(operation, index.values, targets.get(left[absent], { bigint: true }));
  return right;
}

/** Where a slice by label starts (`left`) or ends (`right`). On a sorted index the label need not exist. */
export function sliceBound(index: Index, label: unknown, side: Side): number {
  const found = index.findLabel(label);
  if (found === undefined) {
    const increasing = index.isMonotonicIncreasing;
    if (!increasing && !index.isMonotonicDecreasing)
      throw missingLabel('slice of an unsorted index', index.values, label);
    return searchVector('slice', index.values, scalarVector(label), side, !increasing)[0];
  }
  const rows = typeof found === 'number' ? [found] : selectedPositions(found);
  const [first, last] = [rows[0], rows[rows.length - 1]];
  if (last - first !== rows.length - 1) {
    throw new LookupError(`slice: the label ${showValue(label)} is in several places. Sort the index first.`);
  }
  return side === 'left' ? first : last + 1;
}

/** The start and stop, by position, of a slice by label. Both labels are included. */
export function sliceLocs(index: Index, start: unknown, end: unknown, step: number): [number, number] {
  const [first, last] = step < 0 ? [end, start] : [start, end];
  const from = first === null || first === undefined ? 0 : index.sliceBound(first, 'left');
  const to = last === null || last === undefined ? index.length : index.sliceBound(last, 'right');
  if (step > 0) return [from, to];
  // Going backward, -1 would mean the last row.
  const before = (position: number) => (position === 0 ? -index.length - 1 : position - 1);
  return [before(to), before(from)];
}

/** The rows of a slice by label. */
export function sliceRows(index: Index, { start, stop, step }: Slice): RowRange {
  return sliceRange(slice(...sliceLocs(index, start, stop, step), step), index.length);
}

/** The rows that `loc` picks with a label, a slice, a mask or a list of labels. */
export function locateRows(index: Index, key: unknown): number | RowSelector {
  if (key instanceof Slice) return index.findSlice(key);
  if (!isListLike(key)) {
    const found = index.findLabel(key);
    if (found === undefined) throw missingLabel('loc', index.values, key);
    return found;
  }
  const mask = asMask(key);
  if (!mask) return index.findLabels('loc', key);
  const labels = (key as { index?: Index }).index;
  return resolveRows(
    'loc',
    labels && !labels.equals(index) ? mask.gather(findLabels('loc', labels, index)) : mask,
    index.length,
  );
}

/** The rows that are left when `labels` are dropped. */
export function rowsWithout(index: Index, labels: unknown, errors: 'raise' | 'ignore'): Selection {
  const dropped = new Uint8Array(index.length);
  const list = isListLike(labels) ? labels : [labels];
  const rows = errors === 'raise' ? index.findLabels('drop', list) : index.matchLabels(index.toLabels(list)).right;
  for (const row of rows) if (row >= 0) dropped[row] = 1;
  return new Selection(Bitmap.from(index.length, (row) => dropped[row] === 0));
}

function asMask(key: ArrayInput): BooleanVector | undefined {
  const vector =
    Array.isArray(key) && key.some((item) => typeof item === 'boolean') ? toVector(key) : heldVector(key)?.decoded();
  return vector instanceof BooleanVector ? vector : undefined;
}
