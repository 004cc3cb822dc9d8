import { isSet, validWords } from '../bitmap/bitmap.ts';
import type { Summary } from './summarize.ts';
import type { WindowValues } from './windows.ts';

/** One of the values: the least, the greatest, the first or the last. */
export function choiceSummary({ values, validity }: WindowValues, choice: 'min' | 'max' | 'first' | 'last'): Summary {
  const valid = validWords(validity);
  const byValue = choice === 'min' || choice === 'max';
  const sign = choice === 'min' || choice === 'first' ? -1 : 1;
  return {
    width: 2,
    scan(slots, { first, step, count }) {
      const replaces = !byValue && step === sign;
      let present = slots[0];
      let chosen = slots[1];
      for (let at = 2, row = first; at <= 2 * count; at += 2, row += step) {
        if (isSet(valid, row)) {
          if (present === 0 || (byValue ? sign * values[row] > sign * chosen : replaces)) chosen = values[row];
          present++;
        }
        slots[at] = present;
        slots[at + 1] = chosen;
      }
    },
    finish({ starts, ends, tails, heads, pivot, headRow, minPeriods }, from, to, result) {
      const fewest = Math.max(1, minPeriods);
      for (let k = from; k < to; k++) {
        const a = 2 * (pivot - starts[k]);
        const b = 2 * (ends[k] - headRow);
        const prefersLater = byValue ? sign * heads[b + 1] > sign * tails[a + 1] : sign > 0;
        const chosen = tails[a] === 0 || (heads[b] > 0 && prefersLater) ? heads[b + 1] : tails[a + 1];
        result[k] = tails[a] + heads[b] < fewest ? Number.NaN : chosen;
      }
    },
  };
}
