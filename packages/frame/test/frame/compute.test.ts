import { array, DataFrame, OverflowError, Series } from 'spanframe';
import { describe, expect, test } from 'vitest';

const frame = new DataFrame({ a: [1, 2, 6], b: [4, null, 5] });

describe('operators', () => {
  test('two frames align on labels and on names', () => {
    const other = new DataFrame({ b: [10], c: [20] }, { index: [2] });
    expect(frame.add(other).toColumns()).toEqual({ a: [null, null, null], b: [null, null, 15], c: [null, null, null] });
    expect(frame.add(other, { fillValue: 0 }).toColumns()).toEqual({
      a: [1, 2, 6],
      b: [4, null, 15],
      c: [null, null, 20],
    });
  });

  test('a Series or a list goes with the columns, unless axis says rows', () => {
    expect(frame.sub(frame.min()).toColumns()).toEqual({ a: [0, 1, 5], b: [0, null, 1] });
    expect(frame.rsub([10, 20]).row(0)).toEqual({ a: 9, b: 16 });
    expect(frame.gt(frame.col('a'), { axis: 'index' }).col('b').toArray()).toEqual([true, null, false]);
  });

  test('align gives both frames the same labels and columns, and takes nothing but a frame', () => {
    const [own, other] = frame.align(new DataFrame({ b: [9], c: [8] }, { index: [2] }), { join: 'inner' });
    expect([own.toRecords(), other.toRecords()]).toEqual([[{ b: 5 }], [{ b: 9 }]]);
    expect(() => frame.align(3)).toThrow(/expected a DataFrame/);
  });

  test('an error names its column and keeps its class', () => {
    const narrow = frame.assign({ c: array([100, 0, 0], { dtype: 'int8' }) });
    expect(() => narrow.add(narrow)).toThrow(OverflowError);
    expect(() => narrow.add(narrow)).toThrow(/column 'c'/);
  });
});

describe('changing cells', () => {
  test('fillna takes one value, values by column, or a frame', () => {
    expect(frame.fillna(frame.mean()).col('b').toArray()).toEqual([4, 4.5, 5]);
    expect(frame.fillna({ a: 0 }).equals(frame)).toBe(true);
    expect(frame.fillna(new DataFrame({ b: [9] }, { index: [1] })).loc(1, 'b')).toBe(9);
  });

  test('where and mask treat a missing condition as false', () => {
    expect(frame.where(frame.gt(3), 0).toColumns()).toEqual({ a: [0, 0, 6], b: [4, 0, 5] });
    expect(frame.mask(frame.gt(3), frame.neg()).toColumns()).toEqual({ a: [1, 2, -6], b: [-4, null, -5] });
    expect(() => frame.where(frame.gt(3), frame.mean())).toThrow(/axis/);
  });

  test('clip, replace, round, astype and isin take settings by column', () => {
    expect(frame.clip({ upper: [2, 4] }).toColumns()).toEqual({ a: [1, 2, 2], b: [4, null, 4] });
    expect(frame.replace({ a: 6, b: 4 }, 0).toColumns()).toEqual({ a: [1, 2, 0], b: [0, null, 5] });
    expect(new DataFrame({ t: ['ab'] }).replace({ t: { b: 'x' } }, { regex: true }).row(0)).toEqual({ t: 'ax' });
    expect(frame.div(3).round({ a: 1 }).row(0)).toEqual({ a: 0.3, b: 4 / 3 });
    expect(frame.astype({ a: 'string' }).row(0)).toEqual({ a: '1', b: 4 });
    expect(frame.isin({ b: [5] }).toColumns()).toEqual({ a: [false, false, false], b: [false, false, true] });
  });

  test('combineFirst keeps the labels and columns of both', () => {
    const result = frame.combineFirst(new DataFrame({ c: [true], b: [7] }, { index: [1] }));
    expect(result.toColumns()).toEqual({ a: [1, 2, 6], b: [4, 7, 5], c: [null, true, null] });
  });
});

describe('reductions', () => {
  test('they run down each column, or across each row', () => {
    expect(frame.sum().equals(new Series({ a: 9, b: 9 }))).toBe(true);
    expect(frame.sum({ axis: 1, skipna: false }).toArray()).toEqual([5, null, 11]);
    expect(frame.idxmax({ axis: 1 }).toArray()).toEqual(['b', 'a', 'a']);
    expect(frame.rank({ axis: 1 }).toRows()).toEqual([
      [1, 2],
      [1, null],
      [2, 1],
    ]);
    expect(frame.quantile([0, 1]).toColumns()).toEqual({ a: [1, 6], b: [4, 5] });
    expect(frame.apply((row) => row.a * 2, { axis: 1 }).toArray()).toEqual([2, 4, 12]);
  });

  test('text is refused by name, left out by numericOnly, and still counted', () => {
    const mixed = frame.assign({ tag: ['x', null, 'y'] });
    expect(() => mixed.mean()).toThrow(/column 'tag'/);
    expect(mixed.mean({ numericOnly: true }).toArray()).toEqual([3, 4.5]);
    expect(mixed.count({ axis: 1 }).toArray()).toEqual([3, 1, 3]);
    expect(mixed.describe().columns).toEqual(['a', 'b']);
  });

  test('results without a common dtype are refused, with the way out', () => {
    expect(() => frame.assign({ tag: 'x' }).min()).toThrow(/cannot mix.*numericOnly/);
  });

  test('agg takes lists, reductions by column and named ones', () => {
    expect(frame.agg(['min', 'max']).toColumns()).toEqual({ a: [1, 6], b: [4, 5] });
    expect(frame.agg({ b: 'count' }).toArray()).toEqual([2]);
    expect(frame.agg({ top: ['a', 'max'] }).loc('top', 'a')).toBe(6);
    expect(() => frame.agg({ b: 'meen' })).toThrow(/'meen' for column 'b'.*'mean'/);
  });

  test('corr and cov use the rows where both columns are present', () => {
    expect(frame.corr().loc('a', 'b')).toBeCloseTo(1);
    expect(frame.cov().toColumns()).toEqual({ a: [7, 2.5], b: [2.5, 0.5] });
  });

  test('mode and valueCounts find what is frequent', () => {
    const votes = new DataFrame({ a: [1, 1, 2, 2], b: ['x', 'x', 'x', null] });
    expect(votes.mode().toColumns()).toEqual({ a: [1, 2], b: ['x', null] });
    expect([...votes.valueCounts().items()]).toEqual([
      [[1, 'x'], 2],
      [[2, 'x'], 1],
    ]);
  });
});
