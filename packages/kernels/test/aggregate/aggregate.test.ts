import {
  Bitmap,
  centralMoments,
  countByGroup,
  edgeRows,
  extremeRows,
  groupsOfRuns,
  INTERPOLATIONS,
  multiplyFloats,
  nearestPresentRows,
  partition,
  placesInGroup,
  quantilePlace,
  quantileRows,
  runningSumInt64,
  scanFloats,
  scannedRows,
  shiftedRows,
  singleGroup,
  sumFloats,
  sumIntegers,
} from '@spanframe/kernels';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const GROUPS = 4;
const small = fc.integer({ min: -9, max: 9 });
const int64 = fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(-3n, 3n));

/** A column in groups, given by codes or as runs, with the rows and the present rows of each group. */
function grouped(value) {
  const cell = fc.record({ value, present: fc.boolean(), code: fc.integer({ min: -1, max: GROUPS - 1 }) });
  return fc
    .tuple(fc.array(cell, { maxLength: 150, size: 'max' }), fc.boolean(), fc.boolean())
    .map(([all, asRuns, full]) => {
      const cells = asRuns ? all.filter(({ code }) => code >= 0).sort((a, b) => a.code - b.code) : all;
      const runs = Int32Array.from(
        { length: GROUPS + 1 },
        (_, group) => cells.filter(({ code }) => code < group).length,
      );
      const groups = asRuns ? groupsOfRuns(runs) : { codes: Int32Array.from(cells, ({ code }) => code), count: GROUPS };
      const members = Array.from({ length: GROUPS }, (_, group) =>
        [...cells.keys()].filter((row) => cells[row].code === group),
      );
      return {
        groups,
        members,
        values: cells.map((each) => each.value),
        validity: full ? null : Bitmap.from(cells.length, (row) => cells[row].present),
        present: members.map((rows) => rows.filter((row) => full || cells[row].present)),
      };
    });
}

const forAll = (value, check) => fc.assert(fc.property(grouped(value), check));
const sum = (values, zero = 0) => values.reduce((a, b) => a + b, zero);

describe('groups', () => {
  test('counts, partitions and edges see the present rows of each group in order', () => {
    forAll(small, ({ groups, validity, present }) => {
      const { starts, rows } = partition(groups, validity);
      expect(present.map((_, group) => [...rows.subarray(starts[group], starts[group + 1])])).toEqual(present);
      expect([...countByGroup(groups, validity)]).toEqual(present.map(({ length }) => length));
      expect([...edgeRows(groups, validity, 'first')]).toEqual(present.map((own) => own[0] ?? -1));
      expect([...edgeRows(groups, validity, 'last')]).toEqual(present.map((own) => own.at(-1) ?? -1));
    });
  });

  test('changing the counts that were returned does not change the next ones', () => {
    const groups = { codes: Int32Array.of(0, 0, 1), count: 2 };
    countByGroup(groups).fill(9);
    expect([...countByGroup(groups)]).toEqual([2, 1]);
  });

  test('places, shifts and nearest rows stay within the group', () => {
    forAll(small, ({ groups, validity, members, present }) => {
      const [places, fromEnd] = [placesInGroup(groups, 'first'), placesInGroup(groups, 'last')];
      const [back, ahead] = [shiftedRows(groups, 2), shiftedRows(groups, -1)];
      const earlier = nearestPresentRows(validity, groups, 'earlier');
      for (const [group, rows] of members.entries()) {
        expect(rows.map((row) => [places[row], fromEnd[row], back[row], ahead[row], earlier[row]])).toEqual(
          rows.map((row, place) => [
            place,
            rows.length - 1 - place,
            rows[place - 2] ?? -1,
            rows[place + 1] ?? -1,
            present[group].findLast((other) => other <= row) ?? -1,
          ]),
        );
      }
    });
  });
});

describe('sums', () => {
  test('of 64-bit integers are exact however large', () => {
    forAll(int64, ({ groups, values, validity, present }) => {
      for (const column of [BigInt64Array.from(values), BigUint64Array.from(values)]) {
        const { at } = sumIntegers(column, validity, groups);
        expect(present.map((_, group) => at(group))).toEqual(
          present.map((rows) =>
            sum(
              rows.map((row) => column[row]),
              0n,
            ),
          ),
        );
      }
    });
  });

  test('and products are the same for every width', () => {
    forAll(fc.constantFrom(-1, 1, 2), ({ groups, values, validity, present }) => {
      const each = present.map((rows) => rows.map((row) => values[row]));
      for (const column of [Int8Array.from(values), Int32Array.from(values)]) {
        expect([...sumIntegers(column, validity, groups).rounded]).toEqual(each.map((own) => sum(own)));
      }
      for (const column of [Float32Array.from(values), Float64Array.from(values)]) {
        expect([...sumFloats(column, validity, groups)]).toEqual(each.map((own) => sum(own)));
        expect([...multiplyFloats(column, validity, groups)]).toEqual(
          each.map((own) => own.reduce((a, b) => a * b, 1)),
        );
      }
    });
  });

  test('stay exact over more rows than a double can add words of', () => {
    const rows = 3 * 2 ** 20;
    expect(sumIntegers(new Uint32Array(rows).fill(2 ** 32 - 1), null, null).at(0)).toBe(
      BigInt(rows) * (2n ** 32n - 1n),
    );
    expect(sumIntegers(new BigInt64Array(rows).fill(-1n), null, singleGroup(rows)).at(0)).toBe(BigInt(-rows));
  });

  test('of floats keep small values beside huge ones, across blocks', () => {
    const values = new Float64Array(10_000).fill(1).fill(1e20, 0, 1).fill(-1e20, 8999, 9000);
    const groups = groupsOfRuns(Int32Array.of(0, 0, 9000, 9000, 10_000));
    expect([...sumFloats(values, null, groups)]).toEqual([0, 8998, 0, 1000]);
    expect([...sumFloats(values, null, { codes: groups.codes, count: 4 })]).toEqual([0, 8998, 0, 1000]);
  });

  test('that run along a group agree with the sums of its first rows', () => {
    forAll(small, ({ groups, values, validity, present }) => {
      const rows = scannedRows(validity, groups, true);
      const floats = scanFloats('add', Float64Array.from(values), rows, groups);
      const ints = runningSumInt64(BigInt64Array.from(values, BigInt), rows, groups, {
        onOverflow: expect.unreachable,
        symmetric: true,
      });
      for (const own of present) {
        const expected = own.map((_, place) => sum(own.slice(0, place + 1).map((row) => values[row])));
        expect([own.map((row) => floats[row]), own.map((row) => Number(ints[row]))]).toEqual([expected, expected]);
      }
    });
  });
});

describe('order', () => {
  test.each([
    ['int64', int64, BigInt64Array],
    ['float64', small, Float64Array],
    ['int16', small, Int16Array],
  ])('the extremes and quantiles of %s are those of the sorted values', (_, value, Storage) => {
    const qs = [0.9, 0, 0.5, 1, 0.25];
    forAll(value, ({ groups, values, validity, present }) => {
      const keys = [{ values: Storage.from(values), validity }];
      const sorted = present.map((rows) => [...Storage.from(rows, (row) => values[row]).sort()]);
      const firstWith = (end) =>
        present.map((rows, group) => rows.find((row) => values[row] === sorted[group].at(end)) ?? -1);
      expect([...extremeRows(keys, validity, groups, 'min')]).toEqual(firstWith(0));
      expect([...extremeRows(keys, validity, groups, 'max')]).toEqual(firstWith(-1));
      const { lower, upper } = quantileRows(keys, validity, groups, qs, 'linear');
      const at = (round) => sorted.flatMap((own) => qs.map((q) => own[round(quantilePlace(own.length, q, 'linear'))]));
      expect([lower, upper].map((rows) => Array.from(rows, (row) => values[row]))).toEqual([
        at(Math.floor),
        at(Math.ceil),
      ]);
    });
  });

  test('each interpolation picks its own place, and a decimal share lands on a whole one', () => {
    expect(INTERPOLATIONS.map((how) => quantilePlace(4, 0.75, how))).toEqual([2.25, 2, 3, 2.5, 2]);
    expect(quantilePlace(101, 0.29, 'lower')).toBe(29);
  });
});

test('central moments do not depend on how far the values are from zero', () => {
  forAll(small, ({ groups, values, validity, present }) => {
    const shifted = Float64Array.from(values, (value) => value + 1e12);
    const moments = centralMoments(shifted, validity, groups, new Float64Array(GROUPS).fill(1e12));
    for (const [group, rows] of present.entries()) {
      if (rows.length === 0) continue;
      const mean = sum(rows.map((row) => values[row])) / rows.length;
      for (const power of [2, 3, 4]) {
        expect(moments[`m${power}`][group]).toBeCloseTo(sum(rows.map((row) => (values[row] - mean) ** power)), 6);
      }
    }
  });
});
