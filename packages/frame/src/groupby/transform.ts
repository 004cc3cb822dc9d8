import {
  asValidity,
  Bitmap,
  checkLength,
  checkOptions,
  type Groups,
  placesInGroup,
  shiftOptions,
} from '@spanframe/kernels';
import {
  diff,
  int64Vector,
  isListLike,
  type PropagateOptions,
  pctChange,
  propagate,
  RANK_OPTIONS,
  type RankOptions,
  rank,
  type ScanName,
  scan,
  shift,
  type Vector,
  vectorOrScalar,
} from '@spanframe/vectors';
import type { ScanOptions, ShiftOptions } from '../labelled/labelled.ts';
import { conformTo } from '../labelled/reindex.ts';
import { Series } from '../series/series.ts';
import { joinPieces } from './apply.ts';
import { chosenColumns, type Groupable, mapSeries } from './columns.ts';
import { type Grouped, rowsByGroup } from './grouped.ts';
import { withoutEmptyGroups } from './grouping.ts';
import { type ReductionName, reduceGroups } from './reduce.ts';

type StepOptions = ScanOptions & PropagateOptions & RankOptions & { periods?: number; fillValue?: unknown };

interface RowStep {
  readonly options: readonly (keyof StepOptions)[];
  run(column: Vector, groups: Groups, options: StepOptions): Vector;
}

/** The name of a method that gives a value for each row from the other rows of its group. */
export type TransformName = ScanName | 'ffill' | 'bfill' | 'shift' | 'diff' | 'pctChange' | 'rank';

/** The name of a method that numbers the rows. */
export type NumberingName = 'cumcount' | 'ngroup';

/** How each transformation treats a column. */
export function rowSteps(): Record<TransformName, RowStep> {
  const scanning = (name: ScanName): RowStep => ({
    options: ['skipna', 'numericOnly'],
    run: (column, groups, { skipna }) => scan(name, column, skipna, groups),
  });
  const filling = (name: 'ffill' | 'bfill'): RowStep => ({
    options: ['limit', 'limitArea'],
    run: (column, groups, options) => propagate(name, column, options, groups),
  });
  return {
    cumsum: scanning('cumsum'),
    cumprod: scanning('cumprod'),
    cummin: scanning('cummin'),
    cummax: scanning('cummax'),
    ffill: filling('ffill'),
    bfill: filling('bfill'),
    shift: {
      options: ['periods', 'fillValue'],
      run: (column, groups, { periods = 1, fillValue }) =>
        shift(column, periods, { fillValue, groups }).restrict(fillValue === undefined ? null : groupedRows(groups)),
    },
    diff: { options: ['periods'], run: (column, groups, { periods = 1 }) => diff(column, periods, groups) },
    pctChange: { options: ['periods'], run: (column, groups, { periods = 1 }) => pctChange(column, periods, groups) },
    rank: {
      options: [...RANK_OPTIONS, 'numericOnly'],
      run: (column, groups, options) => rank(column, options, groups),
    },
  };
}

/** Runs a transformation on every column. A row in no group gets a missing value. `given` are a user's options. */
export function transformRows({ values, groups }: Grouped, name: TransformName, given?: StepOptions): Groupable {
  const step = rowSteps()[name];
  const options = checkOptions(name, given, step.options);
  return mapSeries(chosenColumns(name, values, options.numericOnly), values.index, (series) =>
    step.run(series.values, groups, options),
  );
}

/** Shifts the values within each group or, given a `freq`, the labels. */
export function shiftGroups(grouped: Grouped, first?: number | ShiftOptions, second?: ShiftOptions): Groupable {
  const [periods, given] = shiftOptions<number, ShiftOptions>(first, second);
  const { freq, fillValue } = checkOptions('shift', given, ['fillValue', 'freq']);
  if (freq !== undefined && freq !== null) return grouped.values.shift(periods, given);
  return transformRows(grouped, 'shift', { periods, fillValue });
}

/** For each row, its place in its group (`cumcount`) or the place of its group (`ngroup`), counting from zero. */
export function numberRows(grouped: Grouped, name: NumberingName, options?: { ascending?: boolean }): Series<'int64'> {
  const { ascending = true } = checkOptions(name, options, ['ascending']);
  const { groups } = withoutEmptyGroups(grouped);
  const numbers =
    name === 'cumcount'
      ? placesInGroup(groups, ascending ? 'first' : 'last')
      : groups.codes.map((group) => (ascending ? group : groups.count - 1 - group));
  return new Series(int64Vector(numbers, groupedRows(groups)), { index: grouped.rows.index });
}

/** Gives each row the result of its group. */
export function broadcast(grouped: Grouped, name: ReductionName, options?: object): Groupable {
  const occupied = { ...grouped, ...withoutEmptyGroups(grouped), asIndex: true };
  const { codes } = occupied.groups;
  return reduceGroups(occupied, name, options).mapColumns((column) => column.gather(codes), grouped.rows.index);
}

/** Calls `change` on each column of each group. It returns one value, or one for each row. */
export function transformWith(grouped: Grouped, change: (group: Series) => unknown): Groupable {
  const pieces = rowsByGroup(grouped).filter((rows) => rows.length > 0);
  return mapSeries(grouped.values, grouped.values.index, (series) => {
    const sources = new Int32Array(series.length).fill(-1);
    let start = 0;
    const results = pieces.map((rows) => {
      const group = series.pick(rows);
      const result = change(group);
      const values = result instanceof Series ? conformTo('transform', group.index, result) : vectorOrScalar(result);
      const single = !isListLike(result);
      if (!single) checkLength('transform', 'the result of a group', values.length, rows.length);
      for (let place = 0; place < rows.length; place++) sources[rows[place]] = start + (single ? 0 : place);
      start += values.length;
      return values;
    });
    return joinPieces('transform', results).gather(sources);
  });
}

function groupedRows({ codes }: Groups): Bitmap | null {
  return codes.includes(-1) ? asValidity(Bitmap.from(codes.length, (row) => codes[row] >= 0)) : null;
}
