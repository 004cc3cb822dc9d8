import fc from 'fast-check';
import { array, DataFrame, DtypeError, LimitError, merge, OptionError, Series } from 'spanframe';
import { describe, expect, test } from 'vitest';

const left = new DataFrame({ key: ['b', 'a', null], x: [1, 2, 3] });
const right = new DataFrame({ key: ['c', 'b', 'b', null], y: [4, 5, 6, 7] });

describe('merge', () => {
  test.each([
    [
      'inner',
      [
        ['b', 1, 5],
        ['b', 1, 6],
        [null, 3, 7],
      ],
    ],
    [
      'left',
      [
        ['b', 1, 5],
        ['b', 1, 6],
        ['a', 2, null],
        [null, 3, 7],
      ],
    ],
    [
      'right',
      [
        ['c', null, 4],
        ['b', 1, 5],
        ['b', 1, 6],
        [null, 3, 7],
      ],
    ],
    [
      'outer',
      [
        ['a', 2, null],
        ['b', 1, 5],
        ['b', 1, 6],
        ['c', null, 4],
        [null, 3, 7],
      ],
    ],
    ['left_anti', [['a', 2, null]]],
    ['right_anti', [['c', null, 4]]],
  ])('%s keeps its rows in the order that pandas does', (how, rows) => {
    expect(left.merge(right, { how }).toRows()).toEqual(rows);
  });

  test('it agrees with nested loops, whichever side is hashed and whether or not missing keys match', () => {
    const keys = fc.array(fc.tuple(fc.constantFrom(0, 1, 2, null), fc.constantFrom('p', 'q', null)), {
      maxLength: 40,
      size: 'max',
    });
    const side = (rows, name) =>
      new DataFrame(
        rows.map(([k, j], row) => ({ k, j, [name]: row })),
        { dtype: { k: 'int64', j: 'string', [name]: 'int64' } },
      );
    fc.assert(
      fc.property(keys, keys, fc.boolean(), (a, b, nullsEqual) => {
        const matches = (key) =>
          [...b.keys()].filter((at) => key.every((part, k) => part === b[at][k] && (nullsEqual || part !== null)));
        const expected = a.flatMap((key, row) =>
          (matches(key).length > 0 ? matches(key) : [null]).map((at) => [row, at]),
        );
        const pairs = (how) => merge(side(a, 'l'), side(b, 'r'), { how, nullsEqual }).select(['l', 'r']).toRows();
        expect(pairs('left')).toEqual(expected);
        expect(pairs('inner')).toEqual(expected.filter(([, at]) => at !== null));
        expect(pairs('left_anti')).toEqual(expected.filter(([, at]) => at === null));
      }),
    );
  });

  test('the left columns are not copied when each left row comes once', () => {
    const lookup = right.dropDuplicates({ subset: 'key' });
    expect(left.merge(lookup, { how: 'left' }).vectors[1]).toBe(left.vectors[1]);
    expect(lookup.merge(lookup, { on: 'key' }).vectors[0]).toBe(lookup.vectors[0]);
  });

  test('a cross join pairs every row, and shared names take suffixes', () => {
    const result = left.merge(right, { how: 'cross', suffixes: ['', '_r'] });
    expect([result.length, result.columns]).toEqual([12, ['key', 'x', 'key_r', 'y']]);
  });

  test('the indicator says where each row came from', () => {
    const result = left.merge(right, { how: 'outer', indicator: 'from' });
    expect(result.col('from').toArray()).toEqual(['left_only', 'both', 'both', 'right_only', 'both']);
  });

  test('an integer matches a float only if they are exactly equal', () => {
    const ids = new DataFrame({ id: [2n ** 53n, 2n ** 53n + 1n] });
    expect(ids.merge(new DataFrame({ id: array([2 ** 53], { dtype: 'float64' }) })).length).toBe(1);
  });

  test('keys may be index levels, which stay in the index', () => {
    const result = left.setIndex('key').merge(right.setIndex('key'), { on: 'key' });
    expect([result.index.toArray(), result.columns]).toEqual([
      ['b', 'b', null],
      ['x', 'y'],
    ]);
  });

  test('bad keys are refused by name', () => {
    expect(() => left.merge(right, { leftOn: 'x', rightOn: 'key' })).toThrow(/'x' is int64.*'key' is string/);
    expect(() => left.merge(right, { validate: 'many_to_one' })).toThrow(
      /b comes more than once in the right key 'key'/,
    );
    expect(left.merge(right, { validate: '1:m' }).length).toBe(3);
    expect(() => left.merge(right, { leftOn: 'key' })).toThrow(OptionError);
    expect(() => left.merge(new Series([1]))).toThrow(DtypeError);
  });

  test('a result too large to hold is refused with its size', () => {
    const same = new DataFrame({ k: new Int8Array(20_000) });
    expect(() => same.merge(same)).toThrow(LimitError);
    expect(() => same.merge(same, { how: 'cross' })).toThrow(/400000000 rows/);
    expect(same.merge(same, { how: 'left_anti' }).length).toBe(0);
  });
});

describe('join', () => {
  const names = new DataFrame({ name: ['Bea', 'Cy'] }, { index: ['b', 'c'] });

  test('it looks a column, or the labels, up in the other index', () => {
    expect(left.join(names, { on: 'key' }).col('name').toArray()).toEqual(['Bea', null, null]);
    expect(left.setIndex('key').join([names], { how: 'outer' }).index.toArray()).toEqual(['a', 'b', 'c', null]);
  });

  test('indexes of different levels match on those that they share', () => {
    const result = left.setIndex(['key', 'x']).join(names.renameAxis('key'), { how: 'inner' });
    expect([...result.iterrows()]).toEqual([[['b', 1], { name: 'Bea' }]]);
  });

  test('shared names need suffixes', () => {
    expect(() => left.join(right)).toThrow(/\['key'\]. Give suffixes/);
  });
});
