import { DataFrame, dateRange, Grouper, periodRange, Series, toDatetime, toTimedelta } from '@spanframe/frame';
import { DtypeError, FrequencyError, LimitError, OptionError, ValueError } from '@spanframe/kernels';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const at = (times, values = times.map((_, row) => row + 1)) => new Series(values, { index: toDatetime(times) });
const ones = (index) => new Series(1, { index });
const entries = (series, format = '%H:%M') =>
  series.index
    .strftime(format)
    .toArray()
    .map((label, row) => `${label} ${series.iloc(row)}`);
const morning = at(['2024-01-01 09:10', '2024-01-01 10:00', '2024-01-01 12:30']);

describe('bins', () => {
  test('empty bins are kept, and the index knows its frequency', () => {
    expect(entries(morning.resample('h').sum())).toEqual(['09:00 1', '10:00 2', '11:00 0', '12:00 3']);
    expect(morning.resample('h').mean().index.freqstr).toBe('h');
  });

  test.each([
    [{ closed: 'right' }, ['08:00 3', '10:00 0', '12:00 3']],
    [{ label: 'right' }, ['10:00 1', '12:00 2', '14:00 3']],
    [{ origin: 'start' }, ['09:10 3', '11:10 3']],
    [{ origin: 'end' }, ['10:30 3', '12:30 3']],
    [{ origin: '2000-01-01 00:45' }, ['08:45 3', '10:45 3']],
    [{ offset: '1h' }, ['09:00 3', '11:00 3']],
  ])('%o moves the edges or their names', (options, expected) => {
    expect(entries(morning.resample('2h', options).sum())).toEqual(expected);
  });

  test('the end of a month or a week holds the whole of its day', () => {
    const series = at(['2024-01-31 23:00', '2024-02-01 00:00', '2024-02-04 18:00']);
    expect(entries(series.resample('ME').sum(), '%m-%d')).toEqual(['01-31 1', '02-29 5']);
    expect(entries(series.resample('W').sum(), '%m-%d')).toEqual(['02-04 6']);
  });

  test('first, last and functions see the rows of a bin in the order of time', () => {
    const bins = at(['2024-01-01 12:00', '2024-01-01 15:00', '2024-01-01 09:00']).resample('D');
    expect(bins.ohlc().toRecords()).toEqual([{ open: 3, high: 3, low: 1, close: 2 }]);
    expect(bins.agg((bin) => bin.toArray().join()).toArray()).toEqual(['3,1,2']);
    expect(bins.transform('first').toArray()).toEqual([3, 3, 3]);
  });

  test('a frequency finer than the unit of the times gives a finer unit', () => {
    const series = ones(toDatetime(['2024-01-01 00:00:00', '2024-01-01 00:00:01']).asUnit('s'));
    expect(series.resample('400ms').sum().toArray()).toEqual([1, 0, 1]);
  });

  test('every row with a time lands in one bin, whatever the order of the rows', () => {
    const minutes = fc.array(fc.option(fc.integer({ min: -100_000, max: 100_000 })), { maxLength: 20 });
    const freqs = fc.constantFrom('7h', 'D', '3D', 'B', 'bh', '2W-WED', 'SME', 'MS', '2ME', 'BQE');
    fc.assert(
      fc.property(minutes, freqs, fc.constantFrom('left', 'right'), (counts, freq, closed) => {
        const series = ones(toDatetime(counts, { unit: 'm', utc: true }).tzConvert('America/Sao_Paulo'));
        const [given, sorted] = [series, series.loc(series.index.notna()).sortIndex()].map((rows) =>
          rows.resample(freq, { closed }).size(),
        );
        expect(given.sum()).toBe(counts.filter((count) => count !== null).length);
        expect([given.index.toJSON(), given.toArray()]).toEqual([sorted.index.toJSON(), sorted.toArray()]);
      }),
    );
  });
});

describe('clock changes', () => {
  const hours = (start, periods, tz) => ones(dateRange({ start, periods, freq: 'h', tz }));

  test('a day has 23 or 25 hours, while 24 hours are always 24', () => {
    expect(hours('2024-03-30', 71, 'Europe/Paris').resample('D').sum().toArray()).toEqual([24, 23, 24]);
    expect(hours('2024-10-26', 73, 'Europe/Paris').resample('D').sum().toArray()).toEqual([24, 25, 24]);
    expect(hours('2024-10-26', 73, 'Europe/Paris').resample('24h').sum().toArray()).toEqual([24, 24, 24, 1]);
  });

  test('a repeated hour makes two bins', () => {
    expect(entries(hours('2024-10-27 01:00', 3, 'Europe/Paris').resample('h').sum(), '%H%z')).toEqual([
      '01+0200 1',
      '02+0200 1',
      '02+0100 1',
    ]);
  });

  test('a day whose midnight is skipped or repeated starts at its first instant', () => {
    expect(entries(hours('2018-11-03', 47, 'America/Sao_Paulo').resample('D').sum(), '%d %H')).toEqual([
      '03 00 24',
      '04 01 23',
    ]);
    expect(hours('2023-11-04', 49, 'America/Havana').resample('D').sum().toArray()).toEqual([24, 25]);
  });
});

describe('other kinds of time', () => {
  test('durations count from the first, and an offset moves the bins with their labels', () => {
    const series = new Series([1, 2, 4], { index: toTimedelta(['10s', '50s', '80s']) });
    expect(series.resample('1min').sum().toArray()).toEqual([3, 4]);
    expect(series.resample('1min', { offset: '30s' }).sum().toArray()).toEqual([1, 6]);
  });

  test('periods go into longer ones, and spread over shorter ones', () => {
    const months = new Series([1, 2, 4], { index: periodRange({ start: '2024-02', periods: 3, freq: 'M' }) });
    const quarters = months.resample('Q').sum();
    expect([...quarters.items()].map(String)).toEqual(['2024Q1,3', '2024Q2,4']);
    expect(quarters.resample('M').ffill().toArray()).toEqual([3, 3, 3, 4, 4, 4]);
    expect(quarters.resample('M', { convention: 'end' }).asfreq().toArray()).toEqual([3, null, null, 4]);
    expect(() => months.resample('W').sum()).toThrow(/straddle/);
  });

  test('dates count as their midnights', () => {
    const frame = new DataFrame({ day: Series.from(['2024-01-05', '2024-02-05'], { dtype: 'date' }), n: [1, 2] });
    expect(entries(frame.resample('MS', { on: 'day' }).col('n').sum(), '%m-%d')).toEqual(['01-01 1', '02-01 2']);
  });
});

describe('upsampling', () => {
  const bins = at(['2024-01-01 03:00', '2024-01-01 00:00'], [40, 10]).resample('h');

  test.each([
    ['asfreq', undefined, [10, null, null, 40]],
    ['asfreq', { fillValue: 0 }, [10, 0, 0, 40]],
    ['ffill', { limit: 1 }, [10, 10, null, 40]],
    ['bfill', undefined, [10, 40, 40, 40]],
    ['nearest', undefined, [10, 10, 40, 40]],
    ['interpolate', undefined, [10, 20, 30, 40]],
  ])('%s with %o fills the new rows', (name, options, expected) => {
    expect(bins[name](options).toArray()).toEqual(expected);
  });

  test('interpolation uses rows that are off the new times', () => {
    const series = at(['2024-01-01 00:00', '2024-01-01 01:30'], [0, 90]);
    expect(series.resample('h').interpolate({ method: 'time' }).toArray()).toEqual([0, 60]);
  });
});

describe('with groups', () => {
  const log = new DataFrame({
    host: ['a', 'b', 'a'],
    at: toDatetime(['2024-01-01', '2024-01-02', '2024-01-03']),
    n: [1, 2, 4],
  });

  test('each group has bins from its own first row to its own last', () => {
    const bins = log.groupby('host').resample('D', { on: 'at' });
    expect([bins.sum().index.names, bins.sum().columns]).toEqual([['host', 'at'], ['n']]);
    expect([bins.col('n').sum().toArray(), bins.col('n').ffill().toArray()]).toEqual([
      [1, 0, 4, 2],
      [1, 1, 4, 2],
    ]);
  });

  test('a Grouper alone keeps empty bins, and beside other keys does not', () => {
    const key = new Grouper({ key: 'at', freq: '12h' });
    expect(log.groupby(key).size().toArray()).toEqual([1, 0, 1, 0, 1]);
    expect(log.groupby(['host', key]).sum().toRecords()).toEqual([{ n: 1 }, { n: 4 }, { n: 2 }]);
  });

  test('a resampler transforms and aggregates as a groupby does', () => {
    const bins = log.resample('2D', { on: 'at' });
    expect(bins.col('n').transform('sum').toArray()).toEqual([3, 3, 4]);
    expect(bins.agg({ hosts: ['host', 'nunique'] }).toRecords()).toEqual([{ hosts: 2 }, { hosts: 1 }]);
  });
});

test.each([
  [() => new Series([1]).resample('D'), DtypeError, /int64, not times/],
  [() => morning.resample('M'), FrequencyError, /ME/],
  [() => morning.resample('0h'), FrequencyError, /positive/],
  [() => ones(toTimedelta(['1h'])).resample('ME'), FrequencyError, /fixed length/],
  [() => morning.resample('h', { closed: 'both' }), OptionError, /closed/],
  [() => morning.resample('h', { origin: '2024-01-01T00:00Z' }), DtypeError, /time zone/],
  [() => morning.resample('1ns'), LimitError, /\d{14} rows/],
  [() => at(['2024-01-01', '2024-01-01']).resample('h').ffill(), ValueError, /several rows have the time 2024-01-01/],
])('%s is refused', (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test('bins that are too many only over all groups are refused before any is built', () => {
  const index = toDatetime(['2024-01-01', '2024-01-03', '2024-01-01', '2024-01-03']);
  expect(() => ones(index).groupby([0, 0, 1, 1]).resample('1ms')).toThrow(/3456\d{5} rows/);
});
