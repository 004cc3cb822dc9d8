import {
  Bitmap,
  bothValid,
  type Groups,
  isMissing,
  orBits,
  partition,
  Selection,
  sequence,
  showValue,
  ValueError,
} from '@spanframe/kernels';
import { aggregate, isAggregationName, toVector, type Vector, zipKeys } from '@spanframe/vectors';
import { joinColumns } from '../frame/axis.ts';
import { frameOf, inColumn, joinNames, labelsAsNames, type NamedColumn } from '../frame/columns.ts';
import type { DataFrame } from '../frame/data-frame.ts';
import { indexOfLevels } from '../index/create-index.ts';
import { type Reducer, reduceToVector } from '../series/apply-named.ts';
import { Series } from '../series/series.ts';
import { completeAxis, emptyGrid, type GridAxis, observedAxis } from './grid.ts';

/** What a table shows besides its cells. */
export interface TableSettings {
  /** What to put in place of a missing cell. */
  fillValue?: unknown;
  /** Adds a row and a column of totals. Labels that are not text become text, to stand beside their name. */
  margins?: boolean;
  /** The label of the totals; `All` by default. */
  marginsName?: string;
  /** Leaves out missing keys, and rows and columns without any value (the default). */
  dropna?: boolean;
  /** Leaves out categories that do not occur (the default). */
  observed?: boolean;
  /** Puts rows and columns in order (the default), instead of in order of appearance. */
  sort?: boolean;
}

/** One reduction of one column: a layer of the table, whose name starts those of its columns. */
export interface Measure {
  readonly name: string;
  readonly column: string;
  readonly values: Vector;
  readonly reducer: Reducer;
}

/** A key of a table, with the name of the level that it becomes. */
export type TableKey = readonly [name: string | null, values: Vector];

/** The keys of the rows and of the columns of a table, and what fills it. */
export interface Layout {
  readonly down: readonly TableKey[];
  readonly across: readonly Vector[];
  readonly measures: readonly Measure[];
}

/** A layout whose keys have become axes. */
interface Placed {
  readonly rows: GridAxis;
  readonly columns: GridAxis;
  readonly measures: readonly Measure[];
  /** Whether a cell without rows is reduced too, as one of an unused category is. */
  readonly everyCell: boolean;
}

/** The table of a layout. */
export function tabulate(operation: string, layout: Layout, settings: TableSettings): DataFrame {
  const { fillValue, margins = false, marginsName = 'All', dropna = true } = settings;
  const placed = place(operation, layout, settings);
  const { rows, columns, measures } = placed;
  const labels = columns.levels.length > 0 ? labelsAsNames(zipKeys(columns.levels)) : [''];
  const layers = reduceCells(operation, placed);
  const shown = dropna ? rowsWithValues(layers.flat(), rows.count) : sequence(rows.count);
  if (margins) checkMarginsName(operation, marginsName, [...rows.levels, ...columns.levels]);
  const table = measures.flatMap((measure, layer) => {
    const totals = margins ? totalsOf(measure, placed, dropna) : undefined;
    const own = layers[layer].flatMap((column, at): NamedColumn[] => {
      if (dropna && column.nullCount === column.length && (labels[at] !== '' || isMissing(fillValue))) return [];
      const body = isMissing(fillValue) ? column.gather(shown) : column.gather(shown).fillna(fillValue);
      return [
        [joinNames([measure.name, labels[at]]), totals ? body.concat(totals.bottom.sliceRows(at, at + 1)) : body],
      ];
    });
    if (!totals || columns.levels.length === 0) return own;
    return [...own, [joinNames([measure.name, marginsName]), totals.side.gather(shown).concat(totals.corner)] as const];
  });
  const levels = rows.levels.map((level, at): Vector => {
    const own = level.gather(shown);
    return margins ? own.astype('string').concat(toVector([at === 0 ? marginsName : ''])) : own;
  });
  return frameOf(
    table,
    indexOfLevels(
      levels,
      layout.down.map(([name]) => name),
    ),
  );
}

function place(operation: string, { down, across, measures }: Layout, settings: TableSettings): Placed {
  const { dropna = true, observed = true, sort = true } = settings;
  const sides = [down.map(([, key]) => key), across];
  const keyed = dropna
    ? sides
        .flat()
        .map(({ validity }) => validity)
        .reduce(bothValid)
    : null;
  const selection = keyed && new Selection(keyed);
  const kept = (column: Vector) => (selection ? column.pick(selection) : column);
  const length = keyed?.count ?? down[0][1].length;
  const everyCell = !observed && sides.flat().some(({ dtype }) => dtype.tag === 'category');
  const [rows, columns] = sides.map((keys) =>
    everyCell || !dropna
      ? completeAxis(operation, keys.map(kept), length, { sort, allCategories: !observed })
      : observedAxis(keys.map(kept), length, { sort }),
  );
  return {
    rows,
    columns,
    everyCell,
    measures: measures.map((measure) => ({ ...measure, values: kept(measure.values) })),
  };
}

/** For each measure, a vector for each column of the table. */
function reduceCells(operation: string, { rows, columns, measures, everyCell }: Placed): Vector[][] {
  const grid = emptyGrid(operation, rows.count, columns.count, measures.length);
  const codes = new Int32Array(rows.codes.length);
  let count = 0;
  while (everyCell && count < grid.length) grid[count] = count++;
  for (let row = 0; row < codes.length; row++) {
    const cell = columns.codes[row] * rows.count + rows.codes[row];
    if (grid[cell] < 0) grid[cell] = count++;
    codes[row] = grid[cell];
  }
  return measures.map((measure) => {
    const results = reduceGroups(measure, { codes, count });
    return Array.from({ length: columns.count }, (_, at) =>
      results.gather(grid.subarray(at * rows.count, (at + 1) * rows.count)),
    );
  });
}

/** As in pandas, with `dropna` the totals count only the rows in which every measure is present. */
function totalsOf(
  measure: Measure,
  { rows, columns, measures }: Placed,
  dropna: boolean,
): Record<'side' | 'bottom' | 'corner', Vector> {
  const complete = dropna ? measures.map(({ values }) => values.validity).reduce(bothValid) : null;
  const total = ({ codes, count }: Groups) =>
    reduceGroups(measure, {
      codes: complete ? codes.map((code, row) => (complete.get(row) ? code : -1)) : codes,
      count,
    });
  return {
    side: total(rows),
    bottom: total(columns),
    corner: total({ codes: new Int32Array(rows.codes.length), count: 1 }),
  };
}

function reduceGroups({ column, values, reducer }: Measure, groups: Groups): Vector {
  return inColumn(column, () => {
    if (isAggregationName(reducer)) return aggregate(reducer, values, groups);
    const { starts, rows } = partition(groups);
    const part = (group: number) =>
      new Series(values.gather(rows.subarray(starts[group], starts[group + 1])), { name: column });
    return joinColumns(
      'aggfunc',
      Array.from({ length: groups.count }, (_, group) => reduceToVector(part(group), reducer)),
    );
  });
}

function rowsWithValues(columns: readonly Vector[], length: number): Int32Array {
  if (columns.length === 0) return sequence(length);
  return columns.reduce((any, column) => orBits(any, column.notna().bits), Bitmap.filled(length, false)).positions();
}

function checkMarginsName(operation: string, name: unknown, levels: readonly Vector[]): void {
  if (typeof name !== 'string') throw new ValueError(`${operation}: marginsName is ${showValue(name)}; use text.`);
  if (levels.some((level) => level.toText().includes(name)))
    throw new ValueError(`${operation}: ${showValue(name)} is already a label. Give another marginsName.`);
}
