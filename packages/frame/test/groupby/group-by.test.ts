import { cut, DataFrame, MultiIndex, Series, toTimedelta } from '@spanframe/frame';
import {
  DtypeError,
  LengthError,
  LimitError,
  LookupError,
  OptionError,
  OverflowError,
  ValueError,
} from '@spanframe/kernels';
import { CategoricalVector, slice, tuple } from '@spanframe/vectors';
import { describe, expect, test } from 'vitest';

const sales = new DataFrame({
  shop: ['b', 'a', 'b', null, 'a', 'b'],
  till: [1, 1, 2, 1, 1, 1],
  price: [10, 20, null, 40, 50, 30],
});
const byShop = sales.groupby('shop');
const prices = byShop.col('price');
const entries = (series) => [...series.items()];
const columns = (frame) => Object.fromEntries(frame.columns.map((name) => [name, frame.col(name).toArray()]));

describe('keys', () => {
  test('groups are sorted and leave out missing keys, unless asked otherwise', () => {
    expect(entries(prices.sum())).toEqual([
      ['a', 70],
      ['b', 40],
    ]);
    expect(entries(sales.groupby('shop', { sort: false, dropna: false }).size())).toEqual([
      ['b', 3],
      ['a', 2],
      [null, 1],
    ]);
  });

  test('several keys label the result with a MultiIndex, or with columns', () => {
    expect(sales.groupby(['shop', 'till']).sum().index.toArray()).toEqual([
      ['a', 1],
      ['b', 1],
      ['b', 2],
    ]);
    expect(columns(sales.groupby(['shop', 'till'], { asIndex: false }).size())).toEqual({
      shop: ['a', 'b', 'b'],
      till: [1, 1, 2],
      size: [2, 2, 1],
    });
  });

  test('a key may be values, a Series matched by label, a function, a Map or a level', () => {
    const series = new Series([1, 2, 4], { index: ['x', 'y', 'z'] });
    const sums = (by) => series.groupby(by).sum().toArray();
    expect(sums(['p', 'q', 'p'])).toEqual([5, 2]);
    expect(sums(new Series({ z: 0, x: 1, y: 1 }))).toEqual([4, 3]);
    expect(sums((label) => label > 'x')).toEqual([1, 6]);
    expect(
      sums(
        new Map([
          ['x', 0],
          ['z', 0],
        ]),
      ),
    ).toEqual([5]);
    const levelled = series.withIndex(
      MultiIndex.fromArrays(
        [
          [1, 1, 2],
          [7, 8, 8],
        ],
        { names: ['m', 'n'] },
      ),
    );
    expect([levelled.groupby('n'), levelled.groupby({ level: 0 })].map((groups) => groups.sum().toArray())).toEqual([
      [1, 6],
      [3, 4],
    ]);
  });

  test("one of the frame's own columns counts as its name", () => {
    expect(sales.groupby(sales.col('shop')).max().columns).toEqual(['till', 'price']);
  });

  test('categories keep their order, and make empty groups only if not just the observed are wanted', () => {
    const size = new CategoricalVector(['L', 'S', 'L'], { categories: ['S', 'M', 'L'] });
    const frame = new DataFrame({ size, side: [1, 1, 2] });
    expect(entries(frame.groupby('size').size())).toEqual([
      ['S', 1],
      ['L', 2],
    ]);
    expect(entries(frame.groupby('size', { observed: false, sort: false }).size())).toEqual([
      ['L', 2],
      ['S', 1],
      ['M', 0],
    ]);
    expect(frame.groupby(['size', 'side'], { observed: false }).size().toArray()).toEqual([1, 0, 0, 0, 1, 1]);
  });

  test('bins of numbers group durations', () => {
    const flights = new DataFrame({
      band: cut([100, 900, 200], [0, 500, 1000]),
      delay: toTimedelta(['1min', '1h', '2min']),
    });
    const summary = flights.groupby('band').agg({ flights: ['delay', 'count'], meanDelay: ['delay', 'mean'] });
    expect(summary.index.toArray().map(String)).toEqual(['(0, 500]', '(500, 1000]']);
    expect(summary.toRecords().map((row) => [row.flights, row.meanDelay.totalSeconds()])).toEqual([
      [2, 90],
      [1, 3600],
    ]);
  });

  test('no rows give no groups, and keep the dtypes', () => {
    expect(sales.head(0).groupby('shop').col('price').nlargest().dtype.name).toBe('int64');
    const sums = sales.head(0).groupby('shop').sum();
    expect([sums.length, sums.index.dtype.name, sums.col('price').dtype.name]).toEqual([0, 'string', 'int64']);
  });
});

describe('reductions', () => {
  test('agg names its columns after what it is given', () => {
    expect(columns(byShop.agg({ price: 'max', till: 'nunique' }))).toEqual({ price: [50, 30], till: [1, 2] });
    expect(byShop.agg({ price: ['min', 'max'], till: 'sum' }).columns).toEqual(['price_min', 'price_max', 'till_sum']);
    expect(byShop.agg(['sum', ['top', 'max']]).columns).toEqual(['till_sum', 'till_top', 'price_sum', 'price_top']);
    expect(columns(prices.agg({ low: 'min', range: (own) => own.max() - own.min() }))).toEqual({
      low: [20, 10],
      range: [30, 20],
    });
    expect(columns(byShop.agg({ rows: ['shop', 'size'] }))).toEqual({ rows: [2, 3] });
  });

  test('a list of quantiles adds a level', () => {
    expect(entries(prices.quantile([0, 0.5]))).toEqual([
      [['a', 0], 20],
      [['a', 0.5], 35],
      [['b', 0], 10],
      [['b', 0.5], 20],
    ]);
  });

  test('ohlc, describe and idxmax summarize each group', () => {
    expect(columns(prices.ohlc())).toEqual({ open: [20, 10], high: [50, 30], low: [20, 10], close: [50, 30] });
    expect(columns(prices.describe())).toMatchObject({ count: [2, 2], '25%': [27.5, 15], max: [50, 30] });
    expect(prices.idxmax().toArray()).toEqual([4, 5]);
  });

  test('valueCounts puts the most frequent of each group first', () => {
    expect(entries(byShop.col('till').valueCounts())).toEqual([
      [['a', 1], 2],
      [['b', 1], 2],
      [['b', 2], 1],
    ]);
    expect(byShop.valueCounts({ subset: ['till'], normalize: true }).toArray()).toEqual([1, 2 / 3, 1 / 3]);
  });

  test('nlargest and nsmallest keep the labels of the rows under the keys', () => {
    expect(entries(prices.nlargest(1))).toEqual([
      [['a', 4], 50],
      [['b', 5], 30],
    ]);
    expect(prices.nsmallest(2).toArray()).toEqual([20, 50, 10, 30]);
  });
});

describe('results for each row', () => {
  test.each([
    ['cumsum', [10, 20, null, null, 70, 40]],
    ['ffill', [10, 20, 10, null, 50, 30]],
    ['shift', [null, null, 10, null, 20, null]],
    ['diff', [null, null, null, null, 30, null]],
    ['rank', [1, 1, null, null, 2, 2]],
    ['cumcount', [0, 0, 1, null, 1, 2]],
    ['ngroup', [1, 0, 1, null, 0, 1]],
  ])('%s works within each group, also by name', (name, expected) => {
    expect(prices[name]().toArray()).toEqual(expected);
    expect(prices.transform(name).toArray()).toEqual(expected);
  });

  test('transform spreads a reduction, or the result of a function, over the rows', () => {
    expect(prices.transform('mean').toArray()).toEqual([20, 35, 20, null, 35, 20]);
    expect(prices.transform((own) => own.sub(own.min())).toArray()).toEqual([0, 0, null, null, 30, 20]);
    expect(prices.transform((own) => own.length).toArray()).toEqual([3, 2, 3, null, 2, 3]);
  });
});

describe('choosing rows', () => {
  const labels = (frame) => frame.index.toArray();

  test('head, tail, nth and filter keep the order of the rows', () => {
    expect([byShop.head(1), byShop.head(-2), byShop.tail(1), byShop.tail(0)].map(labels)).toEqual([
      [0, 1],
      [0],
      [4, 5],
      [],
    ]);
    expect([byShop.nth([0, -1]), byShop.nth(slice(1)), byShop.nth(1, { dropna: 'any' })].map(labels)).toEqual([
      [0, 1, 4, 5],
      [2, 4, 5],
      [4, 5],
    ]);
    expect(labels(byShop.filter((group) => group.length > 2))).toEqual([0, 2, 5]);
  });

  test('iteration and getGroup give whole rows', () => {
    expect([...byShop].map(([key, group]) => [key, labels(group), group.columns.length])).toEqual([
      ['a', [1, 4], 3],
      ['b', [0, 2, 5], 3],
    ]);
    expect(labels(sales.groupby(['shop', 'till']).getGroup(tuple('b', 1)))).toEqual([0, 5]);
  });
});

describe('apply', () => {
  test('values make a Series, and objects or labelled Series make rows', () => {
    expect(entries(byShop.apply((group, key) => `${key}:${group.columns}`))).toEqual([
      ['a', 'a:till,price'],
      ['b', 'b:till,price'],
    ]);
    expect(columns(byShop.apply((group) => ({ rows: group.length })))).toEqual({ rows: [2, 3] });
    expect(columns(byShop.apply((group) => group.max()))).toEqual({ till: [1, 2], price: [50, 30] });
  });

  test('frames are stacked under the keys, or put back in place without them', () => {
    expect(byShop.apply((group) => group.head(1)).index.toArray()).toEqual([
      ['a', 1],
      ['b', 0],
    ]);
    expect(
      sales
        .groupby('shop', { groupKeys: false })
        .apply((group) => group.cumsum())
        .index.toArray(),
    ).toEqual([0, 1, 2, 4, 5]);
  });
});

describe('bad input', () => {
  const wide = new CategoricalVector([0], { categories: Array.from({ length: 1000 }, (_, k) => k) });

  test.each([
    [() => sales.groupby('shpo'), LookupError, /'shpo'.*Did you mean 'shop'/],
    [() => sales.groupby([1, 2]), LengthError, /length 2; expected 6/],
    [() => sales.groupby([]), ValueError, /give a key/],
    [() => sales.groupby('shop', { sorted: true }), OptionError, /Did you mean 'sort'/],
    [() => sales.renameAxis('shop').groupby('shop'), ValueError, /both a column and/],
    [() => byShop.agg({ price: 'meen' }), OptionError, /column 'price'.*'meen'.*Did you mean 'mean'/],
    [() => byShop.agg({ total: ['prize', 'sum'] }), LookupError, /'prize'/],
    [() => byShop.agg({ price: 'constructor' }), OptionError, /unknown aggregation/],
    [() => prices.agg(['sum', 'cumsum']), ValueError, /for each group, and others one for each row/],
    [() => prices.agg((own) => own), DtypeError, /one value/],
    [() => prices.transform(() => [1]), LengthError, /result of a group/],
    [() => sales.groupby('till').mean(), DtypeError, /column 'shop'/],
    [() => byShop.filter('price'), DtypeError, /expected a function/],
    [() => byShop.getGroup('z'), LookupError, /no group 'z'/],
    [() => byShop.filter((group) => group), DtypeError, /one boolean/],
    [() => sales.groupby('till').col('price').idxmin(), ValueError, /group 2 has no values/],
    [
      () =>
        sales
          .rename({ columns: { shop: 'size' } })
          .groupby('size', { asIndex: false })
          .size(),
      ValueError,
      /named 'size'/,
    ],
    [() => new Series([1]).groupby([wide, wide, wide], { observed: false }), LimitError, /1000000000 rows/],
  ])('%s is refused', (call, kind, message) => {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  });

  test.each(['sum', 'cumsum'])('a %s of durations that overflows throws', (name) => {
    const long = new Series(toTimedelta(['100000 days', '100000 days']).asUnit('ns'));
    expect(() => long.groupby([1, 1])[name]()).toThrow(OverflowError);
  });
});
