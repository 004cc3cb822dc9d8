import { OptionError, ValueError } from '@spanframe/kernels';
import { Timedelta, Timestamp, toZone } from '@spanframe/time';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

describe('zone tables', () => {
  test.each(['America/New_York', 'Australia/Lord_Howe', 'Africa/Casablanca', 'Pacific/Apia'])(
    '%s agrees with Intl from 1700 to 3500',
    (timeZone) => {
      const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
      fc.assert(
        fc.property(fc.integer({ min: -8.5e9, max: 4.8e10 }), (seconds) => {
          const time = Timestamp.fromTicks(BigInt(seconds), 's', timeZone);
          expect(`${time.date()} ${time.time()}`).toBe(format.format(seconds * 1000));
        }),
      );
    },
  );

  test('offsets have one spelling', () => {
    expect(['utc', '+00:00', 'UTC+01:00', '-0530'].map((name) => toZone(name).name)).toEqual([
      'UTC',
      'UTC',
      '+01:00',
      '-05:30',
    ]);
  });

  test('only null drops a zone', () => {
    expect(() => new Timestamp('2024-01-01 00:00Z').tzConvert(undefined)).toThrow(ValueError);
  });

  test('an unknown name suggests a known one', () => {
    expect(() => toZone('Europe/Pariss')).toThrow(/Did you mean 'Europe\/Paris'/);
  });
});

describe('changes of the clocks', () => {
  const localize = (text, options) => String(new Timestamp(text).tzLocalize('America/New_York', options));

  test.each([
    [true, '2024-11-03 01:30:00-04:00'],
    [false, '2024-11-03 01:30:00-05:00'],
    ['NaT', 'null'],
  ])('ambiguous: %s', (ambiguous, result) => expect(localize('2024-11-03 01:30', { ambiguous })).toBe(result));

  test.each([
    ['shift_forward', '2024-03-10 03:00:00-04:00'],
    ['shift_backward', '2024-03-10 01:59:59.999999-05:00'],
    ['NaT', 'null'],
    [new Timedelta('1h'), '2024-03-10 03:30:00-04:00'],
  ])('nonexistent: %s', (nonexistent, result) => expect(localize('2024-03-10 02:30', { nonexistent })).toBe(result));

  test('both throw by default, and name the way out', () => {
    expect(() => localize('2024-11-03 01:30')).toThrow(/happens twice.*ambiguous/);
    expect(() => localize('2024-03-10 02:30')).toThrow(ValueError);
    expect(() => localize('2024-03-10 02:30', { nonexistent: new Timedelta('1min') })).toThrow(OptionError);
    expect(() => localize('2024-01-01', { ambiguous: 'first' })).toThrow(OptionError);
  });

  test('a gap need not be an hour', () => {
    const time = new Timestamp('2011-12-30 12:00').tzLocalize('Pacific/Apia', { nonexistent: 'shift_forward' });
    expect(String(time)).toBe('2011-12-31 00:00:00+14:00');
  });
});
