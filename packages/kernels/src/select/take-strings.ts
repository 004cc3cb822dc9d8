import { allocateToFill } from '../allocate.ts';
import type { ByteStrings } from '../arrays.ts';
import { areScattered, Dealer } from '../block/dealer.ts';
import { BLOCK_ROWS } from '../block/lanes.ts';
import { type Workspace, withWorkspace } from '../block/workspace.ts';
import { checkStringBytes, copyBytes, dataViewOf } from './bytes.ts';
import type { Selection } from './filter.ts';

/** What the SIMD copy may touch past the end of a string. */
const SLACK = 16;
/** From this many strings on, scattered positions are dealt. */
const LEAST_DEALT = 2 ** 21;

/** The strings at `positions`; -1 gives an empty one. */
export function takeStrings(source: ByteStrings, positions: Int32Array): ByteStrings {
  // WebAssembly keeps several times as many cache misses in flight, which repays copying the source in if much is taken.
  const worthCopying =
    positions.length > 500 && 8 * positions.length > source.offsets.length && source.offsets.length > 1;
  const worthDealing = worthCopying && source.offsets.length > LEAST_DEALT && areScattered(positions);
  return (
    (worthDealing && takeInWorkspace(source, positions, layDealt)) ||
    (worthCopying && takeInWorkspace(source, positions, layStrings)) ||
    takeInPlace(source, positions)
  );
}

/** The selected strings. */
export function filterStrings(source: ByteStrings, selection: Selection): ByteStrings {
  const { count, length } = selection.mask;
  return (
    (length > 500 && 2 * count > length && filterInWorkspace(source, selection)) ||
    takeStrings(source, selection.positions)
  );
}

/** When most rows stay, one pass in row order serves, with room for all the text instead of a pass to measure it. */
function filterInWorkspace({ offsets, bytes }: ByteStrings, { mask }: Selection): ByteStrings | undefined {
  return withWorkspace((space) => {
    const [ends, text] = [
      allocateToFill(Int32Array, mask.count + 1),
      allocateToFill(Uint8Array, offsets[mask.length] - offsets[0]),
    ];
    ends[0] = 0;
    let kept = 0;
    for (let row = 0; row < mask.length; row += BLOCK_ROWS) {
      const block = mask.slice(row, Math.min(row + BLOCK_ROWS, mask.length));
      const [from, to, size] = [offsets[row], offsets[row + block.length], ends[kept]];
      const [origin, target] = [space.copyIn(bytes.subarray(from, to)) - from, space.reserve(to - from + SLACK)];
      const [starts, endsAt] = [
        space.copyIn(offsets.subarray(row, row + block.length + 1)),
        space.reserve(4 * BLOCK_ROWS),
      ];
      const end = space.kernels.filterStrings(
        origin,
        starts,
        space.copyIn(block.words),
        endsAt,
        target - size,
        size,
        block.length,
      );
      space.copyOut(endsAt, ends.subarray(kept + 1, kept + 1 + block.count));
      space.copyOut(target, text.subarray(size, end));
      kept += block.count;
      space.clear();
    }
    return {
      offsets: ends,
      bytes:
        2 * ends[kept] > text.length ? text.fill(0, ends[kept]).subarray(0, ends[kept]) : text.slice(0, ends[kept]),
    };
  });
}

/** The addresses of strings, and of the positions to take them at. */
interface Laid {
  readonly offsets: number;
  /** Where the offsets count from. */
  readonly origin: number;
  readonly starts: number;
  /** Room for the offsets of the result. */
  readonly result: number;
}

/** A start counts from the beginning of the whole buffer, of which only the part in use is copied. */
function laySource(space: Workspace, { offsets, bytes }: ByteStrings): Pick<Laid, 'offsets' | 'origin'> {
  const text = bytes.subarray(offsets[0], offsets[offsets.length - 1]);
  return { offsets: space.copyIn(offsets), origin: space.copyIn(text) - offsets[0] };
}

function layStrings(space: Workspace, source: ByteStrings, positions: Int32Array): Laid {
  return {
    ...laySource(space, source),
    starts: space.copyIn(positions),
    result: space.reserve(positions.byteLength + 4),
  };
}

/** Takes the strings region by region, which leaves only putting them in order. */
function layDealt(space: Workspace, source: ByteStrings, positions: Int32Array): Laid {
  const rows = positions.length;
  const [dealt, offsets] = [space.reserve(4 * rows + 4), space.reserve(4 * rows + 4)];
  const [whole, dealer] = [laySource(space, source), new Dealer(space, rows, source.offsets.length)];
  dealer.plan(rows, (start, end, cells) => space.write(cells, positions.subarray(start, end)));
  dealer.deal(dealt, positions);
  const origin = space.reserve(space.kernels.measureStrings(whole.offsets, dealt, offsets, rows) + SLACK);
  space.kernels.copyStrings(whole.origin, dealt, offsets, origin, rows);
  return { offsets, origin, starts: dealer.places, result: dealt };
}

function takeInWorkspace(source: ByteStrings, positions: Int32Array, lay: typeof layStrings): ByteStrings | undefined {
  const rows = positions.length;
  return withWorkspace((space) => {
    const { offsets, origin, starts, result } = lay(space, source, positions);
    const size = space.kernels.measureStrings(offsets, starts, result, rows);
    const taken = {
      offsets: allocateToFill(Int32Array, rows + 1),
      bytes: allocateToFill(Uint8Array, checkStringBytes(size)),
    };
    space.copyOut(result, taken.offsets);
    const { used } = space;
    // Block by block, the bytes are still in the cache when they are copied out.
    for (let row = 0; row < rows; row += BLOCK_ROWS) {
      const count = Math.min(BLOCK_ROWS, rows - row);
      const [from, to] = [taken.offsets[row], taken.offsets[row + count]];
      const target = space.reserve(to - from + SLACK);
      space.kernels.copyStrings(origin, starts + 4 * row, result + 4 * row, target - from, count);
      space.copyOut(target, taken.bytes.subarray(from, to));
      space.used = used;
    }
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
  const bytes = new Uint8Array(checkStringBytes(size));
  const [reader, writer] = [dataViewOf(source.bytes), dataViewOf(bytes)];
  for (let i = 0; i < positions.length; i++) {
    const length = offsets[i + 1] - offsets[i];
    if (length > 0) copyBytes(reader, from[positions[i]], writer, offsets[i], length);
  }
  return { offsets, bytes };
}
