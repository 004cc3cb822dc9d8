import { roundingError } from '../aggregate/total.ts';
import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import type { WindowBlock, Windows, WindowValues } from './windows.ts';

/** The number of present rows in each window; NaN where the window has fewer rows than `minPeriods`. */
export function slidingCounts(validity: Validity, windows: Windows): Float64Array {
  const [valid, result] = [validWords(validity), new Float64Array(windows.count)];
  let [low, high, count] = [0, 0, 0];
  for (const { first, starts, ends } of windows.blocks()) {
    for (let k = 0; k < starts.length; k++) {
      for (; high < ends[k]; high++) if (isSet(valid, high)) count++;
      for (; low < starts[k]; low++) if (isSet(valid, low)) count--;
      result[first + k] = high - low < windows.minPeriods ? Number.NaN : count;
    }
  }
  return result;
}

/** The compensated sum, or the mean, of each window. */
export function slidingSums(column: WindowValues, windows: Windows, statistic: 'sum' | 'mean'): Float64Array {
  const result = new Float64Array(windows.count);
  const slider = new SumSlider(column, windows.minPeriods, statistic === 'mean');
  for (const block of windows.blocks()) slider.slide(block, result);
  return result;
}

/** The scheme of `summarizeWindows`, with the arithmetic written into the loop, since sums are its commonest use. */
class SumSlider {
  readonly #values: Float64Array;
  readonly #valid: Int32Array | null;
  readonly #minPeriods: number;
  readonly #divides: boolean;
  /** The sum, its rounding error and the count of the rows from the pivot on. */
  readonly #head = new Float64Array(3);
  /** The same three for the last 0, 1, 2… rows before the pivot. */
  #tails: Float64Array = new Float64Array(3);
  #pivot = 0;
  #next = 0;

  constructor({ values, validity }: WindowValues, minPeriods: number, divides: boolean) {
    this.#values = values;
    this.#valid = validWords(validity);
    this.#minPeriods = minPeriods;
    this.#divides = divides;
  }

  slide({ first, starts, ends }: WindowBlock, result: Float64Array): void {
    const [values, valid, minPeriods, divides] = [this.#values, this.#valid, this.#minPeriods, this.#divides];
    let tails = this.#tails;
    let pivot = this.#pivot;
    let next = this.#next;
    let sum = this.#head[0];
    let error = this.#head[1];
    let count = this.#head[2];
    for (let k = 0; k < starts.length; k++) {
      if (starts[k] > pivot) {
        pivot = next = ends[k];
        sum = error = count = 0;
        tails = this.#sumTails(starts[k], pivot);
      }
      for (; next < ends[k]; next++) {
        if (!isSet(valid, next)) continue;
        const larger = sum + values[next];
        error += roundingError(sum, values[next], larger);
        sum = larger;
        count++;
      }
      const at = 3 * (pivot - starts[k]);
      const present = count + tails[at + 2];
      const rounded = sum + tails[at];
      const lost = roundingError(sum, tails[at], rounded) + error + tails[at + 1];
      // The error of an infinite sum is NaN.
      const total = Number.isNaN(lost) ? rounded : rounded + lost;
      result[first + k] = present < minPeriods ? Number.NaN : divides ? total / present : total;
    }
    this.#pivot = pivot;
    this.#next = next;
    this.#head.set([sum, error, count]);
  }

  #sumTails(start: number, end: number): Float64Array {
    if (this.#tails.length <= 3 * (end - start)) this.#tails = new Float64Array(6 * (end - start));
    const tails = this.#tails;
    let sum = 0;
    let error = 0;
    let count = 0;
    for (let row = end - 1, at = 3; row >= start; row--, at += 3) {
      if (isSet(this.#valid, row)) {
        const larger = sum + this.#values[row];
        error += roundingError(sum, this.#values[row], larger);
        sum = larger;
        count++;
      }
      tails[at] = sum;
      tails[at + 1] = error;
      tails[at + 2] = count;
    }
    return tails;
  }
}
