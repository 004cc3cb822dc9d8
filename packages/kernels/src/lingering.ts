/** As long as jemalloc, the allocator of polars, waits before it gives freed pages back. */
const LINGER_MS = 10_000;

/** Holds something that is costly both to make and to keep, until it has gone unused for some seconds. */
export class Lingering<T> {
  #value: T | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** What is held, if anything. It is held no longer, unless it is put back. */
  take(): T | undefined {
    const value = this.#value;
    clearTimeout(this.#timer);
    this.#value = undefined;
    return value;
  }

  /** Holds `value`, in place of anything else. */
  put(value: T): void {
    this.take();
    this.#value = value;
    this.#timer = setTimeout(() => this.take(), LINGER_MS);
    // On a server, the timer must not keep the program from ending. Browsers have no such method.
    this.#timer.unref?.();
  }
}
