import {
  Bitmap,
  compareNumbers,
  cyclicField,
  filterStrings,
  filterValues,
  INT64_MAX,
  INT64_MIN,
  int64Arithmetic,
  notNaN,
  positionsWithin,
  rangeLabels,
  roundToStep,
  Selection,
  takeStrings,
  takeValidity,
  takeValues,
  totalFloat,
  totalInt64,
  useEngine,
} from '@spanframe/kernels';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { columns, doubles, flagsOf, int64s, lengths, tile } from '../arbitraries.ts';
import { toBytes } from '../keys.ts';

afterAll(() => useEngine('wasm'));

class Overflow extends Error {}
const onOverflow = (row) => {
  throw new Overflow(String(row));
};

/** The result of a kernel on one engine, without the missing rows, as text that is quick to compare. */
function outcome(engine, kernel, validity) {
  expect(useEngine(engine)).toBe(engine);
  try {
    const result = kernel();
    return String(ArrayBuffer.isView(result) && validity ? result.filter((_, row) => validity.get(row)) : result);
  } catch (error) {
    if (error instanceof Overflow) return `overflow at row ${error.message}`;
    throw error;
  }
}

function agree(kernel, validity = null) {
  expect(outcome('wasm', kernel, validity)).toBe(outcome('typescript', kernel, validity));
}

const ints = fc.oneof(columns(int64s, BigInt64Array), columns(fc.bigInt(-(2n ** 31n), 2n ** 31n), BigInt64Array));
const floats = columns(doubles, Float64Array);

describe('each WebAssembly kernel equals its TypeScript twin', () => {
  test.each(['add', 'sub', 'mul', 'floordiv', 'mod'])('checked %s', (operator) => {
    fc.assert(
      fc.property(
        ints,
        fc.constantFrom(INT64_MIN, -INT64_MAX),
        fc.boolean(),
        ({ left, right, ...rows }, lowest, single) => {
          const operand = single ? right.subarray(0, 1) : right;
          agree(() => int64Arithmetic(operator, left, operand, { ...rows, lowest, onOverflow }), rows.validity);
        },
      ),
    );
  });

  test.each(['floor', 'ceil', 'round'])('%s to a step', (mode) => {
    fc.assert(
      fc.property(
        ints,
        int64s.filter((step) => step > 0n),
        ({ left, validity }, step) => {
          agree(() => roundToStep(left, step, mode, { validity, onOverflow }), validity);
        },
      ),
    );
  });

  test('cyclic fields', () => {
    const units = fc.constantFrom(
      [86_400_000_000_000n, 3_600_000_000_000n],
      [1000n, 1n],
      [86_400_000_000n, 1_000_000n],
      [7n, 1n],
    );
    fc.assert(fc.property(ints, units, ({ left }, [period, unit]) => agree(() => cyclicField(left, period, unit))));
  });

  test.each(['eq', 'ne', 'lt', 'le', 'gt', 'ge'])('comparison by %s', (operator) => {
    fc.assert(
      fc.property(fc.oneof(ints, floats), ({ left, right, length }) => {
        agree(() => flagsOf(compareNumbers(operator, left, right, length)));
      }),
    );
  });

  test('the search for NaN', () => {
    fc.assert(fc.property(floats, ({ left }) => agree(() => notNaN(left).positions())));
  });

  test('sums', () => {
    fc.assert(fc.property(ints, ({ left, validity }) => agree(() => totalInt64(left, validity))));
    fc.assert(fc.property(floats, ({ left, validity }) => agree(() => totalFloat(left, validity))));
  });

  test('the labels of a range, and the validity of positions', () => {
    fc.assert(
      fc.property(
        columns(fc.integer({ min: -1, max: 9 }), Int32Array),
        fc.bigInt(-9n, 2n ** 40n),
        ({ left, validity }, start) => {
          agree(() => rangeLabels(validity ? new Selection(validity) : left, start, -3n));
          agree(() => positionsWithin(left, 0, 8));
          agree(() => takeValidity(null, left)?.positions());
        },
      ),
    );
  });

  test('taking strings', () => {
    const texts = fc.array(fc.string({ maxLength: 50, size: 'max' }), { minLength: 2 });
    fc.assert(
      fc.property(texts, columns(fc.nat(), Int32Array), (values, { left }) => {
        const { offsets, bytes } = toBytes(values);
        const positions = left.map((draw) => (draw % values.length) - 1);
        agree(() =>
          Object.values(takeStrings({ offsets: offsets.subarray(1), bytes }, positions)).map((part) =>
            Buffer.from(part.buffer).toString('base64'),
          ),
        );
      }),
    );
  });

  test('filtering strings', () => {
    fc.assert(
      fc.property(
        fc.array(fc.string({ maxLength: 40, size: 'max' }), { minLength: 1 }),
        lengths,
        fc.nat(9),
        (texts, length, gap) => {
          const { offsets, bytes } = toBytes(tile(texts, length + 1));
          const selection = new Selection(Bitmap.from(length, (row) => row % (gap + 2) > 0));
          agree(() => Object.values(filterStrings({ offsets: offsets.subarray(1), bytes }, selection)).join('|'));
        },
      ),
      { numRuns: 40 },
    );
  });

  test('taking values and bits', () => {
    fc.assert(
      fc.property(ints, columns(fc.nat(), Int32Array), ({ left, length, validity }, { left: draws }) => {
        const positions = draws.map((draw, row) => ((draw + row) % (length + 1)) - 1);
        agree(() => takeValues(left, positions));
        agree(() =>
          takeValues(
            Int32Array.from(left, (value) => Number(value % 1000n)),
            positions,
          ),
        );
        agree(() => takeValidity(validity, positions)?.positions());
      }),
    );
  });

  test('filter', () => {
    fc.assert(
      fc.property(
        ints.filter(({ validity }) => validity),
        ({ left, validity }) => {
          agree(() => filterValues(left, new Selection(validity)));
        },
      ),
    );
  });
});

describe.each(['wasm', 'typescript'])('on the %s engine', (engine) => {
  const run = (kernel) => outcome(engine, kernel, null);
  const rows = { length: 2, validity: null, onOverflow };

  test('an overflow names its row, and the least int64 is one only for times', () => {
    const left = BigInt64Array.of(0n, -INT64_MAX);
    expect(run(() => int64Arithmetic('sub', left, BigInt64Array.of(1n), rows))).toBe(`-1,${INT64_MIN}`);
    expect(run(() => int64Arithmetic('sub', left, BigInt64Array.of(1n), { ...rows, lowest: -INT64_MAX }))).toBe(
      'overflow at row 1',
    );
  });

  test('division and rounding go by the floor, with ties to even', () => {
    expect(run(() => int64Arithmetic('floordiv', BigInt64Array.of(7n, -7n), BigInt64Array.of(2n), rows))).toBe('3,-4');
    expect(run(() => roundToStep(BigInt64Array.of(5n, 15n, -5n, -15n, 16n), 10n, 'round', rows))).toBe('0,20,0,-20,20');
  });

  test('a sum is exact past 64 bits, and keeps small terms beside huge ones', () => {
    expect(run(() => totalInt64(new BigInt64Array(5000).fill(INT64_MAX), null))).toBe(String(5000n * INT64_MAX));
    expect(run(() => totalFloat(Float64Array.of(1e100, 1, 2, 3, 4, -1e100), null))).toBe('10');
  });

  test('an integer past 2^53 is told from the double next to it', () => {
    const found = () =>
      flagsOf(compareNumbers('gt', BigInt64Array.of(2n ** 53n + 1n, 1n), Float64Array.of(2 ** 53), 2));
    expect(run(found)).toBe('true,false');
  });
});
