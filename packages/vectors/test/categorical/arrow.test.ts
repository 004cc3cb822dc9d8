import { ParseError } from '@spanframe/kernels';
import { array, CategoricalVector, fromArrow, IntervalVector, slice } from '@spanframe/vectors';
import * as arrow from 'apache-arrow';
import { expect, test } from 'vitest';
import { throughIpc } from '../through-ipc.ts';

function dictionary(values, indices) {
  const { type, values: data, nullBitmap, nullCount, length } = indices.toArrowData();
  const entries = array(values).toArrow();
  return arrow.makeData({
    type: new arrow.Dictionary(entries.type, type),
    length,
    data,
    nullBitmap,
    nullCount,
    dictionary: entries,
  });
}

test.each(['int8', 'int16', 'int32', 'int64', 'uint8', 'uint16', 'uint32', 'uint64'])('reads %s indices', (dtype) => {
  expect(fromArrow(dictionary(['a', 'b'], array([1, null, 0], { dtype }))).toArray()).toEqual(['b', null, 'a']);
});

test('int32 indices are shared in both directions', () => {
  const data = dictionary(['a', 'b'], array([1, 0], { dtype: 'int32' }));
  expect(fromArrow(data).toArrowData().values.buffer).toBe(data.values.buffer);
});

test('an index outside the dictionary is refused, even one that would wrap into it', () => {
  for (const index of [2, -1, 2 ** 32])
    expect(() => fromArrow(dictionary(['a', 'b'], array([index])))).toThrow(ParseError);
});

test('null entries are missing values, and repeated ones are one category', () => {
  const read = fromArrow(dictionary(['a', null, 'b', 'a'], array([3, 1, 2, 0])));
  expect(read.toArray()).toEqual(['a', null, 'b', 'a']);
  expect([...read.codes]).toEqual([0, -1, 1, 0]);
});

test('chunks with different dictionaries stay categorical', () => {
  const read = fromArrow(new arrow.Vector([dictionary(['a', 'b'], array([1])), dictionary(['c', 'b'], array([0, 1]))]));
  expect(read.toArray()).toEqual(['b', 'c', 'b']);
  expect(read.categories.toArray()).toEqual(['a', 'b', 'c']);
});

test('each export has an id of its own, and zero under missing slots', () => {
  const vector = new CategoricalVector(['b', null, 'a']);
  expect([...vector.toArrowData().values]).toEqual([1, 0, 0]);
  expect(vector.toArrowData().type.id).not.toBe(vector.toArrowData().type.id);
});

test.each([
  ['ordered text', new CategoricalVector(['b', null], { categories: ['c', 'b'], ordered: true })],
  ['a slice', new CategoricalVector([3, 1, null, 2]).iloc(slice(1, 4))],
  ['intervals', new CategoricalVector(IntervalVector.fromTuples([[0, 1], null, [1, 2]], { closed: 'left' }))],
])('%s come back the same', (_, vector) => {
  expect(fromArrow(vector.toArrow()).equals(vector)).toBe(true);
  expect(throughIpc(vector).equals(vector)).toBe(true);
});
