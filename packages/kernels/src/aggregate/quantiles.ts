import type { Validity } from '../bitmap/bitmap.ts';
import type { Key } from '../key.ts';
import { roundHalfEven } from '../scalar-math.ts';
import { takeValues } from '../select/take.ts';
import { ordinals } from '../sort/ordinals.ts';
import { type Groups, partition } from './groups.ts';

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
  const { starts, rows } = partition(groups, validity);
  const values = takeValues(ordinals(keys), rows);
  const size = groups.count * qs.length;
  const [lower, upper, fractions] = [
    new Int32Array(size).fill(-1),
    new Int32Array(size).fill(-1),
    new Float64Array(size),
  ];
  const ascending = qs.map((_, k) => k).sort((a, b) => qs[a] - qs[b]);
  const wanted = new Int32Array(2 * qs.length);
  for (let group = 0; group < groups.count; group++) {
    const [start, end] = [starts[group], starts[group + 1]];
    if (start === end) continue;
    for (let k = 0; k < qs.length; k++) {
      const place = quantilePlace(end - start, qs[ascending[k]], interpolation);
      wanted[2 * k] = start + Math.floor(place);
      wanted[2 * k + 1] = start + Math.ceil(place);
      fractions[group * qs.length + ascending[k]] = place % 1;
    }
    selectPlaces(values, rows, start, end, wanted);
    for (let k = 0; k < qs.length; k++) {
      lower[group * qs.length + ascending[k]] = rows[wanted[2 * k]];
      upper[group * qs.length + ascending[k]] = rows[wanted[2 * k + 1]];
    }
  }
  return { lower, upper, fractions };
}

/** Quicksorts `values` and `rows` together from `from` up to `end`, going only into parts that hold a `wanted` place. */
function selectPlaces(values: Float64Array, rows: Int32Array, from: number, end: number, wanted: Int32Array): void {
  for (let start = from; end - start > 1 && holdsAny(wanted, start, end); ) {
    // A random pivot leaves no input that is slow every time.
    const pivot = values[start + Math.floor(Math.random() * (end - start))];
    const middle = moveToFront(values, rows, start, end, pivot, false);
    selectPlaces(values, rows, start, middle, wanted);
    // Nothing is less than the least value, so its copies are set aside instead.
    start = middle > start ? middle : moveToFront(values, rows, start, end, pivot, true);
  }
}

function holdsAny(places: Int32Array, start: number, end: number): boolean {
  for (let k = 0; k < places.length; k++) if (places[k] >= start && places[k] < end) return true;
  return false;
}

/** Puts the values below `pivot`, or those `equal` to it, first, and returns where they end. No branch depends on a value. */
function moveToFront(
  values: Float64Array,
  rows: Int32Array,
  start: number,
  end: number,
  pivot: number,
  equal: boolean,
): number {
  let front = start;
  for (let k = start; k < end; k++) {
    const value = values[k];
    const row = rows[k];
    values[k] = values[front];
    rows[k] = rows[front];
    values[front] = value;
    rows[front] = row;
    front += equal ? +(value === pivot) : +(value < pivot);
  }
  return front;
}

/** The number that lies the fraction `t` of the way from `a` to `b`. */
export function betweenFloats(a: number, b: number, t: number): number {
  if (t === 0 || a === b) return a;
  // Weighting the ends keeps an infinite one infinite, and does not overflow between huge ones.
  if (!Number.isFinite(b - a)) return a * (1 - t) + b * t;
  return t < 0.5 ? a + (b - a) * t : b - (b - a) * (1 - t);
}
