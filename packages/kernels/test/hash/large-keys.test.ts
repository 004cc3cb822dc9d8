import { Bitmap, keyBook, useEngine } from '@spanframe/kernels';
import { afterEach, expect, test } from 'vitest';

const ROWS = 80_000;
const SKIPPED = 200_001;
const scattered = (row) => Math.imul(row, 0x9e3779b1) >>> 0;

function column(values) {
  const validity = Bitmap.from(values.length, (row) => values[row] !== null);
  if (!values.some((value) => typeof value === 'string')) {
    return { values: BigInt64Array.from(values, (value) => BigInt(value ?? 0)), validity };
  }
  const offsets = new Int32Array(values.length + 1).fill(SKIPPED);
  for (const [row, value] of values.entries()) offsets[row + 1] = offsets[row] + (value?.length ?? 0);
  // As in a slice, the first string does not start at the first byte.
  return { values: { offsets, bytes: new TextEncoder().encode('-'.repeat(SKIPPED) + values.join('')) }, validity };
}

afterEach(() => useEngine('wasm'));

test.each([
  ['a small range that a sample sees whole', [(row) => scattered(row) % 100]],
  ['a small range with one value that a sample misses', [(row) => (row === 1001 ? -5000 : row % 7)]],
  ['a small range with one value past 32 bits', [(row) => (row === 1001 ? 2 ** 32 + 1 : row % 7)]],
  ['values only in rows that a sample misses', [(row) => (row === 1 ? 4 : null)]],
  ['the ends of the 32-bit range', [(row) => (row === 1001 ? -(2 ** 31) : 2 ** 31 - 1 - (row % 3))]],
  ['multiples of 2^32, with a missing value when the table is full', [(row) => (row === 256 ? null : row * 2 ** 32)]],
  ['strings that differ only in the middle', [(row) => `head-of-it${scattered(row) % 70_000}tail`]],
  [
    'a few strings that differ only in trailing zeros',
    [(row) => (row % 13 ? `${'a'.repeat(row % 2)}${'\0'.repeat(row % 19)}` : null)],
  ],
  ['strings of every short length', [(row) => (row % 11 ? String(row % 500).padStart(row % 15, '0') : null)]],
  [
    'keys that need more than two words',
    [1, 2, 3, 4, 5].map((salt) => (row) => scattered((row % 70_000) * salt) % 60_000),
  ],
  ['a first key that tells all rows apart', [(row) => row, (row) => row % 3]],
])('codes and lookups agree with a Map, on both engines, for %s', (_, makers) => {
  const rowsOf = (length, shift) =>
    Array.from({ length }, (_, row) =>
      makers.map((make, place) => make(row * (1 + shift) + (row % 2) * shift * place)),
    );
  const keysOf = (rows) => makers.map((_, place) => column(rows.map((row) => row[place])));
  const [rows, wanted, known] = [rowsOf(ROWS, 0), rowsOf(21_000, 6), new Map()];
  const codes = rows.map(
    (row) => known.get(JSON.stringify(row)) ?? known.set(JSON.stringify(row), known.size).size - 1,
  );

  const [keys, wantedKeys] = [keysOf(rows), keysOf(wanted)];
  const found = wanted.map((row) => known.get(JSON.stringify(row)) ?? -1);
  for (const engine of ['wasm', 'typescript']) {
    expect(useEngine(engine)).toBe(engine);
    const book = keyBook(keys);
    expect(book.codes.findIndex((code, row) => code !== codes[row])).toBe(-1);
    expect(book.firsts.length).toBe(known.size);
    expect(book.firsts.findIndex((row, code) => codes[row] !== code)).toBe(-1);
    expect(book.find(wantedKeys).findIndex((code, row) => code !== found[row])).toBe(-1);
  }
});

test('a table that outgrows its workspace goes on in a larger one', () => {
  const [rows, distinct] = [3_000_000, 2_500_000];
  const values = new Float64Array(rows).map((_, row) => (row % distinct) + 0.5);
  const { codes, firsts } = keyBook([{ values, validity: null }]);
  expect(firsts.length).toBe(distinct);
  expect(codes.findIndex((code, row) => code !== row % distinct)).toBe(-1);
});
