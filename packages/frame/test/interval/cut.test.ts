import { cut, IntervalIndex, qcut, Series } from '@spanframe/frame';
import { DtypeError, LengthError, OptionError, ValueError } from '@spanframe/kernels';
import { array } from '@spanframe/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { points, realPoints, SCALES, STEPS } from './brute-force.ts';

const numbers = (binned) => [...binned.codes];
const names = (binned) => binned.categories.toText();
const upTo = (count) => [...Array(count).keys()];

describe('cut', () => {
  test('bins of equal width hold every value', () => {
    expect(names(cut([0, 4, 8], 2))).toEqual(['(-0.008, 4.0]', '(4.0, 8.0]']);
    expect(numbers(cut([0, 4, 8], 2, { right: false }))).toEqual([0, 1, 1]);
    expect(numbers(cut([7, 7], 3))).toEqual([1, 1]);
    expect(cut([2n ** 62n + 1n, 2n ** 63n - 600n], 2).nullCount).toBe(0);
  });

  test('rounding does not move a value that lies on an edge', () => {
    expect(numbers(cut([-97, 0, 97], 42))).toEqual([0, 20, 41]);
    expect(numbers(cut([0.1, 0.2, 0.3, 0.4], 3, { right: false }))).toEqual([0, 1, 2, 2]);
  });

  test('a value outside the edges is missing, unless it is the lowest and that is included', () => {
    expect(numbers(cut([0, 1, 3, null], [0, 1, 2]))).toEqual([-1, 0, -1, -1]);
    expect(cut([0], [0, 1], { includeLowest: true }).toText()).toEqual(['(-0.001, 1.0]']);
  });

  test('labels are rounded no further than keeps them apart, or not at all', () => {
    expect(names(cut([1], [0, 0.12349, 1]))[0]).toBe('(0.0, 0.123]');
    expect(names(cut([1], [0, 0.12349, 1], { precision: null }))[0]).toBe('(0.0, 0.12349]');
    expect(names(cut([1], [1.00001, 1.00002]))).toEqual(['(1.00001, 1.00002]']);
    expect(cut([5], [5, 6], { precision: null, includeLowest: true }).get(0).contains(5)).toBe(true);
  });

  test('labels name or number the bins, and repeat only without an order', () => {
    const edges = [0, 1, 2, 3];
    expect(cut([1, 3, 9], edges, { labels: false }).toArray()).toEqual([0, 2, null]);
    expect(cut([1, 3], edges, { labels: ['z', 'y', 'x'] }).max()).toBe('x');
    expect(cut([1, 3], edges, { labels: ['out', 'in', 'out'], ordered: false }).toArray()).toEqual(['out', 'out']);
    expect(() => cut([1], edges, { labels: ['out', 'in', 'out'] })).toThrow(ValueError);
    expect(() => cut([1], edges, { labels: ['one'] })).toThrow(LengthError);
  });

  test('a Series gives a Series, and retbins adds the edges', () => {
    const [binned, edges] = cut(new Series({ a: 1 }, { name: 'x' }), [0, 2, 2, 4], {
      duplicates: 'drop',
      retbins: true,
    });
    expect([binned.name, binned.index.toArray(), edges.toArray()]).toEqual(['x', ['a'], [0, 2, 4]]);
  });

  test('intervals in another unit keep their own closed side', () => {
    const delays = array(['-1ms', '0s', '15min'], { dtype: 'timedelta64[ms]' });
    const bins = IntervalIndex.fromBreaks(array(['-2h', '0h', '15min'], { dtype: 'timedelta64[s]' }), {
      closed: 'left',
    });
    expect(numbers(cut(delays, bins))).toEqual([0, 1, -1]);
    expect(numbers(cut(delays, ['-2h', '0h', '15min']))).toEqual([0, 0, 1]);
  });

  test('a short range of times still holds its first value', () => {
    expect(numbers(cut(array([0, 5, 10], { dtype: 'timedelta64[s]' }), 2))).toEqual([0, 0, 1]);
  });

  test.each([
    [[1], [0, 2, 1], /position 2 is below/],
    [[1], [0, 1, 1], /position 2 repeats/],
    [[1], [0, null], /position 1 is missing/],
    [
      [1],
      IntervalIndex.fromTuples([
        [0, 2],
        [1, 3],
      ]),
      /overlap/,
    ],
    [[1, Infinity], 2, /infinite/],
    [[null], 2, /no values/],
    [[1], 0, OptionError],
    [['a'], 2, DtypeError],
    [[1], array(['1s', '2s'], { dtype: 'timedelta64[s]' }), DtypeError],
  ])('refuses %j in the bins %j', (values, bins, error) => {
    expect(() => cut(values, bins)).toThrow(error);
  });

  test.each(SCALES)('agrees with brute force on $name', (scale) => {
    fc.assert(
      fc.property(points, fc.subarray(upTo(STEPS + 1), { minLength: 2 }), fc.boolean(), (steps, edges, right) => {
        const bin = (at) =>
          edges.findIndex((low, k) => (right ? low < at && at <= edges[k + 1] : low <= at && at < edges[k + 1]));
        const binned = cut(realPoints(scale, 0, steps), realPoints(scale, 1, edges), { right });
        expect(numbers(binned)).toEqual(steps.map((at) => (at === null ? -1 : bin(at))));
      }),
    );
  });
});

describe('qcut', () => {
  test('bins are as even as the count allows', () => {
    const sizes = new Series(qcut(upTo(100), 11)).valueCounts({ sort: false });
    expect(sizes.toArray()).toEqual([10, ...Array(10).fill(9)]);
  });

  test('takes a list of quantiles', () => {
    expect(numbers(qcut(upTo(5), [0.25, 0.5, 1]))).toEqual([-1, 0, 0, 1, 1]);
    expect(() => qcut([1, 2], [0, 2])).toThrow(ValueError);
  });

  test('infinite values give infinite outer edges', () => {
    const values = [-Infinity, 1, 2, 3, 4, 5, Infinity];
    expect(names(qcut(values, 2))).toEqual(['(-inf, 3.0]', '(3.0, inf]']);
    expect(qcut(values, 10, { duplicates: 'drop' }).nullCount).toBe(0);
  });

  test('the edges of times are exact', () => {
    const [, edges] = qcut(array(['0d', '1d', '2d'], { dtype: 'timedelta64[ns]' }), 3, { retbins: true });
    expect(edges.toArray().map((edge) => edge.totalSeconds() / 3600)).toEqual([0, 16, 32, 48]);
  });

  test('its edges are the quantiles, whatever the spread of the values', () => {
    const value = fc.oneof(fc.integer({ min: 0, max: 5 }), fc.integer(), fc.constant(null));
    fc.assert(
      fc.property(fc.array(value, { maxLength: 3000, size: 'max' }), fc.constantFrom(2, 4, 8), (given, q) => {
        const series = new Series([0, 9, ...given]);
        const [, edges] = qcut(series, q, { duplicates: 'drop', retbins: true });
        expect(edges.toArray()).toEqual(
          series
            .quantile(upTo(q + 1).map((k) => k / q))
            .unique()
            .toArray(),
        );
      }),
      { numRuns: 40 },
    );
  });
});

test('valueCounts counts by bin, empty bins included', () => {
  const series = new Series([0, 1, 5, 99]);
  const counts = series.valueCounts({ bins: [0, 2, 4, 6] });
  expect([counts.index.values.toText(), counts.toArray()]).toEqual([
    ['(-0.001, 2.0]', '(4.0, 6.0]', '(2.0, 4.0]'],
    [2, 1, 0],
  ]);
  expect(series.valueCounts({ bins: [0, 2, 6], normalize: true }).toArray()).toEqual([0.5, 0.25]);
});
