import { Bitmap, checkInteger, LookupError, Selection } from '@spanframe/kernels';
import {
  accommodate,
  checkPosition,
  resolveRows,
  scalarVector,
  selectedPositions,
  type Vector,
} from '@spanframe/vectors';

/** `labels` with `item` put before `position`. */
export function insertLabel(labels: Vector, position: number, item: unknown): Vector {
  const { length } = labels;
  if (Math.abs(checkInteger('insert', 'the position', position)) > length) {
    throw new LookupError(`insert: there is no position ${position} among ${length} rows.`);
  }
  const at = position < 0 ? position + length : position;
  const [column, added] = accommodate('insert', labels, scalarVector(item));
  return column.sliceRows(0, at).concatSame([added, column.sliceRows(at, length)]);
}

/** The rows that are left of `length` when a position, a slice or a list of positions is deleted. */
export function rowsExcept(key: unknown, length: number): Selection {
  const rows =
    typeof key === 'number'
      ? [checkPosition('delete', key, length)]
      : selectedPositions(resolveRows('delete', key, length));
  const deleted = new Uint8Array(length);
  for (const row of rows) deleted[row] = 1;
  return new Selection(Bitmap.from(length, (row) => deleted[row] === 0));
}
