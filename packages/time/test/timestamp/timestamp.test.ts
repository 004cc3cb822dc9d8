import { DtypeError, OptionError, OverflowError, UnsupportedError, ValueError } from '@spanframe/kernels';
import { Timedelta, Timestamp } from '@spanframe/time';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';

const paris = (text) => new Timestamp(text, { tz: 'Europe/Paris' });

describe('fields', () => {
  test('the calendar agrees with Date over its whole range', () => {
    fc.assert(
      fc.property(fc.date({ noInvalidDate: true }), (date) => {
        const time = new Timestamp(date);
        expect([time.year, time.month - 1, time.day, (time.dayOfWeek + 1) % 7, time.hour, time.second]).toEqual([
          date.getUTCFullYear(),
          date.getUTCMonth(),
          date.getUTCDate(),
          date.getUTCDay(),
          date.getUTCHours(),
          date.getUTCSeconds(),
        ]);
        expect(time.toDate()).toEqual(date);
      }),
      { numRuns: 1000 },
    );
  });

  test('they are those of the local clock', () => {
    const time = new Timestamp('2020-12-31 23:30Z').tzConvert('Asia/Tokyo');
    expect([time.date(), time.time(), time.isYearStart, time.isLeapYear]).toEqual([
      '2021-01-01',
      '08:30:00',
      true,
      false,
    ]);
    expect(time.isocalendar()).toEqual({ year: 2020, week: 53, day: 5 });
  });

  test('names are English unless a locale is given', () => {
    const time = new Timestamp('2024-08-05');
    expect([time.monthName(), time.monthName('fr_FR.UTF-8'), time.dayName({ locale: 'de' })]).toEqual([
      'August',
      'août',
      'Montag',
    ]);
    expect(() => time.monthName('no such')).toThrow(OptionError);
  });

  test('strftime writes the zone', () => {
    expect(paris('2024-07-01 09:05').strftime('%-d %b %R %Z %z')).toBe('1 Jul 09:05 CEST +0200');
  });

  test('replace keeps the other fields, and the same pass of a repeated hour', () => {
    const second = new Timestamp('2024-10-27 02:30', { tz: 'Europe/Paris', fold: 1 });
    expect(String(second.replace({ minute: 0 }))).toBe('2024-10-27 02:00:00+01:00');
    expect(String(second.replace({ fold: 0 }))).toBe('2024-10-27 02:30:00+02:00');
    expect(() => second.replace({ month: 2, day: 30 })).toThrow(ValueError);
  });
});

describe('arithmetic', () => {
  test('a duration is elapsed time', () => {
    expect(paris('2024-03-30 12:00').add(new Timedelta('24h')).hour).toBe(13);
    expect(paris('2024-04-01').sub(paris('2024-03-31')).format()).toBe('23h');
    expect(() => Timestamp.max.add(new Timedelta('1ns'))).toThrow(OverflowError);
  });

  test('an instant and a wall time do not mix', () => {
    const [instant, wall] = [new Timestamp('2024-01-01 00:00Z'), new Timestamp('2024-01-01')];
    expect(instant.eq(wall)).toBe(false);
    for (const operator of ['lt', 'sub']) expect(() => instant[operator](wall)).toThrow(/tzLocalize/);
    expect(() => wall.add(wall)).toThrow(DtypeError);
  });

  test('rounding follows the local clock', () => {
    expect(String(new Timestamp('2024-01-01 10:50', { tz: 'Asia/Kathmandu' }).floor('h'))).toBe(
      '2024-01-01 10:00:00+05:45',
    );
    expect(String(new Timestamp('2018-11-04 12:00', { tz: 'America/Sao_Paulo' }).normalize())).toBe(
      '2018-11-04 01:00:00-02:00',
    );
  });
});

describe('Temporal', () => {
  afterEach(() => vi.unstubAllGlobals());

  test('a zoned object keeps its instant and its zone', () => {
    const zoned = { epochNanoseconds: 1n, timeZoneId: 'Asia/Tokyo' };
    expect(String(new Timestamp(zoned))).toBe('1970-01-01 09:00:00.000000001+09:00');
  });

  test('conversion hands the runtime text with the offset and the zone', () => {
    vi.stubGlobal('Temporal', { ZonedDateTime: { from: (text) => text } });
    expect(paris('2024-07-01').toTemporal()).toBe('2024-07-01T00:00:00+02:00[Europe/Paris]');
    vi.stubGlobal('Temporal', undefined);
    expect(() => paris('2024-07-01').toTemporal()).toThrow(UnsupportedError);
  });
});
