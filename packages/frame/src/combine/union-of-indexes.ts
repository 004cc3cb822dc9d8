import { concatVectors } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';

/** The labels of any of several indexes, each once. Indexes that are all equal stay as they are. */
export function unionOfIndexes(operation: string, indexes: readonly Index[], sort: boolean): Index {
  const filled = indexes.filter((index) => index.length > 0);
  const [first, ...others] = filled.length > 0 ? filled : indexes;
  const names = first.names.map((name, level) => (others.every((index) => index.names[level] === name) ? name : null));
  if (others.every((index) => index.equals(first)))
    return names.every((name, level) => name === first.names[level]) ? first : first.rename(names);
  const parts = filled.map((index) => index.values);
  const labels = concatVectors(operation, parts).unique();
  return first.withLabels(sort ? labels.sortValues() : labels, names);
}
