import { checkOptions, type Extreme, type Interpolation, sequence, ValueError } from '@spanframe/kernels';
import {
  AGGREGATION_OPTIONS,
  type AggregationName,
  type AggregationOptions,
  aggregate,
  extremePosition,
  extremePositions,
  isListLike,
  isNumericDtype,
  quantiles,
  type RankOptions,
  rank,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import { createIndex } from '../index/create-index.ts';
import { Series } from '../series/series.ts';
import { type Axis, cellsByRow, isAcross, joinColumns, withCells } from './axis.ts';
import { columnIndex, columnsWhere, frameOf, inColumn, labelsAsNames } from './columns.ts';
import type { DataFrame } from './data-frame.ts';

/** The options that every reduction of a frame takes. */
export interface FrameReduceOptions {
  /** Reduces each column (the default) or, with `1`, each row. */
  axis?: Axis;
  /** Leaves out the columns that are not numeric. */
  numericOnly?: boolean;
}

/** The options of `DataFrame.quantile`. */
export interface FrameQuantileOptions extends FrameReduceOptions {
  /** What to give when the quantile lies between two values. */
  interpolation?: Interpolation;
}

/** The frame, with only its numeric columns if `numericOnly` says so. */
export function numericIf(frame: DataFrame, numericOnly: boolean | undefined): DataFrame {
  return numericOnly ? columnsWhere(frame, isNumericDtype) : frame;
}

/** Reduces each column or each row; with an `axis` of `null`, as in pandas, every cell to one value. */
export function reduceFrame(name: AggregationName, given: DataFrame, options?: object): unknown {
  const known = [...AGGREGATION_OPTIONS[name], 'axis', 'numericOnly'] as const;
  const { axis, numericOnly, ...how } = checkOptions<AggregationOptions & FrameReduceOptions>(name, options, known);
  const frame = numericIf(given, numericOnly);
  if (axis !== null && !isAcross(name, axis))
    return perColumn(name, frame, (column) => aggregate(name, column, null, how));
  const { cells, rows } = cellsByRow(name, comparableCells(name, frame, how));
  if (axis === null) return aggregate(name, cells, null, how).get(0);
  return new Series(aggregate(name, cells, rows, how), { index: frame.index });
}

/** A Series of one result for each column, under the names of the columns. */
export function perColumn(
  operation: string,
  frame: DataFrame,
  reduce: (column: Vector, name: string) => Vector,
): Series {
  const results = frame.columns.map((name, place) => inColumn(name, () => reduce(frame.vectors[place], name)));
  const advice = 'A Series has one dtype, so select() the columns that share one, or set numericOnly.';
  return new Series(joinColumns(operation, results, advice), { index: columnIndex(frame) });
}

/** The label of the first extreme value of each column, or the name of its column for each row. */
export function extremeLabels(
  extreme: Extreme,
  given: DataFrame,
  options?: FrameReduceOptions & { skipna?: boolean },
): Series {
  const operation = `idx${extreme}`;
  const { axis, numericOnly, skipna = true } = checkOptions(operation, options, ['axis', 'numericOnly', 'skipna']);
  const frame = numericIf(given, numericOnly);
  if (!isAcross(operation, axis)) {
    const row = (column: Vector) => Int32Array.of(extremePosition(extreme, column, { skipna }));
    return perColumn(operation, frame, (column) => frame.index.pick(row(column)).values);
  }
  const { cells, rows } = cellsByRow(operation, frame);
  if (!skipna && cells.nullCount > 0) throw new ValueError(`${operation}: a value is missing, and skipna is false.`);
  const found = extremePositions(extreme, cells, rows);
  if (found.includes(-1)) throw new ValueError(`${operation}: row ${found.indexOf(-1)} has no present value.`);
  const names = columnIndex(frame).values.gather(found.map((cell) => cell / frame.length));
  return new Series(names, { index: frame.index });
}

/** One quantile of each column or row as a Series, or a list of them as a frame. */
export function quantilesOfFrame(given: DataFrame, q: unknown, options: FrameQuantileOptions): Series | DataFrame {
  const { axis, numericOnly, interpolation = 'linear' } = options;
  const frame = numericIf(given, numericOnly);
  const qs = (isListLike(q) ? [...q] : [q]) as number[];
  const labels = () => createIndex(toVector(qs, 'float64'));
  if (!isAcross('quantile', axis)) {
    const of = (column: Vector) => quantiles(column, qs, interpolation, null);
    return isListLike(q) ? frame.mapColumns(of, labels()) : perColumn('quantile', frame, of).rename(String(q));
  }
  const { cells, rows } = cellsByRow('quantile', frame);
  const values = quantiles(cells, qs, interpolation, rows);
  if (!isListLike(q)) return new Series(values, { index: frame.index, name: String(q) });
  return frameOf(
    labelsAsNames(frame.index.values).map((name, row) => [name, values.gather(sequence(qs.length, row * qs.length))]),
    labels(),
  );
}

/** The place of each value in the order of its row. */
export function rankAcross(frame: DataFrame, options: RankOptions): DataFrame {
  const { cells, rows } = cellsByRow('rank', frame);
  return withCells(frame, rank(cells, options, rows));
}

/** Counts and truth do not need the columns to share a dtype, so each is first cut down to what matters. */
function comparableCells(name: AggregationName, frame: DataFrame, how: AggregationOptions): DataFrame {
  if (name === 'count') return frame.mapColumns((column) => column.notna().restrict(column.validity));
  if (name !== 'any' && name !== 'all') return frame;
  const alone = { codes: sequence(frame.length), count: frame.length };
  return frame.mapColumns((column) => aggregate(name, column, alone, how).restrict(column.validity));
}
