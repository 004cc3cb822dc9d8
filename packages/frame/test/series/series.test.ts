import { Series, toNumeric } from '@spanframe/frame';
import { LengthError, LookupError, OverflowError, SpanframeError } from '@spanframe/kernels';
import { slice } from '@spanframe/vectors';
import { describe, expect, test } from 'vitest';

const of = (...values) => new Series(values);
const entries = (series) => [...series.items()];
const letters = new Series([10, 20, null, 40], { index: ['a', 'b', 'c', 'd'], name: 'n' });

describe('building and reading', () => {
  test('takes a list, one value, an object, a Map or another Series', () => {
    expect(new Series(7, { index: ['a', 'b'] }).toArray()).toEqual([7, 7]);
    expect(entries(new Series({ a: 1 }))).toEqual([['a', 1]]);
    expect(entries(new Series(new Map([[2, 'x']])))).toEqual([[2, 'x']]);
    expect(new Series(letters, { index: ['d', 'z'] }).toJSON()).toEqual({
      name: 'n',
      index: ['d', 'z'],
      data: [40, null],
    });
    expect(() => new Series([1, 2], { index: ['a'] })).toThrow(LengthError);
  });

  test('loc goes by label and includes the end of a slice; iloc goes by position and does not', () => {
    expect([letters.loc('b'), letters.iloc(-1), letters.get('z', 0)]).toEqual([20, 40, 0]);
    expect([...letters.loc(slice('b', 'd'))]).toEqual([20, null, 40]);
    expect([...letters.iloc(slice(1, 3))]).toEqual([20, null]);
    expect([...letters.loc(['d', 'a'])]).toEqual([40, 10]);
    expect([...new Series([1, 2, 3], { index: [0.5, 1.5, 2.5] }).loc(slice(1, 2))]).toEqual([2]);
  });

  test('a mask is aligned by label, and its missing values select nothing', () => {
    const mask = letters.gt(10);
    expect(letters.loc(mask).index.toArray()).toEqual(['b', 'd']);
    expect(letters.loc(mask.sortIndex({ ascending: false })).index.toArray()).toEqual(['b', 'd']);
  });

  test('bad keys are named', () => {
    expect(() => letters.loc(['a', 'x'])).toThrow(/no label 'x'/);
    expect(() => letters.iloc(4)).toThrow(new LookupError('get: there is no position 4 among 4 rows.'));
    expect(() => letters.loc([true])).toThrow('loc: the mask has length 1; expected 4.');
  });
});

describe('operators', () => {
  const other = new Series([1, 2, null], { index: ['d', 'e', 'c'] });

  test('align on labels, comparisons too', () => {
    expect(entries(letters.add(other))).toEqual([
      ['a', null],
      ['b', null],
      ['c', null],
      ['d', 41],
      ['e', null],
    ]);
    expect(letters.gt(other).toArray()).toEqual([null, null, null, true, null]);
    expect([letters.add(letters).name, letters.add(other).name, letters.rsub(1).iloc(0)]).toEqual(['n', null, -9]);
  });

  test('fillValue stands in where exactly one side is missing', () => {
    expect(letters.add(other, { fillValue: 0 }).toArray()).toEqual([10, 20, null, 41, 2]);
  });

  test('repeated labels pair up every way, unless the indexes are equal', () => {
    const twice = new Series([1, 2], { index: ['a', 'a'] });
    expect(twice.add(twice).toArray()).toEqual([2, 4]);
    expect(twice.add(new Series([10, 20, 0], { index: ['a', 'a', 'b'] })).toArray()).toEqual([11, 21, 12, 22, null]);
  });
});

describe('statistics', () => {
  test('skipna and minCount decide when a result is missing', () => {
    expect([
      letters.sum(),
      letters.sum({ skipna: false }),
      letters.sum({ minCount: 4 }),
      of().sum(),
      of().max(),
    ]).toEqual([70, null, null, 0, null]);
  });

  test('sums and variances stay accurate on long and badly scaled input', () => {
    expect(new Series(new Float64Array(1e6).fill(0.1)).sum()).toBe(1e5);
    expect(of(1e15 + 0.5, 1e15 + 1.5, 1e15 + 2.5).var()).toBe(1);
    expect(of(2n ** 62n, 2n ** 62n + 1n, 2n ** 62n + 2n).std()).toBe(1);
    expect(() => of(2n ** 62n, 2n ** 62n).sum()).toThrow(OverflowError);
  });

  test('quantile, rank, mode and describe', () => {
    expect([letters.quantile(0.25), letters.quantile(0.25, { interpolation: 'higher' })]).toEqual([15, 20]);
    expect(of(5, 1, 5, null).rank().toArray()).toEqual([2.5, 1, 2.5, null]);
    expect(of(5, 1, 5, null).rank({ method: 'dense', ascending: false, naOption: 'top' }).toArray()).toEqual([
      2, 3, 2, 1,
    ]);
    expect(of(3, 1, 3, 1, 2).mode().toArray()).toEqual([1, 3]);
    expect(of(1, 2, 3).describe().toArray()).toEqual([3, 2, 1, 1, 1.5, 2, 2.5, 3]);
    expect(entries(of('x', 'y', 'x').describe())).toEqual([
      ['count', '3'],
      ['unique', '2'],
      ['top', 'x'],
      ['freq', '2'],
    ]);
  });

  test('correlations use the labels where both sides are present', () => {
    const [x, y] = [of(1, 2, 3, 4, null), of(1, 4, 9, 8, 0)];
    expect(of(0, 1).corr(of(1.35951, 1.3595100000000007))).toBeCloseTo(1, 12);
    expect(x.cov(y)).toBeCloseTo(13 / 3);
    expect(x.corr(y, { method: 'spearman' })).toBeCloseTo(0.8);
    expect(x.corr(y, { method: 'kendall' })).toBeCloseTo(2 / 3);
  });

  test('agg takes names and functions, and suggests a name', () => {
    expect(entries(letters.agg({ low: 'min', n: (s) => s.length }))).toEqual([
      ['low', 10],
      ['n', 4],
    ]);
    expect(() => letters.agg('meen')).toThrow("unknown aggregation 'meen' for column 'n'. Did you mean 'mean'?");
  });
});

test.each([
  ['cumsum', (s) => s.cumsum(), [null, 1, null, null, 5, null]],
  ['cummax without skipna', (s) => s.cummax({ skipna: false }), [null, null, null, null, null, null]],
  ['shift', (s) => s.shift(-1, { fillValue: 0 }), [1, null, null, 4, null, 0]],
  ['diff', (s) => s.diff(3), [null, null, null, null, 3, null]],
  ['fillna', (s) => s.fillna(0.5, { limit: 2 }), [0.5, 1, 0.5, null, 4, null]],
  ['ffill', (s) => s.ffill({ limit: 1 }), [null, 1, 1, null, 4, 4]],
  ['bfill inside', (s) => s.bfill({ limitArea: 'inside' }), [null, 1, 4, 4, 4, null]],
  ['interpolate', (s) => s.interpolate(), [null, 1, 2, 3, 4, 4]],
  ['where', (s) => s.where(s.gt(1), 0), [0, 0, 0, 0, 4, 0]],
  ['mask', (s) => s.mask((t) => t.gt(1), 0), [null, 1, null, null, 0, null]],
  ['clip', (s) => s.clip({ lower: 2, upper: 3 }), [null, 2, null, null, 3, null]],
  ['replace', (s) => s.replace([1, 4], [4, null]), [null, 4, null, null, null, null]],
  ['map', (s) => s.map((value) => (value === null ? null : `#${value}`)), [null, '#1', null, null, '#4', null]],
  ['isin', (s) => s.isin([4, 'a']), [false, false, false, false, true, false]],
  ['reindex', (s) => s.dropna().reindex([0, 2, 9], { method: 'pad', tolerance: 1, fillValue: 0 }), [0, 1, 0]],
  ['sortValues', (s) => s.head(5).sortValues({ ascending: false }), [4, 1, null, null, null]],
  ['nlargest', (s) => s.nlargest(1), [4]],
  ['combineFirst', (s) => s.head(2).combineFirst(of(7, 8, 9)), [7, 1, 9]],
])('%s', (_, change, expected) => {
  expect(change(of(null, 1, null, null, 4, null)).toArray()).toEqual(expected);
});

test('interpolation can measure along the index', () => {
  expect(new Series([0, null, 10], { index: [0, 1, 10] }).interpolate({ method: 'index' }).toArray()).toEqual([
    0, 1, 10,
  ]);
});

test('valueCounts orders by count, then by first appearance', () => {
  expect(entries(of('b', 'a', 'c', 'a', null).valueCounts())).toEqual([
    ['a', 2],
    ['b', 1],
    ['c', 1],
  ]);
  expect(of('a', null).valueCounts({ dropna: false, normalize: true }).toArray()).toEqual([0.5, 0.5]);
});

test('rename changes the name, or with a mapping the labels', () => {
  expect([letters.rename('m').name, letters.rename({ a: 'z' }).index.toArray()]).toEqual(['m', ['z', 'b', 'c', 'd']]);
});

test('toNumeric keeps every digit, and names what it cannot read', () => {
  expect(toNumeric(of('9007199254740993', ' 2 ', '')).toArray({ bigint: true })).toEqual([9007199254740993n, 2n, null]);
  expect(() => toNumeric(['1', 'x'])).toThrow(/'x' at row 1/);
  expect(toNumeric(['1.5', 'x'], { errors: 'coerce' }).toArray()).toEqual([1.5, null]);
});

test.each(['ffill', 'bfill', 'interpolate', 'diff', 'cumsum', 'cumprod', 'cummin', 'cummax'])(
  'a vector has %s too',
  (method) => {
    const series = of(2, null, 4, 3);
    expect(series.values[method]().equals(series[method]().values)).toBe(true);
  },
);

test('an argument of the wrong kind is a SpanframeError', () => {
  const calls = [
    (s) => s.corr([1]),
    (s) => s.map(),
    (s) => s.agg(),
    (s) => s.describe({ percentiles: 5 }),
    (s) => s.sum({ skipna: 'no' }),
  ];
  for (const call of calls) expect(() => call(letters)).toThrow(SpanframeError);
});
