import { checkChoice, DtypeError, ValueError } from '@spanframe/kernels';
import { type InterpolateSettings, interpolate, isNumericDtype, type Vector } from '@spanframe/vectors';
import type { Index } from '../index/base-index.ts';

/** The options of `interpolate`. */
export interface InterpolateOptions extends InterpolateSettings {
  /** Spaces the rows evenly (`linear`, the default) or by their labels (`index`, `values`, `time`). */
  method?: 'linear' | 'index' | 'values' | 'time';
}

/** Fills the missing values of a column on straight lines. */
export function interpolateColumn(
  column: Vector,
  index: Index,
  { method = 'linear', ...settings }: InterpolateOptions,
): Vector {
  if (checkChoice('interpolate', 'method', method, ['linear', 'index', 'values', 'time']) === 'linear') {
    return interpolate(column, settings);
  }
  const timed = ['duration', 'timestamp', 'period'].includes(index.dtype.tag);
  if (!timed && (method === 'time' || !isNumericDtype(index))) {
    throw new DtypeError(`interpolate: method '${method}' cannot measure along an index of ${index.dtype}.`);
  }
  if (index.hasnans) throw new ValueError('interpolate: the index has missing labels. Drop them first.');
  const order = index.argsort();
  const labels = index.values.gather(order);
  const places = (timed ? labels.astype('int64') : labels).toArray({ bigint: true }) as number[];
  const along = (row: number, before: number, after: number) =>
    Number(places[row] - places[before]) / Number(places[after] - places[before]) || 0;
  const original = new Int32Array(order.length);
  for (const [place, row] of order.entries()) original[row] = place;
  return interpolate(column.gather(order), settings, along).gather(original);
}
