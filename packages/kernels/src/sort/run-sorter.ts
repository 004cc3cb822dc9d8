const INSERTION_LIMIT = 40;

/** Sorts runs of an order of rows, stably, by an unsigned 32-bit digit for each. */
export class RunSorter {
  /** The rows, in their order so far. */
  readonly order: Int32Array;
  /** The digit of each place in `order`. The caller fills a run before sorting it, and the sort keeps them in step. */
  readonly digits: Int32Array;
  readonly #spareOrder: Int32Array;
  readonly #spareDigits: Int32Array;
  readonly #counts = new Int32Array(2048);

  /** Takes over `order`. */
  constructor(order: Int32Array) {
    this.order = order;
    this.digits = new Int32Array(order.length);
    this.#spareOrder = new Int32Array(order.length);
    this.#spareDigits = new Int32Array(order.length);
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
    let [order, digits, nextOrder, nextDigits] = [this.order, this.digits, this.#spareOrder, this.#spareDigits];
    let varying = 0;
    let sorted = true;
    for (let i = start + 1; i < end; i++) {
      varying |= digits[i] ^ digits[start];
      if (digits[i - 1] >>> 0 > digits[i] >>> 0) sorted = false;
    }
    if (sorted) return;

    const width = end - start > 4096 ? 11 : 8;
    const mask = (1 << width) - 1;
    const counts = this.#counts;
    for (let shift = 0; shift < 32; shift += width) {
      if (((varying >>> shift) & mask) === 0) continue;
      counts.fill(0, 0, mask + 1);
      for (let i = start; i < end; i++) counts[(digits[i] >>> shift) & mask]++;
      for (let bucket = 0, place = start; bucket <= mask; bucket++) {
        const size = counts[bucket];
        counts[bucket] = place;
        place += size;
      }
      for (let i = start; i < end; i++) {
        const place = counts[(digits[i] >>> shift) & mask]++;
        nextDigits[place] = digits[i];
        nextOrder[place] = order[i];
      }
      [order, digits, nextOrder, nextDigits] = [nextOrder, nextDigits, order, digits];
    }
    if (order === this.order) return;
    this.order.set(order.subarray(start, end), start);
    this.digits.set(digits.subarray(start, end), start);
  }
}
