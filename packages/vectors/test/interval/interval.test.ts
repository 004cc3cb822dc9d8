import { DtypeError, ValueError } from '@spanframe/kernels';
import { Timedelta, Timestamp } from '@spanframe/time';
import { Interval } from '@spanframe/vectors';
import { expect, test } from 'vitest';

test.each([
  ['right', '(0, 2]', [false, true, true]],
  ['left', '[0, 2)', [true, true, false]],
  ['both', '[0, 2]', [true, true, true]],
  ['neither', '(0, 2)', [false, true, false]],
])('closed %s decides the brackets and which ends are inside', (closed, text, inside) => {
  const interval = new Interval(0, 2, { closed });
  expect(String(interval)).toBe(text);
  expect([0, 1, 2].map((point) => interval.contains(point))).toEqual(inside);
});

test('contains another interval only with all its points', () => {
  expect(new Interval(0, 2).contains(new Interval(0, 1))).toBe(true);
  expect(new Interval(0, 2).contains(new Interval(0, 1, { closed: 'both' }))).toBe(false);
});

test('intervals that touch overlap only if both include the point', () => {
  expect(new Interval(0, 1).overlaps(new Interval(1, 2))).toBe(false);
  expect(new Interval(0, 1).overlaps(new Interval(1, 2, { closed: 'left' }))).toBe(true);
});

test('an empty interval contains and overlaps nothing', () => {
  const empty = new Interval(1, 1, { closed: 'left' });
  expect([empty.isEmpty, empty.contains(1) || empty.contains(empty), empty.overlaps(new Interval(0, 2))]).toEqual([
    true,
    false,
    false,
  ]);
});

test('arithmetic moves and scales both ends', () => {
  expect(String(new Interval(1, 2).add(1).mul(3).div(2))).toBe('(3, 4.5]');
  expect(() => new Interval(1, 2).mul(-1)).toThrow(ValueError);
});

test('64-bit ends stay exact', () => {
  const interval = new Interval(2n ** 63n - 2n, 2n ** 63n - 1n);
  expect([interval.length, interval.contains(2n ** 63n - 2n), interval.mid]).toEqual([1n, false, 2 ** 63]);
});

test('times have a duration as their length', () => {
  const day = new Interval(new Timestamp('2024-03-01'), new Timestamp('2024-03-02'));
  expect([day.length.days, day.mid.hour]).toEqual([1, 12]);
  expect(day.add(new Timedelta('1h')).contains(new Timestamp('2024-03-02 00:30'))).toBe(true);
});

test('sorts by left end, then by right end', () => {
  expect([new Interval(0, 9).lt(new Interval(1, 2)), new Interval(0, 2).gt(new Interval(0, 1))]).toEqual([true, true]);
  expect([new Interval(0, 1).eq(new Interval(0, 1, { closed: 'left' })), new Interval(0, 1).eq(null)]).toEqual([
    false,
    null,
  ]);
});

test('refuses ends that make no interval', () => {
  expect(() => new Interval(2, 1)).toThrow(/left end 2 is above the right end 1/);
  expect(() => new Interval('a', 'b')).toThrow(DtypeError);
  expect(() => new Interval(0, Number.NaN)).toThrow(DtypeError);
  expect(() => new Interval(0, new Timedelta('1h'))).toThrow(DtypeError);
  const noon = new Timestamp('2024-01-01 12:00', { tz: 'UTC' });
  expect(() => new Interval(noon, noon.tzConvert('Asia/Tokyo'))).toThrow(/one zone/);
});
