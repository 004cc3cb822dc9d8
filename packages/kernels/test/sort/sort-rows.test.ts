import {
  keyBook,
  monotonicity,
  rowComparator,
  searchRows,
  sequence,
  sortRows,
  takeStrings,
  takeValidity,
  takeValues,
  useEngine,
} from '@spanframe/kernels';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { compareRows, tables } from '../keys.ts';

test('rows sort stably by any keys, with NaN and then missing last in either direction', () => {
  fc.assert(
    fc.property(tables, fc.boolean(), ({ rows, keys }, descending) => {
      const expected = [...rows.keys()].sort((i, j) => compareRows(rows[i], rows[j], descending ? -1 : 1));
      expect([...sortRows(keys().map((key) => ({ ...key, descending })))]).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});

test('long columns sort as the built-in sort does', () => {
  const draws = fc.sample(fc.double({ noNaN: true }), 20_000);
  for (const values of [draws, draws.map((_, row) => Math.sin(row)), draws.map((_, row) => (row * 7919) % 13)]) {
    const expected = [...values.keys()].sort((i, j) => Number(values[i] > values[j]) - Number(values[i] < values[j]));
    expect(String(sortRows([{ values: Float64Array.from(values), validity: null }]))).toBe(String(expected));
  }
});

test.each(['wasm', 'typescript'])('long columns, whose digits are packed, sort as short ones do on %s', (engine) => {
  useEngine(engine);
  onTestFinished(() => void useEngine('wasm'));
  fc.assert(
    fc.property(
      tables.filter(({ rows }) => rows.length > 0),
      fc.boolean(),
      fc.boolean(),
      ({ rows, keys }, descending, missingFirst) => {
        const positions = sequence(4200).map((place) => (place * 7) % rows.length);
        const long = keys().map(({ values, validity }) => ({
          values: values.offsets ? takeStrings(values, positions) : takeValues(values, positions),
          validity: takeValidity(validity, positions),
          descending,
          missingFirst,
        }));
        const short = keys().map((key) => ({ ...key, descending, missingFirst }));
        const { codes } = keyBook(short);
        const ranks = [...new Set(sortRows(short).map((row) => codes[row]))];
        const rankOf = positions.map((row) => ranks.indexOf(codes[row]));
        expect(String(sortRows(long))).toBe(String([...positions.keys()].sort((i, j) => rankOf[i] - rankOf[j])));
      },
    ),
  );
});

test('the comparator agrees with the sort', () => {
  fc.assert(
    fc.property(tables, ({ rows, keys }) => {
      const compare = rowComparator(keys(), keys());
      const signs = (order) => rows.map((_, row) => Math.sign(order(row, rows.length - 1 - row)) + 0);
      expect(signs(compare)).toEqual(signs((i, j) => compareRows(rows[i], rows[j])));
    }),
  );
});

const key = (...values) => [{ values: Float64Array.from(values), validity: null }];

test('a search finds either end of a run of equal values', () => {
  expect([...searchRows(key(1, 2, 2, 3), key(2, 0, 4), 'left')]).toEqual([1, 0, 4]);
  expect([...searchRows(key(3, 2, 2, 1), key(2, 0, 4), 'right', true)]).toEqual([3, 4, 0]);
});

test('monotonicity tells rising from falling, and strict from repeating', () => {
  expect(monotonicity([{ values: sequence(5), validity: null }])).toEqual({
    increasing: true,
    decreasing: false,
    strict: true,
  });
  expect(monotonicity(key(2, 2, 1))).toEqual({ increasing: false, decreasing: true, strict: false });
});
