import type { ArrayClass, NumericArray } from './arrays.ts';
import { keepFreedPages } from './keep-pages.ts';

const FEWEST_LARGE_ROWS = 65_536;

/**
 * An array for a result that the caller fills completely. On Node a large one is not zeroed first, which saves a pass
 * over it; any element left unwritten would expose old memory.
 */
export function allocateToFill<A extends NumericArray>(Class: ArrayClass<A>, length: number): A {
  if (length < FEWEST_LARGE_ROWS || typeof Buffer === 'undefined') return new Class(length);
  keepFreedPages(length * Class.BYTES_PER_ELEMENT);
  return new Class(Buffer.allocUnsafeSlow(length * Class.BYTES_PER_ELEMENT).buffer, 0, length);
}
