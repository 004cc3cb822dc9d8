import { intervalRange } from '@spanframe/frame';
import { DtypeError, LimitError, OptionError } from '@spanframe/kernels';
import { Timedelta, Timestamp } from '@spanframe/time';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const breaks = (options) => {
  const { left, right } = intervalRange(options).values;
  return [left.toText()[0], ...right.toText()].join(' ');
};

test.each([
  [{ start: 0, end: 3 }, '0 1 2 3'],
  [{ start: 0, end: 99, freq: 20 }, '0 20 40 60 80'],
  [{ end: 10, periods: 2, freq: 3 }, '4 7 10'],
  [{ start: 0, end: 6, periods: 2 }, '0 3 6'],
  [{ start: 0, end: 1, periods: 2 }, '0.0 0.5 1.0'],
  [{ start: -0.3, end: 0.1, freq: 0.1 }, '-0.3 -0.2 -0.1 0.0 0.1'],
  [{ start: 0, end: 0.29999999, freq: 0.1 }, '0.0 0.1 0.2'],
])('%j has the breaks %s', (options, expected) => {
  expect(breaks(options)).toBe(expected);
});

test('decimal steps reach a decimal end exactly', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -9999, max: 9999 }),
      fc.integer({ min: 1, max: 99 }),
      fc.integer({ min: 1, max: 50 }),
      (first, step, count) => {
        const range = intervalRange({ start: first / 100, end: (first + count * step) / 100, freq: step / 100 });
        expect(range.right.toArray()).toEqual(
          Array.from({ length: count }, (_, at) => (first + (at + 1) * step) / 100),
        );
      },
    ),
  );
});

test('64-bit integers stay exact', () => {
  expect(breaks({ end: 2n ** 63n - 1n, periods: 1 })).toBe('9223372036854775806 9223372036854775807');
});

test('timestamps take calendar steps in their zone', () => {
  const months = intervalRange({ start: new Timestamp('2024-02-01', { tz: 'Europe/Paris' }), periods: 2, freq: 'MS' });
  expect(months.lengths.toArray().map((length) => length.totalSeconds() / 3600)).toEqual([29 * 24, 31 * 24 - 1]);
});

test('durations step by a day unless told otherwise', () => {
  expect(intervalRange({ start: new Timedelta('0d'), end: new Timedelta('60h') }).length).toBe(2);
});

test.each([
  [{ start: 0 }, OptionError],
  [{ start: 0, end: 1, periods: 2, freq: 3 }, OptionError],
  [{ start: 0, end: 1, freq: 0 }, OptionError],
  [{ start: 0, end: 1, freq: 'D' }, OptionError],
  [{ start: 0, periods: 1.5 }, OptionError],
  [{ start: 0, end: new Timedelta('1h') }, DtypeError],
  [{ start: 0, end: 1, freq: 1e-15 }, LimitError],
])('refuses %j', (options, error) => {
  expect(() => intervalRange(options)).toThrow(error);
});
