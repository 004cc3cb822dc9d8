import { sortRows, takeValues } from '@spanframe/kernels';
import type { Vector } from '../../core/vector.ts';
import { type ExactNumbers, exactNumbers } from './exact-numbers.ts';
import { SortedRuns } from './sorted-runs.ts';

/**
 * The distinct values of a column of ends, in order. They cut the line into slots: mark `m` is slot `2m + 1`, and the
 * even slots are the stretches before, between and after the marks.
 */
export class Marks implements ExactNumbers {
  /** A row of the column for each mark. */
  readonly rows: Int32Array;
  /** The slot of each row of the column. */
  readonly slots: Int32Array;
  /** The double nearest to each mark. */
  readonly rounded: Float64Array;
  /** What that leaves out. */
  readonly rest: Float64Array;
  #runs: SortedRuns | undefined;

  /** Sorts `ends`, none of which is missing. Times count steps of `resolution`. */
  constructor(ends: Vector, resolution: number) {
    const { rounded, rest } = exactNumbers(ends, resolution);
    const order = sortRows(ends.keys());
    this.slots = new Int32Array(order.length);
    let count = 0;
    for (let place = 0, previous = -1; place < order.length; place++) {
      const row = order[place];
      if (previous < 0 || rounded[row] !== rounded[previous] || rest[row] !== rest[previous]) order[count++] = row;
      this.slots[row] = 2 * count - 1;
      previous = row;
    }
    this.rows = order.subarray(0, count);
    this.rounded = takeValues(rounded, this.rows);
    this.rest = takeValues(rest, this.rows);
  }

  /** The number of slots. */
  get slotCount(): number {
    return 2 * this.rows.length + 1;
  }

  /** The slot of each value; 0 for NaN. */
  slotsOf(values: ExactNumbers): Int32Array {
    const { rounded, rest } = this;
    this.#runs ??= new SortedRuns(rounded);
    const slots = this.#runs.search({ points: values.rounded, inclusive: false, runs: null });
    for (let row = 0; row < slots.length; row++) {
      const value = values.rounded[row];
      let mark = slots[row];
      while (mark < rounded.length && rounded[mark] === value && rest[mark] < values.rest[row]) mark++;
      const hit = mark < rounded.length && rounded[mark] === value && rest[mark] === values.rest[row];
      slots[row] = 2 * mark + (hit ? 1 : 0);
    }
    return slots;
  }
}
