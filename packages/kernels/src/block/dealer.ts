import { BLOCK_ROWS } from './lanes.ts';
import type { Workspace } from './workspace.ts';

// Reading at random in something that outgrows the processor's caches waits on memory at every step. It is sooner done
// by dealing the rows into regions of what they read, working region by region, and gathering the results back.

/** Few enough that the next place of every region stays in the cache while dealing. */
const REGION_BITS = 7;
/** The smallest region has 4,096 cells, which fit the cache. */
const CELL_BITS = 12;

/** Whether most of a sample of positions lie far from the next. */
export function areScattered(positions: Int32Array): boolean {
  let lead = 0;
  for (let at = 1; at < positions.length; at += positions.length >>> 6 || 1)
    lead += Math.abs(positions[at] - positions[at - 1]) > BLOCK_ROWS ? 1 : -1;
  return lead > 0;
}

/** The rows dealt to the places from `start` up to `end`, and the cells from `firstCell` up to `endCell` that they read. */
export interface Region {
  readonly start: number;
  readonly end: number;
  readonly firstCell: number;
  readonly endCell: number;
}

/** Deals rows by the cell that each is going to read. */
export class Dealer {
  /** The address of the place of each row. */
  readonly places: number;
  readonly #space: Workspace;
  readonly #sizes: number;
  readonly #block: number;
  readonly #shift: number;

  /** Makes room for up to `rows` rows, whose cells run from -1 up to `cells`. */
  constructor(space: Workspace, rows: number, cells: number) {
    this.#space = space;
    this.#shift = Math.max(CELL_BITS, 32 - Math.clz32(cells) - REGION_BITS);
    [this.places, this.#sizes, this.#block] = [4 * rows, 4 << REGION_BITS, 8 * BLOCK_ROWS].map((size) =>
      space.reserve(size),
    );
  }

  /** The most cells in a region. */
  get regionCells(): number {
    return 2 ** this.#shift;
  }

  /** Finds the places of `rows` rows. `locate` writes the cells of those from `start` up to `end` to an address. */
  plan(rows: number, locate: (start: number, end: number, cells: number) => void): void {
    const { kernels, bytes } = this.#space;
    bytes.fill(0, this.#sizes, this.#sizes + (4 << REGION_BITS));
    for (let start = 0; start < rows; start += BLOCK_ROWS) {
      const [end, cells] = [Math.min(start + BLOCK_ROWS, rows), this.places + 4 * start];
      locate(start, end, cells);
      kernels.countRegions(cells, this.#sizes, end - start, this.#shift);
    }
    kernels.regionsToPlaces(this.places, this.#sizes, 1 << REGION_BITS, rows);
  }

  /** The regions that have rows in the last plan, in order. The last may end past the cells. */
  regions(): Region[] {
    const ends = new Int32Array(this.#space.buffer, this.#sizes, 1 << REGION_BITS);
    const cellOf = (region: number) => Math.max(0, region * this.regionCells - 1);
    return Array.from(ends, (end, region) => ({
      start: region === 0 ? 0 : ends[region - 1],
      end,
      firstCell: cellOf(region),
      endCell: cellOf(region + 1),
    })).filter(({ start, end }) => end > start);
  }

  /** Copies the value of each row to its place in `target`. */
  deal(target: number, values: Float64Array | Int32Array): void {
    const scatter = this.#space.kernels[values.BYTES_PER_ELEMENT === 8 ? 'scatter64' : 'scatter32'];
    for (let start = 0; start < values.length; start += BLOCK_ROWS) {
      const part = values.subarray(start, start + BLOCK_ROWS);
      scatter(this.#space.write(this.#block, part), this.places + 4 * start, target, part.length);
    }
  }
}
