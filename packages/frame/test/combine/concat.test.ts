import { concat, DataFrame, Series } from 'spanframe';
import { describe, expect, test } from 'vitest';

const first = new DataFrame({ a: [1, 2], b: ['x', 'y'] });
const second = new DataFrame({ c: [true], a: [0.5] }, { index: [1] });

describe('concat', () => {
  test('end to end, columns match by name and widen to hold every part', () => {
    const result = concat([first, null, second]);
    expect(result.toColumns()).toEqual({ a: [1, 2, 0.5], b: ['x', 'y', null], c: [null, null, true] });
    expect(result.index.toArray()).toEqual([0, 1, 1]);
    expect(
      concat([first, second], { join: 'inner', ignoreIndex: true }).equals(new DataFrame({ a: [1, 2, 0.5] })),
    ).toBe(true);
  });

  test('keys, given or those of an object, make an outer level', () => {
    const result = concat({ old: first.col('a'), new: second.col('a') }, { names: ['age'] });
    expect([result.name, result.index.names]).toEqual(['a', ['age', null]]);
    expect(result.index.toArray()).toEqual([
      ['old', 0],
      ['old', 1],
      ['new', 1],
    ]);
  });

  test('side by side, rows match by label and keys start the names', () => {
    expect(concat([first, second], { axis: 1, keys: ['l', 'r'] }).row(0)).toEqual({
      l_a: 1,
      l_b: 'x',
      r_c: null,
      r_a: null,
    });
    expect(concat([new Series([1, 2]), second], { axis: 1, join: 'inner' }).toRecords()).toEqual([
      { 0: 2, c: true, a: 0.5 },
    ]);
  });

  test('what would lose or confuse data is refused', () => {
    expect(() => concat([first, new DataFrame({ b: [1] })])).toThrow(/column 'b'/);
    expect(() => concat([first, second], { axis: 1 })).toThrow(/named 'a'/);
    expect(() => concat([first, second], { verifyIntegrity: true })).toThrow(/label 1/);
    expect(() => concat([])).toThrow(/nothing/);
  });
});
