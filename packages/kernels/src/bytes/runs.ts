import { withWorkspace } from '../block/workspace.ts';
import { byteKernels, PADDING } from './byte-kernels.ts';

/** Fills `target` from Parquet's runs of integers of 1 to 32 bits. Returns false if they fall short, or without WebAssembly. */
export function unpackRuns(bytes: Uint8Array, width: number, target: Int32Array): boolean {
  const done = withWorkspace((space) => {
    const [source, result] = [space.copyIn(bytes, PADDING), space.reserve(target.byteLength)];
    if (!byteKernels(space).unpackRuns(source, source + bytes.length, width, result, target.length)) return false;
    space.copyOut(result, target);
    return true;
  });
  return done ?? false;
}
