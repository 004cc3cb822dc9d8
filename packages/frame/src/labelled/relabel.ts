import { checkChoice, isPlainObject } from '@spanframe/kernels';
import type { Index } from '../index/base-index.ts';
import { createIndex, indexOfLevels } from '../index/create-index.ts';
import { type Level, levelPosition } from '../index/names.ts';
import { type Mapping, renameLabels } from '../series/map-values.ts';
import { Series } from '../series/series.ts';

/** The options of renaming labels. */
export interface RelabelOptions {
  /** The one level whose labels change; all by default. */
  level?: Level;
  /** Whether a key of the mapping that is no label throws; it is ignored by default. */
  errors?: 'raise' | 'ignore';
}

/** An index whose labels are changed by a mapping or a function. */
export function relabel(
  index: Index,
  mapper: Mapping | ((label: never) => unknown),
  { level, errors = 'ignore' }: RelabelOptions,
): Index {
  const only = level === undefined ? undefined : levelPosition('rename', index.names, level);
  if (checkChoice('rename', 'errors', errors, ['raise', 'ignore']) === 'raise' && typeof mapper !== 'function') {
    const labels = index.levels[only ?? 0];
    createIndex(isPlainObject(mapper) ? labels.astype('string') : labels).findLabels(
      'rename',
      new Series(mapper).index,
    );
  }
  const levels = index.levels.map((labels, place) =>
    only === undefined || only === place ? renameLabels(labels, mapper) : labels,
  );
  return indexOfLevels(levels, index.names);
}
