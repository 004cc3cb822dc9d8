import { plot, toSvg } from '@spanframe/display';
import { DataFrame, IntervalIndex, toDatetime, toTimedelta } from '@spanframe/frame';
import { expect, test } from 'vitest';

const frame = new DataFrame({
  'a.b[0]': [1, 2, null],
  other: [3, 1, 2],
  wait: toTimedelta(['0h', '50min', '2h']).values,
  when: toDatetime(['2024-01-01 09:00', '2024-01-01 10:00', '2024-01-01 11:00']).tzLocalize('Asia/Tokyo').values,
  who: ['<ann>', 'bob', 'bob'],
  shift: IntervalIndex.fromBreaks(toTimedelta(['0h', '1h', '3h', '4h'])).values,
});
const labels = async (options) =>
  [...(await toSvg(plot(frame, options))).matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);

test.each(['line', 'area', 'bar', 'scatter'])('a %s chart labels durations as durations', async (kind) => {
  expect(await labels({ kind, x: 'other', y: 'wait' })).toEqual(
    expect.arrayContaining(['15m', '1h 30m', '2h', 'wait', 'other']),
  );
});

test('several columns get a legend, and their names are never read as paths', async () => {
  expect(plot(frame, { x: 'when' }).data.values.map(({ y }) => y)).toEqual([1, 2, null, 3, 1, 2]);
  expect(await labels({ x: 'when' })).toEqual(
    expect.arrayContaining(['a.b[0]', 'other', 'Jan 01 09:00', 'when (Asia/Tokyo)']),
  );
});

test('a histogram counts into bins of a round width', () => {
  const { values } = plot(frame, { kind: 'histogram', x: 'wait', bins: 2 }).data;
  expect(values.map(({ x, x2, y }) => [x, x2, y])).toEqual([
    [0, 3600, 2],
    [3600, 7200, 0],
    [7200, 10_800, 1],
  ]);
});

test('a timeline has a bar for each interval, in lanes', async () => {
  expect(plot(frame, { kind: 'timeline', y: 'who' }).data.values[1]).toEqual({ x: 3600, x2: 10_800, y: 'bob' });
  expect(await labels({ kind: 'timeline', y: 'who' })).toEqual(expect.arrayContaining(['&lt;ann&gt;', '3h 30m']));
});

test('a spec is plain JSON', () => {
  const spec = plot(frame, { kind: 'bar', x: 'who', title: 'Waits' });
  expect(JSON.parse(JSON.stringify(spec))).toEqual(spec);
});

test('a column that cannot be drawn is refused', () => {
  expect(() => plot(frame, { kind: 'histogram', x: 'who' })).toThrow(/needs numbers or times/);
  expect(() => plot(frame, { kind: 'timeline', x: 'wait' })).toThrow(/needs intervals/);
  expect(() => plot(frame.select(['who']))).toThrow(/no column of numbers/);
});
