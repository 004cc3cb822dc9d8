import { DataFrame, Series, toDatetime, toTimedelta } from '@spanframe/frame';
import { DtypeError, FrequencyError, OptionError, OverflowError, ValueError } from '@spanframe/kernels';
import { describe, expect, test } from 'vitest';

const powers = new Series([1, 2, 4, 8, 16]);
const seconds = (counts) => toDatetime(counts, { unit: 's' });
const timed = powers.withIndex(seconds([0, 1, 2, 2, 5]));
const rounded = (series) => series.round(9).toArray();

describe('rolling', () => {
  test.each([
    [3, {}, [null, null, 7, 14, 28]],
    [3, { minPeriods: 1 }, [1, 3, 7, 14, 28]],
    [3, { center: true }, [null, 7, 14, 28, null]],
    [2, { closed: 'left' }, [null, null, 3, 6, 12]],
    [2, { closed: 'both' }, [null, 3, 7, 14, 28]],
    [2, { step: 2 }, [null, 6, 24]],
    [0, {}, [0, 0, 0, 0, 0]],
    [2 ** 40, { minPeriods: 1, center: true }, [31, 31, 31, 31, 31]],
    ['2s', {}, [1, 3, 6, 14, 16]],
    ['2s', { closed: 'left' }, [null, 1, 3, 3, null]],
    ['2s', { center: true }, [3, 14, 12, 12, 16]],
    ['1500ms', {}, [1, 3, 6, 14, 16]],
  ])('a window of %s with %o holds the right rows', (size, options, sums) => {
    expect(timed.rolling(size, options).sum().toArray()).toEqual(sums);
  });

  test('every statistic is that of the window as a Series', () => {
    const windows = new Series([3, 1, null, 4, 1, 5, 9, 2]).rolling(5, { minPeriods: 1 });
    for (const name of [
      'count',
      'nunique',
      'sum',
      'mean',
      'median',
      'min',
      'max',
      'var',
      'std',
      'sem',
      'skew',
      'kurt',
    ]) {
      expect(rounded(windows[name]()), name).toEqual(rounded(windows.apply((window) => window[name]())));
    }
    expect(rounded(windows.quantile(0.3))).toEqual(rounded(windows.apply((window) => window.quantile(0.3))));
  });

  test('a spread keeps its digits far from zero, and is exactly zero for equal values', () => {
    expect(rounded(powers.add(1e15).rolling(3).var())).toEqual(rounded(powers.rolling(3).var()));
    expect(new Series([1e9, 0.1, 0.1, 0.1]).rolling(3).std().iloc(-1)).toBe(0);
  });

  test('an infinity is a value', () => {
    expect(new Series([1, Infinity, 1, 1]).rolling(2).sum().toArray()).toEqual([null, Infinity, Infinity, 2]);
  });

  test('durations give durations', () => {
    const means = new Series(toTimedelta(['1s', '2s', null, '5s'])).rolling(2, { minPeriods: 1 }).mean();
    expect(means.dt.totalSeconds().toArray()).toEqual([1, 1.5, 2, 5]);
  });

  test('the column of times stays in the result', () => {
    const sums = new DataFrame({ at: seconds([0, 1, 5]), n: [1, 2, 4] }).rolling('2s', { on: 'at' }).sum();
    expect([sums.columns, sums.col('n').toArray()]).toEqual([
      ['at', 'n'],
      [1, 3, 4],
    ]);
  });

  test('agg and iteration see the same windows', () => {
    expect(powers.head(2).expanding().agg(['sum', 'max']).toRecords()).toEqual([
      { sum: 1, max: 1 },
      { sum: 3, max: 2 },
    ]);
    expect([...powers.head(3).rolling(2)].map((window) => window.toArray())).toEqual([[1], [1, 2], [2, 4]]);
  });
});

describe('two columns', () => {
  test('they are aligned on the labels of both', () => {
    const covariances = powers
      .head(2)
      .expanding()
      .cov(new Series([5, 3, 1], { index: [2, 1, 0] }));
    expect([...covariances.items()]).toEqual([
      [0, null],
      [1, 1],
      [2, 1],
    ]);
  });

  test('a frame on its own gives a matrix for each row', () => {
    const matrices = new DataFrame({ up: [1, 2], down: [2, 1] }).rolling(2).corr();
    expect(matrices.index.toArray().slice(2)).toEqual([
      [1, 'up'],
      [1, 'down'],
    ]);
    expect(rounded(matrices.col('up'))).toEqual([null, null, 1, -1]);
  });
});

describe('ewm', () => {
  test('each way to give the rate means the same', () => {
    for (const rate of [{ alpha: 0.5 }, { com: 1 }, { span: 3 }, { halflife: 1 }]) {
      expect(
        rounded(
          powers
            .head(3)
            .ewm({ ...rate, adjust: false })
            .mean(),
        ),
      ).toEqual([1, 1.5, 2.75]);
    }
  });

  test('the unbiased variance of two values is their plain variance', () => {
    expect(rounded(powers.head(2).ewm({ alpha: 0.3 }).var())).toEqual([null, 0.5]);
  });

  test('with times, a weight halves in every half-life', () => {
    const frame = new DataFrame({ at: seconds([0, 20]), n: [10, 0] });
    expect(frame.ewm({ halflife: '10s', times: 'at' }).mean().round(9).toRecords()).toEqual([{ n: 10 }, { n: 2 }]);
  });
});

describe('per group', () => {
  const frame = new DataFrame({ key: ['b', 'a', 'b', null, 'a'], at: seconds([5, 0, 6, 0, 9]), n: powers });
  const groups = frame.groupby('key');

  test('no window crosses into another group', () => {
    const column = groups.col('n');
    expect([...column.rolling(2).sum().items()]).toEqual([
      [['a', 1], null],
      [['a', 4], 18],
      [['b', 0], null],
      [['b', 2], 5],
    ]);
    expect(column.expanding().max().toArray()).toEqual([2, 16, 1, 4]);
    expect(column.ewm({ alpha: 0.5, adjust: false }).mean().toArray()).toEqual([2, 9, 1, 2.5]);
  });

  test('times need to be in order only within each group', () => {
    const sums = groups.rolling('2s', { on: 'at' }).col('n').sum();
    expect([sums.index.names, sums.toArray()]).toEqual([
      ['key', 'at'],
      [2, 16, 1, 5],
    ]);
  });

  test('without asIndex the keys are columns, and the rows keep their labels', () => {
    const sums = frame.groupby('key', { asIndex: false }).select(['n']).expanding().sum();
    expect([sums.columns, sums.index.toArray()]).toEqual([
      ['key', 'n'],
      [1, 4, 0, 2],
    ]);
  });
});

test.each([
  [() => powers.rolling(-1), OptionError, /at least 0/],
  [() => powers.rolling(2, { minPeriods: 3 }), OptionError, /never reaches/],
  [() => powers.rolling('2s'), DtypeError, /along int64/],
  [() => timed.rolling('ME'), FrequencyError, /fixed length/],
  [() => powers.withIndex(seconds([0, 2, 1, 3, 4])).rolling('2s'), ValueError, /row 2 is out of order/],
  [() => powers.withIndex(seconds([0, null, 1, 3, 4])).rolling('2s'), ValueError, /missing/],
  [() => powers.rolling(2).quantile(2), ValueError, /between 0 and 1/],
  [() => powers.rolling(2).agg('meen'), OptionError, /Did you mean 'mean'/],
  [() => new DataFrame({ name: ['a'] }).rolling(1).sum(), DtypeError, /column 'name'/],
  [() => new Series(toTimedelta(['200 days']).asUnit('ns')).rolling(1).sum(), OverflowError, /coarser unit/],
  [() => powers.ewm({ span: 2, com: 1 }), OptionError, /exactly one/],
  [() => powers.ewm({ alpha: 0 }), OptionError, /above 0/],
  [() => powers.ewm({ span: 2, times: timed.index }), OptionError, /halflife/],
])('%s is refused', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});
