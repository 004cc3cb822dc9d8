import { allocateToFill } from '../allocate.ts';
import { sequence } from '../arrays.ts';
import { Dealer } from '../block/dealer.ts';
import { withKernels } from './timeline-kernels.ts';

/** From this many values on, their cells outgrow the caches. */
const LEAST_DEALT = 2 ** 19;

/**
 * Values without NaN in their stable order, by putting them into as many cells between `least` and `greatest`. That
 * takes one pass where a radix sort takes several. Gives `undefined` if they are bunched, or WebAssembly is missing.
 */
export function sortSpreadValues(
  values: Float64Array,
  [least, greatest]: readonly [number, number],
): { values: Float64Array; order: Int32Array } | undefined {
  const rows = values.length;
  const scale = rows / (greatest - least);
  if (!(scale > 0 && scale < Infinity)) return undefined;
  return withKernels(rows, (kernels, space) => {
    const [points, sorted, cells, sizes, order] = [8, 8, 4, 4, 4].map((width) => space.reserve(width * rows));
    const locate = (from: number, to: number, count: number) =>
      kernels.locateCells(from, to, count, least, scale, rows - 1);

    const dealer = rows >= LEAST_DEALT ? new Dealer(space, rows, rows) : undefined;
    dealer?.plan(rows, (start, end, to) => locate(space.write(points, values.subarray(start, end)), to, end - start));
    if (dealer) dealer.deal(points, values);
    else space.write(points, values);

    locate(points, cells, rows);
    space.bytes.fill(0, sizes, sizes + 4 * rows);
    space.kernels.countGroups(sizes, cells, 0, rows, 0, 0);
    if (!kernels.sortByCells(points, cells, sizes, order, sorted, rows)) return undefined;
    if (dealer) {
      // The order is one of dealt places, and the cells have served, so they take the row of each place.
      dealer.deal(cells, sequence(rows));
      space.kernels.gather32(cells, order, order, rows);
    }
    const result = { values: allocateToFill(Float64Array, rows), order: allocateToFill(Int32Array, rows) };
    space.copyOut(sorted, result.values);
    space.copyOut(order, result.order);
    return result;
  });
}
