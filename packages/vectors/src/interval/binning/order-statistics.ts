import {
  countInCells,
  type Grid,
  isSet,
  rowsInCells,
  searchRows,
  sortRows,
  takeValues,
  type Validity,
  validWords,
} from '@spanframe/kernels';
import { finiteRange } from '../search/exact-numbers.ts';

const MOST_CELLS = 16_384;
const SAMPLE_SIZE = 1024;
/** How many of the sample's values at each end may lie off the grid, so that outliers do not stretch it. */
const OUTLIERS = 2;

/**
 * The row that each of `ranks` would have if the present values, none of them NaN, were sorted.
 * A histogram shows which cells hold those ranks, and only the values in these are sorted.
 */
export function rowsAtRanks(values: Float64Array, validity: Validity, ranks: Int32Array): Int32Array {
  const placed = { grid: fitGrid(values, validWords(validity)), points: values, validity };
  const sizes = countInCells(placed);
  const ends = sizes.slice();
  for (let cell = 1; cell < ends.length; cell++) ends[cell] += ends[cell - 1];
  const homes = searchRows([{ values: ends, validity: null }], [{ values: ranks, validity: null }], 'right');
  const wanted = new Uint8Array(sizes.length);
  for (const cell of homes) wanted[cell] = 1;

  // For each cell, how many values before it are not candidates.
  const skipped = new Int32Array(sizes.length + 1);
  for (let cell = 0; cell < sizes.length; cell++) skipped[cell + 1] = skipped[cell] + (wanted[cell] ? 0 : sizes[cell]);
  const candidates = rowsInCells(placed, wanted, ends[sizes.length - 1] - skipped[sizes.length]);
  const order = sortRows([{ values: takeValues(values, candidates), validity: null }]);
  return ranks.map((rank, at) => candidates[order[rank - skipped[homes[at]]]]);
}

function fitGrid(values: Float64Array, valid: Int32Array | null): Grid {
  const count = Math.min(MOST_CELLS, values.length);
  const [origin, greatest] = usualRange(values, valid);
  const scale = count / (greatest - origin);
  return scale > 0 && scale < Infinity ? { origin, scale, last: count - 1 } : { origin: 0, scale: 1, last: count - 1 };
}

function usualRange(values: Float64Array, valid: Int32Array | null): [number, number] {
  const sample: number[] = [];
  for (let row = 0; row < values.length; row += Math.ceil(values.length / SAMPLE_SIZE))
    if (isSet(valid, row)) sample.push(values[row]);
  return finiteRange(Float64Array.from(sample).sort(), OUTLIERS, sample.length - OUTLIERS);
}
