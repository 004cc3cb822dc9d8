import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import type { Key } from '../key.ts';
import { roundHalfEven } from '../scalar-math.ts';

import { ordinals } from '../sort/ordinals.ts';
import { type Groups, startsOfGroups } from './groups.ts';
import { selectPlaces } from './select-places.ts';

/** What to give for a quantile that falls between two values. */
export const INTERPOLATIONS = ['linear', 'lower', 'higher', 'midpoint', 'nearest'] as const;

/** One of {@link INTERPOLATIONS}. */
export type Interpolation = (typeof INTERPOLATIONS)[number];

/** Each quantile lies `fractions` of the way from the value in row `lower` to that in `upper` (-1: an empty group). */
export interface QuantileRows {
  readonly lower: Int32Array;
  readonly upper: Int32Array;
  readonly fractions: Float64Array;
}

/** The place of quantile `q` among `size` sorted values, with a fraction where it has to be interpolated. */
export function quantilePlace(size: number, q: number, interpolation: Interpolation): number {
  const exact = q * (size - 1);
  // A decimal such as 0.29 is not exactly a double, which must not push the place past a whole number.
  const place = Math.abs(exact - Math.round(exact)) <= exact * 2 * Number.EPSILON ? Math.round(exact) : exact;
  if (interpolation === 'linear') return place;
  if (interpolation === 'midpoint') return (Math.floor(place) + Math.ceil(place)) / 2;
  return interpolation === 'nearest' ? roundHalfEven(place) : Math[interpolation === 'lower' ? 'floor' : 'ceil'](place);
}

/** Finds quantiles of every group by selection, in linear time. Results come group by group, then in the order of `qs`. */
export function quantileRows(
  keys: readonly Key[],
  validity: Validity,
  groups: Groups,
  qs: readonly number[],
  interpolation: Interpolation,
): QuantileRows {
  const column = ordinals(keys);
  const { starts, values } = gatherByGroup(column, validity, groups);
  const fractions = new Float64Array(groups.count * qs.length);
  // For each group, the lower and the upper value of each quantile.
  const chosen = new Float64Array(2 * fractions.length);
  const wanted = new Int32Array(2 * qs.length);
  for (let group = 0; group < groups.count; group++) {
    const [start, end] = [starts[group], starts[group + 1]];
    if (start === end) continue;
    for (let k = 0; k < qs.length; k++) {
      const place = quantilePlace(end - start, qs[k], interpolation);
      wanted[2 * k] = start + Math.floor(place);
      wanted[2 * k + 1] = start + Math.ceil(place);
      fractions[group * qs.length + k] = place % 1;
    }
    selectPlaces(values, start, end, wanted);
    for (let k = 0; k < wanted.length; k++) chosen[group * wanted.length + k] = values[wanted[k]];
  }
  const rows = rowsHolding(column, validity, groups, chosen);
  return { lower: rows.filter((_, k) => k % 2 === 0), upper: rows.filter((_, k) => k % 2 === 1), fractions };
}

/** The present values, group after group. */
function gatherByGroup(column: Float64Array, validity: Validity, groups: Groups) {
  const starts = startsOfGroups(groups, validity);
  if (groups.runs && validity === null) return { starts, values: column.slice() };
  const { codes, count } = groups;
  const valid = validWords(validity);
  const next = starts.slice();
  const values = new Float64Array(starts[count]);
  for (let row = 0; row < codes.length; row++) {
    const group = codes[row];
    if (group >= 0 && isSet(valid, row)) values[next[group]++] = column[row];
  }
  return { starts, values };
}

/** For each of the values chosen for a group, a row of the group that holds it; -1 if the group is empty. */
function rowsHolding(
  column: Float64Array,
  validity: Validity,
  { codes, count }: Groups,
  chosen: Float64Array,
): Int32Array {
  const valid = validWords(validity);
  const width = (chosen.length / count) | 0;
  const rows = new Int32Array(chosen.length).fill(-1);
  for (let row = 0; row < codes.length; row++) {
    const first = width * codes[row];
    if (first < 0 || !isSet(valid, row)) continue;
    const value = column[row];
    for (let at = first; at < first + width; at++) if (chosen[at] === value) rows[at] = row;
  }
  return rows;
}

/** The number that lies the fraction `t` of the way from `a` to `b`. */
export function betweenFloats(a: number, b: number, t: number): number {
  if (t === 0 || a === b) return a;
  // Weighting the ends keeps an infinite one infinite, and does not overflow between huge ones.
  if (!Number.isFinite(b - a)) return a * (1 - t) + b * t;
  return t < 0.5 ? a + (b - a) * t : b - (b - a) * (1 - t);
}
