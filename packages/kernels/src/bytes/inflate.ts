import { withWorkspace } from '../block/workspace.ts';
import { byteKernels, PADDING } from './byte-kernels.ts';

/** One block of an LZ4 frame. */
export interface Lz4Block {
  readonly bytes: Uint8Array;
  /** Whether it was left uncompressed. */
  readonly stored: boolean;
}

/** Decodes blocks into `target`, and returns whether they are sound and fill it; `undefined` without WebAssembly. */
export function inflateLz4(blocks: readonly Lz4Block[], target: Uint8Array): boolean | undefined {
  return withWorkspace((space) => {
    const base = space.reserve(target.length + PADDING);
    const source = space.reserve(blocks.reduce((most, { bytes }) => Math.max(most, bytes.length), 0) + PADDING);
    const end = base + target.length;
    let at = base;
    for (const { bytes, stored } of blocks) {
      if (at < 0 || (stored && at + bytes.length > end)) return false;
      space.bytes.set(bytes, stored ? at : source);
      at = stored ? at + bytes.length : byteKernels(space).inflateLz4(source, source + bytes.length, base, at, end);
    }
    if (at === end) space.copyOut(base, target);
    return at === end;
  });
}

/** {@link inflateLz4} for Snappy data. */
export function inflateSnappy(bytes: Uint8Array, target: Uint8Array): boolean | undefined {
  return withWorkspace((space) => {
    const source = space.copyIn(bytes);
    const base = space.reserve(target.length + PADDING);
    const end = base + target.length;
    const sound = byteKernels(space).inflateSnappy(source, source + bytes.length, base, end) === end;
    if (sound) space.copyOut(base, target);
    return sound;
  });
}
