import { checkLength, DtypeError } from '@spanframe/kernels';
import { type ArrayInput, isListLike, StringVector, text, toVector, type Vector } from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import { alignIndexes } from '../index/align.ts';
import type { JoinKind } from '../join/join-rows.ts';
import { conformTo } from '../labelled/reindex.ts';
import { Series } from '../series/series.ts';

/** The options of `str.cat`. */
export interface CatOptions {
  /** What goes between the parts; nothing by default. */
  sep?: string | null;
  /** What stands for a missing part. Without it a row with one is missing, or left out of a single result. */
  naRep?: string | null;
  /** How the labels of other Series are joined to these; a left join by default. */
  join?: JoinKind;
}

/** A column as text: strings, categories of strings, or nothing but missing values. */
export function asText(operation: string, column: Vector): StringVector {
  const plain = column.decoded();
  if (plain instanceof StringVector || plain.nullCount === plain.length) return plain.astype('string');
  throw new DtypeError(`${operation}: expected text, not ${plain.dtype}. Use astype('string') first.`);
}

/** Joins all rows into one string. */
export function joinAll(column: StringVector, { sep, naRep }: CatOptions): string {
  const parts = column.toArray().map((value) => value ?? naRep ?? null);
  return parts.filter((part) => part !== null).join(text.checkText('str.cat', 'sep', sep ?? ''));
}

/** Joins each row to the same row of other columns: a list, a Series, a frame, or a list of those. */
export function joinColumns(
  series: Series,
  others: ArrayInput | DataFrame,
  { sep, naRep, join = 'left' }: CatOptions,
): Series {
  if (typeof others === 'string')
    throw new DtypeError('str.cat: the first argument is other columns. Give a separator as { sep }.');
  const given = columnsOf(others);
  const labelled = given.filter((column) => column instanceof Series);
  const combined = labelled
    .map(({ index }) => index)
    .reduce(
      (a, b) => alignIndexes('str.cat', a, b, join === 'inner' ? join : 'outer').index,
      labelled[0]?.index ?? series.index,
    );
  const index = join === 'left' ? series.index : alignIndexes('str.cat', series.index, combined, join).index;
  const parts = [series, ...given.map((column) => (column instanceof Series ? column : positional(series, column)))];
  const columns = parts.map(
    (part): Vector => asText('str.cat', conformTo('str.cat', index, part)).fillna(naRep ?? null),
  );
  return series.withValues(
    columns.reduce((joined, column) => joined.add(text.checkText('str.cat', 'sep', sep ?? '')).add(column)),
    index,
  );
}

function columnsOf(others: ArrayInput | DataFrame): ArrayInput[] {
  if (others instanceof DataFrame) return others.columns.map((name) => others.col(name));
  return Array.isArray(others) && others.length > 0 && others.every(isListLike) ? others : [others];
}

function positional(series: Series, list: ArrayInput): Series {
  const values = toVector(list);
  checkLength('str.cat', 'the other column', values.length, series.length);
  return series.withValues(values);
}
