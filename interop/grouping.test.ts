import fc from 'fast-check';
import { array, DataFrame, Timedelta, Timestamp, toDatetime } from 'spanframe';
import { expect, test } from 'vitest';
import { runPython } from './python.ts';

const CASES = 300;
const maybe = (value) => fc.option(value, { freq: 6 });
const oneOf = fc.constantFrom;
const calls = (...steps) => fc.tuple(...steps);
const method = (...names) => oneOf(...names.map((name) => [name]));

const rows = fc.array(
  fc.record({
    word: maybe(oneOf('a', 'b', 'é', 'a rather long key')),
    code: maybe(fc.integer({ min: -1, max: 2 })),
    count: maybe(fc.integer({ min: -9, max: 9 })),
    price: maybe(fc.integer({ min: -999, max: 999 }).map((eighths) => eighths / 8)),
    wait: maybe(fc.nat(5000)),
    hours: fc.nat(24 * 6),
  }),
  { minLength: 8, maxLength: 40 },
);
const DTYPES = { word: 'string', code: 'Int64', count: 'Int64', price: 'Float64', wait: 'Int64' };
const numbers = fc.constant(['select', ['count', 'price']]);
const reductions = method(
  'sum',
  'mean',
  'median',
  'min',
  'max',
  'first',
  'last',
  'count',
  'nunique',
  'var',
  'std',
  'sem',
  'size',
);

/** The times start three days before the clocks change in Paris or in New York. */
const clocks = fc.record({
  start: oneOf('2024-03-28', '2024-10-24', '2024-03-07', '2024-10-31').map((day) => Date.parse(day) / 1000),
  zone: oneOf('UTC', 'Europe/Paris', 'America/New_York'),
});

function toCase({ rows, calls, clock, sorted }) {
  const columns = Object.fromEntries(
    Object.entries(DTYPES).map(([name, dtype]) => [name, [dtype, rows.map((row) => row[name])]]),
  );
  if (!clock) return { columns, calls };
  // Times fall on the hour, and so often on an edge, unless an earlier row is there already.
  const isFirst = (hours, row) => rows.findIndex((other) => other.hours === hours) === row;
  const seconds = rows.map(({ hours }, row) => clock.start + 3600 * hours + (isFirst(hours, row) ? 0 : row));
  return { columns, calls, zone: clock.zone, seconds: sorted ? seconds.sort((a, b) => a - b) : seconds };
}

function run({ columns, calls, seconds, zone }) {
  const vectors = Object.entries(columns).map(([name, [dtype, values]]) => {
    const vector = array(values, { dtype });
    return [name, name === 'wait' ? vector.astype('timedelta64[s]') : vector];
  });
  const index = seconds && toDatetime(seconds, { unit: 's', utc: true }).tzConvert(zone);
  const result = calls.reduce(
    (target, [name, ...rest]) => target[name](...rest),
    new DataFrame(new Map(vectors), { index }),
  );
  const plain = (value) =>
    value instanceof Timestamp ? value.timestamp() : value instanceof Timedelta ? value.totalSeconds() : value;
  return [...result.index.levels, ...result.vectors].map((column) => column.toArray().map(plain));
}

function expectAgreement(recipe) {
  const cases = fc.sample(fc.record({ rows, ...recipe }), CASES).map(toCase);
  const close = (value) => (typeof value === 'number' ? expect.closeTo(value, 6) : value);
  for (const [place, expected] of runPython('grouping.py', cases).entries()) {
    expect(run(cases[place]), JSON.stringify(cases[place])).toEqual(expected.map((column) => column.map(close)));
  }
}

const groupby = calls(
  fc.constant('groupby'),
  oneOf('word', 'code', ['word', 'code']),
  fc.record({ sort: fc.boolean(), dropna: fc.boolean() }),
);

test('grouped reductions equal those of pandas', () => {
  const others = oneOf(['quantile', 0.3], ['sum', { minCount: 2 }], ['max', { skipna: false }]);
  expectAgreement({ calls: calls(groupby, numbers, fc.oneof(reductions, reductions, others)) });
});

test('grouped durations equal those of pandas', () => {
  expectAgreement({
    calls: calls(groupby, fc.constant(['col', 'wait']), method('sum', 'min', 'max', 'first', 'last', 'diff')),
  });
});

test('grouped scans, shifts and choices of rows equal those of pandas', () => {
  const plain = method('cumsum', 'cummin', 'cummax', 'ffill', 'bfill', 'rank', 'diff', 'cumcount', 'ngroup');
  const others = oneOf(['shift', -2], ['head', 2], ['tail', -1], ['nth', 1], ['transform', 'mean']);
  expectAgreement({ calls: calls(groupby, numbers, fc.oneof(plain, others)) });
});

const sides = fc.record({ closed: oneOf('left', 'right'), label: oneOf('left', 'right') }, { requiredKeys: [] });

/** For days that are closed on the right, pandas adds empty bins at the ends if, and only if, the times have a zone. */
const resampleAt = (...freqs) =>
  calls(fc.constant('resample'), oneOf(...freqs), sides).filter(
    ([, freq, { closed }]) => !(freq.endsWith('D') && closed === 'right'),
  );

test('downsampling across clock changes equals that of pandas', () => {
  const resample = resampleAt('5h', '90min', '24h', 'D', '2D', 'B', 'W', 'W-FRI', 'MS', 'ME', 'QE');
  expectAgreement({ clock: clocks, sorted: fc.boolean(), calls: calls(numbers, resample, reductions) });
});

test('upsampling equals that of pandas', () => {
  const resample = resampleAt('5h', '45min', 'D');
  const fill = fc.oneof(method('asfreq', 'ffill', 'bfill', 'nearest'), fc.constant(['ffill', { limit: 2 }]));
  expectAgreement({ clock: clocks, sorted: fc.constant(true), calls: calls(numbers, resample, fill) });
});

test('windows equal those of pandas', () => {
  const shape = fc.record({
    minPeriods: fc.nat(3),
    center: fc.boolean(),
    closed: oneOf('left', 'right', 'both', 'neither'),
  });
  const rolling = fc.oneof(calls(fc.constant('rolling'), oneOf(3, 4, 9, '10h', '2D'), shape), method('expanding'));
  const statistics = method('sum', 'mean', 'median', 'min', 'max', 'first', 'last', 'count', 'var', 'sem');
  const ewm = calls(
    fc.constant('ewm'),
    fc.record({ span: oneOf(2, 7.5), adjust: fc.boolean(), ignoreNa: fc.boolean() }),
  );
  expectAgreement({
    clock: clocks,
    sorted: fc.constant(true),
    calls: fc.oneof(calls(numbers, rolling, statistics), calls(numbers, ewm, method('mean', 'var'))),
  });
});
