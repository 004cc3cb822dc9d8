import { INT64_MAX } from '../arrays.ts';
import { engine } from '../block/engine.ts';
import { BLOCK_ROWS } from '../block/lanes.ts';
import type { TimelineKernels } from './timeline-kernels.ts';

/** The kernel looks this many rows ahead of its bound. */
const AHEAD = 3;
const FEWEST_ROWS = 64;

/**
 * For each row from `first` on, finds the first from `from` on whose time is at least its own plus `span`, which is
 * not positive and cannot overflow. Returns whether WebAssembly could. It works in the lanes, since whatever takes
 * these bounds may be holding the workspace.
 */
export function findStartsInLanes(
  starts: Int32Array,
  { times, first, from }: { readonly times: BigInt64Array; readonly first: number; readonly from: number },
  span: bigint,
): boolean {
  const size = first + starts.length - from;
  if (starts.length < FEWEST_ROWS || size + AHEAD > 2 * BLOCK_ROWS) return false;
  const { name, kernels, left, out } = engine();
  if (name !== 'wasm') return false;
  // The times run on from the left lane into the right.
  const block = new BigInt64Array(left.ints.buffer, left.ints.byteOffset, size + AHEAD);
  block.fill(INT64_MAX, size).set(times.subarray(from, from + size));
  (kernels as unknown as TimelineKernels).findWindowStarts(
    block.byteOffset,
    out.words.byteOffset,
    from,
    first,
    starts.length,
    span,
  );
  starts.set(out.words.subarray(0, starts.length));
  return true;
}
