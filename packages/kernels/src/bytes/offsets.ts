import { wordsOf } from '../arrays.ts';
import { type Workspace, withWorkspace } from '../block/workspace.ts';
import { byteKernels, PADDING } from './byte-kernels.ts';

const BLOCK = 8192;

/** The first place whose offset is negative or less than the one before it; -1 if there is none. */
export function firstDescent(offsets: Int32Array | BigInt64Array): number {
  if (offsets[0] < 0) return 0;
  const sound = offsets.length > BLOCK ? withWorkspace((space) => soundBlocksEnd(space, offsets)) : 0;
  for (let at = (sound ?? 0) + 1; at < offsets.length; at++) if (offsets[at] < offsets[at - 1]) return at;
  return -1;
}

function soundBlocksEnd(space: Workspace, offsets: Int32Array | BigInt64Array): number {
  const descends = byteKernels(space)[offsets instanceof Int32Array ? 'descends32' : 'descends64'];
  let start = 0;
  for (; start < offsets.length; start += BLOCK) {
    const block = offsets.subarray(start, start + BLOCK + 1);
    space.clear();
    if (descends(space.copyIn(block), block.length)) break;
  }
  return start;
}

/** Copies `offsets` to the start of `target`, moved so that the first is `first`. They must fit 32 bits there. */
export function moveOffsets(offsets: Int32Array | BigInt64Array, first: number, target: Int32Array): void {
  const [words, wide] = [wordsOf(offsets), Number(offsets instanceof BigInt64Array)];
  const shift = (first - words[0]) | 0;
  const inWorkspace = (space: Workspace) => {
    const block = space.reserve(8 * BLOCK + PADDING);
    for (let start = 0; start < offsets.length; start += BLOCK) {
      const part = offsets.subarray(start, start + BLOCK);
      byteKernels(space).shiftOffsets(space.write(block, part), part.length, wide, shift);
      space.copyOut(block, target.subarray(start, start + part.length));
    }
    return true;
  };
  if (offsets.length > BLOCK && withWorkspace(inWorkspace)) return;
  for (let row = 0; row < offsets.length; row++) target[row] = words[row << wide] + shift;
}
