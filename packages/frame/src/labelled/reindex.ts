import { type ArrayInput, gatherFilled, heldVector, representAll, type Vector } from '@spanframe/vectors';
import { joinIndexes } from '../index/align.ts';
import type { Index } from '../index/base-index.ts';
import { toIndex } from '../index/create-index.ts';
import { getIndexer } from '../index/locate.ts';
import type { Level } from '../index/names.ts';
import { FILL_OPTIONS, type FillOptions, hasMethod } from '../index/nearest-label.ts';

/** The options of `reindex`. */
export interface ReindexOptions extends FillOptions {
  /** What to put where a label has no row; missing by default. */
  fillValue?: unknown;
  /** The level of the new labels to look up, which spreads the rows over a `MultiIndex`. */
  level?: Level;
}

/** The names of {@link ReindexOptions}. */
export const REINDEX_OPTIONS: readonly (keyof ReindexOptions)[] = [...FILL_OPTIONS, 'fillValue', 'level'];

/** The new index for `labels`, and how to bring a column to it. */
export function planReindex(
  index: Index,
  labels: ArrayInput,
  options: ReindexOptions,
): { index: Index; move(column: Vector): Vector } {
  const target = targetIndex(index, labels);
  if (!hasMethod('reindex', options) && index.equals(target)) return { index: target, move: (column) => column };
  const keys = options.level === undefined ? target : target.getLevelValues(options.level);
  const rows = getIndexer('reindex', index, keys, options);
  return { index: target, move: (column) => gatherFilled('reindex', column, rows, options.fillValue) };
}

/** The column of a labelled operand in the order of `index`, missing where it has no such label. */
export function conformTo(
  operation: string,
  index: Index,
  other: { readonly index: Index; readonly values: Vector },
): Vector {
  if (other.index.equals(index)) return other.values;
  const levelled = other.index.nlevels !== index.nlevels && other.index.length > 0;
  const rows = levelled
    ? joinIndexes(operation, index, other.index, 'left', false).right
    : getIndexer(operation, other.index, index, {});
  return other.values.gather(rows as Int32Array);
}

/** A plain list takes on the names of the index, and its dtype if it has no present value of its own. */
function targetIndex(index: Index, labels: ArrayInput): Index {
  if (heldVector(labels) && 'name' in labels) return toIndex(labels);
  const given = index.toLabels(labels);
  const typed = given.nullCount === given.length ? representAll(index.dtype, given) : undefined;
  return index.withLabels(typed ?? given);
}
