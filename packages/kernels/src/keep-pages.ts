import { Lingering } from './lingering.ts';

// Fresh pages cost more than most kernels, and glibc gives large blocks back to the system as soon as they are freed.
// Native engines bring an allocator that keeps them. Blocks that are never written, and so take no memory, make glibc
// do the same: it looks for room in its heap before it maps new pages, and the heap shrinks only from its top.

/** Just under 32 MiB, the largest block for which glibc will grow its heap. */
const BLOCK_BYTES = 2 ** 25 - 2 ** 16;
/** The room that stays for good. By this much allocation the collector has run, and the process is a busy one. */
const LASTING_BYTES = 2 ** 28;
/** The room for results larger than a block is at most this share of the free memory, and this many bytes. */
const OVERSIZED_SHARE = 1 / 8;
const MOST_OVERSIZED_BYTES = 2 ** 32;

/** Free space in the heap, for as long as this object lives. It doubles with the bytes allocated, up to a limit. */
export class HeapRoom {
  /** The block above the room, which keeps it in the heap. */
  top: Uint8Array | undefined;
  readonly #limit: number;
  #next: number;
  #allocated = 0;

  /** No room is made until `first` bytes have been allocated, and none if that is over `limit`. */
  constructor(first: number, limit: number) {
    this.#limit = limit;
    this.#next = first <= limit ? first : Infinity;
  }

  /** Notes an allocation. */
  count(size: number): void {
    this.#allocated += size;
    if (this.#allocated < this.#next) return;
    const room = Math.min(this.#allocated, this.#limit);
    const top = growHeap(room);
    this.top = top ?? this.top;
    this.#next = top && room < this.#limit ? Math.min(2 * room, this.#limit) : Infinity;
  }
}

/** The block above `room` bytes of heap that the collector will free; `undefined` if the system refuses. */
function growHeap(room: number): Uint8Array | undefined {
  try {
    return Array.from({ length: room / BLOCK_BYTES + 1 }, () => Buffer.allocUnsafeSlow(BLOCK_BYTES)).pop();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

let lasting: HeapRoom | undefined;
const oversized = /* @__PURE__ */ new Lingering<HeapRoom>();

/** Notes a large allocation on Node, so that a process that makes many comes to reuse their pages. */
export function keepFreedPages(size: number): void {
  if (globalThis.process?.platform !== 'linux') return;
  lasting ??= lastingRoom();
  lasting.count(size);
  if (size <= BLOCK_BYTES) return;
  const room = oversized.take() ?? oversizedRoom();
  room.count(size);
  oversized.put(room);
}

function lastingRoom(): HeapRoom {
  // Once it has had a block back, glibc takes any smaller one from its heap.
  Buffer.allocUnsafeSlow(BLOCK_BYTES + 2 ** 15);
  return new HeapRoom(LASTING_BYTES, LASTING_BYTES);
}

function oversizedRoom(): HeapRoom {
  const free = process.availableMemory?.() ?? 0;
  return new HeapRoom(2 * LASTING_BYTES, Math.min(OVERSIZED_SHARE * free, MOST_OVERSIZED_BYTES));
}
