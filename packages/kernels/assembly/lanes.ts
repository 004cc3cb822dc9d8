// The scratch memory, as `src/block/lanes.ts` lays it out.
export const LEFT: usize = 0;
export const RIGHT: usize = 32768;
export const OUT: usize = 65536;
export const VALID: usize = 98304;

export function isValid(row: i32): bool {
  return ((load<u32>((row >>> 5) << 2, VALID) >>> row) & 1) !== 0;
}
