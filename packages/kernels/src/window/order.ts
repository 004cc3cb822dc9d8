import { betweenFloats, type Interpolation, quantilePlace } from '../aggregate/quantiles.ts';
import { isSet, validWords } from '../bitmap/bitmap.ts';
import type { Windows, WindowValues } from './windows.ts';

/** The fewest rows to sort ahead, so that tiny windows do not sort at every step. */
const LEAST_LOOKAHEAD = 32;

/** How `slidingRanks` ranks. */
export interface SlidingRankOptions {
  readonly method: 'average' | 'min' | 'max';
  readonly ascending: boolean;
  readonly pct: boolean;
}

/** The quantile `q` of each window. */
export function slidingQuantiles(
  column: WindowValues,
  windows: Windows,
  q: number,
  interpolation: Interpolation,
): Float64Array {
  return slideInOrder(column, windows, (window) => {
    if (window.size === 0) return Number.NaN;
    const place = quantilePlace(window.size, q, interpolation);
    const lower = Math.floor(place);
    return place === lower ? window.at(lower) : betweenFloats(window.at(lower), window.at(lower + 1), place - lower);
  });
}

/** The rank of each window's last row within the window. */
export function slidingRanks(column: WindowValues, windows: Windows, options: SlidingRankOptions): Float64Array {
  const { method, ascending, pct } = options;
  const valid = validWords(column.validity);
  return slideInOrder(column, windows, (window, row) => {
    if (window.size === 0 || !isSet(valid, row)) return Number.NaN;
    const less = window.countBelow(row, false);
    const equal = window.countBelow(row, true) - less;
    const before = ascending ? less : window.size - less - equal;
    const rank = before + (method === 'min' ? 1 : method === 'max' ? equal : (1 + equal) / 2);
    return pct ? rank / window.size : rank;
  });
}

/** The number of distinct values in each window. */
export function slidingDistinctCounts(column: WindowValues, windows: Windows): Float64Array {
  return slideInOrder(column, windows, (window) => window.distinct);
}

function slideInOrder(
  column: WindowValues,
  windows: Windows,
  statistic: (window: OrderedWindow, lastRow: number) => number,
): Float64Array {
  const [window, result] = [new OrderedWindow(column), new Float64Array(windows.count)];
  for (const { first, starts, ends } of windows.blocks()) {
    for (let k = 0; k < starts.length; k++) {
      window.moveTo(starts[k], ends[k]);
      result[first + k] = window.size < windows.minPeriods ? Number.NaN : statistic(window, ends[k] - 1);
    }
  }
  return result;
}

/**
 * The values of a window in order, at a cost of log w a step. A stretch of about twice the window is sorted at a
 * time, and a Fenwick tree counts which of its places are taken. Equal values share a place.
 */
class OrderedWindow {
  /** The number of present values. */
  size = 0;
  /** The number of distinct ones. */
  distinct = 0;
  readonly #values: Float64Array;
  readonly #valid: Int32Array | null;
  #start = 0;
  #end = 0;
  /** The first row of the stretch. */
  #origin = 0;
  /** The rows in the stretch, and the present values among them. */
  #length = 0;
  #present = 0;
  #sorted = new Float64Array(0);
  /** For each row of the stretch, its place in `#sorted`, or -1. */
  #places = new Int32Array(0);
  #counts = new Int32Array(0);
  #tree = new Int32Array(0);

  constructor({ values, validity }: WindowValues) {
    this.#values = values;
    this.#valid = validWords(validity);
  }

  moveTo(start: number, end: number): void {
    if (end > this.#origin + this.#length) this.#sortStretch(start, end + Math.max(end - start, LEAST_LOOKAHEAD));
    for (; this.#end < end; this.#end++) this.#count(this.#end, 1);
    for (; this.#start < start; this.#start++) this.#count(this.#start, -1);
  }

  /** The value that has `rank` others before it. */
  at(rank: number): number {
    const tree = this.#tree;
    let place = 0;
    let left = rank;
    for (let stride = 1 << (31 - Math.clz32(this.#present)); stride > 0; stride >>= 1) {
      if (place + stride > this.#present || tree[place + stride] > left) continue;
      place += stride;
      left -= tree[place];
    }
    return this.#sorted[place];
  }

  /** How many values are less than that of `row`, or no greater. */
  countBelow(row: number, orEqual: boolean): number {
    let count = 0;
    for (let at = this.#places[row - this.#origin] + Number(orEqual); at > 0; at -= at & -at) count += this.#tree[at];
    return count;
  }

  #count(row: number, change: 1 | -1): void {
    const place = this.#places[row - this.#origin];
    if (place < 0) return;
    for (let at = place + 1; at <= this.#present; at += at & -at) this.#tree[at] += change;
    this.size += change;
    this.#counts[place] += change;
    if (this.#counts[place] === (change > 0 ? 1 : 0)) this.distinct += change;
  }

  /** Starts anew, as an empty window at `start`. */
  #sortStretch(start: number, limit: number): void {
    const values = this.#values;
    const length = Math.min(limit, values.length) - start;
    if (length > this.#places.length) {
      this.#sorted = new Float64Array(length);
      [this.#places, this.#counts, this.#tree] = [0, 0, 1].map((extra) => new Int32Array(length + extra));
    }
    let present = 0;
    for (let row = start; row < start + length; row++)
      if (isSet(this.#valid, row)) this.#sorted[present++] = values[row];
    const sorted = this.#sorted.subarray(0, present).sort();
    for (let k = 0; k < length; k++) {
      this.#places[k] = isSet(this.#valid, start + k) ? firstPlace(sorted, values[start + k]) : -1;
    }
    this.#counts.fill(0, 0, present);
    this.#tree.fill(0, 0, present + 1);
    this.#origin = this.#start = this.#end = start;
    this.#length = length;
    this.#present = present;
    this.size = this.distinct = 0;
  }
}

/** Where `value`, which is among `sorted`, first occurs. */
function firstPlace(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let size = sorted.length; size > 1; size -= size >>> 1) {
    low += (size >>> 1) & -Number(sorted[low + (size >>> 1) - 1] < value);
  }
  return low;
}
