import { DataFrame, LengthError, LookupError, Series, slice } from 'spanframe';
import { describe, expect, test } from 'vitest';

const frame = new DataFrame(
  { a: [1, 2, null], b: [0.5, null, null], tag: ['x', 'y', 'x'] },
  { index: ['p', 'q', 'r'] },
);
const labels = (result) => result.index.toArray();

describe('selecting', () => {
  test('select shares the memory of its columns, and suggests a near name', () => {
    expect(frame.select(['tag', 'a']).vectors[1]).toBe(frame.vectors[0]);
    expect(() => frame.select(['tags'])).toThrow(/Did you mean 'tag'/);
    expect(frame.selectDtypes({ include: 'number', exclude: 'float64' }).columns).toEqual(['a']);
  });

  test('loc takes masks, slices with both ends, lists and functions', () => {
    expect(labels(frame.loc(frame.col('a').gt(1)))).toEqual(['q']);
    expect(frame.loc(slice('p', 'q'), slice('b', 'tag')).toRows()).toEqual([
      [0.5, 'x'],
      [null, 'y'],
    ]);
    expect(frame.loc(['r', 'p'], 'a').toArray()).toEqual([null, 1]);
    expect(labels(frame.loc((own) => own.col('tag').eq('x')))).toEqual(['p', 'r']);
    expect(frame.loc('q', 'tag')).toBe('y');
  });

  test('one row is a Series if its columns share a dtype, and otherwise points to row()', () => {
    expect(frame.iloc(0, [0, 1]).toArray()).toEqual([1, 0.5]);
    expect(() => frame.iloc(0)).toThrow(/row\(0\)/);
    expect(frame.row(-1)).toEqual({ a: null, b: null, tag: 'x' });
  });

  test('drop takes rows, columns or both, and refuses unknown ones unless told not to', () => {
    expect(frame.drop({ index: 'p', columns: ['a', 'b'] }).toColumns()).toEqual({ tag: ['y', 'x'] });
    expect(frame.drop('a', { axis: 1 }).columns).toEqual(['b', 'tag']);
    expect(() => frame.drop({ columns: 'z' })).toThrow(LookupError);
    expect(frame.drop({ columns: 'z', errors: 'ignore' }).equals(frame)).toBe(true);
  });
});

describe('editing', () => {
  test('assign replaces in place, aligns a Series, and shows a function the columns before it', () => {
    const result = frame.assign({ a: 7, c: new Series({ r: 1, p: 2 }), d: (own) => own.col('a').add(own.col('c')) });
    expect(result.columns).toEqual(['a', 'b', 'tag', 'c', 'd']);
    expect(result.col('d').toArray()).toEqual([9, null, 8]);
    expect(() => frame.assign({ c: [1] })).toThrow(LengthError);
    expect(frame.insert(1, 'c', 0).columns).toEqual(['a', 'c', 'b', 'tag']);
    expect(new DataFrame().assign({ a: [1, 2] }).shape).toEqual([2, 1]);
  });

  test('rename changes names and labels, but never makes two columns one', () => {
    const result = frame.rename({ columns: { a: 'b', b: 'a' }, index: (label) => label.toUpperCase() });
    expect([result.columns, labels(result)]).toEqual([
      ['b', 'a', 'tag'],
      ['P', 'Q', 'R'],
    ]);
    expect(() => frame.rename({ columns: { a: 'b' } })).toThrow(/named 'b'/);
  });

  test('setIndex and resetIndex undo each other', () => {
    const plain = frame.resetIndex();
    expect(plain.setIndex(['index', 'a']).resetIndex().equals(plain)).toBe(true);
    expect(frame.setIndex('tag', { append: true }).resetIndex({ level: 'tag' }).columns).toEqual(['tag', 'a', 'b']);
    expect(() => frame.setIndex('tag', { verifyIntegrity: true })).toThrow(/label x of \['tag'\]/);
  });

  test('reindex fills new rows and columns', () => {
    const result = frame.reindex({ index: ['q', 'z'], columns: ['a', 'c'], fillValue: 0 });
    expect(result.toColumns()).toEqual({ a: [2, 0], c: [0, 0] });
  });
});

describe('choosing rows', () => {
  test('sortValues takes several keys, each with its own direction', () => {
    expect(labels(frame.sortValues(['tag', 'a'], { ascending: [false, true], naPosition: 'first' }))).toEqual([
      'q',
      'r',
      'p',
    ]);
    expect(labels(frame.nlargest(1, 'a'))).toEqual(['q']);
  });

  test.each([
    [{}, ['p']],
    [{ thresh: 2 }, ['p', 'q']],
    [{ how: 'all', subset: ['a', 'b'] }, ['p', 'q']],
  ])('dropna(%j) keeps %j', (options, kept) => {
    expect(labels(frame.dropna(options))).toEqual(kept);
  });

  test('missing values count as equal among duplicates', () => {
    expect(frame.duplicated({ subset: 'b' }).toArray()).toEqual([false, false, true]);
    expect(labels(frame.dropDuplicates({ subset: ['tag'], keep: 'last' }))).toEqual(['q', 'r']);
  });
});
