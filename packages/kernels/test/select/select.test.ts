import { concatValues, filterBits, filterValues, Selection, takeValidity, takeValues } from '@spanframe/kernels';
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
