import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import type { Key } from '../key.ts';
import { roundHalfEven } from '../scalar-math.ts';

import { ordinals } from '../sort/ordinals.ts';
import { accumulate } from './accumulate.ts';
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
  // For each group, the lower and the upper value of each quantile, and then a row that holds each.
  const chosen = new Float64Array(4 * fractions.length).fill(-1);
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
    for (let k = 0; k < wanted.length; k++) chosen[2 * group * wanted.length + k] = values[wanted[k]];
  }
  findValues(chosen, wanted.length, column, validity, groups);
  const [lower, upper] = [0, 1].map((side) =>
    new Int32Array(fractions.length).map((_, k) => chosen[4 * k - 2 * (k % qs.length) + wanted.length + side]),
  );
  return { lower, upper, fractions };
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

/** Writes, `width` places after each of the `width` values of a group, a row of the group that holds it. */
function findValues(chosen: Float64Array, width: number, values: Float64Array, validity: Validity, { codes }: Groups) {
  if (accumulate('findGroupValues', chosen, { codes, validity, values, option: width })) return;
  const valid = validWords(validity);
  for (let row = 0; row < codes.length; row++) {
    const first = 2 * width * codes[row];
    if (first < 0 || !isSet(valid, row)) continue;
    for (let at = first; at < first + width; at++) if (chosen[at] === values[row]) chosen[at + width] = row;
  }
}

/** The number that lies the fraction `t` of the way from `a` to `b`. */
export function betweenFloats(a: number, b: number, t: number): number {
  if (t === 0 || a === b) return a;
  // Weighting the ends keeps an infinite one infinite, and does not overflow between huge ones.
  if (!Number.isFinite(b - a)) return a * (1 - t) + b * t;
  return t < 0.5 ? a + (b - a) * t : b - (b - a) * (1 - t);
}
