import { DtypeError, isMissing, isPlainObject, showValue } from '@spanframe/kernels';
import { type ArrayInput, toVector, type Vector } from '@spanframe/vectors';
import { createIndex } from '../index/create-index.ts';
import { conformTo } from '../labelled/reindex.ts';
import { Series } from './series.ts';

/** What `map` takes besides a function: old values to new ones. */
export type Mapping = Map<unknown, unknown> | Record<string, unknown> | Series;

/** The new value for each of a column, through a function or a mapping. What a mapping lacks becomes missing. */
export function mapValues(
  column: Vector,
  mapper: Mapping | ((value: never, row: number) => unknown),
  skipMissing: boolean,
): Vector {
  if (typeof mapper === 'function') {
    return toVector(
      column.toArray().map((value, row) => (skipMissing && value === null ? null : mapper(value as never, row))),
    );
  }
  if (typeof mapper !== 'object' || mapper === null || Array.isArray(mapper)) {
    throw new DtypeError(`Expected a function, an object, a Map or a Series to map with, not ${showValue(mapper)}.`);
  }
  // The keys of an object are always text.
  const keys = isPlainObject(mapper) ? column.astype('string') : column;
  return conformTo('map', createIndex(keys), mapper instanceof Series ? mapper : new Series(mapper));
}

/** The labels with those in a mapping, or all of them for a function, replaced. */
export function renameLabels(labels: Vector, mapper: Mapping | ((label: never) => unknown)): Vector {
  if (typeof mapper === 'function')
    return toVector(labels.toArray().map((label) => mapper(label as never)) as ArrayInput);
  const renamed = mapValues(labels, mapper, false).toArray({ bigint: true });
  if (renamed.every(isMissing)) return labels;
  return toVector(labels.toArray({ bigint: true }).map((label, row) => renamed[row] ?? label));
}
