/** Rows in a block: three lanes of them stay in the processor's cache. */
export const BLOCK_ROWS = 4096;

const LANE_BYTES = BLOCK_ROWS * 8;

/** The size of the scratch memory. */
export const SCRATCH_BYTES: number = 3 * LANE_BYTES + BLOCK_ROWS / 8;

/** One block of 64-bit slots, seen three ways. */
export interface Lane {
  readonly floats: Float64Array;
  readonly ints: BigInt64Array;
  readonly words: Int32Array;
}

/** The scratch memory that block kernels work in. `assembly/lanes.ts` has the same layout. */
export interface Lanes {
  readonly left: Lane;
  readonly right: Lane;
  readonly out: Lane;
  /** A bit for each present row of the block, and zeros past its end. */
  readonly valid: Int32Array;
}

/** Lays the lanes over `buffer`. */
export function layLanes(buffer: ArrayBuffer): Lanes {
  const lane = (place: number): Lane => ({
    floats: new Float64Array(buffer, place * LANE_BYTES, BLOCK_ROWS),
    ints: new BigInt64Array(buffer, place * LANE_BYTES, BLOCK_ROWS),
    words: new Int32Array(buffer, place * LANE_BYTES, BLOCK_ROWS * 2),
  });
  return {
    left: lane(0),
    right: lane(1),
    out: lane(2),
    valid: new Int32Array(buffer, 3 * LANE_BYTES, BLOCK_ROWS / 32),
  };
}
