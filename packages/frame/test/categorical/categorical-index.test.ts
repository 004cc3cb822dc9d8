import { CategoricalIndex, cut, Index, Series } from '@spanframe/frame';
import { DtypeError } from '@spanframe/kernels';
import { slice } from '@spanframe/vectors';
import { describe, expect, test } from 'vitest';

describe('CategoricalIndex', () => {
  const index = new CategoricalIndex(['S', 'L', 'S'], { categories: ['S', 'M', 'L'], ordered: true, name: 'size' });

  test('finds labels, but not categories that no row has', () => {
    expect([index.getLoc('L'), [...index.getLoc('S')], index.has('M')]).toEqual([1, [0, 2], false]);
  });

  test('slices in the order of the categories', () => {
    expect(new Series([1, 2, 3], { index }).sortIndex().loc(slice('M', 'L')).toArray()).toEqual([2]);
  });

  test('keeps its name when its categories change', () => {
    const changed = index.removeUnusedCategories().renameCategories({ S: 'small' });
    expect([changed.name, changed.categories.toArray(), [...changed.codes]]).toEqual([
      'size',
      ['small', 'L'],
      [0, 1, 0],
    ]);
  });

  test('equals plain labels, but not other categories', () => {
    expect([index.equals(Index.from(['S', 'L', 'S'])), index.equals(index.addCategories('XL'))]).toEqual([true, false]);
  });

  test('a point finds the rows of its bin, and a point in no bin does not find the missing rows', () => {
    const bins = new CategoricalIndex(cut([5, 99, 15, 99, 6], [0, 10, 20]));
    const [rows, absent] = bins.getIndexerNonUnique([1, 50, 20, null]);
    expect([[...rows], [...absent]]).toEqual([[0, 4, -1, 2, 1, 3], [1]]);
  });
});

describe('Series.cat', () => {
  const series = new Series(['b', null, 'a'], { index: [7, 8, 9], name: 'letter', dtype: 'category' });

  test('gives the codes under the same labels', () => {
    expect([...series.cat.codes.items()]).toEqual([
      [7, 1],
      [8, -1],
      [9, 0],
    ]);
  });

  test('changes the categories and keeps the name', () => {
    const changed = series.cat.reorderCategories(['b', 'a']).cat.asOrdered();
    expect([changed.name, changed.cat.ordered, changed.max()]).toEqual(['letter', true, 'a']);
  });

  test('is refused on other dtypes', () => {
    expect(() => new Series([1]).cat).toThrow(DtypeError);
  });
});
