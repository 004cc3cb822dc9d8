import { array, Interval, rowPicker } from '@spanframe/vectors';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const columns = [
  array([1, 2, 3]),
  array([0.5, null, 2.5]),
  array([7, 8, 9], { dtype: 'int8' }),
  array(['2024-01-01', '2024-07-01', null], { dtype: 'datetime64[s, Europe/Paris]' }),
  array(['b', 'a', 'b'], { dtype: 'category' }),
  array(['x', null, 'z']),
  array([true, false, null]),
  array([new Interval(0, 1), null, new Interval(1, 4)]),
];

test('columns picked together keep their dtypes, and have the values and gaps of their rows', () => {
  const rows = fc.int32Array({ min: -1, max: 2 });
  fc.assert(
    fc.property(fc.shuffledSubarray([...columns, columns[0]]), rows, (chosen, positions) => {
      for (const [at, picked] of chosen.map(rowPicker(chosen, positions)).entries()) {
        expect(String(picked.dtype)).toBe(String(chosen[at].dtype));
        const expected = Array.from(positions, (row) => (row < 0 ? null : chosen[at].get(row)));
        expect(picked.toArray().map(String)).toEqual(expected.map(String));
      }
    }),
  );
});
