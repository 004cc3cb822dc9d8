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

/** A statistic of the count and of the sums of the powers of the deviations, from the second up to `order`. */
export function momentSummary(
  { values, validity }: WindowValues,
  order: 2 | 4,
  statistic: (n: number, m2: number, m3: number, m4: number) => number,
): Summary {
  return {
    validity,
    width: 5,
    load(slots, at, row) {
      slots[at + 1] = values[row];
      // Zero, but NaN for an infinite value, which has no spread.
      slots[at + 2] = slots[at + 3] = slots[at + 4] = values[row] - values[row];
    },
    merge(slots, into, a, b) {
      const share = slots[b] / (slots[a] + slots[b]);
      const gap = slots[b + 1] - slots[a + 1];
      const between = gap * gap * slots[a] * share;
      if (order === 4) mergeHigherMoments(slots, into, a, b, share);
      slots[into + 2] = slots[a + 2] + slots[b + 2] + between;
      slots[into + 1] = slots[a + 1] + gap * share;
    },
    read: (slots, at) => statistic(slots[at], slots[at + 2], slots[at + 3], slots[at + 4]),
  };
}

/** Moves both sides' third and fourth moments to the joint mean, and adds them. `q` is the share of side `b`. */
function mergeHigherMoments(slots: Float64Array, into: number, a: number, b: number, q: number): void {
  const p = 1 - q;
  const gap = slots[b + 1] - slots[a + 1];
  const between = gap * gap * slots[a] * q;
  const fromSquares = 6 * gap * gap * (p * p * slots[b + 2] + q * q * slots[a + 2]);
  const fromCubes = 4 * gap * (p * slots[b + 3] - q * slots[a + 3]);
  slots[into + 4] = slots[a + 4] + slots[b + 4] + between * gap * gap * (1 - 3 * p * q) + fromSquares + fromCubes;
  slots[into + 3] =
    slots[a + 3] + slots[b + 3] + between * gap * (p - q) + 3 * gap * (p * slots[b + 2] - q * slots[a + 2]);
}

/** A statistic of the count and of the sums of the products of two columns' deviations, where both are present. */
export function pairSummary(
  x: WindowValues,
  y: WindowValues,
  statistic: (n: number, xy: number, xx: number, yy: number) => number,
): Summary {
  return {
    validity: bothValid(x.validity, y.validity),
    width: 6,
    load(slots, at, row) {
      slots[at + 1] = x.values[row];
      slots[at + 2] = y.values[row];
      slots[at + 3] = slots[at + 4] = slots[at + 5] = 0 * x.values[row] * y.values[row];
    },
    merge(slots, into, a, b) {
      const share = slots[b] / (slots[a] + slots[b]);
      const weight = slots[a] * share;
      const gapX = slots[b + 1] - slots[a + 1];
      const gapY = slots[b + 2] - slots[a + 2];
      slots[into + 1] = slots[a + 1] + gapX * share;
      slots[into + 2] = slots[a + 2] + gapY * share;
      slots[into + 3] = slots[a + 3] + slots[b + 3] + gapX * gapY * weight;
      slots[into + 4] = slots[a + 4] + slots[b + 4] + gapX * gapX * weight;
      slots[into + 5] = slots[a + 5] + slots[b + 5] + gapY * gapY * weight;
    },
    read: (slots, at) => statistic(slots[at], slots[at + 3], slots[at + 4], slots[at + 5]),
  };
}
