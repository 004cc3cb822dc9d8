import { keyBook } from '@spanframe/kernels';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareRows, tables } from '../keys.ts';

test('codes number the distinct rows in order of appearance, and other rows find them', () => {
  fc.assert(
    fc.property(tables, ({ rows, keys }) => {
      const half = rows.length >> 1;
      const firstEqual = (row) => rows.slice(0, half).findIndex((other) => compareRows(row, other) === 0);
      const firsts = [...new Set(rows.slice(0, half).map(firstEqual))];
      const codes = rows.map((row) => firsts.indexOf(firstEqual(row)));
      const book = keyBook(keys(0, half));
      expect([[...book.firsts], [...book.codes], [...book.find(keys())]]).toEqual([
        firsts,
        codes.slice(0, half),
        codes,
      ]);
    }),
    { numRuns: 300 },
  );
});

test('pairs of keys with too many combinations for 32 bits stay distinct', () => {
  const length = 100_000;
  const keys = [(row) => row >> 1, (row) => (row + 1) >> 1].map((value) => ({
    values: BigInt64Array.from({ length }, (_, row) => BigInt(value(row)) << 40n),
    validity: null,
  }));
  const book = keyBook(keys);
  expect(book.firsts.length).toBe(length);
  expect(book.find(keys).every((code, row) => code === row)).toBe(true);
});
