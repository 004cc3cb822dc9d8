import { Bitmap, DtypeError, LengthError } from '@spanframe/kernels';
import { array, BooleanVector, NA, na, slice } from '@spanframe/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const [T, F] = [true, false];
const left = array([T, T, T, F, F, F, NA, NA, NA]);
const right = [T, F, NA, T, F, NA, T, F, NA];
const truths = fc.constantFrom(T, F, NA);

describe('three-valued logic', () => {
  test.each([
    ['and', [T, F, NA, F, F, F, NA, F, NA]],
    ['or', [T, T, T, T, F, NA, T, NA, NA]],
    ['xor', [F, T, NA, T, F, NA, NA, NA, NA]],
  ])('%s follows its truth table, for vectors, arrays and single values', (operator, table) => {
    expect(left[operator](array(right)).toArray()).toEqual(table);
    expect(left[operator](right).toArray()).toEqual(table);
    expect(right.map((value, row) => left[operator](value).get(row))).toEqual(table);
    expect(right.map((value, row) => na[operator](left.get(row), value))).toEqual(table);
  });

  test('not keeps a missing value missing, and hands on the same bitmap', () => {
    expect(array([T, F, NA]).not().toArray()).toEqual([F, T, NA]);
    expect(left.not().validity).toBe(left.validity);
  });

  test('any and all are missing only when a missing value could change them', () => {
    const answers = (values) => [array(values).any({ skipna: false }), array(values).all({ skipna: false })];
    expect(answers([T, NA])).toEqual([T, NA]);
    expect(answers([F, NA])).toEqual([NA, F]);
    expect([array([F, NA]).any(), array([T, NA]).all()]).toEqual([F, T]);
  });

  test('no result depends on the bit offset or on the bits under a missing value', () => {
    const withNoise = (values, noise) =>
      new BooleanVector(
        Bitmap.from(values.length, (row) => values[row] ?? noise),
        Bitmap.from(values.length, (row) => values[row] !== NA),
      );
    fc.assert(
      fc.property(
        fc.array(fc.tuple(truths, truths), { size: 'medium' }),
        fc.nat(40),
        fc.boolean(),
        (pairs, skip, noise) => {
          const [a, b] = [0, 1].map((side) =>
            withNoise(
              pairs.map((pair) => pair[side]),
              noise,
            ).iloc(slice(skip)),
          );
          const rows = pairs.slice(skip);
          for (const operator of ['and', 'or', 'xor', 'eq', 'lt']) {
            expect(a[operator](b).toArray()).toEqual(rows.map(([x, y]) => na[operator](x, y)));
          }
          const trues = rows.filter(([x]) => x);
          expect([a.sum(), a.any(), a.all()]).toEqual([trues.length, trues.length > 0, rows.every(([x]) => x !== F)]);
          expect(b.iloc(a).toArray()).toEqual(trues.map(([, y]) => y));
        },
      ),
    );
  });

  test('refuses operands that are not booleans', () => {
    for (const operand of [1, 'a', Number.NaN]) expect(() => left.and(operand)).toThrow(DtypeError);
    expect(() => left.or([T])).toThrow(LengthError);
  });
});

describe('booleans as values', () => {
  test('only booleans, 0, 1 and missing values convert', () => {
    expect(array([1, 0, NA, T], { dtype: 'boolean' }).toArray()).toEqual([T, F, NA, T]);
    expect(() => array([0, 2], { dtype: 'boolean' })).toThrow(/2 at row 1/);
    expect(() => array(['true']).astype('boolean')).toThrow(DtypeError);
  });

  test('among themselves add is or, mul is and, and sub throws', () => {
    expect(array([T, F]).add([F, F]).toArray()).toEqual([T, F]);
    expect(array([T, T]).mul([T, F]).toArray()).toEqual([T, F]);
    expect(() => array([T]).sub(T)).toThrow(/xor/);
  });

  test('beside numbers they count as 0 and 1', () => {
    expect(array([T, F, NA]).add(2).toArray()).toEqual([3, 2, NA]);
    expect(array([T, F]).eq(1).toArray()).toEqual([T, F]);
  });
});

describe('na', () => {
  test('a missing operand gives a missing result, unless the other decides a power', () => {
    expect([na.add(NA, 1), na.eq(NA, NA), na.pow(NA, 2), na.add(1, 2)]).toEqual([NA, NA, NA, 3]);
    expect([na.pow(NA, 0), na.pow(1, NA)]).toEqual([1, 1]);
  });

  test('NA is neither true nor false', () => {
    expect(na.toBoolean(T)).toBe(T);
    expect(() => na.toBoolean(NA)).toThrow(/neither true nor false/);
  });
});
