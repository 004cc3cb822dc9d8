import { floorDivide, floorModulo, LengthError, OverflowError } from '@spanframe/kernels';
import { array, toDtype } from '@spanframe/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const INTEGERS = ['int8', 'int16', 'int32', 'int64', 'uint8', 'uint16', 'uint32', 'uint64'];
const EXACT = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  floordiv: (a, b) => (b === 0n ? null : floorDivide(a, b)),
  mod: (a, b) => (b === 0n ? null : floorModulo(a, b)),
};

describe.each(INTEGERS)('%s', (dtype) => {
  const { min, max } = toDtype(dtype);
  const value = fc.option(fc.oneof(fc.bigInt(min, max), fc.bigInt(min < 0n ? -9n : 0n, 9n)));

  test('arithmetic is exact or throws; it never wraps', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(value, value), { maxLength: 3 }),
        fc.constantFrom(...Object.keys(EXACT)),
        (pairs, operator) => {
          const [left, right] = [0, 1].map((side) =>
            array(
              pairs.map((pair) => pair[side]),
              { dtype },
            ),
          );
          const expected = pairs.map(([a, b]) => (a === null || b === null ? null : EXACT[operator](a, b)));
          if (expected.some((result) => result !== null && (result < min || result > max))) {
            expect(() => left[operator](right)).toThrow(OverflowError);
          } else expect(left[operator](right).equals(array(expected, { dtype }))).toBe(true);
        },
      ),
      { numRuns: 300 },
    );
  });

  test('a conversion keeps every value or throws', () => {
    fc.assert(
      fc.property(fc.bigInt(min, max), fc.constantFrom(...INTEGERS), (number, target) => {
        const convert = () => BigInt(array([number], { dtype }).astype(target).get(0, { bigint: true }));
        if (number < toDtype(target).min || number > toDtype(target).max) expect(convert).toThrow(OverflowError);
        else expect(convert()).toBe(number);
      }),
    );
  });
});

test.each([
  ['int8', 'int32', 'int32'],
  ['uint8', 'int8', 'int16'],
  ['uint32', 'int64', 'int64'],
  ['int16', 'float32', 'float32'],
  ['int32', 'float32', 'float64'],
  ['uint64', 'int64', 'float64'],
])('%s with %s gives %s', (a, b, expected) => {
  expect(array([1], { dtype: a }).add(array([1], { dtype: b })).dtype.name).toBe(expected);
});

test('a single number keeps the column’s width', () => {
  const small = array([100], { dtype: 'int8' });
  expect([small.add(27).dtype.name, small.add(0.5).dtype.name, small.div(2).dtype.name]).toEqual([
    'int8',
    'float64',
    'float64',
  ]);
  expect(() => small.add(28)).toThrow('add: the result for 100 and 28 at row 0 does not fit in int8.');
});

test('no overflow is reported under a missing value', () => {
  const masked = array([2n ** 63n - 1n, 1n]).where([false, true]);
  expect([masked.add(1).toArray(), masked.sum()]).toEqual([[null, 2], 1]);
});

test('a computed NaN is missing, and an infinity is a value', () => {
  expect(array([0, 1, -1]).div(0).toArray()).toEqual([null, Infinity, -Infinity]);
  expect(array([7.5, -7.5]).mod(2).toArray()).toEqual([1.5, 0.5]);
});

test('powers are checked, and decided by a base of one or an exponent of zero', () => {
  expect(array([1, null, 2, 2]).pow([null, 0, null, 10]).toArray()).toEqual([1, 1, null, 1024]);
  expect(() => array([2]).pow(63)).toThrow(OverflowError);
  expect(() => array([2]).pow(-1)).toThrow(/negative power/);
});

test('the least integer has no opposite', () => {
  expect(array([-3, 3, null]).abs().toArray()).toEqual([3, 3, null]);
  expect(() => array([-128], { dtype: 'int8' }).neg()).toThrow(OverflowError);
});

test('operands of another length or kind are refused', () => {
  expect(() => array([1, 2]).add([1])).toThrow(LengthError);
  expect(() => array([1]).add('a')).toThrow('add: not defined between int64 and string.');
  expect(array([1, null]).eq('a').toArray()).toEqual([false, null]);
  expect(() => array([1]).lt('a')).toThrow(/no order/);
});

test('a fraction put into integers gives floats, and a whole number does not', () => {
  const counts = array([1, null], { dtype: 'int8' });
  expect([counts.fillna(2).dtype.name, counts.fillna(2.5).toArray()]).toEqual(['int8', [1, 2.5]]);
  expect(() => counts.fillna('a')).toThrow(/cannot mix int8/);
});

test('a float32 is found and rounded by the digits that it prints as', () => {
  const singles = array([1.1, 2.675], { dtype: 'float32' });
  expect([singles.toText(), singles.isin([1.1]).toArray(), singles.eq(1.1).toArray()]).toEqual([
    ['1.1', '2.675'],
    [true, false],
    [true, false],
  ]);
  expect(array([0.5, 1.5, 2.5]).round().toArray()).toEqual([0, 2, 2]);
  expect(array([15, 25]).round(-1).toArray()).toEqual([20, 20]);
});
