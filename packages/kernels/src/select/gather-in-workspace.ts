import { viewAs } from '../arrays.ts';
import { BLOCK_ROWS } from '../block/lanes.ts';
import { withWorkspace } from '../block/workspace.ts';

const ROW_BYTES: Record<'gatherBits' | 'gather32' | 'gather64', number> = {
  gatherBits: 1 / 8,
  gather32: 4,
  gather64: 8,
};

const GATHERED_ROWS = 2 * BLOCK_ROWS;
const WINDOW_BYTES = 32 * GATHERED_ROWS;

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
  const [from, to] = [viewAs(Uint8Array, source), viewAs(Uint8Array, result)];
  const done = withWorkspace((space) => {
    const [block, target] = [space.reserve(4 * GATHERED_ROWS + 16), space.reserve(8 * GATHERED_ROWS)];
    const [range, window] = [space.reserve(8), space.reserve(WINDOW_BYTES)];
    let whole: number | undefined;

    /** Where row 0 would be. While positions keep close together, as rising ones do, only their part is copied in. */
    const originFor = (rows: number) => {
      if (whole === undefined && width >= 1 && from.length > WINDOW_BYTES) {
        space.kernels.spanPositions(block, rows, range);
        const [least, greatest] = new Int32Array(space.buffer, range, 2);
        const part = from.subarray(least * width, (greatest + 1) * width);
        if (least >= 0 && part.length <= WINDOW_BYTES) return space.write(window, part) - least * width;
      }
      if (whole === undefined) space.copyIn(new Uint8Array(64));
      whole ??= space.copyIn(from);
      return whole;
    };

    for (let start = 0; start < positions.length; start += GATHERED_ROWS) {
      const rows = positions.subarray(start, start + GATHERED_ROWS);
      space.write(block, rows);
      space.kernels[kernel](originFor(rows.length), block, target, rows.length);
      space.copyOut(target, to.subarray(start * width, (start + GATHERED_ROWS) * width));
    }
    return true;
  });
  return done ?? false;
}
