import type { ArrayClass, NumericArray } from './arrays.ts';

const FEWEST_LARGE_ROWS = 65_536;
/** Just under the largest block that glibc learns from. */
const PRIMER_BYTES = 2 ** 25 - 2 ** 16;

let primed = false;

/**
 * An array for a result that the caller fills completely. On Node a large one is not zeroed first, which saves a pass
 * over it; any element left unwritten would expose old memory.
 */
export function allocateToFill<A extends NumericArray>(Class: ArrayClass<A>, length: number): A {
  if (length < FEWEST_LARGE_ROWS || typeof Buffer === 'undefined') return new Class(length);
  if (!primed) {
    // Fresh pages cost more than most kernels. glibc keeps freed memory for reuse up to twice the largest block that it
    // has had back, so one untouched block, dropped at once, lets results reuse 64 MiB.
    Buffer.allocUnsafeSlow(PRIMER_BYTES);
    primed = true;
  }
  return new Class(Buffer.allocUnsafeSlow(length * Class.BYTES_PER_ELEMENT).buffer, 0, length);
}
