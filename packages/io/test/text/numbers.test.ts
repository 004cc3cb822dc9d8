import { formatFloat } from '@spanframe/vectors';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NUMBER_BYTES, printFloat, printInteger } from '../../src/text/print-number.ts';
import { NumberScanner } from '../../src/text/scan-number.ts';
import { decode, encode } from '../fixtures.ts';

function scan(text) {
  const [scanner, bytes] = [new NumberScanner(), encode(text)];
  return scanner.scan(bytes, 0, bytes.length) === bytes.length ? scanner.value : undefined;
}

function printed(print, value) {
  const bytes = new Uint8Array(NUMBER_BYTES);
  return decode(bytes.subarray(0, print(new DataView(bytes.buffer), 0, value, '.'.charCodeAt(0))));
}

test('decimal text is rounded as the language rounds it', () => {
  const digits = (minLength) =>
    fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength: 22, size: 'max' });
  const exponent = fc.oneof(
    fc.constant(''),
    fc.integer({ min: -330, max: 310 }).map((n) => `e${n}`),
  );
  const texts = fc
    .tuple(fc.constantFrom('', '-', '+'), digits(0), digits(1), exponent)
    .map(([sign, whole, part, e]) => `${sign}${whole.slice(0, part.length % 9)}.${part}${e}`);
  fc.assert(
    fc.property(texts, (text) => Object.is(scan(text), Number(text))),
    { numRuns: 20_000 },
  );
});

test.each([
  '9007199254740993',
  '9007199254740993.0',
  '4503599627370496.5',
  '4503599627370497.5',
  '1e23',
  '2.2250738585072011e-308',
])('%s, which lies near a tie, is rounded correctly', (text) => {
  expect(scan(text)).toBe(Number(text));
});

test.each(['', '-', '.', '1e', '1e+', '1.2.3', '0x10', '1 '])('%j is no number', (text) => {
  expect(scan(text)).toBeUndefined();
});

test('a float is written with its shortest digits', () => {
  const decimals = fc
    .tuple(fc.maxSafeInteger(), fc.nat(15), fc.nat(12))
    .map(([digits, cut, places]) => Math.trunc(digits / 10 ** cut) / 10 ** places);
  const finite = fc.oneof(decimals, fc.double({ noNaN: true, noDefaultInfinity: true }));
  fc.assert(
    fc.property(finite, (value) => printed(printFloat, value) === formatFloat(value)),
    { numRuns: 20_000 },
  );
});

test('an integer is written as the language writes it', () => {
  const small = Array.from({ length: 20_002 }, (_, n) => n - 10_001);
  expect(small.map((value) => printed(printInteger, value))).toEqual(small.map(String));
  fc.assert(
    fc.property(fc.integer(), (value) => printed(printInteger, value) === String(value)),
    { numRuns: 2000 },
  );
});
