import { FrequencyError } from '@spanframe/kernels';
import { offsets, Period, Timedelta } from '@spanframe/time';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  ['2024', 'Y-DEC'],
  ['2024Q1', 'Q-DEC'],
  ['2024-02', 'M'],
  ['2024-02-26/2024-03-03', 'W-SUN'],
  ['2024-02-29', 'D'],
  ['2024-02-29 10:30', 'min'],
  ['2024-02-29 10:30:00.250', 'ms'],
])('%s is a period of %s', (text, freq) => {
  const period = new Period(text);
  expect([String(period), period.freqstr]).toEqual([text, freq]);
});

test('a fiscal quarter belongs to the year in which its year ends', () => {
  const quarter = new Period('2024Q1', { freq: 'Q-MAR' });
  expect([quarter.startTime.date(), quarter.year, quarter.qyear, quarter.quarter]).toEqual([
    '2023-04-01',
    2023,
    2024,
    1,
  ]);
  expect(quarter.strftime('%F-Q%q')).toBe('2024-Q1');
});

test('a period holds its start and its end, and its text reads back', () => {
  const freqs = fc.constantFrom('Y-JUN', 'Q-FEB', 'M', 'W-WED', 'B', 'D', 'h', 's', 'ns');
  fc.assert(
    fc.property(freqs, fc.integer({ min: -900, max: 900 }), (freq, ordinal) => {
      const period = Period.fromOrdinal(ordinal, freq);
      const held = [period.startTime, period.endTime, String(period)].map((value) => new Period(value, { freq }));
      return held.every((other) => other.equals(period)) && period.add(1).startTime.gt(period.endTime);
    }),
    { numRuns: 500 },
  );
});

test('asfreq takes the end unless told otherwise', () => {
  const year = new Period('2024');
  expect([year.asfreq('M'), year.asfreq('D', { how: 'start' })].map(String)).toEqual(['2024-12', '2024-01-01']);
});

test('periods move by whole spans only', () => {
  expect(String(new Period('2024-01', { freq: '2M' }).add(1))).toBe('2024-03');
  expect(String(new Period('2024-01').sub(new offsets.MonthEnd(2)))).toBe('2023-11');
  expect(String(new Period('2024-01-01').add(new Timedelta('48h')))).toBe('2024-01-03');
  expect(new Period('2024-05').sub(new Period('2024-01')).freqstr).toBe('4ME');
  expect(() => new Period('2024-01-01').add(new Timedelta('1h'))).toThrow(FrequencyError);
  expect(() => new Period('2024').sub(new Period('2024-01'))).toThrow(/asfreq/);
});

test.each(['ME', 'MS', '-1D', '0h', 'bh'])('%s is no frequency of periods', (freq) => {
  expect(() => new Period('2024', { freq })).toThrow(FrequencyError);
});
