import { inspect } from 'node:util';
import { DtypeError, FrequencyError, OptionError, OverflowError, ValueError } from '@spanframe/kernels';
import { offsets, Timedelta, Timestamp } from '@spanframe/time';
import { describe, expect, test } from 'vitest';

const td = (text) => new Timedelta(text);

describe('building a duration', () => {
  test('numbers count any spelling of a unit', () => {
    const seconds = ['W', 'days', 'H', 'T', 'min', 'S', 'L', 'U'].map((unit) =>
      new Timedelta(2, { unit }).totalSeconds(),
    );
    expect(seconds).toEqual([1_209_600, 172_800, 7200, 120, 120, 2, 0.002, 0.000002]);
    expect(new Timedelta(1.5, { unit: 's' }).ticks).toBe(1_500_000_000n);
    expect(() => new Timedelta(1, { unit: 'M' })).toThrow(/no fixed length/);
  });

  test('parts add up, as those of a Temporal.Duration do', () => {
    class Duration {
      get hours() {
        return 36;
      }
      months = 0;
    }
    expect(String(new Timedelta({ days: 1, hours: -2 }))).toBe('0 days 22:00:00');
    expect(String(new Timedelta(new Duration()))).toBe('1 days 12:00:00');
    expect(() => new Timedelta({ months: 1 })).toThrow(/no fixed length/);
    expect(() => new Timedelta({ hour: 1 })).toThrow(OptionError);
  });

  test('a missing value is not a duration', () => {
    for (const value of [null, Number.NaN, 'NaT']) expect(() => new Timedelta(value)).toThrow(ValueError);
  });
});

describe('arithmetic', () => {
  test('the result has the finer unit, and is checked', () => {
    const sum = Timedelta.fromTicks(1n, 's').add(Timedelta.fromTicks(1n, 'ns'));
    expect([sum.ticks, sum.unit]).toEqual([1_000_000_001n, 'ns']);
    expect(() => Timedelta.max.add(td('1ns'))).toThrow(OverflowError);
    expect(() => Timedelta.min.sub(td('1ns'))).toThrow(OverflowError);
  });

  test('scaling keeps digits that a double would lose', () => {
    const large = Timedelta.fromTicks(2n ** 60n + 2n, 'ns');
    expect(large.mul(1.5).ticks).toBe(3n * 2n ** 59n + 3n);
    expect(large.div(2).ticks).toBe(2n ** 59n + 1n);
    expect(td('10ns').mul(0.3).ticks).toBe(3n);
  });

  test('division rounds down, and leaves a remainder with the sign of the divisor', () => {
    expect(td('-90min').div(td('1h'))).toBe(-1.5);
    expect(td('-90min').divmod(td('1h')).map(String)).toEqual(['-2', '0 days 00:30:00']);
    expect(
      td('7ns')
        .divmod(2)
        .map((part) => part.ticks),
    ).toEqual([3n, 1n]);
    expect(() => td('1h').div(0)).toThrow(ValueError);
    expect(() => Timedelta.max.floordiv(td('1ns'))).toThrow(/bigint: true/);
    expect(Timedelta.max.floordiv(td('1ns'), { bigint: true })).toBe(2n ** 63n - 1n);
  });

  test('a timestamp, an offset or a missing value may be the other operand', () => {
    expect(String(td('1h').add(new Timestamp('2024-01-01')))).toBe('2024-01-01 01:00:00');
    expect(td('1h').add(new offsets.Minute(30)).format()).toBe('1h 30m');
    expect([td('1h').add(null), td('1h').lt(null)]).toEqual([null, null]);
    expect(() => td('1h').add(1)).toThrow(DtypeError);
  });

  test('durations compare across units, and with nothing else', () => {
    expect(Timedelta.fromTicks(2n ** 62n, 's').gt(Timedelta.max)).toBe(true);
    expect(td('1s').eq(1_000_000)).toBe(false);
    expect(() => td('1s').lt(1)).toThrow(DtypeError);
    expect(() => td('10s') < td('9s')).toThrow(/lt\(\)/);
  });

  test('rounding goes down, up, or to the even multiple', () => {
    expect(['floor', 'ceil', 'round'].map((mode) => td('-150min')[mode]('h').format())).toEqual(['-3h', '-2h', '-2h']);
    expect(() => td('1h').floor('ME')).toThrow(FrequencyError);
    expect(() => Timedelta.max.ceil('s')).toThrow(OverflowError);
  });
});

describe('parts and text', () => {
  test('only the days are negative', () => {
    const parts = {
      days: -1,
      hours: 23,
      minutes: 59,
      seconds: 59,
      milliseconds: 999,
      microseconds: 998,
      nanoseconds: 500,
    };
    const duration = td('-1.5us');
    expect(duration.components).toEqual(parts);
    expect([duration.days, duration.seconds, duration.microseconds, duration.nanoseconds]).toEqual([
      -1, 86_399, 999_998, 500,
    ]);
  });

  test('the largest unit loses nothing', () => {
    expect(td('120000ms').toLargestUnit()).toEqual({ count: 2n, unit: 'm' });
    expect(td('1D 1ns').toLargestUnit().unit).toBe('ns');
  });

  test('in a format the largest field takes the overflow, after one sign', () => {
    expect(td('1 days 02:03:04').format('%H:%M')).toBe('26:03');
    expect(td('-6min').format('%H:%M:%S')).toBe('-00:06:00');
    expect(td('1 days 02:03:04.5').format('%dd %H:%M:%S.%f %%')).toBe('1d 02:03:04.500000 %');
    expect(() => td('1h').format('%Y')).toThrow(OptionError);
  });

  test('the console shows the text, and JSON holds ISO 8601', () => {
    expect(inspect(td('-1s'))).toBe('-1 days +23:59:59');
    expect(JSON.stringify(td('-1.5s'))).toBe('"-P0DT0H0M1.5S"');
  });
});
