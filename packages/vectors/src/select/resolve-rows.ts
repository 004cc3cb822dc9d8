import {
  checkLength,
  DtypeError,
  LookupError,
  positionsWithin,
  Selection,
  sequence,
  showValue,
  toFloat64,
  ValueError,
} from '@spanframe/kernels';
import { BooleanVector } from '../boolean/boolean-vector.ts';
import { toVector } from '../build/array.ts';
import { type ArrayInput, isListLike } from '../build/input.ts';
import { isIntegerDtype } from '../dtype/predicates.ts';
import type { NumericVector } from '../numeric/numeric-vector.ts';
import { type RowRange, Slice, sliceRange } from './slice.ts';

/** Rows as a user names them: a slice, a list of positions, or a mask. */
export type RowKey = Slice | (ArrayInput & object);

/** Rows once they are checked, ready to be applied to any number of columns. A position of -1 is a missing row. */
export type RowSelector = Int32Array | Selection | RowRange;

/** `position` counted from the start, if it exists among `length` rows. */
export function checkPosition(operation: string, position: number, length: number): number {
  if (Number.isInteger(position) && position >= -length && position < length)
    return position < 0 ? position + length : position;
  throw new LookupError(`${operation}: there is no position ${showValue(position)} among ${length} rows.`);
}

/** Checks a slice, a list of positions or a mask against `length` rows. A mask's missing values select nothing. */
export function resolveRows(operation: string, key: unknown, length: number): RowSelector {
  if (key instanceof Slice) return sliceRange(key, length);
  if (!isListLike(key)) {
    throw new DtypeError(
      `${operation}: expected a position, a slice, a list of positions or a mask, not ${showValue(key)}.`,
    );
  }
  const list = key instanceof Int32Array ? key : toVector(key);
  if (!(list instanceof BooleanVector)) return checkPositions(operation, list, length);
  checkLength(operation, 'the mask', list.length, length);
  return new Selection(list.trueBits);
}

/** A list of positions, counted from the start. With `allowFill`, -1 stays, and no other negative one is allowed. */
export function checkPositions(operation: string, list: ArrayInput, length: number, allowFill = false): Int32Array {
  if (list instanceof Int32Array && positionsWithin(list, allowFill ? -1 : 0, length - 1)) return list;
  const given = wholeNumbers(operation, list);
  const positions = new Int32Array(given.length);
  for (let i = 0; i < given.length; i++) {
    const position = given[i];
    if (position >= 0 && position < length) positions[i] = position;
    else if (!allowFill || position >= 0) positions[i] = checkPosition(operation, position, length);
    else if (position === -1) positions[i] = -1;
    else throw new ValueError(`${operation}: with allowFill, -1 is the only negative position; found ${position}.`);
  }
  return positions;
}

/** A list of integers, none missing, as doubles. */
export function wholeNumbers(operation: string, list: ArrayInput): Float64Array {
  const vector = toVector(list).decoded();
  if (vector.length === 0) return new Float64Array(0);
  if (!isIntegerDtype(vector)) throw new DtypeError(`${operation}: expected whole numbers, not ${vector.dtype}.`);
  if (vector.nullCount > 0)
    throw new ValueError(`${operation}: the number at row ${vector.isna().argmax()} is missing.`);
  return toFloat64((vector as NumericVector).data);
}

/** The positions of the rows of a selector. */
export function selectedPositions(rows: RowSelector): Int32Array {
  if (rows instanceof Int32Array) return rows;
  return rows instanceof Selection ? rows.positions : sequence(rows.length, rows.start, rows.step);
}
