import { Index, RangeIndex } from '@spanframe/frame';
import { LookupError, ValueError } from '@spanframe/kernels';
import { array, slice } from '@spanframe/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

describe('lookup', () => {
  test('a label gives its position, or all of them if it repeats', () => {
    const index = Index.from(['a', 'b', 'a', null]);
    expect([index.getLoc('b'), [...index.getLoc('a')], index.getLoc(null), index.has('z'), index.has(1)]).toEqual([
      1,
      [0, 2],
      3,
      false,
      false,
    ]);
  });

  test('labels match across widths only where they are exactly equal', () => {
    const index = Index.from(array([1, 44], { dtype: 'int8' }));
    expect(index.dtype.name).toBe('int8');
    expect([...index.getIndexer([1, 1.5, 300, 44n, 'a', true])]).toEqual([0, -1, -1, 1, -1, -1]);
  });

  test('searching a sorted index, which comes first, agrees with hashing it', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(9)), fc.option(fc.constantFrom(0, 4, 4.5, 9, 'a')), (labels, key) => {
        const index = Index.from(labels.toSorted());
        const rows = [...index.toArray().entries()].flatMap(([row, label]) => (label === key ? [row] : []));
        for (let lookup = 0; lookup < 40; lookup++) {
          expect([...index.getIndexerNonUnique([key])[0]]).toEqual(rows.length > 0 ? rows : [-1]);
        }
      }),
    );
  });

  test('a missing label is named, with the nearest one', () => {
    expect(() => Index.from(['delay', 'origin']).getLoc('dealy')).toThrow(
      "getLoc: there is no label 'dealy'. Did you mean 'delay'?",
    );
    expect(() => Index.from([30, 10]).getLoc(12)).toThrow('getLoc: there is no label 12. The nearest is 10.');
  });

  test.each([
    [{ method: 'pad' }, [-1, 0, 0, 0, 2]],
    [{ method: 'backfill' }, [0, 0, 1, 1, -1]],
    [{ method: 'nearest' }, [0, 0, 0, 1, 2]],
    [{ method: 'nearest', tolerance: 2 }, [-1, 0, 0, -1, -1]],
    [{ method: 'pad', limit: 1 }, [-1, 0, 0, -1, 2]],
  ])('getIndexer with %o', (options, expected) => {
    expect([...Index.from(array([10, 20, 30], { dtype: 'uint8' })).getIndexer([5, 10, 12, 15, 99], options)]).toEqual(
      expected,
    );
  });

  test('getIndexer needs distinct labels, and a method needs sorted ones', () => {
    expect(() => Index.from([1, 1]).getIndexer([1])).toThrow(ValueError);
    expect(() => Index.from([2, 1, 3]).getIndexer([1], { method: 'pad' })).toThrow(/sorted/);
    expect(
      Index.from([1, 2, 1])
        .getIndexerNonUnique([1, 5])
        .map((rows) => [...rows]),
    ).toEqual([[0, 2, -1], [1]]);
  });

  test('a slice includes both labels, which need not exist if the index is sorted', () => {
    expect(Index.from([0.5, 1.5, 2.5]).sliceLocs(1, 2.5)).toEqual([1, 3]);
    expect(Index.from([3, 2, 1]).sliceLocs(2.5, 1)).toEqual([1, 3]);
    expect(() => Index.from([2, 1, 3]).sliceLocs(1.5)).toThrow(LookupError);
  });
});

describe('set operations', () => {
  const labels = fc.uniqueArray(fc.integer({ min: -9, max: 9 }), { minLength: 1 });
  const sorted = (values) => values.toSorted((a, b) => a - b);

  test('agree with sets', () => {
    fc.assert(
      fc.property(labels, labels, (a, b) => {
        const [left, right] = [Index.from(a), Index.from(b)];
        const only = (x, y) => x.filter((label) => !y.includes(label));
        expect(left.union(right, { sort: true }).toArray()).toEqual(sorted([...a, ...only(b, a)]));
        expect(left.intersection(right).toArray()).toEqual(a.filter((label) => b.includes(label)));
        expect(left.difference(right).toArray()).toEqual(sorted(only(a, b)));
        expect(left.symmetricDifference(right).toArray()).toEqual(sorted([...only(a, b), ...only(b, a)]));
        expect(left.join(right, { how: 'outer' }).toArray()).toEqual(sorted([...a, ...only(b, a)]));
      }),
    );
  });

  test('a union keeps the most repeats of either side, and only a shared name', () => {
    const union = Index.from([1, 1, 2], { name: 'a' }).union(Index.from([2, 2, 1], { name: 'b' }));
    expect([union.toArray(), union.name]).toEqual([[1, 1, 2, 2], null]);
  });

  test('labels of unrelated dtypes cannot be united', () => {
    expect(() => Index.from([1]).union(['a'])).toThrow(/cannot mix int64 .* and string/);
  });
});

test('insert, delete, drop, sort and duplicates give new indexes', () => {
  const index = Index.from([3, 1, 3], { name: 'n' });
  const results = [
    index.insert(1, 0.5),
    index.delete([0, -1]),
    index.drop(3),
    index.sortValues(),
    index.dropDuplicates({ keep: 'last' }),
  ];
  expect(results.map((result) => result.toArray())).toEqual([[3, 0.5, 1, 3], [1], [1], [1, 3, 3], [1, 3]]);
  expect(results.map((result) => result.name)).toEqual(['n', 'n', 'n', 'n', 'n']);
  expect(() => index.drop(7)).toThrow(LookupError);
});

describe('RangeIndex', () => {
  test('answers as an index of the same labels does', () => {
    const bound = fc.integer({ min: -20, max: 20 });
    fc.assert(
      fc.property(
        bound,
        bound,
        bound.filter(Boolean),
        bound,
        bound.filter(Boolean),
        (start, stop, step, key, stride) => {
          const range = new RangeIndex(start, stop, step);
          const plain = Index.from(range.values);
          const answers = (index) => [
            index.has(key),
            index.iloc(slice(key, null, stride)).toArray(),
            index.isMonotonicIncreasing,
          ];
          expect(answers(range)).toEqual(answers(plain));
        },
      ),
    );
  });

  test('of two billion labels is looked up, sliced and taken from without being built', () => {
    const range = new RangeIndex(0, 4e9, 2);
    expect([range.getLoc(3e9), range.iloc(-1), range.take([5, 1.9e9]).toArray()]).toEqual([
      1.5e9,
      4e9 - 2,
      [10, 3.8e9],
    ]);
    expect(String(range.iloc(slice(1, 3)))).toBe('RangeIndex(start=2, stop=6, step=2)');
  });
});
