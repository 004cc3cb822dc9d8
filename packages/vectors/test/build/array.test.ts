import { DtypeError, OptionError, OverflowError } from '@spanframe/kernels';
import { array, inferDtype, isFloatDtype, isIntegerDtype, isNumericDtype, isStringDtype } from '@spanframe/vectors';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  [[1, 2, null], 'int64'],
  [[1, 2.5], 'float64'],
  [[1e20], 'float64'],
  [[1, 2n ** 63n], 'uint64'],
  [[true, undefined], 'boolean'],
  [['a', Number.NaN], 'string'],
  [[null], 'float64'],
  [Int16Array.of(1), 'int16'],
  [new Set([1, 2]), 'int64'],
])('%o infers %s', (values, name) => {
  expect(String(inferDtype(values))).toBe(name);
});

test('null, undefined, NaN and holes are all missing', () => {
  expect(array([null, undefined, Number.NaN, 1]).toArray()).toEqual([null, null, null, 1]);
  expect(array(new Array(2)).toArray()).toEqual([null, null]);
  expect(array(Float64Array.of(Number.NaN)).nullCount).toBe(1);
});

test('a vector does not change with the typed array that it was built from', () => {
  const source = Buffer.from([1, 2]);
  const vector = array(source);
  source[0] = 9;
  expect(vector.toArray()).toEqual([1, 2]);
});

test('any text comes back as it went in, a byte-order mark included', () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.string({ unit: 'binary', size: 'medium' }))), (texts) => {
      expect(array(['\ufeffa', ...texts]).toArray()).toEqual(['\ufeffa', ...texts]);
    }),
  );
  expect(() => array(['a', '\ud800'])).toThrow(/row 1 holds half of a surrogate pair/);
});

test('mixed values are refused, naming two of them', () => {
  expect(() => array([1, null, 'a'])).toThrow("Cannot mix 1 at row 0 and 'a' at row 2");
  expect(() => array([true, 1])).toThrow(DtypeError);
  expect(() => array([{}])).toThrow(/No dtype holds an object/);
  expect(() => array('abc')).toThrow(/Expected a list/);
});

test('an explicit dtype is strict', () => {
  expect(() => array([1.5], { dtype: 'int64' })).toThrow(/1.5 at row 0/);
  expect(() => array(Float64Array.of(1.5), { dtype: 'int64' })).toThrow(/1.5 at row 0/);
  expect(array([1.5]).astype('int64').toArray()).toEqual([1]);
  expect(() => array([0, 128], { dtype: 'int8' })).toThrow('128 at row 1 does not fit in int8 (-128 to 127).');
  expect(() => array([-1n], { dtype: 'uint64' })).toThrow(OverflowError);
});

test('pandas’ spellings are accepted, and an unknown dtype or option is named', () => {
  expect(['Int64', 'UInt8', 'bool', 'str'].map((dtype) => array([], { dtype }).dtype.name)).toEqual([
    'int64',
    'uint8',
    'boolean',
    'string',
  ]);
  expect(() => array([], { dtype: 'flot64' })).toThrow("Unknown dtype 'flot64'. Did you mean 'float64'?");
  expect(() => array([], { type: 'int8' })).toThrow(OptionError);
});

test('an integer that a number cannot hold is read only as a bigint', () => {
  const vector = array([2n ** 53n + 1n]);
  expect(() => vector.toArray()).toThrow(/\{ bigint: true \}/);
  expect(vector.toArray({ bigint: true })).toEqual([2n ** 53n + 1n]);
  expect([JSON.stringify(vector), String(vector).split('\n')[1]]).toEqual([
    '["9007199254740993"]',
    '[9007199254740993]',
  ]);
});

test('predicates take a name, a dtype or a column', () => {
  expect([isIntegerDtype('uint8'), isFloatDtype(array([0.5])), isNumericDtype(array([true]).dtype)]).toEqual([
    true,
    true,
    true,
  ]);
  expect([isIntegerDtype('interval'), isNumericDtype('string'), isStringDtype('int8')]).toEqual([false, false, false]);
});
