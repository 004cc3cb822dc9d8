// The scratch memory, as `src/block/lanes.ts` lays it out.
export const LEFT: usize = 16;
export const RIGHT: usize = LEFT + 32768;
export const OUT: usize = RIGHT + 32768;
export const VALID: usize = OUT + 32768;

export function isValid(row: i32): bool {
  return ((load<u32>((row >>> 5) << 2, VALID) >>> row) & 1) !== 0;
}
