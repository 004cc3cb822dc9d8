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
