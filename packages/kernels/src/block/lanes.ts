/** Rows in a block: three lanes of them stay in the processor's cache. */
export const BLOCK_ROWS = 4096;

/**
 * Where data starts in a WebAssembly memory. A large buffer lies 16 bytes into a page, and AMD processors copy ten
 * times slower when the target's place in its page is 1 to 31 bytes after the source's, so both get the same place.
 */
export const FIRST_ADDRESS = 16;

const LANE_BYTES = BLOCK_ROWS * 8;
const laneAddress = (place: number) => FIRST_ADDRESS + place * LANE_BYTES;

/** The size of the scratch memory. */
export const SCRATCH_BYTES: number = FIRST_ADDRESS + 3 * LANE_BYTES + BLOCK_ROWS / 8;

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
    floats: new Float64Array(buffer, laneAddress(place), BLOCK_ROWS),
    ints: new BigInt64Array(buffer, laneAddress(place), BLOCK_ROWS),
    words: new Int32Array(buffer, laneAddress(place), BLOCK_ROWS * 2),
  });
  return {
    left: lane(0),
    right: lane(1),
    out: lane(2),
    valid: new Int32Array(buffer, laneAddress(3), BLOCK_ROWS / 32),
  };
}
