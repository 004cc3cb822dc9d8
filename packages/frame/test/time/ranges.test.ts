import { bdateRange, dateRange, periodRange, timedeltaRange } from '@spanframe/frame';
import { FrequencyError, LimitError, OptionError, OverflowError, ValueError } from '@spanframe/kernels';
import { offsets } from '@spanframe/time';
import { expect, test } from 'vitest';

const text = (index) => index.values.toText().join(' ');
const short = (options) => timedeltaRange(options).format().toArray().join(' ');

test('a range takes any three of start, end, periods and freq', () => {
  const all = { start: '1h', end: '3h', periods: 3, freq: 'h' };
  for (const left of Object.keys(all)) expect(short({ ...all, [left]: undefined })).toBe('1h 2h 3h');
  expect(() => timedeltaRange(all)).toThrow(OptionError);
  expect(() => timedeltaRange({ start: '1h' })).toThrow(OptionError);
});

test('either end can be left out', () => {
  expect(short({ start: '1D', end: '3D', closed: 'right' })).toBe('2d 3d');
  expect(text(dateRange({ start: '2024-01-01', end: '2024-01-03', inclusive: 'neither' }))).toBe('2024-01-02');
});

test('an end that the count decides can be left out too, and a given end is never passed', () => {
  expect(text(dateRange({ start: '2024-01-15', periods: 3, freq: 'ME', inclusive: 'neither' }))).toBe(
    '2024-01-31 2024-02-29',
  );
  expect(dateRange({ end: '2024-03-08 17:00', periods: 2, freq: 'bh' }).hour.toArray()).toEqual([15, 16]);
});

test('evenly spaced values are exact', () => {
  const range = timedeltaRange({ start: 2n ** 62n, end: 2n ** 62n + 2n, periods: 3 });
  expect(range.toArray().map(({ ticks }) => ticks - 2n ** 62n)).toEqual([0n, 1n, 2n]);
});

test('a unit may not lose part of the step', () => {
  expect(timedeltaRange({ start: '0s', periods: 2, freq: 'ns' }).unit).toBe('ns');
  expect(() => timedeltaRange({ start: '0s', periods: 2, freq: 'ms', unit: 's' })).toThrow(ValueError);
  expect(() => timedeltaRange({ start: '0s', periods: 2, freq: 'ME' })).toThrow(FrequencyError);
});

test('calendar frequencies run from either end, and backward', () => {
  expect(text(dateRange({ start: '2024-01-15', end: '2024-03-30', freq: 'ME' }))).toBe('2024-01-31 2024-02-29');
  expect(text(dateRange({ end: '2024-03-30', periods: 2, freq: 'ME' }))).toBe('2024-01-31 2024-02-29');
  expect(text(dateRange({ start: '2024-03-30', end: '2024-01-15', freq: '-1ME' }))).toBe('2024-02-29 2024-01-31');
  expect(text(bdateRange({ start: '2024-12-24', periods: 3, freq: 'C', holidays: ['2024-12-25'] }))).toBe(
    '2024-12-24 2024-12-26 2024-12-27',
  );
  expect(text(periodRange({ end: '2024Q1', periods: 2, freq: 'Q' }))).toBe('2023Q4 2024Q1');
});

test('days follow the local clock, and hours elapsed time', () => {
  const hours = (freq) => dateRange({ start: '2024-03-30 12:00', periods: 2, freq, tz: 'Europe/Paris' }).hour.toArray();
  expect([hours('D'), hours('24h')]).toEqual([
    [12, 12],
    [12, 13],
  ]);
});

test('a range that is too long, or that never ends, is refused', () => {
  expect(() => dateRange({ start: '2000', end: '2100', freq: 'ns' })).toThrow(LimitError);
  expect(() => dateRange({ start: '2000', end: '200000-01-01', freq: 'bh' })).toThrow(LimitError);
  expect(() => periodRange({ start: '2000', periods: 1e12, freq: 's' })).toThrow(LimitError);
  expect(() => dateRange({ start: '2262', periods: 20, freq: 'ME', unit: 'ns' })).toThrow(OverflowError);
  expect(() => timedeltaRange({ start: '0s', end: '1s', freq: '0s' })).toThrow(FrequencyError);
  expect(() => dateRange({ start: '2000', end: '2001', freq: new offsets.DateOffset({ day: 1 }) })).toThrow(
    /does not advance/,
  );
});
