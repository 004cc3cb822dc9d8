import { checkOptions, OptionError, shiftOptions, ValueError } from '@spanframe/kernels';
import { gatherFilled, type Vector, zipKeys } from '@spanframe/vectors';
import { joinColumns } from '../frame/axis.ts';
import {
  columnIndex,
  columnOrLevel,
  columnsWhere,
  frameOf,
  inColumn,
  joinNames,
  labelsAsNames,
  listOf,
  type NamedColumn,
  namedColumns,
} from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import { checkUnique, joinLevels } from '../frame/from-index.ts';
import type { ColumnNames, Schema } from '../frame/schema.ts';
import type { Index } from '../index/base-index.ts';
import { createIndex, indexOfLevels } from '../index/create-index.ts';
import { type Level, levelPositions } from '../index/names.ts';
import { otherLevels } from '../multi-index/levels.ts';
import { productPositions } from '../multi-index/product.ts';
import { Series } from '../series/series.ts';
import { emptyGrid, observedAxis } from './grid.ts';

/** The options of `unstack`. */
export interface UnstackOptions {
  /** What to put in a cell that no row fills; missing by default. */
  fillValue?: unknown;
  /** Puts the rows and the new columns in order (the default), instead of in order of appearance. */
  sort?: boolean;
}

/** The options of `pivot`. */
export interface PivotOptions<S = Schema> {
  /** The columns whose values name the new columns. */
  columns: ColumnNames<S>;
  /** The columns whose values label the rows; the present index by default. */
  index?: ColumnNames<S>;
  /** The columns that fill the cells; all the others by default. Unless it is one name, it starts each new name. */
  values?: ColumnNames<S>;
}

/** Turns levels of the index into columns. With no level left for the rows, a frame gives a Series. */
export function unstack(
  source: Series | DataFrame,
  level?: Level | readonly Level[] | UnstackOptions,
  options?: UnstackOptions,
): DataFrame | Series {
  const [levels = -1, rest] = shiftOptions<Level | readonly Level[], UnstackOptions>(level, options);
  const checked = checkOptions('unstack', rest, ['fillValue', 'sort']);
  const { index } = source;
  const moved = levelPositions('unstack', index.names, levels);
  if (otherLevels(index, moved).length > 0)
    return spread(
      'unstack',
      index,
      moved,
      source instanceof Series ? [['', source.values]] : namedColumns(source),
      checked,
    );
  if (source instanceof Series)
    throw new ValueError('unstack: no level would be left for the rows. A MultiIndex is needed.');
  const [columns, rows] = productPositions('unstack', [source.columns.length, source.length]);
  return new Series(joinColumns('unstack', source.vectors), {
    index: joinLevels([columnIndex(source).pick(columns), index.pick(rows)]),
  });
}

/** Lays a long table out wide, without aggregating. */
export function pivot(frame: DataFrame, options: PivotOptions): DataFrame {
  const { index, columns, values } = checkOptions('pivot', options, ['index', 'columns', 'values']);
  const [down, across] = [index ?? [], columns ?? []].map(listOf);
  if (across.length === 0) throw new OptionError('pivot: give the columns whose values name the new columns.');
  const keyOf = (name: unknown) => createIndex(columnOrLevel('pivot', frame, name), [String(name)]);
  const labels = joinLevels([...(down.length === 0 ? [frame.index] : down.map(keyOf)), ...across.map(keyOf)]);
  const keys = new Set([...down, ...across].map(String));
  const cells = namedColumns(
    values === undefined ? columnsWhere(frame, (_, name) => !keys.has(name)) : frame.select([values].flat()),
  );
  const moved = across.map((_, at) => labels.nlevels - across.length + at);
  return spread(
    'pivot',
    labels,
    moved,
    values === undefined || Array.isArray(values) ? cells : [['', cells[0][1]]],
    {},
  );
}

function spread(
  operation: string,
  index: Index,
  moved: readonly number[],
  sources: readonly NamedColumn[],
  { fillValue, sort = true }: UnstackOptions,
): DataFrame {
  if (moved.length === 0) return frameOf(sources, index);
  const kept = otherLevels(index, moved);
  const axis = (places: readonly number[], sorted: boolean) =>
    observedAxis(
      places.map((place) => index.levels[place]),
      index.length,
      { sort: sorted, naPosition: 'first' },
    );
  // As in pandas, combinations of several levels come in order of appearance.
  const [rows, columns] = [axis(kept, sort), axis(moved, sort && moved.length === 1)];
  const grid = emptyGrid(operation, rows.count, columns.count, sources.length);
  for (let row = 0; row < index.length; row++) {
    const cell = columns.codes[row] * rows.count + rows.codes[row];
    if (grid[cell] >= 0) checkUnique(operation, index, 'Use pivotTable() to aggregate the repeats.');
    grid[cell] = row;
  }
  const names = labelsAsNames(zipKeys(columns.levels));
  const spreadOne = ([prefix, column]: NamedColumn) => {
    const cells: Vector = inColumn(prefix, () => gatherFilled(operation, column, grid, fillValue));
    return names.map(
      (name, at): NamedColumn => [joinNames([prefix, name]), cells.sliceRows(at * rows.count, (at + 1) * rows.count)],
    );
  };
  return frameOf(
    sources.flatMap(spreadOne),
    indexOfLevels(
      rows.levels,
      kept.map((place) => index.names[place]),
    ),
  );
}
