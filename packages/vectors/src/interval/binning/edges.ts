import {
  checkInteger,
  checkResultRows,
  floorDivide,
  isBigArray,
  isSet,
  ordinals,
  quantilePlace,
  showValue,
  toFloat64,
  ValueError,
  validWords,
} from '@spanframe/kernels';
import { aggregate } from '../../aggregate/aggregate.ts';
import { toVector } from '../../build/array.ts';
import { type ArrayInput, isListLike } from '../../build/input.ts';
import type { Vector } from '../../core/vector.ts';
import { float64Vector, NumericVector } from '../../numeric/numeric-vector.ts';
import { numbersOf, withTicks } from '../end-kind.ts';
import { resolutionOf } from '../search/exact-numbers.ts';
import { rowsAtRanks } from './order-statistics.ts';
import { evenlySpaced, justPast } from './spacing.ts';

/** The range is widened by one part in this many, so that the value at its open end has a bin. */
const MARGIN = 1000;

/** A listed share is taken to be a whole number of these parts, which makes a decimal one exact. */
const SHARE_PARTS = 1e12;

/** The edges of `count` bins of equal width over the range of the values. */
export function equalWidthEdges(operation: string, values: Vector, count: unknown, right: boolean): Vector {
  const bins = checkBinCount(operation, 'bins', count);
  checkPresent(operation, values);
  if (!(values instanceof NumericVector)) {
    const [least, greatest] = (['min', 'max'] as const).map(
      (name) => numbersOf(aggregate(name, values, null))[0] as bigint,
    );
    return withTicks(values, tickEdges(least, greatest, bins, right, BigInt(1e9 / resolutionOf(values))));
  }
  const [low, high] = enclose(values, extent(toFloat64(values.data), validWords(values.validity)));
  if (!Number.isFinite(low) || !Number.isFinite(high)) {
    throw new ValueError(`${operation}: infinite values have no bins of equal width. Give the edges, or use qcut().`);
  }
  if (low === high) {
    const margin = (Math.abs(low) || 1) / MARGIN;
    return float64Vector(evenlySpaced(low - margin, high + margin, bins));
  }
  const [edges, margin] = [evenlySpaced(low, high, bins), high / MARGIN - low / MARGIN];
  if (right) edges[0] = Math.min(low - margin, justPast(low, -1));
  else edges[bins] = Math.max(high + margin, justPast(high, 1));
  return float64Vector(edges);
}

/** The edges of `q` bins with equally many values, or the quantiles at a list of shares. */
export function quantileEdges(operation: string, values: Vector, q: number | ArrayInput): Vector {
  const places = quantilePlaces(operation, values.length - values.nullCount, q);
  checkPresent(operation, values);
  const ranks = Int32Array.from([...places.map(Math.floor), ...places.map(Math.ceil)]);
  const order = values instanceof NumericVector ? toFloat64(values.data) : ordinals(values.keys());
  const found = values.gather(rowsAtRanks(order, values.validity, ranks));
  const [lower, upper] = [found.sliceRows(0, places.length), found.sliceRows(places.length, found.length)];
  const fractions = places.map((place) => place % 1);
  if (!(values instanceof NumericVector)) {
    return withTicks(values, ticksBetween(lower, upper, fractions, isListLike(q) ? SHARE_PARTS : q));
  }
  const [from, to] = [lower, upper].map((side) => toFloat64(numbersOf(side)));
  return float64Vector(
    enclose(
      values,
      fractions.map((fraction, at) => interpolate(from[at], to[at], fraction)),
    ),
  );
}

function checkBinCount(operation: string, option: string, count: unknown): number {
  const bins = checkInteger(operation, option, count, 1);
  checkResultRows(operation, bins);
  return bins;
}

function checkPresent(operation: string, { length, nullCount }: Vector): void {
  if (nullCount === length)
    throw new ValueError(`${operation}: there are no values to take the edges of the bins from.`);
}

function extent(values: Float64Array, valid: Int32Array | null): Float64Array {
  let least = Infinity;
  let greatest = -Infinity;
  for (let row = 0; row < values.length; row++) {
    if (values[row] < least && isSet(valid, row)) least = values[row];
    if (values[row] > greatest && isSet(valid, row)) greatest = values[row];
  }
  return Float64Array.of(least, greatest);
}

function tickEdges(least: bigint, greatest: bigint, bins: number, right: boolean, second: bigint): bigint[] {
  const [low, span] = least === greatest ? [least - second, 2n * second] : [least, greatest - least];
  const edges = Array.from({ length: bins + 1 }, (_, step) => low + floorDivide(span * BigInt(step), BigInt(bins)));
  const margin = least === greatest ? 0n : span / BigInt(MARGIN) || 1n;
  if (right) edges[0] -= margin;
  else edges[bins] += margin;
  return edges;
}

/** The place of each quantile among `size` sorted values. A share of `k / q` is never rounded on the way. */
function quantilePlaces(operation: string, size: number, q: number | ArrayInput): Float64Array {
  if (!isListLike(q)) return evenlySpaced(0, size - 1, checkBinCount(operation, 'q', q));
  return Float64Array.from(toVector(q).toArray(), (share) => {
    if (typeof share === 'number' && share >= 0 && share <= 1) return quantilePlace(size, share, 'linear');
    throw new ValueError(`${operation}: the quantile ${showValue(share)} is not between 0 and 1.`);
  });
}

/** The ticks that lie `fractions` of the way from `lower` to `upper`, each fraction being so many of `parts`. */
function ticksBetween(lower: Vector, upper: Vector, fractions: Float64Array, parts: number): bigint[] {
  const [from, to] = [lower, upper].map((side) => numbersOf(side) as BigInt64Array);
  return Array.from(
    fractions,
    (fraction, at) => from[at] + ((to[at] - from[at]) * BigInt(Math.round(fraction * parts))) / BigInt(parts),
  );
}

/** Between a finite value and an infinite one, the finite one is the only edge of any use. */
function interpolate(from: number, to: number, fraction: number): number {
  if (from === to || to === Infinity) return from;
  if (from === -Infinity) return to;
  return Number.isFinite(to - from) ? from + (to - from) * fraction : from * (1 - fraction) + to * fraction;
}

/** Moves outer edges outward where they are rounded 64-bit integers, which could otherwise fall outside them. */
function enclose({ data }: NumericVector, edges: Float64Array): Float64Array {
  const last = edges.length - 1;
  if (!isBigArray(data)) return edges;
  if (Math.abs(edges[0]) > Number.MAX_SAFE_INTEGER) edges[0] = justPast(edges[0], -1);
  if (Math.abs(edges[last]) > Number.MAX_SAFE_INTEGER) edges[last] = justPast(edges[last], 1);
  return edges;
}
