import { FrequencyError, OptionError, OverflowError } from '@spanframe/kernels';
import { offsets, Timedelta, Timestamp, toOffset } from '@spanframe/time';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const at = (text, tz) => new Timestamp(text, { tz });

// From Saturday 2024-03-09: the next day on each frequency, and the last one.
const ANCHORED = [
  ['B', '2024-03-11', '2024-03-08'],
  ['W-WED', '2024-03-13', '2024-03-06'],
  ['WOM-3FRI', '2024-03-15', '2024-02-16'],
  ['LWOM-MON', '2024-03-25', '2024-02-26'],
  ['SMS-15', '2024-03-15', '2024-03-01'],
  ['SME-20', '2024-03-20', '2024-02-29'],
  ['MS', '2024-04-01', '2024-03-01'],
  ['ME', '2024-03-31', '2024-02-29'],
  ['BME', '2024-03-29', '2024-02-29'],
  ['QS-FEB', '2024-05-01', '2024-02-01'],
  ['BQE-DEC', '2024-03-29', '2023-12-29'],
  ['HYE-JUN', '2024-06-30', '2023-12-31'],
  ['BYS-JUN', '2024-06-03', '2023-06-01'],
  ['YE-DEC', '2024-12-31', '2023-12-31'],
  ['RE-N-JAN-SAT', '2025-02-01', '2024-02-03'],
  ['REQ-L-SEP-SAT-1', '2024-03-30', '2023-12-30'],
];

describe('offsets that land on certain days', () => {
  test.each(ANCHORED)('%s goes on to %s and back to %s', (freq, next, last) => {
    const [offset, time] = [toOffset(freq), at('2024-03-09 10:00')];
    expect(offset.freqstr).toBe(freq);
    const results = [
      time.add(offset),
      time.add(offset.mul(0)),
      offset.rollforward(time),
      time.sub(offset),
      offset.rollback(time),
    ];
    expect(results.map(String)).toEqual([next, next, next, last, last].map((date) => `${date} 10:00:00`));
  });

  test('n steps at once are n single steps, and each lands on the offset', () => {
    const custom = new offsets.CustomBusinessDay({
      weekmask: 'Sun Tue',
      holidays: ['1970-01-04', '1970-01-06', '1970-01-13'],
    });
    const all = fc.constantFrom(...ANCHORED.map(([freq]) => toOffset(freq)), custom, new offsets.Easter());
    fc.assert(
      fc.property(all, fc.integer({ min: -40_000, max: 40_000 }), fc.integer({ min: -9, max: 9 }), (offset, day, n) => {
        const start = new Timestamp(day, { unit: 'D' });
        let walked = offset.rollforward(start);
        const jumped = walked.add(offset.mul(n));
        for (let k = 0; k < Math.abs(n); k++) walked = walked.add(offset.mul(Math.sign(n)));
        return jumped.equals(walked) && offset.isOnOffset(jumped) && offset.rollback(start).le(start);
      }),
      { numRuns: 500 },
    );
  });

  test('holidays are skipped', () => {
    const holidays = ['2024-12-25', '2024-12-26', '2024-12-28', '2024-12-31'];
    expect(at('2024-12-24').add(new offsets.CustomBusinessDay(2, { holidays })).date()).toBe('2024-12-30');
    expect(at('2024-12-01').add(new offsets.CustomBusinessMonthEnd({ holidays })).date()).toBe('2024-12-30');
  });

  test('Easter has a Western and an Orthodox date', () => {
    const easter = (year, method) => at(year).add(new offsets.Easter({ method })).date();
    expect([easter('1981', 3), easter('2024', 3), easter('2024', 2)]).toEqual([
      '1981-04-19',
      '2024-03-31',
      '2024-05-05',
    ]);
  });

  test('a step out of range throws', () => {
    expect(() => Timestamp.max.add(toOffset('ME'))).toThrow(OverflowError);
    expect(() => at('2024').add(new offsets.YearEnd(2 ** 52))).toThrow(OverflowError);
  });
});

describe('business hours', () => {
  test.each([
    ['2024-03-08 16:30', 1, {}, '2024-03-11 09:30:00'],
    ['2024-03-08 16:00', 1, {}, '2024-03-11 09:00:00'],
    ['2024-03-11 10:00', -1, {}, '2024-03-11 09:00:00'],
    ['2024-03-11 10:00', -2, {}, '2024-03-08 16:00:00'],
    ['2024-03-12 17:00', -8, {}, '2024-03-11 17:00:00'],
    ['2024-03-09 12:00', 17, {}, '2024-03-13 10:00:00'],
    ['2024-03-08 11:30', 1, { start: ['08:00', '13:00'], end: ['12:00', '17:00'] }, '2024-03-08 13:30:00'],
    ['2024-03-08 23:00', 4, { start: '22:00', end: '06:00' }, '2024-03-09 03:00:00'],
  ])('%s plus %d', (start, n, hours, end) =>
    expect(String(at(start).add(new offsets.BusinessHour(n, hours)))).toBe(end),
  );

  test('shifts may not overlap', () => {
    expect(() => new offsets.BusinessHour({ start: ['08:00', '11:00'], end: ['12:00', '17:00'] })).toThrow(OptionError);
  });
});

describe('other offsets', () => {
  test('a day follows the local clock, and 24 hours do not', () => {
    const noon = at('2024-03-30 12:00', 'Europe/Paris');
    expect(['D', '24h'].map((freq) => noon.add(toOffset(freq)).hour)).toEqual([12, 13]);
  });

  test('a DateOffset adds, replaces, and stops at the end of a month', () => {
    const add = (options) => String(at('2024-01-31 10:00').add(new offsets.DateOffset(options)));
    expect(add({ months: 1 })).toBe('2024-02-29 10:00:00');
    expect(add({ years: 1, day: 5, hour: 8, weekday: 4 })).toBe('2025-01-10 08:00:00');
    expect(add({ days: 1, normalize: true })).toBe('2024-02-01 00:00:00');
  });
});

describe('toOffset', () => {
  test.each([
    ['2h30min', '150min'],
    ['1.5D', '36h'],
    ['60min', '60min'],
    ['5T', '5min'],
    ['H', 'h'],
    ['-2QE', '-2QE-DEC'],
    ['W', 'W-SUN'],
    [new Timedelta('90s'), '90s'],
  ])('%s is %s', (freq, name) => expect(toOffset(freq).freqstr).toBe(name));

  test.each(['', '5', 'W-XYZ', 'ME-JAN', '1.5ME', 'constructor', 'SME-31'])('%s is refused', (freq) => {
    expect(() => toOffset(freq)).toThrow(FrequencyError);
  });

  test('a retired name points to its successors', () => {
    expect(() => toOffset('M')).toThrow(/ME for the end, or MS for the start/);
  });
});
