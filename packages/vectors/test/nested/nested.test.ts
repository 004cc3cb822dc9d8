import { fromArrow, slice, toArrowColumn } from '@spanframe/vectors';
import * as arrow from 'apache-arrow';
import { expect, test } from 'vitest';

const field = (name, type) => new arrow.Field(name, type, true);
const built = (values, type) => fromArrow(arrow.vectorFromArray(values, type));

function decimals(unscaled) {
  const words = BigInt64Array.from(unscaled.flatMap((value) => [value ?? 0n, (value ?? 0n) >> 64n]));
  const nullBitmap = Uint8Array.of(unscaled.reduce((bits, value, row) => bits | (value === null ? 0 : 1 << row), 0));
  return fromArrow(
    arrow.makeData({ type: new arrow.Decimal(2, 38, 128), data: new Uint32Array(words.buffer), nullBitmap }),
  );
}

const lists = [[1, null], null, [], [3]];
const pairs = [[1, 2], null, [3, null], [5, 6]];
const records = [{ x: 1, y: 'a' }, null, { x: null, y: 'c' }, { x: 4, y: null }];
const bytes = [Uint8Array.of(0, 255), null, Uint8Array.of(1, 2), Uint8Array.of(3, 4)];

test.each([
  ['list<int32>', () => built(lists, new arrow.List(field('item', new arrow.Int32()))), lists],
  ['fixed_size_list<int8>[2]', () => built(pairs, new arrow.FixedSizeList(2, field('item', new arrow.Int8()))), pairs],
  [
    'struct<x: int8, y: string>',
    () => built(records, new arrow.Struct([field('x', new arrow.Int8()), field('y', new arrow.Utf8())])),
    records,
  ],
  ['binary', () => built(bytes, new arrow.Binary()), bytes],
  ['fixed_size_binary[2]', () => built(bytes, new arrow.FixedSizeBinary(2)), bytes],
  [
    'decimal128(38, 2)',
    () => decimals([10n ** 30n + 1n, null, -5n, 0n]),
    ['10000000000000000000000000000.01', null, '-0.05', '0.00'],
  ],
])('%s passes through selection, concatenation and Arrow unchanged', (name, build, values) => {
  const vector = build();
  expect([vector.dtype.name, vector.toArray()]).toEqual([name, values]);
  const moved = vector
    .take([3, -1, 0], { allowFill: true })
    .concat(vector.iloc(slice(1)), vector.iloc([false, false, true, true]));
  const back = fromArrow(moved.iloc(slice(1)).toArrow());
  expect([back.dtype.name, back.toArray()]).toEqual([name, [null, values[0], ...values.slice(1), ...values.slice(2)]]);
  expect(moved.unique().length).toBe(4);
});

test('decimals sort as numbers, and convert to floats', () => {
  const vector = decimals([256n, -(10n ** 25n), 1n, null]);
  expect([...vector.argsort()]).toEqual([1, 2, 0, 3]);
  expect(vector.astype('float64').toArray()).toEqual([2.56, -1e23, 0.01, null]);
});

test('an unknown extension type reads as its storage and is written back under its name', () => {
  const metadata = new Map([
    ['ARROW:extension:name', 'acme.length'],
    ['ARROW:extension:metadata', 'metres'],
  ]);
  const vector = fromArrow(
    arrow.makeVector(Int32Array.of(1, 2)),
    new arrow.Field('a', new arrow.Int32(), true, metadata),
  );
  expect(vector.take([1]).toArray()).toEqual([2]);
  expect(toArrowColumn(vector.take([1]), 'a').field.metadata).toEqual(metadata);
  expect(() => vector.add(1)).toThrow(/not defined between extension<acme.length, int32>/);
});
