import { Bitmap, keyBook } from '@spanframe/kernels';
import { expect, test } from 'vitest';

const ROWS = 80_000;
const scattered = (row) => Math.imul(row, 0x9e3779b1) >>> 0;

function column(values) {
  const validity = Bitmap.from(values.length, (row) => values[row] !== null);
  if (!values.some((value) => typeof value === 'string')) {
    return { values: BigInt64Array.from(values, (value) => BigInt(value ?? 0)), validity };
  }
  const offsets = new Int32Array(values.length + 1);
  for (const [row, value] of values.entries()) offsets[row + 1] = offsets[row] + (value?.length ?? 0);
  return { values: { offsets, bytes: new TextEncoder().encode(values.join('')) }, validity };
}

test.each([
  ['a small range that a sample sees whole', [(row) => scattered(row) % 100]],
  ['a small range with one value that a sample misses', [(row) => (row === 1001 ? -5000 : row % 7)]],
  ['a small range with one value past 32 bits', [(row) => (row === 1001 ? 2 ** 32 + 1 : row % 7)]],
  ['values only in rows that a sample misses', [(row) => (row === 1 ? 4 : null)]],
  ['the ends of the 32-bit range', [(row) => (row === 1001 ? -(2 ** 31) : 2 ** 31 - 1 - (row % 3))]],
  ['multiples of 2^32, with a missing value when the table is full', [(row) => (row === 256 ? null : row * 2 ** 32)]],
  ['strings that differ only in the middle', [(row) => `head-of-it${scattered(row) % 70_000}tail`]],
  ['strings of every short length', [(row) => (row % 11 ? String(row % 500).padStart(row % 15, '0') : null)]],
  [
    'keys that need more than two words',
    [1, 2, 3, 4, 5].map((salt) => (row) => scattered((row % 70_000) * salt) % 60_000),
  ],
  ['a first key that tells all rows apart', [(row) => row, (row) => row % 3]],
])('codes and lookups agree with a Map for %s', (_, makers) => {
  const rowsOf = (length, shift) =>
    Array.from({ length }, (_, row) =>
      makers.map((make, place) => make(row * (1 + shift) + (row % 2) * shift * place)),
    );
  const keysOf = (rows) => makers.map((_, place) => column(rows.map((row) => row[place])));
  const [rows, wanted, known] = [rowsOf(ROWS, 0), rowsOf(2000, 60), new Map()];
  const codes = rows.map(
    (row) => known.get(JSON.stringify(row)) ?? known.set(JSON.stringify(row), known.size).size - 1,
  );

  const book = keyBook(keysOf(rows));
  expect(book.codes.findIndex((code, row) => code !== codes[row])).toBe(-1);
  expect(book.firsts.length).toBe(known.size);
  expect(book.firsts.findIndex((row, code) => codes[row] !== code)).toBe(-1);
  expect([...book.find(keysOf(wanted))]).toEqual(wanted.map((row) => known.get(JSON.stringify(row)) ?? -1));
});
