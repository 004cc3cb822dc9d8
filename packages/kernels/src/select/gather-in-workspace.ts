import { viewAs } from '../arrays.ts';
import { BLOCK_ROWS } from '../block/lanes.ts';
import { withWorkspace } from '../block/workspace.ts';

const ROW_BYTES: Record<'gatherBits' | 'gather32' | 'gather64', number> = {
  gatherBits: 1 / 8,
  gather32: 4,
  gather64: 8,
};

/**
 * Fills `result` from the rows of `source` at `positions`, in WebAssembly; or returns false if that would not pay.
 * Its loop keeps far more cache misses in flight, and copying the source in reads it in order, which warms the cache.
 */
export function gatherInWorkspace(
  kernel: keyof typeof ROW_BYTES,
  source: ArrayBufferView,
  positions: Int32Array,
  result: ArrayBufferView,
): boolean {
  const width = ROW_BYTES[kernel];
  if (positions.length < BLOCK_ROWS || source.byteLength > 32 * positions.length) return false;
  const bytes = viewAs(Uint8Array, result);
  const done = withWorkspace((space) => {
    const [block, target] = [space.reserve(4 * BLOCK_ROWS), space.reserve(8 * BLOCK_ROWS)];
    space.copyIn(new Uint8Array(64));
    const origin = space.copyIn(source);
    for (let start = 0; start < positions.length; start += BLOCK_ROWS) {
      const rows = positions.subarray(start, start + BLOCK_ROWS);
      space.kernels[kernel](origin, space.write(block, rows), target, rows.length);
      space.copyOut(target, bytes.subarray(start * width, (start + BLOCK_ROWS) * width));
    }
    return true;
  });
  return done ?? false;
}
