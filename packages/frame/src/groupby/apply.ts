import { DtypeError, isPlainObject, sequence, showValue, ValueError } from '@spanframe/kernels';
import { concatVectors, isListLike, repeatPositions, toVector, type Vector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import { Series } from '../series/series.ts';
import { type Groupable, mapSeries } from './columns.ts';
import { type Grouped, rowsByGroup } from './grouped.ts';
import { nestLabels, withoutEmptyGroups } from './grouping.ts';

/** A function of one group and its key. */
export type GroupFunction<D, R = unknown> = (group: D, key: unknown) => R;

/** Yields the key and the rows of each group of `data`. */
export function* eachGroup(grouped: Grouped, data: Groupable): IterableIterator<[key: unknown, group: Groupable]> {
  for (const [group, rows] of rowsByGroup(grouped).entries()) yield [grouped.labels.iloc(group), data.pick(rows)];
}

/** What a user's function returns for each group of `data`. */
export function mapGroups(
  operation: string,
  grouped: Grouped,
  data: Groupable,
  step: GroupFunction<Groupable>,
): unknown[] {
  if (typeof step !== 'function') throw new DtypeError(`${operation}: expected a function, not ${showValue(step)}.`);
  return Array.from(eachGroup(grouped, data), ([key, group]) => step(group, key));
}

/** Calls `reducer` on each column of each group, for one value each. An empty group gives a missing value. */
export function reduceWith(grouped: Grouped, reducer: (group: Series) => unknown): Groupable {
  const pieces = rowsByGroup(grouped);
  return mapSeries(grouped.values, grouped.labels, (series) => {
    const results = pieces.map((rows) => (rows.length > 0 ? reducer(series.pick(rows)) : null));
    if (!results.some(isListLike)) return toVector(results);
    throw new DtypeError('agg: the function must return one value for a group. Use transform() or apply() for more.');
  });
}

/** Calls `step` on each group that has rows, and puts the results together in the way that their kind suggests. */
export function applyToGroups(given: Grouped, step: GroupFunction<Groupable>): Groupable {
  const grouped = { ...given, ...withoutEmptyGroups(given) };
  const { values, labels } = grouped;
  const results = mapGroups('apply', grouped, values, step);
  if (results.length === 0) return values.head(0).withIndex(labels);
  const sample = results.find((result) => result !== null && result !== undefined);
  if (isPlainObject(sample)) return recordsToFrame(results as Record<string, unknown>[], grouped);
  if (!(sample instanceof Series || sample instanceof DataFrame)) {
    return new Series(toVector(results), { index: labels, name: values instanceof Series ? values.name : null });
  }
  const pieces = results.map((result) => checkAlike(sample, result ?? sample.head(0)));
  const isRow = (piece: Groupable) => piece.index.dtype.tag === 'string' && piece.index.equals(sample.index);
  if (values instanceof DataFrame && sample instanceof Series && pieces.every(isRow)) {
    const columns = [...sequence(sample.length)].map((row) =>
      joinPieces(
        'apply',
        pieces.map(({ vectors }) => vectors[0].sliceRows(row, row + 1)),
      ),
    );
    return DataFrame.fromColumns(sample.index.values.toText() as string[], columns, labels);
  }
  return stackPieces(grouped, pieces);
}

/** Results of the groups end to end. One without a present value has no say in the dtype. */
export function joinPieces(operation: string, pieces: readonly Vector[]): Vector {
  const typed = pieces.find((piece) => piece.nullCount < piece.length) ?? pieces[0] ?? toVector([]);
  const blank = (length: number) => typed.gather(new Int32Array(length).fill(-1));
  const parts = pieces.map((piece) => (piece.nullCount < piece.length ? piece : blank(piece.length)));
  return parts.length > 0 ? concatVectors(operation, parts) : typed;
}

function checkAlike(sample: Groupable, result: unknown): Groupable {
  if (sample instanceof Series && result instanceof Series) return result;
  const columns = (frame: unknown) => frame instanceof DataFrame && JSON.stringify(frame.columns);
  if (result instanceof DataFrame && columns(result) === columns(sample)) return result;
  throw new ValueError('apply: every group must give the same kind of result, and frames the same columns.');
}

function recordsToFrame(records: readonly (Record<string, unknown> | null)[], { labels }: Grouped): DataFrame {
  const names = [...new Set(records.flatMap((record) => Object.keys(record ?? {})))];
  const columns = names.map((name) => toVector(records.map((record) => record?.[name])));
  return DataFrame.fromColumns(names, columns, labels);
}

/** The rows of all results. Without `groupKeys`, results that keep the labels of their groups go back in place. */
function stackPieces(grouped: Grouped, pieces: readonly Groupable[]): Groupable {
  const [first] = pieces;
  const join = (part: (piece: Groupable) => Vector) => joinPieces('apply', pieces.map(part));
  const inner = first.index.withLabels(join(({ index }) => index.values));
  const sizes = pieces.map(({ length }) => length);
  const index = grouped.groupKeys ? nestLabels(grouped.labels, repeatPositions(sizes.length, sizes), inner) : inner;
  const columns = first.vectors.map((_, place) => join(({ vectors }) => vectors[place]));
  const result =
    first instanceof Series
      ? first.withValues(columns[0], index)
      : DataFrame.fromColumns(first.columns, columns, index);
  if (grouped.groupKeys) return result;
  const sources = rowsByGroup(grouped);
  if (!sources.every((rows, group) => grouped.rows.index.pick(rows).equals(pieces[group].index))) return result;
  return result.pick(toVector(sources.flatMap((rows) => [...rows])).argsort());
}
