import {
  checkChoice,
  checkLength,
  checkOptions,
  DtypeError,
  isPlainObject,
  OptionError,
  showValue,
} from '@spanframe/kernels';
import {
  type BinaryOperator,
  broadcast,
  heldVector,
  isComparison,
  isListLike,
  isLogical,
  missingVector,
  toVector,
  type Vector,
} from '@spanframe/vectors';
import { alignIndexes, alignVector } from '../index/align.ts';
import type { JoinKind } from '../join/join-rows.ts';
import { conformTo } from '../labelled/reindex.ts';
import { operateFilled } from '../series/operate-filled.ts';
import { Series } from '../series/series.ts';
import { type Axis, isAcross } from './axis.ts';
import { findColumn, frameOf, labelsAsNames } from './columns.ts';
import { DataFrame } from './data-frame.ts';

/** The options of a frame's operators. */
export interface FrameOperatorOptions {
  /** What a Series or a list is matched with: the columns (the default) or the rows. */
  axis?: Axis;
  /** Stands in for a value that is missing on one side only. */
  fillValue?: unknown;
}

/** Runs an operator between a frame and a value, a list, a Series or another frame, aligned on both axes. */
export function operateOnFrame(
  operator: BinaryOperator,
  frame: DataFrame,
  given: unknown,
  reflected: boolean,
  options?: FrameOperatorOptions,
): DataFrame {
  const { axis = 1, fillValue } = checkOptions(operator, options, ['axis', 'fillValue']);
  const across = isAcross(operator, axis);
  const other = readOperand(frame, given, across);
  const apply = (column: Vector, operand: unknown) => operateFilled(operator, column, operand, reflected, fillValue);
  if (other instanceof Series) {
    const { index, left, right } = alignIndexes(operator, frame.index, other.index);
    const operand = alignVector(other.values, right);
    return frame.mapColumns((column) => apply(alignVector(column, left), operand), index);
  }
  if (!(other instanceof DataFrame)) {
    const operandAt = operandsByColumn(operator, frame, other, across);
    return frame.mapColumns((column, place) => apply(column, operandAt(place)));
  }
  const [left, right] = alignFrames(operator, frame, other);
  const decides = fillValue !== undefined || isComparison(operator) || isLogical(operator);
  const shared = (name: string) => frame.has(name) && other.has(name);
  return left.mapColumns((column, place) =>
    decides || shared(left.columns[place])
      ? apply(column, right.vectors[place])
      : missingVector(column.dtype, column.length),
  );
}

/** Two frames under the same labels and column names. A column that one lacks is missing there. */
export function alignFrames(
  operation: string,
  left: DataFrame,
  right: DataFrame,
  { join = 'outer', axis, sort = true }: { join?: JoinKind; axis?: Axis; sort?: boolean } = {},
): [DataFrame, DataFrame] {
  if (!(right instanceof DataFrame))
    throw new DtypeError(`${operation}: expected a DataFrame, not ${showValue(right)}.`);
  checkChoice(operation, 'join', join, ['outer', 'inner', 'left', 'right']);
  const across = axis !== undefined && isAcross(operation, axis);
  const rows = across ? undefined : alignIndexes(operation, left.index, right.index, join);
  const names = axis === undefined || across ? joinedNames(left, right, join, sort) : undefined;
  const align = (own: DataFrame, other: DataFrame, positions: Int32Array | null = null) => {
    const index = rows?.index ?? own.index;
    const column = (name: string) =>
      own.has(name)
        ? alignVector(own.vectors[findColumn(own, name)], positions)
        : missingVector(other.vectors[findColumn(other, name)].dtype, index.length);
    return DataFrame.fromColumns(names ?? own.columns, (names ?? own.columns).map(column), index);
  };
  return [align(left, right, rows?.left), align(right, left, rows?.right)];
}

/** What an operand holds for each column of a frame, brought to the frame's own labels; `null` where it has nothing. */
export function operandsByColumn(
  operation: string,
  frame: DataFrame,
  given: unknown,
  across: boolean | undefined,
): (place: number) => unknown {
  const evaluated = typeof given === 'function' ? given(frame) : given;
  if (evaluated instanceof Series && across === undefined)
    throw new OptionError(`${operation}: say with axis whether the Series is matched with the rows or the columns.`);
  const other = readOperand(frame, evaluated, across ?? true);
  if (other instanceof DataFrame) {
    const conformed = other.index.equals(frame.index) ? other : other.reindex(frame.index);
    return (place) => conformed.vectors[findColumn(conformed, frame.columns[place])] ?? null;
  }
  if (!isListLike(other)) return () => other;
  if (across === false) {
    const column = other instanceof Series ? conformTo(operation, frame.index, other) : toVector(other);
    return () => column;
  }
  const values = heldVector(other) ?? [...other];
  checkLength(operation, 'the list of values', values.length, frame.columns.length);
  return (place) => (Array.isArray(values) ? values[place] : repeated(values, place, frame.length));
}

/** An operand that has a value for each cell becomes a frame: rows of values, or values by column name. */
function readOperand(frame: DataFrame, given: unknown, across: boolean): unknown {
  const { index, columns, length } = frame;
  if (Array.isArray(given) && given.length > 0 && given.every(isListLike)) {
    const { vectors } = new DataFrame(given);
    if (vectors.length !== 1) checkLength('DataFrame', 'a row of values', vectors.length, columns.length);
    const source = (place: number) => vectors[vectors.length === 1 ? 0 : place];
    return frame.mapColumns((_, place) => (given.length === 1 ? broadcast(source(place), length) : source(place)));
  }
  const other = given instanceof Map || isPlainObject(given) ? new Series(given) : given;
  if (!(other instanceof Series) || !across) return other;
  return frameOf(
    labelsAsNames(other.index.values).map((name, row) => [name, repeated(other.values, row, length)]),
    index,
  );
}

function repeated(values: Vector, row: number, length: number): Vector {
  return broadcast(values.sliceRows(row, row + 1), length);
}

function joinedNames(left: DataFrame, right: DataFrame, join: JoinKind, sort: boolean): readonly string[] {
  const same = left.columns.length === right.columns.length && left.columns.every((n, at) => n === right.columns[at]);
  if (same || join === 'left') return left.columns;
  if (join === 'right') return right.columns;
  if (join === 'inner') return left.columns.filter((name) => right.has(name));
  const names = [...new Set([...left.columns, ...right.columns])];
  return sort ? names.sort() : names;
}
