import {
  Bitmap,
  centralMoments,
  countByGroup,
  extremeRows,
  quantileRows,
  sumFloats,
  sumIntegers,
  toFloat64,
  useEngine,
} from '@spanframe/kernels';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';

/** Long enough for WebAssembly to be used, and no whole number of blocks. */
const ROWS = 20_011;
const GROUPS = 7;
const doubles = fc.oneof(fc.double(), fc.constantFrom(0, -0, 0.1, Number.NaN, Infinity, -Infinity));
const int64 = fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.bigInt(-3n, 3n));
const pattern = (value) => fc.array(value, { minLength: 1, maxLength: 12 });
const repeated = (Storage, items) => new Storage(ROWS).map((_, row) => items[row % items.length]);

afterEach(() => useEngine('wasm'));

test.each([
  ['float64', Float64Array, doubles],
  ['float32', Float32Array, doubles],
  ['int16', Int16Array, fc.integer()],
  ['uint32', Uint32Array, fc.integer()],
  ['int64', BigInt64Array, int64],
  ['uint64', BigUint64Array, int64],
])('both engines give the same counts, sums, moments, quantiles and extremes of %s', (name, Storage, value) => {
  const group = fc.integer({ min: -1, max: GROUPS - 1 });
  fc.assert(
    fc.property(pattern(value), pattern(group), fc.option(pattern(fc.boolean())), (items, codes, present) => {
      const values = repeated(Storage, items);
      const validity = present && Bitmap.from(ROWS, (row) => present[row % present.length]);
      const [wasm, typescript] = ['wasm', 'typescript'].map((engine) => {
        expect(useEngine(engine)).toBe(engine);
        const groups = { codes: repeated(Int32Array, codes), count: GROUPS };
        const exact = name.includes('int') ? sumIntegers(values, validity, groups) : null;
        return {
          counts: countByGroup(groups, validity),
          moments: [2, 4].map((order) =>
            Object.values(
              centralMoments(toFloat64(values), validity, groups, new Float64Array(GROUPS).fill(1), order),
            ).map((sums) => [...sums]),
          ),
          quantiles: quantileRows([{ values, validity }], validity, groups, [0.7, 0.2], 'linear'),
          floats: [...sumFloats(values, validity, groups)],
          integers: exact && Array.from(exact.rounded, (rounded, place) => [rounded, exact.at(place)]),
          extremes: ['min', 'max'].map((end) => extremeRows([{ values, validity }], validity, groups, end)),
        };
      });
      expect(wasm).toEqual(typescript);
    }),
    { numRuns: 15 },
  );
});
