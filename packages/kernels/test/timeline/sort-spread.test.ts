import { sortSpreadValues, useEngine } from '@spanframe/kernels';
import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';

beforeEach(() => expect(useEngine('wasm')).toBe('wasm'));

test.each([
  ['a few values', 300, 50],
  ['values enough to be dealt', 2 ** 19 + 3, 3],
])('%s come out in order, equal ones in the order of their rows', (_, length, numRuns) => {
  const odd = fc.array(fc.tuple(fc.nat(length - 1), fc.constantFrom(Infinity, -Infinity, 0, -0)), { maxLength: 8 });
  fc.assert(
    fc.property(fc.constantFrom(101, 7919, 104_729), fc.integer({ min: 1, max: 4 }), odd, (stride, ties, odds) => {
      const values = new Float64Array(length).map((_, row) => Math.floor(((row * stride) % length) / ties) / 3 - 9);
      for (const [row, value] of odds) values[row] = value;
      const expected = new Int32Array(length).map((_, row) => row).sort((a, b) => values[a] - values[b] || a - b);
      const sorted = sortSpreadValues(values, [-9, length / ties / 3 - 9]);
      expect(expected.findIndex((row, at) => row !== sorted.order[at])).toBe(-1);
      expect(expected.findIndex((row, at) => !Object.is(values[row], sorted.values[at]))).toBe(-1);
    }),
    { numRuns },
  );
});

test('values that are bunched, or all equal, are left to another sort', () => {
  const values = new Float64Array(1000).map((_, row) => (row === 0 ? 1e12 : -row));
  expect(sortSpreadValues(values, [-999, 1e12])).toBeUndefined();
  expect(sortSpreadValues(values.fill(1), [1, 1])).toBeUndefined();
});
