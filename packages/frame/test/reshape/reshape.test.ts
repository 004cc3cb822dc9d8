import { Field, Int32, List, vectorFromArray } from 'apache-arrow';
import fc from 'fast-check';
import { CategoricalVector, crosstab, DataFrame, getDummies, LimitError, RangeIndex, Series } from 'spanframe';
import { describe, expect, test } from 'vitest';

const sales = new DataFrame({ region: ['w', 'e', 'w', 'w'], year: [2023, 2023, 2024, 2024], amount: [1, 2, 3, 5] });
const layout = { index: 'region', columns: 'year', values: 'amount' };

describe('between long and wide', () => {
  test('pivot spreads values, and names the pair that comes twice', () => {
    const wide = sales.head(3).pivot(layout);
    expect([wide.index.toArray(), wide.toColumns()]).toEqual([['e', 'w'], { 2023: [2, 1], 2024: [null, 3] }]);
    expect(() => sales.pivot(layout)).toThrow(/\(w, 2024\) of \['region', 'year'\].*pivotTable/);
  });

  test('unstack joins the column and the level in the new names, and fills gaps on request', () => {
    const wide = sales.head(3).setIndex(['region', 'year']).unstack('region', { fillValue: 0 });
    expect(wide.toColumns()).toEqual({ amount_e: [2, 0], amount_w: [1, 3] });
  });

  test('unstack undoes stack, pivot undoes melt, and transpose undoes itself', () => {
    const rows = fc.array(fc.record({ a: fc.option(fc.integer()), b: fc.option(fc.integer()) }), { minLength: 1 });
    fc.assert(
      fc.property(rows, (records) => {
        const frame = new DataFrame(records, { dtype: 'int64' });
        expect(frame.stack().toFrame('').unstack().equals(frame)).toBe(true);
        expect(frame.melt({ ignoreIndex: false }).pivot({ columns: 'variable', values: 'value' }).equals(frame)).toBe(
          true,
        );
        expect(frame.transpose().transpose().toRecords()).toEqual(records);
      }),
    );
  });

  test('melt repeats the identifiers beside each value', () => {
    const long = sales.head(1).melt({ idVars: 'region', varName: 'what' });
    expect(long.toRows()).toEqual([
      ['w', 'year', 2023],
      ['w', 'amount', 1],
    ]);
  });

  test('a table too large to hold is refused with its size', () => {
    const ids = new RangeIndex(20_000).values;
    const diagonal = new DataFrame({ region: ids, year: ids, amount: ids });
    expect(() => diagonal.pivot(layout)).toThrow(/20000 rows and 20000 columns/);
    expect(() => diagonal.pivotTable(layout)).toThrow(LimitError);
    expect(() => getDummies(ids)).toThrow(LimitError);
  });
});

describe('pivotTable', () => {
  test('margins are reduced from the rows, not from the cells', () => {
    const table = sales.pivotTable({ ...layout, margins: true });
    expect(table.index.toArray()).toEqual(['e', 'w', 'All']);
    expect(table.toColumns()).toEqual({ 2023: [2, 1, 1.5], 2024: [null, 4, 4], All: [2, 3, 2.75] });
  });

  test('several reductions, by name or as functions, each give a set of columns', () => {
    const spread = (part) => part.max() - part.min();
    const table = sales.pivotTable({ ...layout, aggfunc: ['sum', spread], fillValue: 0 });
    expect(table.toColumns()).toEqual({ sum_2023: [2, 1], sum_2024: [0, 8], spread_2023: [0, 0], spread_2024: [0, 2] });
    expect(() => sales.pivotTable({ ...layout, aggfunc: 'avg' })).toThrow(/'avg' for column 'amount'/);
  });

  test('a key may be a value for each row, and unused categories show on request', () => {
    const region = new CategoricalVector(sales.col('region'), { categories: ['w', 'n', 'e'] });
    const total = (observed) =>
      sales.pivotTable({ index: region, values: 'amount', aggfunc: 'sum', observed }).toColumns();
    expect([total(true), total(false)]).toEqual([{ amount: [9, 2] }, { amount: [9, 0, 2] }]);
  });
});

describe('crosstab', () => {
  const count = (options) => crosstab(sales.col('region'), sales.col('year'), options).toRows();

  test('it counts pairs, with zero for those that never occur', () => {
    expect(count({ margins: true })).toEqual([
      [1, 0, 1],
      [1, 2, 3],
      [2, 2, 4],
    ]);
    expect(count({ values: sales.col('amount'), aggfunc: 'max' })).toEqual([
      [2, null],
      [1, 5],
    ]);
  });

  test.each([
    [
      'all',
      [
        [0.25, 0],
        [0.25, 0.5],
      ],
    ],
    [
      'index',
      [
        [1, 0],
        [1 / 3, 2 / 3],
      ],
    ],
    [
      'columns',
      [
        [0.5, 0],
        [0.5, 1],
      ],
    ],
  ])('it gives shares of %s', (normalize, shares) => {
    expect(count({ normalize })).toEqual(shares);
  });
});

describe('getDummies', () => {
  test('it encodes the text columns of a frame after the others', () => {
    expect(getDummies(sales).row(0)).toEqual({ year: 2023, amount: 1, region_e: false, region_w: true });
  });

  test('it can mark missing values, drop the first value and count in integers', () => {
    const dummies = getDummies(new Series(['a', null, 'b']), { dummyNa: true, dropFirst: true, dtype: 'uint8' });
    expect(dummies.toColumns()).toEqual({ b: [0, 0, 1], '<NA>': [0, 1, 0] });
  });
});

describe('explode', () => {
  const lists = (values) => vectorFromArray(values, new List(new Field('item', new Int32(), true)));

  test('each item gets a row, and an empty or missing list a missing value', () => {
    const result = new DataFrame({ id: ['a', 'b', 'c'], n: lists([[1, 2], [], null]) }).explode('n');
    expect(result.toRows()).toEqual([
      ['a', 1],
      ['a', 2],
      ['b', null],
      ['c', null],
    ]);
    expect(result.index.toArray()).toEqual([0, 0, 1, 2]);
  });

  test('lists of several columns must be equally long', () => {
    const frame = new DataFrame({ m: lists([[1], [2, 3]]), n: lists([[1], [2]]) });
    expect(() => frame.explode(['m', 'n'])).toThrow(/'m' and 'n' differ in length at row 1/);
  });
});
