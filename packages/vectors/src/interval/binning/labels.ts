import { roundHalfEven, toFloat64 } from '@spanframe/kernels';
import type { Vector } from '../../core/vector.ts';
import { isIntegerDtype } from '../../dtype/predicates.ts';
import { float64Vector, NumericVector } from '../../numeric/numeric-vector.ts';
import { intervalsFromBreaks } from '../build.ts';
import { numbersOf, withTicks } from '../end-kind.ts';
import { IntervalDtype } from '../interval-dtype.ts';
import type { IntervalVector } from '../interval-vector.ts';
import { justPast, tidy } from './spacing.ts';

const MOST_DECIMALS = 20;

/** How values fall into the bins between edges, and how exactly the labels show them. */
export interface BinRules {
  /** Whether a value on an edge goes to the bin below it. */
  readonly right: boolean;
  /** Whether the first bin also takes a value on its lower edge. */
  readonly includeLowest: boolean;
  /** The fewest decimals of a label's ends; `null` for every digit. */
  readonly precision: number | null;
}

/** The intervals that name the bins. With `includeLowest`, the first reaches a little below its edge. */
export function binIntervals(operation: string, edges: Vector, rules: BinRules): IntervalVector {
  const breaks = edges.length < 2 ? edges : shownEdges(edges, rules);
  return intervalsFromBreaks(operation, breaks, new IntervalDtype(null, rules.right ? 'right' : 'left'));
}

function shownEdges(edges: Vector, { right, includeLowest, precision }: BinRules): Vector {
  const lowered = right && includeLowest;
  if (!(edges instanceof NumericVector)) {
    const ticks = numbersOf(edges) as BigInt64Array;
    return lowered ? withTicks(edges, [ticks[0] - 1n]).concatSame([edges.sliceRows(1, edges.length)]) : edges;
  }
  if (isIntegerDtype(edges) && !lowered) return edges;
  const { shown, decimals } = roundApart(toFloat64(edges.data), precision);
  if (lowered) {
    const step = decimals === null ? 0 : 10 ** -decimals;
    shown[0] = Math.min(tidy(shown[0] - step, Math.abs(shown[0]) + step), justPast(shown[0], -1));
  }
  return float64Vector(shown);
}

/** The edges with the fewest decimals, from `precision` on, that keep them apart. */
function roundApart(edges: Float64Array, precision: number | null): { shown: Float64Array; decimals: number | null } {
  for (let decimals = precision ?? MOST_DECIMALS; decimals < MOST_DECIMALS; decimals++) {
    const shown = edges.map((edge) => roundFraction(edge, decimals));
    if (shown.every((edge, at) => at === 0 || shown[at - 1] < edge || edges[at - 1] === edges[at]))
      return { shown, decimals };
  }
  return { shown: edges.slice(), decimals: null };
}

/** Below one, the zeros after the point do not count as decimals. */
function roundFraction(value: number, decimals: number): number {
  const size = Math.abs(value);
  const scale = Number(`1e${size < 1 && size > 0 ? decimals - 1 - Math.floor(Math.log10(size)) : decimals}`);
  return size * scale < Number.MAX_SAFE_INTEGER ? roundHalfEven(value * scale) / scale : value;
}
