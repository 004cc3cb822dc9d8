import { ParseError, ValueError } from '@spanframe/kernels';
import { Timedelta, toOffset } from '@spanframe/time';
import { array, fromArrow } from '@spanframe/vectors';
import { DateMillisecond, vectorFromArray } from 'apache-arrow';
import { describe, expect, test } from 'vitest';

const dates = array(['2024-02-29', null, '1969-12-31'], { dtype: 'date' });

describe('dates', () => {
  test('go in and come out as ISO text', () => {
    expect(dates.toArray()).toEqual(['2024-02-29', null, '1969-12-31']);
    expect(dates.dayOfYear.toArray()).toEqual([60, null, 365]);
    expect(dates.gt('2000-01-01').toArray()).toEqual([true, null, false]);
    expect(() => array(['2024-02-29 10:00'], { dtype: 'date' })).toThrow(ParseError);
  });

  test('have a median, and a range of 32 bits', () => {
    expect(array(['2024-01-01', '2024-01-03'], { dtype: 'date' }).median()).toBe('2024-01-02');
    expect(() => array(['99999999999-01-01'], { dtype: 'date' })).toThrow(/row 0.*32 bits/);
  });

  test('move by whole days, and differ by a duration', () => {
    expect(dates.add(new Timedelta('1D')).toArray()).toEqual(['2024-03-01', null, '1970-01-01']);
    expect(dates.sub(toOffset('MS')).toArray()).toEqual(['2024-02-01', null, '1969-12-01']);
    expect(dates.add(new Timedelta('2D')).sub(dates).days.toArray()).toEqual([2, null, 2]);
    expect(() => dates.add(new Timedelta('1h'))).toThrow(ValueError);
  });

  test('are the local ones of timestamps', () => {
    const late = array(['2024-02-29 23:30Z'], { dtype: 'datetime64[s, Asia/Tokyo]' });
    expect([late.date.get(0), late.time.get(0)]).toEqual(['2024-03-01', '08:30:00']);
  });

  test('come from both Arrow layouts', () => {
    expect(fromArrow(dates.toArrow()).equals(dates)).toBe(true);
    expect(fromArrow(vectorFromArray([new Date(-86_400_000)], new DateMillisecond())).toArray()).toEqual([
      '1969-12-31',
    ]);
  });
});

describe('times of day', () => {
  test.each(['s', 'ms', 'us', 'ns'])('in %s read, compare and pass through Arrow', (unit) => {
    const clock = array(['09:30', '2:05:07 pm', null], { dtype: `time[${unit}]` });
    expect(clock.toArray()).toEqual(['09:30:00', '14:05:07', null]);
    expect(clock.hour.toArray()).toEqual([9, 14, null]);
    expect(clock.lt('09:30:00.000000001').toArray()).toEqual([true, false, null]);
    expect(fromArrow(clock.toArrow()).equals(clock)).toBe(true);
  });

  test('lie within a day', () => {
    expect(() => array(['24:00'], { dtype: 'time[s]' })).toThrow(ParseError);
    expect(() => array([86_400]).astype('time[s]')).toThrow(ValueError);
  });
});
