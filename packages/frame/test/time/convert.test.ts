import {
  DataFrame,
  DatetimeIndex,
  dateRange,
  inferFreq,
  Series,
  TimedeltaIndex,
  toDatetime,
  toTimedelta,
} from '@spanframe/frame';
import { OptionError, OverflowError } from '@spanframe/kernels';
import { Timedelta, Timestamp } from '@spanframe/time';
import { describe, expect, test } from 'vitest';

const text = (container) => container.values.toText();

describe('toTimedelta', () => {
  test('keeps the shape of its input', () => {
    expect(toTimedelta('1h')).toBeInstanceOf(Timedelta);
    expect([toTimedelta(null), toTimedelta('NaT')]).toEqual([null, null]);
    expect(toTimedelta(['1h'])).toBeInstanceOf(TimedeltaIndex);
    const series = toTimedelta(new Series([90], { index: ['a'], name: 'wait' }), { unit: 'min' });
    expect([series.name, series.loc('a').format()]).toEqual(['wait', '1h 30m']);
  });

  test('takes a list of mixed kinds', () => {
    expect(
      toTimedelta(['1h', 5n, { minutes: 2 }, null, new Timedelta('1s')])
        .format()
        .toArray(),
    ).toEqual(['1h', '5ns', '2m', null, '1s']);
  });

  test('names the row and the value that it cannot read', () => {
    expect(() => toTimedelta(['1h', 'soon'])).toThrow(/'soon' at row 1/);
    expect(() => toTimedelta([1, 1e18], { unit: 'D' })).toThrow(/row 1/);
    expect(() => toTimedelta(['1ns', '200000 days'])).toThrow(OverflowError);
  });

  test('coerces bad values, or gives the input back, but never hides a bad option', () => {
    const input = ['1h', 'soon'];
    expect(toTimedelta(input, { errors: 'coerce' }).isna().toArray()).toEqual([false, true]);
    expect(toTimedelta(input, { errors: 'ignore' })).toBe(input);
    expect(() => toTimedelta([1], { unit: 'Y', errors: 'coerce' })).toThrow(OptionError);
  });

  test('reads a format, in which only the largest field may overflow', () => {
    expect(toTimedelta(['26:03', '-00:06'], { format: '%H:%M' }).format().toArray()).toEqual(['1d 2h 3m', '-6m']);
    expect(toTimedelta('61:05.5', { format: '%M:%S.%f' }).totalSeconds()).toBe(3665.5);
    expect(() => toTimedelta('1:75', { format: '%H:%M' })).toThrow(/75 is too large/);
  });
});

describe('toDatetime', () => {
  test('reads a column one way throughout', () => {
    expect(text(toDatetime(['01/02/2024', '03/04/2024']))).toEqual(['2024-01-02', '2024-03-04']);
    expect(text(toDatetime(['01/02/2024', '13/04/2024'], { dayfirst: true }))).toEqual(['2024-02-01', '2024-04-13']);
    expect(text(toDatetime(['13/04/2024', '01/02/2024']))).toEqual(['2024-04-13', '2024-02-01']);
    expect(() => toDatetime(['01/02/2024', '13/04/2024'])).toThrow(/'13\/04\/2024' at row 1.*dayfirst/);
  });

  test('keeps a shared offset, and needs utc for several', () => {
    const mixed = ['2024-01-01 00:00+01:00', '2024-07-01 00:00+02:00'];
    expect(toDatetime(mixed.slice(0, 1)).tz).toBe('+01:00');
    expect(() => toDatetime(mixed)).toThrow(/utc: true/);
    expect(() => toDatetime([mixed[0], new Timestamp('2024', { tz: 'Asia/Tokyo' })])).toThrow(/utc: true/);
    expect(toDatetime(mixed, { utc: true }).hour.toArray()).toEqual([23, 22]);
  });

  test('counts numbers from an origin', () => {
    expect(String(toDatetime(1_710_000_000, { unit: 's' }))).toBe('2024-03-09 16:00:00');
    expect(text(toDatetime([1, 2], { unit: 'D', origin: '1899-12-30' }))).toEqual(['1899-12-31', '1900-01-01']);
    expect(String(toDatetime(2_451_545, { unit: 'D', origin: 'julian' }))).toBe('2000-01-01 12:00:00');
  });

  test('reads a format, also from digits', () => {
    expect(text(toDatetime([20_240_309, 20_241_399], { format: '%Y%m%d', errors: 'coerce' }))).toEqual([
      '2024-03-09',
      null,
    ]);
    expect(toDatetime('on 09.03.2024!', { format: '%d.%m.%Y', exact: false }).date()).toBe('2024-03-09');
  });

  test('assembles the columns of a frame', () => {
    const parts = new DataFrame({ year: [2024, 2023], month: [2, 2], day: [29, 29], hours: [6, 0] });
    expect(text(toDatetime(parts, { errors: 'coerce' }))).toEqual(['2024-02-29 06:00:00', null]);
    expect(() => toDatetime(parts)).toThrow(/2023-2-29 at row 1/);
    expect(() => toDatetime(parts.select(['year', 'month']))).toThrow(/year, month and day/);
  });
});

describe('inferFreq', () => {
  test.each(['15min', '-2h', 'D', '3D', 'B', 'bh', 'W-TUE', 'WOM-2FRI', 'ME', 'BMS', '2MS', 'QE-DEC', 'YS-APR'])(
    'finds %s',
    (freq) => {
      expect(inferFreq(dateRange({ start: '2024-03-01 09:00', periods: 30, freq, tz: 'Europe/Paris' }).values)).toBe(
        freq,
      );
    },
  );

  test('finds none where one label is off', () => {
    expect(new DatetimeIndex(['2024-01-01', '2024-01-02', '2024-01-04']).inferredFreq).toBeNull();
  });
});
