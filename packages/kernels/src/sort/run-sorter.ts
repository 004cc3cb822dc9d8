import { withWorkspace } from '../block/workspace.ts';

const INSERTION_LIMIT = 40;
const FEWEST_FOR_WORKSPACE = 4096;

/** Sorts runs of an order of rows, stably, by an unsigned 32-bit digit for each. */
export class RunSorter {
  /** The rows, in their order so far. */
  readonly order: Int32Array;
  /** The digit of each place in `order`. The caller fills a run before sorting it, and the sort keeps them in step. */
  readonly digits: Int32Array;
  #spareOrder = new Int32Array(0);
  #spareDigits = new Int32Array(0);
  readonly #counts = new Int32Array(256);

  /** Takes over `order`. */
  constructor(order: Int32Array) {
    this.order = order;
    this.digits = new Int32Array(order.length);
  }

  /** Sorts the places from `start` up to `end`. */
  sort(start: number, end: number): void {
    if (end - start <= INSERTION_LIMIT) this.#insertionSort(start, end);
    else this.#radixSort(start, end);
  }

  /** The end of the run of equal digits that begins at `start`. */
  tieEnd(start: number, end: number): number {
    let place = start + 1;
    while (place < end && this.digits[place] === this.digits[start]) place++;
    return place;
  }

  #insertionSort(start: number, end: number): void {
    const { order, digits } = this;
    for (let i = start + 1; i < end; i++) {
      const digit = digits[i];
      const row = order[i];
      let place = i;
      for (; place > start && digits[place - 1] >>> 0 > digit >>> 0; place--) {
        digits[place] = digits[place - 1];
        order[place] = order[place - 1];
      }
      digits[place] = digit;
      order[place] = row;
    }
  }

  #radixSort(start: number, end: number): void {
    const [order, digits] = [this.order.subarray(start, end), this.digits.subarray(start, end)];
    const { length } = digits;
    let varying = 0;
    let sorted = true;
    for (let i = 1; i < length; i++) {
      varying |= digits[i] ^ digits[0];
      if (digits[i - 1] >>> 0 > digits[i] >>> 0) sorted = false;
    }
    if (sorted || (length > FEWEST_FOR_WORKSPACE && sortInWorkspace(digits, order))) return;

    if (this.#spareOrder.length < length) {
      this.#spareOrder = new Int32Array(length);
      this.#spareDigits = new Int32Array(length);
    }
    for (let shift = 0; shift < 32; shift += 8) {
      if (((varying >>> shift) & 0xff) === 0) continue;
      this.#scatter(digits, order, shift);
      order.set(this.#spareOrder.subarray(0, length));
      digits.set(this.#spareDigits.subarray(0, length));
    }
  }

  /** Copies a run to the spare arrays, in the order of one byte of its digits. */
  #scatter(digits: Int32Array, order: Int32Array, shift: number): void {
    const counts = this.#counts.fill(0);
    for (let i = 0; i < digits.length; i++) counts[(digits[i] >>> shift) & 0xff]++;
    for (let bucket = 0, place = 0; bucket < counts.length; bucket++) {
      const size = counts[bucket];
      counts[bucket] = place;
      place += size;
    }
    for (let i = 0; i < digits.length; i++) {
      const place = counts[(digits[i] >>> shift) & 0xff]++;
      this.#spareDigits[place] = digits[i];
      this.#spareOrder[place] = order[i];
    }
  }
}

function sortInWorkspace(digits: Int32Array, order: Int32Array): true | undefined {
  return withWorkspace((space) => {
    const size = digits.byteLength;
    const at = space.copyIn(digits, size);
    space.write(at + size, order);
    space.kernels.sortDigits(at, space.reserve(2 * size), space.reserve(3 * 2048 * 4), digits.length);
    space.copyOut(at, digits);
    space.copyOut(at + size, order);
    return true as const;
  });
}
