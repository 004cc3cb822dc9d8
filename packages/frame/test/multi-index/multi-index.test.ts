import fc from 'fast-check';
import {
  DataFrame,
  dateRange,
  LengthError,
  LimitError,
  LookupError,
  MultiIndex,
  RangeIndex,
  Series,
  slice,
  tuple,
} from 'spanframe';
import { describe, expect, test } from 'vitest';

const index = MultiIndex.fromProduct(
  [
    ['a', 'b'],
    [1, 2, 3],
  ],
  { names: ['key', 'n'] },
);
const series = new Series([0, 1, 2, 3, 4, 5], { index });

describe('building a MultiIndex', () => {
  test('arrays, tuples, a product and a frame agree', () => {
    expect(MultiIndex.fromTuples(index.toArray()).equals(index)).toBe(true);
    expect(MultiIndex.fromArrays(index.levels).equals(index)).toBe(true);
    expect(MultiIndex.fromFrame(index.toFrame()).names).toEqual(['key', 'n']);
  });

  test('ragged input and a product too large to hold are refused', () => {
    expect(() => MultiIndex.fromArrays([[1], [1, 2]])).toThrow(LengthError);
    expect(() => MultiIndex.fromTuples([[1], [1, 2]])).toThrow(LengthError);
    expect(() => MultiIndex.fromProduct([new RangeIndex(1e5), new RangeIndex(1e5)])).toThrow(LimitError);
  });

  test('levels can be dropped, swapped, reordered and renamed', () => {
    expect(index.droplevel('key').toArray()).toEqual([1, 2, 3, 1, 2, 3]);
    expect(index.swaplevel().iloc(1)).toEqual([2, 'a']);
    expect(index.reorderLevels(['n', 'key']).names).toEqual(['n', 'key']);
    expect(index.rename('m', { level: 1 }).names).toEqual(['key', 'm']);
    expect(index.rename({ key: 'k' }).names).toEqual(['k', 'n']);
    expect(() => index.droplevel([0, 1])).toThrow(/at least one level/);
  });
});

describe('keys of a MultiIndex', () => {
  test('a full key gives a value, and a partial one uses up its levels', () => {
    expect(series.loc(tuple('b', 1))).toBe(3);
    expect([...series.loc('b').items()]).toEqual([
      [1, 3],
      [2, 4],
      [3, 5],
    ]);
    expect(series.toFrame('v').loc('b').index.name).toBe('n');
    expect(() => series.loc(tuple('b', 9))).toThrow(LookupError);
  });

  test('a list or a slice may mix depths, and keeps every level', () => {
    expect(series.loc([tuple('b', 3), 'a']).toArray()).toEqual([5, 0, 1, 2]);
    expect(series.loc(slice(tuple('a', 3), 'b')).toArray()).toEqual([2, 3, 4, 5]);
    expect(series.drop(['a', tuple('b', 2)]).index.toArray()).toEqual([
      ['b', 1],
      ['b', 3],
    ]);
  });

  test('each level takes a slice or a list of its own', () => {
    expect(series.loc(tuple(slice(), slice(2, 9))).toArray()).toEqual([1, 2, 4, 5]);
    expect(series.loc(tuple(['b', 'a'], 2)).toArray()).toEqual([4, 1]);
  });

  test('isin takes whole labels, or the values of one level', () => {
    expect(series.loc(index.isin([['b', 1], tuple('a', 3)])).toArray()).toEqual([2, 3]);
    expect(series.loc(index.isin([2], { level: 'n' })).toArray()).toEqual([1, 4]);
  });

  test('xs looks in any level', () => {
    const frame = new DataFrame({ v: series });
    expect([...frame.xs(2, { level: 'n' }).col('v').items()]).toEqual([
      ['a', 1],
      ['b', 4],
    ]);
    expect(frame.xs('a', { dropLevel: false }).index.nlevels).toBe(2);
    expect(() => frame.xs(9, { level: 'n' })).toThrow(/no label 9 in level 'n'/);
  });

  test('text that names a span of time finds all of it, even where it equals one label', () => {
    const days = dateRange({ start: '2024-01-31', periods: 3 });
    const timed = new Series([0, 1, 2], { index: MultiIndex.fromProduct([['a'], days]) });
    expect(timed.loc(tuple('a', '2024-02')).toArray()).toEqual([1, 2]);
    expect(timed.loc(tuple('a', '2024-02-01'))).toBe(1);
  });

  test('any prefix finds the rows that a scan finds, missing labels included', () => {
    const part = fc.constantFrom(0, 1, null);
    const rows = fc.array(fc.tuple(part, part, part), { minLength: 1 });
    fc.assert(
      fc.property(rows, fc.array(part, { minLength: 1, maxLength: 3 }), (labels, key) => {
        const own = MultiIndex.fromTuples(labels);
        const expected = [...labels.keys()].filter((row) => key.every((item, level) => labels[row][level] === item));
        const found = own.has(tuple(...key)) ? own.getLoc(tuple(...key)) : [];
        expect(typeof found === 'number' ? [found] : [...found]).toEqual(expected);
      }),
    );
  });
});
