import { DataFrame, IntervalIndex, Series } from '@spanframe/frame';
import { DtypeError, LookupError, ValueError } from '@spanframe/kernels';
import { Timestamp } from '@spanframe/time';
import { array, Interval, slice } from '@spanframe/vectors';
import { describe, expect, test } from 'vitest';

const tiers = IntervalIndex.fromTuples(
  [
    [0, 10],
    [10, 20],
    [30, 40],
  ],
  { name: 'tier' },
);
const nested = IntervalIndex.fromTuples([
  [2, 4],
  [0, 10],
  [3, 5],
]);

describe('lookup', () => {
  test('a point finds the intervals that hold it', () => {
    expect([tiers.getLoc(10), [...nested.getLoc(3.5)]]).toEqual([0, [0, 1, 2]]);
    expect([...tiers.getIndexer([0, 10.5, 25, 40, null, 'text'])]).toEqual([-1, 1, -1, 2, -1, -1]);
    expect(() => tiers.getLoc(25)).toThrow(LookupError);
  });

  test('an interval finds only its equal', () => {
    expect(tiers.getLoc(new Interval(10, 20))).toBe(1);
    expect([new Interval(10, 15), new Interval(10, 20, { closed: 'left' }), 15].map((key) => tiers.has(key))).toEqual([
      false,
      false,
      false,
    ]);
  });

  test('getIndexer refuses overlapping intervals, but an empty one overlaps nothing', () => {
    expect(() => nested.getIndexer([1])).toThrow(ValueError);
    expect([
      ...IntervalIndex.fromTuples(
        [
          [0, 3],
          [1, 1],
        ],
        { closed: 'left' },
      ).getIndexer([1, 3]),
    ]).toEqual([0, -1]);
  });

  test('an end far past the range of nanoseconds still compares with them', () => {
    const valid = IntervalIndex.fromBreaks(array(['2020-01-01', '9999-12-31'], { dtype: 'datetime64[s]' }));
    const instants = array(['2020-01-01', '2020-01-01 00:00:00.000000001'], { dtype: 'datetime64[ns]' });
    expect([...valid.getIndexer(instants)]).toEqual([-1, 0]);
  });

  test('text is read as a time, and a zoned time is not among naive ones', () => {
    const days = IntervalIndex.fromBreaks([new Timestamp('2024-01-01'), new Timestamp('2024-01-02')]);
    expect(days.getLoc('2024-01-01 12:00')).toBe(0);
    expect(() => days.getLoc(new Timestamp('2024-01-01 12:00', { tz: 'UTC' }))).toThrow(LookupError);
  });

  test('loc takes points, lists and slices, on a Series and on a frame', () => {
    const price = new Series([5, 4, 3], { index: tiers });
    expect([price.loc(15), price.loc([35, 1]).toArray(), price.loc(slice(15, 25)).toArray()]).toEqual([4, [3, 5], [4]]);
    expect(new DataFrame({ price }).loc([35]).col('price').toArray()).toEqual([3]);
  });

  test('a slice may end in a gap only if the intervals follow one another', () => {
    expect([tiers.sliceLocs(25, 99), tiers.take([2, 1, 0]).sliceLocs(25, -5)]).toEqual([
      [2, 3],
      [1, 3],
    ]);
    expect(() => nested.sliceLocs(99)).toThrow(/overlap or are out of order/);
  });
});

describe('as sets of points', () => {
  test('results keep the name', () => {
    const merged = tiers.mergeOverlaps();
    expect([merged.name, merged.toTuples()]).toEqual([
      'tier',
      [
        [0, 20],
        [30, 40],
      ],
    ]);
  });

  test('gaps lie between the intervals, or anywhere within others', () => {
    expect(tiers.gaps().toTuples()).toEqual([[20, 30]]);
    expect(tiers.gaps({ within: new Interval(-0.5, 25) }).toTuples()).toEqual([
      [-0.5, 0],
      [20, 25],
    ]);
  });

  test('a result that would mix closed sides names two of its intervals', () => {
    expect(() => tiers.subtract(new Interval(2, 3, { closed: 'both' }))).toThrow(/\(0, 2\) and \(3, 20\].*half-open/);
  });

  test('ends widen where they could not hold those of the other side', () => {
    const rest = tiers.astype('interval[float32]').subtract(new Interval(0.1, 99));
    expect([rest.dtype.name, rest.toTuples()]).toEqual(['interval[float64, right]', [[0, 0.1]]]);
  });

  test('intervals of another kind are refused', () => {
    expect(() => tiers.clipTo(tiers.astype('interval[timedelta64[s]]'))).toThrow(DtypeError);
  });

  test('concurrency counts the open intervals from each boundary to the next', () => {
    const open = nested.concurrency();
    expect([open.toArray(), String(open.idxmax())]).toEqual([[1, 2, 3, 2, 1], '(3, 4]']);
  });

  test('countOverlaps counts points too', () => {
    expect(tiers.countOverlaps([1, 10, 11, 25]).toArray()).toEqual([2, 1, 0]);
  });

  test('nearest decides exactly between distant 64-bit ends', () => {
    const apart = IntervalIndex.fromArrays([0n, 2n ** 63n - 3n], [1n, 2n ** 63n - 1n]);
    expect([...apart.nearest([2n ** 62n - 2n, 2n ** 62n - 1n, 2n ** 62n])]).toEqual([0, 0, 1]);
  });
});

describe('Series.interval', () => {
  const spans = new Series(tiers.values, { index: ['a', 'b', 'c'], name: 'span' });

  test('keeps the labels and the name', () => {
    expect(spans.interval.mid.toJSON()).toEqual({ name: 'span', index: ['a', 'b', 'c'], data: [5, 15, 35] });
  });

  test('matches another Series by its labels', () => {
    expect(spans.interval.contains(new Series({ c: 35, a: 15 })).toArray()).toEqual([false, null, true]);
  });

  test('reads categories of intervals, and refuses anything else', () => {
    expect(spans.astype('category').interval.left.toArray()).toEqual([0, 10, 30]);
    expect(() => new Series([1]).interval).toThrow(DtypeError);
  });
});
