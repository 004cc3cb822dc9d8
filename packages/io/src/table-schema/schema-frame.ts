import { DataFrame, distinctNames, type Index, indexOfLevels, RangeIndex, withFrequency } from '@spanframe/frame';
import type { Vector } from '@spanframe/vectors';
import { keyNames } from './check-schema.ts';
import type { SchemaExtras, TableSchema } from './types.ts';

type Level = NonNullable<SchemaExtras['index']>[number];

/** The levels of the index of table JSON: those that Spanframe recorded, or else the primary key. */
export function indexLevels({ spanframe, primaryKey, pandas_version }: TableSchema): readonly Level[] {
  const key = keyNames(primaryKey);
  const unnamed = (field: string) =>
    pandas_version !== undefined && (key.length === 1 ? field === 'index' : /^level_\d+$/.test(field));
  return spanframe?.index ?? key.map((field) => ({ field, name: unnamed(field) ? null : field }));
}

/** The frame of named columns, of which `levels` make the index. */
export function frameWithLevels(
  columns: readonly (readonly [string, Vector])[],
  length: number,
  levels: readonly Level[],
  extras: SchemaExtras | undefined,
): DataFrame {
  const names = distinctNames(columns.map(([name]) => name));
  const present = levels.filter(({ field }) => names.includes(field));
  const labels = present.map(({ field }) => columns[names.indexOf(field)][1]);
  const index =
    labels.length > 0
      ? restore(
          indexOfLevels(
            labels,
            present.map(({ name }) => name),
          ),
          extras,
        )
      : new RangeIndex(length);
  const isColumn = (_: unknown, at: number) => !present.some(({ field }) => field === names[at]);
  return DataFrame.fromColumns(
    names.filter(isColumn),
    columns.filter(isColumn).map(([, vector]) => vector),
    index,
  );
}

function restore(index: Index, extras: SchemaExtras | undefined): Index {
  if (!extras?.range) return withFrequency(index, extras?.freq);
  const { start, step } = extras.range;
  const stop = start + index.length * step;
  const range = Number.isSafeInteger(stop) ? new RangeIndex(start, stop, step, { name: index.name }) : index;
  return range.equals(index) ? range : index;
}
