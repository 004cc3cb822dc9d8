import { createRequire } from 'node:module';
import { array, fromArrow, slice } from '@spanframe/vectors';
import * as arrow from 'apache-arrow';
import { expect, test } from 'vitest';

const otherCopy = createRequire(import.meta.url)('apache-arrow');

test('numbers, text and validity cross both ways without a copy', () => {
  const source = arrow.vectorFromArray([1, null, 3], new arrow.Int32());
  const [data] = source.data;
  const [back] = fromArrow(source).toArrow().data;
  expect(back.values.buffer).toBe(data.values.buffer);
  expect(back.nullBitmap.buffer).toBe(data.nullBitmap.buffer);

  const text = array(['a', null, 'ç']);
  expect(fromArrow(text.toArrow()).data.bytes.buffer).toBe(text.data.bytes.buffer);
});

test.each([
  ['Int16', [1, null, 3]],
  ['Bool', [true, null, false]],
  ['Utf8', ['a', null, 'ccc']],
  ['LargeUtf8', ['a', null, 'ccc']],
  ['Utf8View', ['a', null, 'longer than twelve bytes']],
  ['Float16', [0.5, null, 2]],
])('slices and chunks of %s read right, from either copy of the library', (type, pattern) => {
  const values = Array.from({ length: 30 }, (_, row) => pattern[row % 3]);
  for (const library of [arrow, otherCopy]) {
    const whole = library.vectorFromArray(values, new library[type]());
    const vector = fromArrow(whole.slice(11).concat(whole.slice(3, 8)));
    expect(vector.toArray()).toEqual([...values.slice(11), ...values.slice(3, 8)]);
    expect([...fromArrow(whole.slice(11)).iloc(slice(2)).toArrow()]).toEqual(values.slice(13));
  }
});

test('a NaN from Arrow stays a value, sorts last, and nanToNa converts it', () => {
  const vector = fromArrow(arrow.makeVector(Float64Array.of(Number.NaN, 2, 1)));
  expect([vector.nullCount, vector.sortValues().toArray()]).toEqual([0, [1, 2, Number.NaN]]);
  expect(vector.nanToNa().toArray()).toEqual([null, 2, 1]);
});

test('booleans whose two bitmaps start at different bits are exported right', () => {
  const sliced = array([true, true, true, false, null, true]).iloc(slice(3));
  expect([...sliced.not().toArrow()]).toEqual([true, null, false]);
});

test('what is not an Arrow column is refused', () => {
  expect(() => fromArrow([1])).toThrow(/not an Arrow column/);
});
