import { type Workspace, withWorkspace } from '../block/workspace.ts';
import { byteKernels } from './byte-kernels.ts';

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
