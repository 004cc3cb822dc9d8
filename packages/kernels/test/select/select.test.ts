import {
  concatValues,
  filterBits,
  filterValues,
  Selection,
  takeFromEach,
  takeStrings,
  takeValidity,
  takeValues,
  useEngine,
} from '@spanframe/kernels';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitmapAt, flagsOf } from '../arbitraries.ts';

const rows = fc.array(fc.record({ value: fc.nat(100), valid: fc.boolean(), keep: fc.boolean() }), {
  minLength: 1,
  size: 'medium',
});

test.each([Int8Array, Uint16Array, Float32Array, Float64Array])(
  'take, filter and concat move values of %o',
  (Storage) => {
    fc.assert(
      fc.property(rows, fc.array(fc.nat()), fc.nat(40), (cells, draws, offset) => {
        const values = Storage.from(cells, ({ value }) => value);
        const validity = bitmapAt(
          cells.map(({ valid }) => valid),
          offset,
        );
        const positions = Int32Array.from(draws, (draw) => (draw % (cells.length + 1)) - 1);
        expect([...takeValues(values, positions)]).toEqual([...positions].map((row) => cells[row]?.value ?? 0));
        const taken = takeValidity(validity, positions);
        expect([...positions].map((_, at) => taken?.get(at) ?? true)).toEqual(
          [...positions].map((row) => cells[row]?.valid ?? false),
        );

        const selection = new Selection(
          bitmapAt(
            cells.map(({ keep }) => keep),
            40 - offset,
          ),
        );
        const kept = cells.filter(({ keep }) => keep);
        expect([...filterValues(values, selection)]).toEqual(kept.map(({ value }) => value));
        expect(flagsOf(filterBits(validity, selection))).toEqual(kept.map(({ valid }) => valid));
        expect([...concatValues([values.subarray(1), values])]).toEqual([...values.subarray(1), ...values]);
      }),
    );
  },
);

test.each([Int32Array, Float64Array])(
  'a long take of %o is right whether positions keep together or scatter',
  (Storage) => {
    const values = Storage.from({ length: 100_000 }, (_, row) => row + 1);
    const stretch = fc.record({
      from: fc.nat(99_999),
      step: fc.constantFrom(0, 0.4, 1, -1, 3, 7919),
      gaps: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(stretch, { minLength: 1, maxLength: 4 }), fc.nat(3), (stretches, extra) => {
        const positions = Int32Array.from({ length: 25_000 + extra }, (_, at) => {
          const { from, step, gaps } = stretches[Math.floor(at / 9000) % stretches.length];
          return gaps && at % 5000 === 1 ? -1 : (100_000 + from + at * step) % 100_000;
        });
        expect(takeValues(values, positions).findIndex((value, at) => value !== positions[at] + 1)).toBe(-1);
      }),
      { numRuns: 40 },
    );
  },
);

test('strings taken at scattered positions among millions are the same on both engines', () => {
  const count = 2 ** 21 + 5;
  const offsets = new Int32Array(count + 1).fill(3);
  for (let row = 0; row < count; row++) offsets[row + 1] = offsets[row] + (row % 101 === 0 ? 40 : row % 5);
  const source = { offsets, bytes: new Uint8Array(offsets[count]).map((_, at) => at % 251) };
  const positions = new Int32Array(300_001).map((_, at) => (at % 97 === 0 ? -1 : (at * 104_729) % count));
  positions.set([0, count - 1, count - 1], 1);
  const [expected, actual] = ['typescript', 'wasm'].map((engine) => {
    expect(useEngine(engine)).toBe(engine);
    return takeStrings(source, positions);
  });
  expect(actual.offsets.findIndex((offset, row) => offset !== expected.offsets[row])).toBe(-1);
  expect(Buffer.compare(actual.bytes, expected.bytes)).toBe(0);
});

test.each(['wasm', 'typescript'])(
  'long arrays of every width are taken together at scattered positions: %s',
  (engine) => {
    useEngine(engine);
    const length = 2 ** 20 + 77;
    const arrays = [Float64Array, Int8Array, Int32Array, Float32Array].map((Storage, at) =>
      new Storage(length + at).map((_, row) => 3 * row + 1).subarray(at),
    );
    const positions = new Int32Array(600_001).map((_, at) => (at % 97 === 0 ? -1 : (at * 104_729) % length));
    // The ends of the array and of a region.
    positions.set([0, length - 1, 2 ** 14 - 2, 2 ** 14 - 1, 2 ** 14], 1);
    const taken = takeFromEach([...arrays, arrays[0]], positions);
    useEngine('wasm');
    for (const [place, values] of [...arrays, arrays[0]].entries()) {
      expect(taken[place].constructor).toBe(values.constructor);
      expect(positions.findIndex((row, at) => taken[place][at] !== (values[row] ?? 0))).toBe(-1);
    }
  },
);
