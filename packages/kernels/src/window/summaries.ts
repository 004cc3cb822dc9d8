import { bothValid } from '../bitmap/logic.ts';
import type { Summary } from './summarize.ts';
import type { WindowValues } from './windows.ts';

/** One of the values: the least, the greatest, the first or the last. */
export function choiceSummary({ values, validity }: WindowValues, choice: 'min' | 'max' | 'first' | 'last'): Summary {
  return {
    validity,
    width: 2,
    load(slots, at, row) {
      slots[at + 1] = values[row];
    },
    merge(slots, into, earlier, later) {
      const a = slots[earlier + 1];
      const b = slots[later + 1];
      if (choice === 'min') slots[into + 1] = Math.min(a, b);
      else if (choice === 'max') slots[into + 1] = Math.max(a, b);
      else slots[into + 1] = choice === 'first' ? a : b;
    },
    read: (slots, at) => slots[at + 1],
  };
}

// A mean is kept as one of the values plus an offset. The gap between two means then keeps its digits even where
// the values are far larger than their spread.

/** A statistic of the count and of the sums of the powers of the deviations, from the second up to `order`. */
export function momentSummary(
  { values, validity }: WindowValues,
  order: 2 | 4,
  statistic: (n: number, m2: number, m3: number, m4: number) => number,
): Summary {
  // A slot is the count, a value, the offset of the mean, and the three moments.
  return {
    validity,
    width: 6,
    load(slots, at, row) {
      slots[at + 1] = values[row];
      // Zero, but NaN for an infinite value, which has no spread.
      slots[at + 2] = slots[at + 3] = slots[at + 4] = slots[at + 5] = values[row] - values[row];
    },
    merge(slots, into, a, b) {
      const q = slots[b] / (slots[a] + slots[b]);
      const gap = mergeMeans(slots, into + 1, a + 1, b + 1, q);
      const between = gap * gap * slots[a] * q;
      if (order === 4) {
        const p = 1 - q;
        const fromSquares = 6 * gap * gap * (p * p * slots[b + 3] + q * q * slots[a + 3]);
        const fromCubes = 4 * gap * (p * slots[b + 4] - q * slots[a + 4]);
        slots[into + 5] = slots[a + 5] + slots[b + 5] + between * gap * gap * (1 - 3 * p * q) + fromSquares + fromCubes;
        slots[into + 4] =
          slots[a + 4] + slots[b + 4] + gap * (between * (p - q) + 3 * (p * slots[b + 3] - q * slots[a + 3]));
      }
      slots[into + 3] = slots[a + 3] + slots[b + 3] + between;
    },
    read: (slots, at) => statistic(slots[at], slots[at + 3], slots[at + 4], slots[at + 5]),
  };
}

/** A statistic of the count and of the sums of the products of two columns' deviations, where both are present. */
export function pairSummary(
  x: WindowValues,
  y: WindowValues,
  statistic: (n: number, xy: number, xx: number, yy: number) => number,
): Summary {
  // A slot is the count, a value and an offset for each column, and the three sums.
  return {
    validity: bothValid(x.validity, y.validity),
    width: 8,
    load(slots, at, row) {
      slots[at + 1] = x.values[row];
      slots[at + 3] = y.values[row];
      slots[at + 2] = slots[at + 4] = slots[at + 5] = slots[at + 6] = slots[at + 7] = 0 * x.values[row] * y.values[row];
    },
    merge(slots, into, a, b) {
      const share = slots[b] / (slots[a] + slots[b]);
      const weight = slots[a] * share;
      const gapX = mergeMeans(slots, into + 1, a + 1, b + 1, share);
      const gapY = mergeMeans(slots, into + 3, a + 3, b + 3, share);
      slots[into + 5] = slots[a + 5] + slots[b + 5] + gapX * gapY * weight;
      slots[into + 6] = slots[a + 6] + slots[b + 6] + gapX * gapX * weight;
      slots[into + 7] = slots[a + 7] + slots[b + 7] + gapY * gapY * weight;
    },
    read: (slots, at) => statistic(slots[at], slots[at + 5], slots[at + 6], slots[at + 7]),
  };
}

/** Writes the joint mean, of which side `b` has the given share, and returns the gap from the mean of `a` to that of `b`. */
function mergeMeans(slots: Float64Array, into: number, a: number, b: number, share: number): number {
  const gap = slots[b] - slots[a] + (slots[b + 1] - slots[a + 1]);
  slots[into + 1] = slots[a + 1] + gap * share;
  slots[into] = slots[a];
  return gap;
}
