import type { Workspace } from '../block/workspace.ts';

/** The kernels of `assembly/bytes`, where their arguments are described. */
type ByteKernels = Record<
  | 'countWholeRows'
  | 'descends32'
  | 'descends64'
  | 'findCellEnds'
  | 'inflateLz4'
  | 'inflateSnappy'
  | 'printRows'
  | 'scanColumn'
  | 'shiftOffsets'
  | 'unpackRuns',
  (...values: number[]) => number
>;

/** How far those kernels may read or write past the end of their data. */
export const PADDING = 64;

/** The byte kernels of a workspace. */
export function byteKernels(space: Workspace): ByteKernels {
  return space.kernels as unknown as ByteKernels;
}
