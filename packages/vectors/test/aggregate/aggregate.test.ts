import { DtypeError, OverflowError, ValueError } from '@spanframe/kernels';
import { AGGREGATION_OPTIONS, aggregate, array, quantiles, scan } from '@spanframe/vectors';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const groupsOf = (codes, count = 3) => ({ codes: Int32Array.from(codes), count });
const rows = fc.array(fc.tuple(fc.option(fc.integer({ min: -3, max: 3 })), fc.integer({ min: -1, max: 2 })), {
  maxLength: 25,
});
const ORDERING = ['size', 'count', 'nunique', 'first', 'last', 'min', 'max'];

const plain = (vector) =>
  vector.toJSON().map((value) => (typeof value === 'number' ? Math.round(value * 1e9) + 0 : value));

function split(pairs, dtype) {
  const numbers = array(
    pairs.map(([value]) => value),
    { dtype: 'int64' },
  );
  const vector = dtype === 'boolean' ? numbers.gt(0) : numbers.astype(dtype);
  const groups = groupsOf(pairs.map(([, code]) => code));
  const members = [0, 1, 2].map((group) => Int32Array.from(pairs.keys()).filter((row) => pairs[row][1] === group));
  return { vector, groups, members };
}

test.each([
  ['int8', Object.keys(AGGREGATION_OPTIONS)],
  ['float64', Object.keys(AGGREGATION_OPTIONS)],
  ['boolean', [...ORDERING, 'sum', 'mean', 'any', 'all']],
  ['timedelta64[s]', [...ORDERING, 'sum', 'mean', 'median', 'std']],
  ['string', ORDERING],
])('a grouped reduction of %s is that of each group on its own', (dtype, names) => {
  const options = fc.record({ skipna: fc.boolean(), minCount: fc.nat(3), ddof: fc.nat(1), dropna: fc.boolean() });
  fc.assert(
    fc.property(rows, options, (pairs, given) => {
      const { vector, groups, members } = split(pairs, dtype);
      for (const name of names) {
        const each = members.flatMap((own) => plain(aggregate(name, vector.gather(own), null, given)));
        expect(plain(aggregate(name, vector, groups, given)), name).toEqual(each);
      }
    }),
  );
});

test('a grouped scan is that of each group on its own, and a row in no group is missing', () => {
  fc.assert(
    fc.property(rows, fc.boolean(), fc.constantFrom('cumsum', 'cumprod', 'cummin', 'cummax'), (pairs, skipna, name) => {
      const { vector, groups, members } = split(pairs, 'int64');
      const result = scan(name, vector, skipna, groups);
      for (const own of members)
        expect(result.gather(own).toArray()).toEqual(scan(name, vector.gather(own), skipna).toArray());
      expect(pairs.some(([, code], row) => code < 0 && result.isValid(row))).toBe(false);
    }),
  );
});

test('an empty group has a sum of zero and no mean, and too few values give no answer', () => {
  const [vector, groups] = [array([1, 2, 5, null]), groupsOf([0, 0, 2, 2])];
  const run = (name, options) => aggregate(name, vector, groups, options).toArray();
  expect([run('sum'), run('prod'), run('mean')]).toEqual([
    [3, 0, 5],
    [2, 1, 5],
    [1.5, null, 5],
  ]);
  expect([run('sum', { minCount: 2 }), run('sum', { skipna: false })]).toEqual([
    [3, null, null],
    [3, 0, null],
  ]);
});

test('a sum that overflows throws, unless its group has no answer anyway', () => {
  const [vector, groups] = [array([2n ** 62n, 2n ** 62n, null]), groupsOf([0, 0, 0], 1)];
  expect(() => aggregate('sum', vector, groups)).toThrow(OverflowError);
  expect(aggregate('sum', vector, groups, { skipna: false }).toArray()).toEqual([null]);
});

test('equal values have no skewness or kurtosis', () => {
  expect([array([2, 2, 2, 2]).skew(), array([2, 2, 2, 2]).kurt()]).toEqual([null, null]);
});

test('quantiles come group by group, and one that picks a value needs only an order', () => {
  const groups = groupsOf([0, 1, 0, 1], 2);
  expect(quantiles(array([1, 10, 2, 20]), [1, 0.25], 'linear', groups).toArray()).toEqual([2, 1.25, 20, 12.5]);
  expect(quantiles(array(['d', 'c', 'b', 'a']), [0.5], 'lower', groups).toArray()).toEqual(['b', 'a']);
  expect(() => quantiles(array(['a']), [0.5], 'linear', null)).toThrow(DtypeError);
  expect(() => quantiles(array([1]), [50], 'linear', null)).toThrow(ValueError);
});
