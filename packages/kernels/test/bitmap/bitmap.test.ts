import { andBits, bothValid, concatBits, notBits, orBits, unpackBits, xorBits } from '@spanframe/kernels';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitmapAt, flagsOf } from '../arbitraries.ts';

const flags = fc.array(fc.boolean(), { size: 'medium' });

test('a bitmap counts and lists its set bits at any offset, whatever surrounds it', () => {
  fc.assert(
    fc.property(flags, fc.nat(70), (values, offset) => {
      const bitmap = bitmapAt(values, offset);
      expect([...bitmap.positions()]).toEqual(values.flatMap((flag, row) => (flag ? [row] : [])));
      expect(bitmap.count).toBe(values.filter(Boolean).length);
      expect([...unpackBits(bitmap)]).toEqual(values.map(Number));
    }),
  );
});

test('logic lines up bitmaps of different offsets', () => {
  fc.assert(
    fc.property(flags, fc.nat(70), fc.nat(70), (values, first, second) => {
      const others = values.toReversed();
      const [a, b] = [bitmapAt(values, first), bitmapAt(others, second)];
      expect(flagsOf(andBits(a, b))).toEqual(values.map((flag, row) => flag && others[row]));
      expect(flagsOf(orBits(a, b))).toEqual(values.map((flag, row) => flag || others[row]));
      expect(flagsOf(xorBits(a, b))).toEqual(values.map((flag, row) => flag !== others[row]));
      expect(notBits(a).count).toBe(values.length - a.count);
    }),
  );
});

test('bitmaps of any lengths concatenate', () => {
  fc.assert(
    fc.property(fc.array(flags), fc.nat(9), (parts, offset) => {
      expect(flagsOf(concatBits(parts.map((part) => bitmapAt(part, offset))))).toEqual(parts.flat());
    }),
  );
});

test('a validity that decides alone is handed on, not copied', () => {
  const validity = bitmapAt([true, false], 3);
  for (const result of [bothValid(validity, null), bothValid(null, validity), bothValid(validity, validity)]) {
    expect(result).toBe(validity);
  }
});
