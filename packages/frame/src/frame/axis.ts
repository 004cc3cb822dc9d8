import { checkChoice, checkResultRows, DtypeError, type Groups, sequence } from '@spanframe/kernels';
import { asNumbers, concatVectors, isBooleanDtype, isNumericDtype, toVector, type Vector } from '@spanframe/vectors';
import type { DataFrame } from './data-frame.ts';

/** A direction in a frame: down the rows (`0`, `'index'`) or across the columns (`1`, `'columns'`). */
export type Axis = 0 | 1 | 'index' | 'rows' | 'columns';

/** Whether `axis` goes across the columns. */
export function isAcross(operation: string, axis: unknown = 0): boolean {
  const checked = checkChoice(operation, 'axis', axis, [0, 1, 'index', 'rows', 'columns']);
  return checked === 1 || checked === 'columns';
}

/** Values from several columns as one column. Booleans count as 0 and 1 beside numbers. `advice` ends an error. */
export function joinColumns(operation: string, parts: readonly Vector[], advice?: string): Vector {
  if (parts.length === 0) return toVector([]);
  const counted = !parts.every(isBooleanDtype) && parts.every(isNumericDtype);
  try {
    return concatVectors(operation, counted ? parts.map((part) => asNumbers(part) as Vector) : parts);
  } catch (error) {
    throw advice && error instanceof DtypeError ? new DtypeError(`${error.message} ${advice}`) : error;
  }
}

/** All the cells, column after column, grouped by row: with these, any grouped kernel works across the columns. */
export function cellsByRow(operation: string, { vectors, length }: DataFrame): { cells: Vector; rows: Groups } {
  checkResultRows(operation, length * vectors.length);
  const [codes, each] = [new Int32Array(length * vectors.length), sequence(length)];
  for (let place = 0; place < vectors.length; place++) codes.set(each, place * length);
  return { cells: joinColumns(operation, vectors), rows: { codes, count: length } };
}

/** A frame of the same shape with other cells, given column after column. */
export function withCells(frame: DataFrame, cells: Vector): DataFrame {
  return frame.mapColumns((_, place) => cells.sliceRows(place * frame.length, (place + 1) * frame.length));
}
