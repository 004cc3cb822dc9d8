import type { ByteStrings } from '../arrays.ts';
import { withWorkspace } from '../block/workspace.ts';
import { allocateStringBytes, copyBytes, dataViewOf } from './bytes.ts';

/** What the SIMD copy may touch past the end of a string. */
const SLACK = 16;

/** The strings at `positions`; -1 gives an empty one. */
export function takeStrings(source: ByteStrings, positions: Int32Array): ByteStrings {
  // WebAssembly keeps several times as many cache misses in flight, which repays copying the source in if much is taken.
  const worthCopying =
    positions.length > 500 && 8 * positions.length > source.offsets.length && source.offsets.length > 1;
  return (worthCopying && takeInWorkspace(source, positions)) || takeInPlace(source, positions);
}

function takeInWorkspace({ offsets, bytes }: ByteStrings, positions: Int32Array): ByteStrings | undefined {
  const [rows, first] = [positions.length, offsets[0]];
  const text = bytes.subarray(first, offsets[offsets.length - 1]);
  return withWorkspace((space) => {
    const [starts, result] = [space.copyIn(positions), space.reserve(4 * rows + 4)];
    const size = space.kernels.measureStrings(space.copyIn(offsets), starts, result, rows);
    const taken = { offsets: new Int32Array(rows + 1), bytes: allocateStringBytes(size) };
    // A start counts from the beginning of the whole buffer, of which only the part in use is copied.
    const [origin, target] = [space.copyIn(text) - first, space.reserve(size + SLACK)];
    space.kernels.copyStrings(origin, starts, result, target, rows);
    space.copyOut(result, taken.offsets);
    space.copyOut(target, taken.bytes);
    return taken;
  });
}

function takeInPlace(source: ByteStrings, positions: Int32Array): ByteStrings {
  const offsets = new Int32Array(positions.length + 1);
  const from = source.offsets;
  let size = 0;
  for (let i = 0; i < positions.length; i++) {
    const row = positions[i];
    if (row >= 0) size += from[row + 1] - from[row];
    offsets[i + 1] = size;
  }
  const bytes = allocateStringBytes(size);
  const [reader, writer] = [dataViewOf(source.bytes), dataViewOf(bytes)];
  for (let i = 0; i < positions.length; i++) {
    const length = offsets[i + 1] - offsets[i];
    if (length > 0) copyBytes(reader, from[positions[i]], writer, offsets[i], length);
  }
  return { offsets, bytes };
}
