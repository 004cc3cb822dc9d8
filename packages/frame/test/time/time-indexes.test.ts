import {
  DataFrame,
  DatetimeIndex,
  dateRange,
  MultiIndex,
  periodRange,
  Series,
  TimedeltaIndex,
  timedeltaRange,
  toTimedelta,
} from '@spanframe/frame';
import { DtypeError, FrequencyError, LookupError } from '@spanframe/kernels';
import { Timedelta, Timestamp } from '@spanframe/time';
import { slice } from '@spanframe/vectors';
import { describe, expect, test } from 'vitest';

const numbered = (index) => new Series([...Array(index.length).keys()], { index });
const days = dateRange({ start: '2024-01-30', periods: 5, name: 'day' });

describe('the frequency', () => {
  test('lasts as long as the labels follow it', () => {
    const kept = [
      days.iloc(slice(1, 3)),
      days.rename('x'),
      days.add(new Timedelta('1h')),
      days.shift(2),
      days.delete(0),
      days.union(days.shift(3)),
    ];
    expect(kept.map((index) => index.freqstr)).toEqual(Array(6).fill('D'));
    expect([days.delete(1), days.take([0, 2, 3]), days.insert(0, null)].map((index) => index.freq)).toEqual([
      null,
      null,
      null,
    ]);
  });

  test('is multiplied by the step of a slice, and along with the labels', () => {
    const hours = timedeltaRange({ start: '1h', periods: 3, freq: 'h' });
    expect([hours.mul(2).freqstr, hours.neg().freqstr]).toEqual(['2h', '-1h']);
    expect(days.iloc(slice(null, null, -2)).freqstr).toBe('-2D');
  });

  test('is checked when it is given', () => {
    expect(new TimedeltaIndex(['1h', '2h', '3h'], { freq: 'infer' }).freqstr).toBe('h');
    expect(() => new TimedeltaIndex(['1h', '3h'], { freq: 'h' })).toThrow(FrequencyError);
    expect(() => new TimedeltaIndex(['1h', '3h']).shift(1)).toThrow(FrequencyError);
  });

  test('moves the edges of months and years', () => {
    expect(dateRange({ start: '2024-06-01', periods: 2, freq: 'BMS' }).isMonthStart.toArray()).toEqual([true, true]);
    expect(dateRange({ start: '2024', periods: 2, freq: 'QE-MAR' }).isYearEnd.toArray()).toEqual([true, false]);
  });
});

describe('lookup by text', () => {
  test('coarser text takes all that it covers, and text as fine as the labels takes one', () => {
    expect(numbered(days).loc('2024-02').toArray()).toEqual([2, 3, 4]);
    expect(numbered(days).loc('2024-02-01')).toBe(2);
    expect(() => numbered(days).loc('2025')).toThrow(LookupError);
  });

  test('a slice includes all of its last bound, in either order of the index', () => {
    expect(numbered(days).loc(slice('2024-01-31', '2024-02')).toArray()).toEqual([1, 2, 3, 4]);
    expect(
      numbered(days.take([4, 3, 2, 1, 0]))
        .loc(slice('2024-02', '2024-01-31'))
        .toArray(),
    ).toEqual([0, 1, 2, 3]);
    expect(
      numbered(days.take([2, 0, 4, 1]))
        .loc(slice('2024-01-31', '2024-02-01'))
        .toArray(),
    ).toEqual([0, 3]);
  });

  test('a day is the local one, however long', () => {
    const hours = dateRange({ start: '2024-10-26', periods: 96, freq: 'h', tz: 'Europe/Paris' });
    expect(numbered(hours).loc('2024-10-27').length).toBe(25);
  });

  test('durations slice through the finest part named', () => {
    const halves = numbered(timedeltaRange({ start: '0h', periods: 6, freq: '12h' }));
    expect(halves.loc(slice('12h', '1 day')).toArray()).toEqual([1, 2, 3]);
    expect(halves.loc('1 day')).toBe(2);
  });

  test('periods are found by coarser text, and by a time inside them', () => {
    const months = numbered(periodRange({ start: '2023-11', periods: 4, freq: 'M' }));
    expect(months.loc('2024').toArray()).toEqual([2, 3]);
    expect(months.loc(new Timestamp('2023-12-25'))).toBe(1);
  });
});

describe('an index and .dt have the members of the vector', () => {
  const waits = toTimedelta(new Series(['1 days 02:03:04', null], { index: ['a', 'b'], name: 'wait' }));

  test('columns keep the labels and the name', () => {
    const floored = waits.dt.floor('h');
    expect([floored.name, floored.loc('a').format(), waits.dt.unit]).toEqual(['wait', '1d 2h', 'us']);
    expect([days.month.name, days.dayName().iloc(0)]).toEqual(['day', 'Tuesday']);
    expect(waits.dt.toLargestUnit().counts.loc('a')).toBe(93_784);
  });

  test('several columns are a frame', () => {
    expect(waits.dt.components.col('hours').toArray()).toEqual([2, null]);
    expect(days.isocalendar().col('week').loc('2024-02-01')).toBe(5);
  });

  test('.dt refuses other dtypes, and members of other kinds of time', () => {
    expect(() => new Series([1]).dt).toThrow(DtypeError);
    expect(() => waits.dt.year).toThrow(/has no year/);
    expect(waits.astype('category').dt.days.toArray()).toEqual([1, null]);
  });

  test('snap goes to the nearer side', () => {
    expect(new DatetimeIndex(['2024-01-10', '2024-01-25']).snap('MS').values.toText()).toEqual([
      '2024-01-01',
      '2024-02-01',
    ]);
  });
});

describe('rows under times', () => {
  const hours = numbered(dateRange({ start: '2024-01-01', periods: 8, freq: '6h' }));

  test('are picked by the time of day', () => {
    expect(hours.atTime('06:00').toArray()).toEqual([1, 5]);
    expect(hours.betweenTime('6pm', '06:00', { inclusive: 'left' }).toArray()).toEqual([0, 3, 4, 7]);
  });

  test('are brought to another frequency', () => {
    expect(hours.head(2).asfreq('3h').toArray()).toEqual([0, null, 1]);
    expect(hours.head(2).asfreq('3h', { method: 'ffill' }).toArray()).toEqual([0, 0, 1]);
    expect(hours.head(0).asfreq('3h').length).toBe(0);
  });

  test('go to periods and back', () => {
    const monthly = numbered(dateRange({ start: '2024', periods: 3, freq: 'MS' }));
    expect(monthly.toPeriod().index.freqstr).toBe('M');
    expect(monthly.toPeriod().toTimestamp().equals(monthly)).toBe(true);
  });

  test('change zone, also in one level', () => {
    expect(hours.tzLocalize('UTC').tzConvert('Asia/Tokyo').index.iloc(0).hour).toBe(9);
    const index = MultiIndex.fromArrays([['a'], days.iloc([0])], { names: ['key', 'day'] });
    expect(
      new DataFrame({ x: [1] }, { index }).tzLocalize('UTC', { level: 'day' }).index.getLevelValues('day').tz,
    ).toBe('UTC');
    expect(() => new Series([1]).tzLocalize('UTC')).toThrow(/needs timestamps/);
  });
});
