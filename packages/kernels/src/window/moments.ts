import { isSet, validWords } from '../bitmap/bitmap.ts';
import { bothValid } from '../bitmap/logic.ts';
import type { RowScan, Summary } from './summarize.ts';
import type { WindowValues } from './windows.ts';

// A mean is kept as an anchor, which is one of the values, plus an offset. Deviations then keep their digits even
// where the values are far larger than their spread. An infinite value makes every moment NaN.

/** A statistic of the count and of the sums of the powers of the deviations, from the second up to `order`. */
export function momentSummary(
  { values, validity }: WindowValues,
  order: 2 | 4,
  statistic: (n: number, m2: number, m3: number, m4: number) => number,
): Summary {
  const valid = validWords(validity);
  // A state is the count, the anchor, the offset and the moments.
  const width = 2 + order;
  return {
    width,
    scan: (slots, rows) => scanMoments(slots, rows, values, valid, width),
    finish({ starts, ends, tails, heads, pivot, headRow, minPeriods }, from, to, result) {
      for (let k = from; k < to; k++) {
        const a = width * (pivot - starts[k]);
        const b = width * (ends[k] - headRow);
        const n = tails[a] + heads[b];
        const q = heads[b] / n;
        const gap = q === 0 || q === 1 ? 0 : gapBetween(tails, a + 1, heads, b + 1);
        const between = gap * gap * tails[a] * q;
        let m3 = 0;
        let m4 = 0;
        if (order === 4) {
          const p = 1 - q;
          m3 = tails[a + 4] + heads[b + 4] + gap * (between * (p - q) + 3 * (p * heads[b + 3] - q * tails[a + 3]));
          m4 = tails[a + 5] + heads[b + 5] + 4 * gap * (p * heads[b + 4] - q * tails[a + 4]);
          m4 += gap * gap * (between * (1 - 3 * p * q) + 6 * (p * p * heads[b + 3] + q * q * tails[a + 3]));
        }
        result[k] = n < minPeriods ? Number.NaN : statistic(n, tails[a + 3] + heads[b + 3] + between, m3, m4);
      }
    },
  };
}

function scanMoments(
  slots: Float64Array,
  rows: RowScan,
  values: Float64Array,
  valid: Int32Array | null,
  width: number,
) {
  const { first, step, count } = rows;
  let n = slots[0];
  let anchor = slots[1];
  let offset = slots[2];
  let m2 = slots[3];
  let m3 = width > 4 ? slots[4] : 0;
  let m4 = width > 4 ? slots[5] : 0;
  for (let at = width, row = first; at <= width * count; at += width, row += step) {
    if (isSet(valid, row)) {
      if (n++ === 0) anchor = values[row];
      const gap = values[row] - anchor - offset;
      const move = gap * (1 / n);
      const between = gap * move * (n - 1);
      if (width > 4) {
        m4 += move * (move * (between * (n * n - 3 * n + 3) + 6 * m2) - 4 * m3);
        m3 += move * (between * (n - 2) - 3 * m2);
      }
      m2 += between;
      offset += move;
    }
    slots[at] = n;
    slots[at + 1] = anchor;
    slots[at + 2] = offset;
    slots[at + 3] = m2 + 0 * offset;
    if (width === 4) continue;
    slots[at + 4] = m3;
    slots[at + 5] = m4;
  }
}

/** A statistic of the count and of the sums of the products of two columns' deviations, where both are present. */
export function pairSummary(
  x: WindowValues,
  y: WindowValues,
  statistic: (n: number, xy: number, xx: number, yy: number) => number,
): Summary {
  const valid = validWords(bothValid(x.validity, y.validity));
  // A state is the count, an anchor and an offset for each column, and the three sums.
  const width = 8;
  return {
    width,
    scan(slots, { first, step, count }) {
      for (let at = width, row = first; at <= width * count; at += width, row += step) {
        for (let k = at; k < at + width; k++) slots[k] = slots[k - width];
        if (!isSet(valid, row)) continue;
        const n = ++slots[at];
        const gapX = addToMean(slots, at + 1, x.values[row], n);
        const gapY = addToMean(slots, at + 3, y.values[row], n);
        const weight = (n - 1) / n + 0 * gapX * gapY;
        slots[at + 5] += gapX * gapY * weight;
        slots[at + 6] += gapX * gapX * weight;
        slots[at + 7] += gapY * gapY * weight;
      }
    },
    finish({ starts, ends, tails, heads, pivot, headRow, minPeriods }, from, to, result) {
      for (let k = from; k < to; k++) {
        const a = width * (pivot - starts[k]);
        const b = width * (ends[k] - headRow);
        const n = tails[a] + heads[b];
        const weight = (tails[a] * heads[b]) / n;
        const gapX = weight > 0 ? gapBetween(tails, a + 1, heads, b + 1) : 0;
        const gapY = weight > 0 ? gapBetween(tails, a + 3, heads, b + 3) : 0;
        const xy = tails[a + 5] + heads[b + 5] + gapX * gapY * weight;
        const xx = tails[a + 6] + heads[b + 6] + gapX * gapX * weight;
        const yy = tails[a + 7] + heads[b + 7] + gapY * gapY * weight;
        result[k] = n < minPeriods ? Number.NaN : statistic(n, xy, xx, yy);
      }
    },
  };
}

/** Takes in the `n`-th value, and returns how far it was from the mean of those before. */
function addToMean(slots: Float64Array, at: number, value: number, n: number): number {
  if (n === 1) slots[at] = value;
  const gap = value - slots[at] - slots[at + 1];
  slots[at + 1] += gap / n;
  return gap;
}

function gapBetween(tails: Float64Array, a: number, heads: Float64Array, b: number): number {
  return heads[b] - tails[a] + (heads[b + 1] - tails[a + 1]);
}
