import { Moment, NANOS, TickCodec } from '@spanframe/time';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const MAX = 2n ** 63n - 1n;
const sizes = fc.constantFrom(NANOS.s, NANOS.ms, NANOS.us, NANOS.ns);
const ticks = fc.tuple(fc.bigInt(-MAX, MAX), fc.bigInt(0n, 62n)).map(([value, shift]) => value >> shift);

test('every tick count is read and written without losing a digit', () => {
  fc.assert(
    fc.property(ticks, sizes, (value, size) => {
      const codec = new TickCodec(BigInt64Array.of(value, 0n), size);
      const moment = new Moment();
      codec.read(0, moment);
      expect(moment.value).toBe(value * size);
      expect(codec.write(1, moment)).toBe(true);
      expect(codec.ticks[1]).toBe(value);
    }),
    { numRuns: 3000 },
  );
});

test('the range is symmetric', () => {
  const codec = new TickCodec(new BigInt64Array(1), 1n);
  const fits = [MAX, MAX + 1n, -MAX, -MAX - 1n].map((value) => codec.write(0, Moment.of(value)));
  expect(fits).toEqual([true, false, true, false]);
});
