import { isSet, searchRows, sortRows, takeValues, type Validity, validWords } from '@spanframe/kernels';
import { finiteRange } from '../search/exact-numbers.ts';
import { cellAt } from '../search/sorted-runs.ts';

const MOST_CELLS = 16_384;
const SAMPLE_SIZE = 1024;
/** How many of the sample's values at each end may lie off the grid, so that outliers do not stretch it. */
const OUTLIERS = 2;

/**
 * The row that each of `ranks` would have if the present values, none of them NaN, were sorted.
 * A histogram shows which cells hold those ranks, and only the values in these are sorted.
 */
export function rowsAtRanks(values: Float64Array, validity: Validity, ranks: Int32Array): Int32Array {
  const valid = validWords(validity);
  const { cells, sizes } = histogram(values, valid);
  const ends = sizes.slice();
  for (let cell = 1; cell < ends.length; cell++) ends[cell] += ends[cell - 1];
  const homes = searchRows([{ values: ends, validity: null }], [{ values: ranks, validity: null }], 'right');
  const wanted = new Uint8Array(sizes.length + 1);
  for (const cell of homes) wanted[cell] = 1;

  // For each cell, how many values before it are not candidates.
  const skipped = new Int32Array(sizes.length + 1);
  for (let cell = 0; cell < sizes.length; cell++) skipped[cell + 1] = skipped[cell] + (wanted[cell] ? 0 : sizes[cell]);
  const candidates = rowsInCells(cells, wanted, ends[sizes.length - 1] - skipped[sizes.length]);
  const order = sortRows([{ values: takeValues(values, candidates), validity: null }]);
  return ranks.map((rank, at) => candidates[order[rank - skipped[homes[at]]]]);
}

/** The cell of each row, which is one past the last for a missing one, and the number of rows in each cell. */
function histogram(values: Float64Array, valid: Int32Array | null): { cells: Uint16Array; sizes: Int32Array } {
  const count = Math.min(MOST_CELLS, values.length);
  const [least, greatest] = usualRange(values, valid);
  const fitted = count / (greatest - least);
  const usable = fitted > 0 && fitted < Infinity;
  const cells = new Uint16Array(values.length);
  const sizes = new Int32Array(count + 1);
  const origin = usable ? least : 0;
  const scale = usable ? fitted : 1;
  for (let row = 0; row < values.length; row++) {
    const cell = isSet(valid, row) ? cellAt((values[row] - origin) * scale, count - 1) : count;
    cells[row] = cell;
    sizes[cell]++;
  }
  return { cells, sizes: sizes.subarray(0, count) };
}

function usualRange(values: Float64Array, valid: Int32Array | null): [number, number] {
  const sample: number[] = [];
  for (let row = 0; row < values.length; row += Math.ceil(values.length / SAMPLE_SIZE))
    if (isSet(valid, row)) sample.push(values[row]);
  return finiteRange(Float64Array.from(sample).sort(), OUTLIERS, sample.length - OUTLIERS);
}

function rowsInCells(cells: Uint16Array, wanted: Uint8Array, count: number): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0, at = 0; row < cells.length; row++) if (wanted[cells[row]] === 1) rows[at++] = row;
  return rows;
}
