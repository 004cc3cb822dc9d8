import { takeFromEach, takeValidity } from '@spanframe/kernels';
import type { Vector } from '../core/vector.ts';
import { WrappedVector } from '../core/wrapped-vector.ts';
import { NumericVector } from '../numeric/numeric-vector.ts';
import type { RowSelector } from './resolve-rows.ts';

/** Picks `rows` from any of `columns`. Those that are stored as numbers share the work on a list of positions. */
export function rowPicker(columns: readonly Vector[], rows: RowSelector): (column: Vector) => Vector {
  if (columns.length < 2 || !(rows instanceof Int32Array)) return (column) => column.pick(rows);
  const gathered = gatherNumbers(
    columns.map(storageOf).filter((storage) => storage instanceof NumericVector),
    rows,
  );
  const pick = (column: Vector): Vector =>
    column instanceof WrappedVector && gathered.has(storageOf(column))
      ? column.withStorage(pick(column.storage))
      : (gathered.get(column) ?? column.gather(rows));
  return pick;
}

function gatherNumbers(columns: readonly NumericVector[], positions: Int32Array): Map<Vector, Vector> {
  const taken = takeFromEach(
    columns.map(({ data }) => data),
    positions,
  );
  const found = columns.some(({ validity }) => validity === null) ? takeValidity(null, positions) : null;
  return new Map(
    columns.map((column, at) => {
      const validity = column.validity ? takeValidity(column.validity, positions) : found;
      return [column, new NumericVector(column.dtype, taken[at], validity)];
    }),
  );
}

function storageOf(column: Vector): Vector {
  return column instanceof WrappedVector ? storageOf(column.storage) : column;
}
