import { type NumericArray, widenInto, wordsOf } from '../arrays.ts';
import type { Validity } from '../bitmap/bitmap.ts';
import { type GroupKernelName, withWorkspace } from '../block/workspace.ts';

const BLOCK_ROWS = 8192;

/** Rows for a grouped kernel. */
export interface GroupedRows {
  readonly codes: Int32Array;

  readonly validity: Validity;
  /** They reach the kernel as doubles, unless it is one for 64-bit integers. */
  readonly values?: NumericArray;
  /** The kernel's last argument. */
  readonly option?: number;
}

/**
 * Runs a WebAssembly kernel over the present rows, to update `state`.
 * Returns false, and changes nothing, where TypeScript has to do the work or would do it sooner.
 */
export function accumulate(kernel: GroupKernelName, state: ArrayBufferView, rows: GroupedRows): boolean {
  const { codes, validity, values, option = 0 } = rows;
  if (codes.length < BLOCK_ROWS || state.byteLength > 8 * codes.length) return false;
  const done = withWorkspace((space) => {
    const stateAt = space.copyIn(state);
    const [codesAt, valuesAt, validAt] = [4, 8, 1 / 8].map((bytes) => space.reserve(bytes * BLOCK_ROWS));
    const { buffer, words } = space;
    const floats = new Float64Array(buffer, valuesAt, BLOCK_ROWS);
    const widens = kernel !== 'sumGroupWords' && kernel !== 'leastGroupInts';
    for (let start = 0; start < codes.length; start += BLOCK_ROWS) {
      const end = Math.min(codes.length, start + BLOCK_ROWS);
      words.set(codes.subarray(start, end), codesAt / 4);
      if (values && widens) widenInto(floats, values.subarray(start, end));
      else if (values) words.set(wordsOf(values.subarray(start, end)), valuesAt / 4);
      if (validity) {
        words.set(validity.words.subarray(start >>> 5, (end + 31) >>> 5), validAt / 4);
        space.kernels.markMissing(codesAt, validAt, end - start, -1);
      }
      space.kernels[kernel](stateAt, codesAt, valuesAt, end - start, start, option);
    }
    space.copyOut(stateAt, state);
    return true;
  });
  return done ?? false;
}
