import { bothValid, checkChoice, DtypeError, Selection, toFloat64, totalFloat } from '@spanframe/kernels';
import { asNumbers, rank, type Vector } from '@spanframe/vectors';

/** How to measure correlation: of the values, of their ranks, or of the order of pairs. */
export type CorrelationMethod = 'pearson' | 'spearman' | 'kendall';

/** The covariance over the rows where both columns are present; `null` with fewer than `minPeriods` of them. */
export function covariance(
  a: Vector,
  b: Vector,
  { ddof = 1, minPeriods = 1 }: { ddof?: number; minPeriods?: number },
): number | null {
  const [x, y] = presentPairs('cov', a, b).map(deviations);
  return x.length < Math.max(minPeriods, ddof + 1) ? null : orNull(dot(x, y) / (x.length - ddof));
}

/** The correlation over the rows where both columns are present; `null` with fewer than `minPeriods` of them. */
export function correlation(
  a: Vector,
  b: Vector,
  { method = 'pearson', minPeriods = 1 }: { method?: CorrelationMethod; minPeriods?: number },
): number | null {
  checkChoice('corr', 'method', method, ['pearson', 'spearman', 'kendall']);
  const pairs = presentPairs('corr', a, b);
  if (pairs[0].length < minPeriods) return null;
  if (method === 'kendall') return orNull(kendallTau(pairs[0], pairs[1]));
  const [x, y] = pairs.map((column) => deviations(method === 'spearman' ? rank(column, {}) : column));
  return orNull(Math.max(-1, Math.min(1, dot(x, y) / (Math.sqrt(dot(x, x)) * Math.sqrt(dot(y, y))))));
}

function presentPairs(operation: string, a: Vector, b: Vector): Vector[] {
  const present = bothValid(a.validity, b.validity);
  return [a, b].map((column) => {
    const numbers = asNumbers(column);
    if (!numbers) throw new DtypeError(`${operation}: not defined for ${column.dtype}.`);
    return present ? numbers.pick(new Selection(present)) : numbers;
  });
}

function deviations(column: Vector): Float64Array {
  const values = toFloat64(column.astype('float64').data);
  // The second pass takes off what rounding the mean left behind.
  return centred(centred(values));
}

function centred(values: Float64Array): Float64Array {
  const mean = totalFloat(values, null) / values.length;
  return values.map((value) => value - mean);
}

function dot(x: Float64Array, y: Float64Array): number {
  return totalFloat(
    x.map((value, row) => value * y[row]),
    null,
  );
}

function orNull(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}

/** Tau-b in n log n: rows go by in the order of `a`, while a Fenwick tree counts the earlier ranks of `b`. */
function kendallTau(a: Vector, b: Vector): number {
  const [[xs], [ys, distinct]] = [a.factorize({ sort: true }), b.factorize({ sort: true })];
  const order = a.argsort();
  const tree = new Float64Array(distinct.length + 1);
  const below = (code: number) => {
    let count = 0;
    for (let at = code; at > 0; at -= at & -at) count += tree[at];
    return count;
  };
  let score = 0;
  for (let start = 0, end = 0; start < order.length; start = end) {
    for (; end < order.length && xs[order[end]] === xs[order[start]]; end++) {
      score += below(ys[order[end]]) - (start - below(ys[order[end]] + 1));
    }
    for (const row of order.subarray(start, end))
      for (let at = ys[row] + 1; at < tree.length; at += at & -at) tree[at]++;
  }
  return score / Math.sqrt(untiedPairs(xs) * untiedPairs(ys));
}

function untiedPairs(codes: Int32Array): number {
  const seen = new Float64Array(codes.length);
  return codes.reduce((pairs, code, row) => pairs + row - seen[code]++, 0);
}
