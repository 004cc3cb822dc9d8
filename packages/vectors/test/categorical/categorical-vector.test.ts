import { DtypeError, LengthError, LookupError, OptionError, ValueError } from '@spanframe/kernels';
import { array, CategoricalDtype, CategoricalVector, unionCategoricals } from '@spanframe/vectors';
import { describe, expect, test } from 'vitest';

const sizes = new CategoricalVector(['M', 'S', null, 'M'], { categories: ['S', 'M', 'L'], ordered: true });
const parts = (vector) => [vector.toArray(), vector.categories.toArray()];

describe('building', () => {
  test('categories are the sorted values unless they are given', () => {
    expect(parts(new CategoricalVector(['b', null, 'a']))).toEqual([
      ['b', null, 'a'],
      ['a', 'b'],
    ]);
    expect([...sizes.codes]).toEqual([1, 0, -1, 1]);
    expect(array(['L']).astype(sizes.dtype).codes[0]).toBe(2);
  });

  test('a categorical keeps its categories and order', () => {
    expect(new CategoricalVector(sizes).equals(sizes)).toBe(true);
    expect(sizes.astype('category')).toBe(sizes);
  });

  test('a value outside the categories is refused with its row', () => {
    expect(() => new CategoricalVector(['S', 'XL'], { categories: ['S'] })).toThrow(/'XL' at row 1/);
    expect(() => sizes.fillna('XL')).toThrow(DtypeError);
  });

  test('categories are distinct and present', () => {
    expect(() => new CategoricalDtype(['a', 'b', 'a'])).toThrow(/'a' is there twice/);
    expect(() => new CategoricalDtype(['a', null])).toThrow(ValueError);
  });

  test('a dtype excludes the other options', () => {
    expect(() => new CategoricalVector(['S'], { dtype: sizes.dtype, ordered: false })).toThrow(OptionError);
  });

  test('codes are checked, and -1 is missing', () => {
    const categories = ['a', 'b'];
    expect(CategoricalVector.fromCodes([1, -1], { categories }).toArray()).toEqual(['b', null]);
    for (const code of [2, -2, 0.5, null]) {
      expect(() => CategoricalVector.fromCodes([0, code], { categories })).toThrow(/row 1/);
    }
  });

  test('changing the codes that were handed out leaves the column alone', () => {
    sizes.codes.fill(2);
    expect(sizes.get(0)).toBe('M');
  });
});

describe('changing categories', () => {
  test('setCategories matches by value, or by position with rename', () => {
    expect(parts(sizes.setCategories(['M', 'XL']))).toEqual([
      ['M', null, null, 'M'],
      ['M', 'XL'],
    ]);
    expect(sizes.setCategories(['small'], { rename: true }).toArray()).toEqual([null, 'small', null, null]);
  });

  test('renameCategories takes a list, an object, a Map or a function', () => {
    const renamed = (names) => sizes.renameCategories(names).categories.toArray();
    expect(renamed([1, 2, 3])).toEqual([1, 2, 3]);
    expect(renamed({ M: 'medium', absent: 'x' })).toEqual(['S', 'medium', 'L']);
    expect(renamed({ L: 3, S: 1, M: 2 })).toEqual([1, 2, 3]);
    expect(renamed((size) => size.toLowerCase())).toEqual(['s', 'm', 'l']);
    expect(new CategoricalVector([1, 2]).renameCategories(new Map([[2, 20]])).toArray()).toEqual([1, 20]);
    expect(() => renamed(['one'])).toThrow(LengthError);
    expect(() => renamed({ M: 'S' })).toThrow(ValueError);
  });

  test('reorderCategories needs the same categories', () => {
    expect(sizes.reorderCategories(['L', 'M', 'S']).max()).toBe('S');
    expect(() => sizes.reorderCategories(['L', 'M'])).toThrow(LengthError);
    expect(() => sizes.reorderCategories(['L', 'M', 'XS'])).toThrow(LookupError);
  });

  test('categories are added at the end and removed with their values', () => {
    expect(sizes.addCategories('XL').categories.toArray()).toEqual(['S', 'M', 'L', 'XL']);
    expect(parts(sizes.removeCategories(['M']))).toEqual([
      [null, 'S', null, null],
      ['S', 'L'],
    ]);
    expect(parts(sizes.removeUnusedCategories())).toEqual([sizes.toArray(), ['S', 'M']]);
    expect(() => sizes.addCategories('S')).toThrow(ValueError);
    expect(() => sizes.removeCategories('XL')).toThrow(LookupError);
  });
});

describe('comparing', () => {
  test('order is that of the categories', () => {
    expect(sizes.gt('S').toArray()).toEqual([true, false, null, true]);
    expect(sizes.le(sizes.shift(1)).toArray()).toEqual([null, true, null, null]);
    expect(sizes.sortValues().toArray()).toEqual(['S', 'M', 'M', null]);
  });

  test('equality holds with plain values, in the categories or not', () => {
    expect(sizes.eq('XL').toArray()).toEqual([false, false, null, false]);
    expect(sizes.ne(['M', 'M', 'M', null]).toArray()).toEqual([false, true, null, null]);
    expect(array(['M', 'M', 'M', 'M']).eq(sizes).toArray()).toEqual([true, false, null, true]);
  });

  test('an order is refused where the categories do not give one', () => {
    expect(() => sizes.asUnordered().lt('M')).toThrow(/asOrdered/);
    expect(() => sizes.lt('XL')).toThrow(/not among the categories/);
    expect(() => sizes.lt(['S', 'S', 'S', 'S'])).toThrow(DtypeError);
    expect(() => sizes.eq(sizes.addCategories('XL'))).toThrow(/different categories/);
  });

  test('unordered categories are the same in any order', () => {
    const [a, b] = [sizes.asUnordered(), sizes.reorderCategories(['L', 'M', 'S'], { ordered: false })];
    expect(a.equals(b)).toBe(true);
    expect(a.eq(b).toArray()).toEqual([true, true, null, true]);
    expect(parts(a.concat(b))).toEqual([
      [...a, ...a],
      ['S', 'M', 'L'],
    ]);
  });
});

describe('joining', () => {
  const other = new CategoricalVector(['XL'], { categories: ['L', 'XL'], ordered: true });

  test('concat gives plain values for different categories', () => {
    expect(sizes.concat(other).dtype.name).toBe('string');
  });

  test('unionCategoricals merges the categories, and keeps an order that suits every part', () => {
    const union = unionCategoricals([sizes, other]);
    expect([union.ordered, ...parts(union)]).toEqual([true, [...sizes, 'XL'], ['S', 'M', 'L', 'XL']]);
    expect(unionCategoricals([other, sizes]).ordered).toBe(false);
  });
});
