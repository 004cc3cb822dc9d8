import { checkOptions, showValue, ValueError } from '@spanframe/kernels';
import { gatherFilled, type Vector } from '@spanframe/vectors';
import { joinPieces } from '../groupby/apply.ts';
import { type Groupable, mapSeries } from '../groupby/columns.ts';
import type { Index } from '../index/base-index.ts';
import { createIndex } from '../index/create-index.ts';
import { type InterpolateOptions, interpolateColumn } from '../labelled/interpolate.ts';
import type { Resampled } from './resampled.ts';

/** How the times of one part of the data relate to its new ones. */
interface Sampling {
  /** The times that the data has, in order. */
  readonly known: Index;
  /** The row of the data for each of them. */
  readonly rows: Int32Array;
  readonly targets: Vector;
}

/** The value at each new time: of the row at that very time, or of a neighbour no more than `limit` new rows away. */
export function upsample(
  resampled: Resampled,
  method: 'asfreq' | 'ffill' | 'bfill' | 'nearest',
  options?: { limit?: number; fillValue?: unknown },
): Groupable {
  const { limit, fillValue } = checkOptions(method, options, [method === 'asfreq' ? 'fillValue' : 'limit']);
  const search = method === 'asfreq' ? {} : { method, limit };
  return sampleColumns(method, resampled, ({ known, rows, targets }) => {
    const sources = known.getIndexer(targets, search).map((place) => (place < 0 ? -1 : rows[place]));
    return (column) => gatherFilled(method, column, sources, fillValue);
  });
}

/** The value at each new time, on the line between its neighbours among both the old and the new times. */
export function interpolateBins(resampled: Resampled, given?: InterpolateOptions): Groupable {
  const options = checkOptions('interpolate', given, ['method', 'limit', 'limitArea', 'limitDirection']);
  return sampleColumns('interpolate', resampled, ({ known, rows, targets }) => {
    const all = createIndex(known.values.concatSame([targets]).unique().sortValues());
    const sources = known.getIndexer(all).map((place) => (place < 0 ? -1 : rows[place]));
    const wanted = all.getIndexer(targets);
    return (column) => interpolateColumn(column.gather(sources), all, options).gather(wanted);
  });
}

function sampleColumns(
  operation: string,
  { parts, values, indexOf }: Resampled,
  plan: (sampling: Sampling) => (column: Vector) => Vector,
): Groupable {
  const steps = parts.map(({ points, targets, rows }) => {
    const order = points.argsort().subarray(0, points.length - points.nullCount);
    const known = createIndex(points.gather(order));
    if (!known.isUnique) {
      const repeated = showValue(known.iloc(known.duplicated()).iloc(0));
      throw new ValueError(`${operation}: several rows have the time ${repeated}. Use a reduction such as last().`);
    }
    return plan({ known, rows: rows ? order.map((place) => rows[place]) : order, targets });
  });
  return mapSeries(
    values,
    indexOf(({ targets }) => targets),
    (series) =>
      joinPieces(
        operation,
        steps.map((step) => step(series.values)),
      ),
  );
}
