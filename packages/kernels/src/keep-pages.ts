// Fresh pages cost more than most kernels, and glibc gives large blocks back to the system as soon as they are freed.
// Native engines bring an allocator that keeps them. Two steps, with blocks that are never written and so take no
// memory, make glibc do the same. Other allocators are unaffected.

/** Just under 32 MiB, the largest block that glibc will take from its heap. */
const BLOCK_BYTES = 2 ** 25 - 2 ** 16;
const KEPT_BLOCKS = 8;
/** By this much allocation the collector has run, and the process is one that makes many large results. */
const BUSY_BYTES = 2 ** 28;

let allocated = 0;
let heapTop: Uint8Array | undefined;

/** Notes a large allocation on Node. In time, up to 256 MiB of freed pages are kept for the next ones. */
export function keepFreedPages(size: number): void {
  if (heapTop) return;
  // Once it has had a block back, glibc takes any smaller one from its heap.
  if (allocated === 0) Buffer.allocUnsafeSlow(BLOCK_BYTES + 2 ** 15);
  allocated += size;
  if (allocated < BUSY_BYTES) return;
  // The heap shrinks only from its top, so the room under a block that stays is used again and again.
  heapTop = Array.from({ length: KEPT_BLOCKS + 1 }, () => Buffer.allocUnsafeSlow(BLOCK_BYTES)).pop();
}
