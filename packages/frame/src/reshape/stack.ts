import { checkOptions, OptionError, sequence, showValue, ValueError } from '@spanframe/kernels';
import { isListLike } from '@spanframe/vectors';
import { joinColumns } from '../frame/axis.ts';
import { columnIndex, columnsWhere, frameOf, labelsAsNames, type NamedColumn, namedColumns } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import { joinLevels } from '../frame/from-index.ts';
import { subsetOf } from '../frame/rows.ts';
import type { AsSchema, ColumnNames, Schema } from '../frame/schema.ts';
import { RangeIndex } from '../index/range-index.ts';
import { productPositions } from '../multi-index/product.ts';
import { Series } from '../series/series.ts';

/** The options of `melt`. */
export interface MeltOptions<S = Schema> {
  /** The columns that are repeated beside each value. */
  idVars?: ColumnNames<S>;
  /** The columns that become rows; all the others by default. */
  valueVars?: ColumnNames<S>;
  /** The name of the column of names; `variable` by default. */
  varName?: string;
  /** The name of the column of values; `value` by default. */
  valueName?: string;
  /** Numbers the rows from zero (the default), instead of repeating their labels. */
  ignoreIndex?: boolean;
}

type Given<O, K extends string, Default> = O extends { readonly [P in K]: infer V }
  ? (V extends readonly (infer N)[] ? N : V) & string
  : Default;

/** The columns that `melt` gives under the options `O`. */
export type MeltedSchema<S extends Schema, O> = AsSchema<
  Pick<S, Given<O, 'idVars', never> & keyof S> &
    Record<Given<O, 'varName', 'variable'>, 'string'> &
    Record<Given<O, 'valueName', 'value'>, Schema[string]>
>;

/** Every cell, row after row, with the name of its column as an inner level. */
export function stack(frame: DataFrame): Series {
  const [rows, columns] = productPositions('stack', [frame.length, frame.columns.length]);
  const cells = joinColumns('stack', frame.vectors).gather(rows.map((row, at) => columns[at] * frame.length + row));
  return new Series(cells, { index: joinLevels([frame.index.pick(rows), columnIndex(frame).pick(columns)]) });
}

/** Lays a wide table out long: a row for each cell, column after column. */
export function melt(frame: DataFrame, options?: MeltOptions): DataFrame {
  const known = ['idVars', 'valueVars', 'varName', 'valueName', 'ignoreIndex'] as const;
  const {
    idVars = [],
    valueVars,
    varName = 'variable',
    valueName = 'value',
    ignoreIndex = true,
  } = checkOptions('melt', options, known);
  if (isListLike(varName)) throw new OptionError(`melt: varName is ${showValue(varName)}; use one name.`);
  if (frame.has(valueName))
    throw new ValueError(`melt: there already is a column ${showValue(valueName)}. Give another valueName.`);
  const ids = subsetOf('melt', frame, idVars);
  const values = columnsWhere(subsetOf('melt', frame, valueVars), (_, name) => !ids.has(name));
  const [columns, rows] = productPositions('melt', [values.columns.length, frame.length]);
  return frameOf(
    [
      ...namedColumns(ids).map(([name, column]): NamedColumn => [name, column.gather(rows)]),
      [String(varName), columnIndex(values).values.gather(columns)],
      [String(valueName), joinColumns('melt', values.vectors)],
    ],
    ignoreIndex ? new RangeIndex(rows.length) : frame.index.pick(rows),
  );
}

/** Rows as columns and columns as rows. */
export function transpose(frame: DataFrame): DataFrame {
  const cells = joinColumns('transpose', frame.vectors);
  const row = (at: number) => cells.gather(sequence(frame.columns.length, at, frame.length));
  return frameOf(
    labelsAsNames(frame.index.values).map((name, at) => [name, row(at)]),
    columnIndex(frame),
  );
}
