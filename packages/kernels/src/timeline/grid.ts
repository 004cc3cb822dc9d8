import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { BLOCK_ROWS } from '../block/lanes.ts';
import type { Workspace } from '../block/workspace.ts';
import { type TimelineKernels, withKernels } from './timeline-kernels.ts';

/** Cells of one width along the line of doubles. The first and the last also take whatever lies beyond them. */
export interface Grid {
  readonly origin: number;
  /** The cells to a unit. */
  readonly scale: number;
  /** The number of the last cell. */
  readonly last: number;
}

/** The cell, from 0 to `last`, of a position on a grid. It never falls as the position rises, and is 0 for NaN. */
export function cellAt(position: number, last: number): number {
  return position > 0 ? (position < last ? position | 0 : last) : 0;
}

/** A column of points, and the grid to place the present ones on. */
export interface PointsOnGrid {
  readonly grid: Grid;
  readonly points: Float64Array;
  readonly validity: Validity;
}

/** The number of points in each cell. */
export function countInCells(placed: PointsOnGrid): Int32Array {
  const { grid, points, validity } = placed;
  const sizes = new Int32Array(grid.last + 1);
  const counted = withKernels(points.length, (kernels, space) => {
    const state = space.copyIn(sizes);
    forEachLocated(kernels, space, placed, (_, cells, rows) => space.kernels.countGroups(state, cells, 0, rows, 0, 0));
    space.copyOut(state, sizes);
    return sizes;
  });
  if (counted) return counted;
  const valid = validWords(validity);
  for (let row = 0; row < points.length; row++) {
    if (isSet(valid, row)) sizes[cellAt((points[row] - grid.origin) * grid.scale, grid.last)]++;
  }
  return sizes;
}

/** The `count` rows whose points lie in a cell that is `wanted`. */
export function rowsInCells(placed: PointsOnGrid, wanted: Uint8Array, count: number): Int32Array {
  const { grid, points, validity } = placed;
  const found = new Int32Array(count);
  const listed = withKernels(points.length, (kernels, space) => {
    const flags = space.copyIn(wanted);
    let size = 0;
    forEachLocated(kernels, space, placed, (_, cells, rows, start) => {
      const kept = kernels.keepWantedCells(flags, cells, rows, start);
      space.copyOut(cells, found.subarray(size, size + kept));
      size += kept;
    });
    return found;
  });
  if (listed) return listed;
  const valid = validWords(validity);
  for (let row = 0, size = 0; row < points.length; row++) {
    if (wanted[cellAt((points[row] - grid.origin) * grid.scale, grid.last)] && isSet(valid, row)) found[size++] = row;
  }
  return found;
}

/** Calls `visit` with the addresses of each block of points and of their cells, which are -1 for missing ones. */
function forEachLocated(
  kernels: TimelineKernels,
  space: Workspace,
  { grid, points, validity }: PointsOnGrid,
  visit: (block: number, cells: number, rows: number, start: number) => void,
): void {
  const [block, cells] = [space.reserve(8 * BLOCK_ROWS), space.reserve(4 * BLOCK_ROWS)];
  const valid = validity ? space.copyIn(validity.words) : 0;
  for (let start = 0; start < points.length; start += BLOCK_ROWS) {
    const rows = Math.min(BLOCK_ROWS, points.length - start);
    space.write(block, points.subarray(start, start + rows));
    kernels.locateCells(block, cells, rows, grid.origin, grid.scale, grid.last);
    if (validity) space.kernels.markMissing(cells, valid + start / 8, rows, -1);
    visit(block, cells, rows, start);
  }
}
