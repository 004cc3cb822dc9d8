import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { array, CategoricalVector, cut, DataFrame, Index, IntervalVector, MultiIndex, RangeIndex } from 'spanframe';
import { readFile, writeFile } from 'spanframe/node';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { expectSameFrame, FLAT, INDEXES, NESTED, textOf, ticks } from '../packages/io/test/fixtures.ts';
import { runPython } from './python.ts';

const BIG = 2n ** 63n - 1n;
const n = [1, 2, null];
const zoned = ticks('datetime64[us, America/New_York]', [1730611800000000n, 1730615400000001n, null]);
const rows = Array.from({ length: 150_000 }, (_, row) => row);

/** What formats.py builds under the same names. */
const FRAMES = {
  numbers: new DataFrame({
    i8: array([-128, 127, null], { dtype: 'int8' }),
    i64: [-BIG, BIG, null],
    u64: [0n, 2n ** 64n - 1n, null],
    f32: array([0.1, -2.5, null], { dtype: 'float32' }),
    f64: [0.1 + 0.2, -Infinity, null],
    flag: [true, false, null],
    text: ['', '東京 "x"\n', null],
    size: new CategoricalVector(['L', 'S', null], { categories: ['S', 'M', 'L'], ordered: true }),
  }),
  times: new DataFrame({
    wait_ms: ticks('timedelta64[ms]', [-1500, 86400001, null]),
    wait_ns: ticks('timedelta64[ns]', [-(2n ** 62n) - 1n, 1n, null]),
    naive: ticks('datetime64[ns]', [1700000000123456789n, -1n, null]),
    zoned,
    month: array(['2024-01', '1969-12', null], { dtype: 'period[M]' }),
  }),
  calendar: new DataFrame({
    day: array(['2024-02-29', '0001-01-01', null], { dtype: 'date' }),
    clock: array(['13:05:00.0005', '00:00:00', null], { dtype: 'time[us]' }),
  }),
  intervals: new DataFrame({
    score: IntervalVector.fromArrays([0, 1, null], [1, 5, null], { closed: 'left' }),
    shift: IntervalVector.fromArrays(zoned, zoned, { closed: 'both' }),
  }),
  duration_index: new DataFrame({ n }, { index: Index.from(ticks('timedelta64[us]', [5, 5, -1]), { name: 'wait' }) }),
  multi_index: new DataFrame(
    { n },
    {
      index: MultiIndex.fromArrays(
        [
          ['a', 'a', 'b'],
          [1, 2, 1],
        ],
        { names: ['key', null] },
      ),
    },
  ),
  range_index: new DataFrame({ n }, { index: new RangeIndex(4, 34, 10, { name: 'tick' }) }),
};
const LONG = new DataFrame({
  n: rows.map((row) => (row % 7 === 0 ? null : (row * 7919) % 1000)),
  x: rows.map((row) => row / 8),
  text: rows.map((row) => `id${String(row % 5000).padStart(14, '0')}`),
  odd: rows.map((row) => row % 3 === 1),
});

const folder = mkdtempSync(join(tmpdir(), 'spanframe-'));
const at = (name) => join(folder, name);
beforeAll(() => runPython('formats.py', { write: folder }), 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes each frame in each form, and lists the files that `tool` does not read as equal to its own table. */
async function disagreements(tool, frames, forms) {
  const checks = [];
  for (const [name, frame] of Object.entries(frames)) {
    for (const [extension, options] of forms) {
      const path = at(`${name}-${checks.length}-for-${tool}.${extension}`);
      await writeFile(frame, path, options);
      checks.push([tool, path, name]);
    }
  }
  return runPython('formats.py', { check: checks }).flatMap((why, place) =>
    why ? [`${checks[place][1]}: ${why}`] : [],
  );
}

describe('other tools read our files as equal to their own', () => {
  const binary = [['arrow'], ['arrow', { compression: 'lz4' }], ['parquet']];
  const { intervals: _, ...withoutIntervals } = FRAMES;

  test('pandas, from Arrow and Parquet', async () => {
    expect(await disagreements('pandas', FRAMES, binary)).toEqual([]);
  });

  test('pandas, from table JSON in its dialect', async () => {
    expect(await disagreements('pandas_json', withoutIntervals, [['json', { dialect: 'pandas' }]])).toEqual([]);
  });

  test('pandas, from CSV', async () => {
    expect(await disagreements('pandas_csv', { times: FRAMES.times }, [['csv']])).toEqual([]);
  });

  test('pyarrow, with full validation', async () => {
    const frames = { long: LONG, nested: await readFile(at('nested-lz4.arrows')) };
    expect(
      await disagreements('pyarrow', frames, [
        ...binary,
        ['arrows'],
        ['parquet', { rowGroupSize: 70_000, compression: null }],
      ]),
    ).toEqual([]);
  });

  test('polars', async () => {
    const { numbers, times, calendar } = FRAMES;
    expect(await disagreements('polars', { long: LONG, numbers, times, calendar }, [...binary, ['arrows']])).toEqual(
      [],
    );
  });

  test('frictionless accepts our schemas and data', async () => {
    // Python's own durations end at a billion days.
    const { seconds: _seconds, ...flat } = FLAT;
    const indexed = Object.values(INDEXES).map((index, place) => [
      `index${place}`,
      new DataFrame({ n: [1, 2, 3, 4] }, { index }),
    ]);
    const frames = {
      ...FRAMES,
      ...Object.fromEntries(indexed),
      flat: new DataFrame(flat),
      nested: new DataFrame(NESTED),
      bins: new DataFrame({ bins: cut([1, 2], 2) }),
    };
    expect(await disagreements('frictionless', frames, [['json']])).toEqual([]);
  });
});

describe('we read their files', () => {
  test.each(Object.keys(FRAMES).flatMap((name) => [`${name}.feather`, `${name}.parquet`]))(
    "pandas' %s",
    async (file) => {
      const frame = FRAMES[file.split('.')[0]];
      // pandas has no missing interval with integer ends.
      const expected = frame.columns.includes('score') ? frame.astype({ score: 'interval[float64, left]' }) : frame;
      expectSameFrame(await readFile(at(file)), expected);
    },
  );

  test.each([
    [
      'ends',
      {
        bins: ['category', '(20, 30]', '(30, 40]'],
        stamps: [
          'interval[datetime64[us], right]',
          '(2024-01-01 00:00:00, 2024-01-02 00:00:00]',
          '(2024-01-02 00:00:00, 2024-01-03 00:00:00]',
        ],
        waits: [
          'interval[timedelta64[us], left]',
          '[0 days 00:00:00, 0 days 01:00:00)',
          '[0 days 01:00:00, 0 days 02:00:00)',
        ],
        open: ['interval[float64, neither]', '(0.5, 1.5)', null],
      },
    ],
    [
      'plain',
      {
        u64: ['uint64', '1', '18446744073709551615'],
        x: ['float64', '0.5', null],
        7: ['string', 'a', null],
        lists: ['list<int64>', '[1]', '[]'],
      },
    ],
    ['periods', { quarter: ['period[Q-MAR]', '2024Q1', '2024Q2'], n: ['int64', '1', '2'] }],
    [
      'zoned',
      {
        index: ['datetime64[us, +01:00]', '2024-01-01 00:00:00+01:00', '2024-01-02 00:00:00+01:00'],
        n: ['int64', '1', '2'],
      },
    ],
  ])("pandas' table JSON of %s", async (name, expected) => {
    const read = await readFile(at(`${name}.json`));
    const frame = read.index.dtype.tag === 'int64' ? read : read.resetIndex();
    expect(
      Object.fromEntries(
        frame.columns.map((column) => [column, [frame.col(column).dtype.name, ...textOf(frame, column)]]),
      ),
    ).toEqual(expected);
  });

  test("pandas' table JSON of times and of levels", async () => {
    const times = await readFile(at('times.json'));
    for (const name of times.columns)
      expect(times.col(name).astype(FRAMES.times.col(name).dtype).values.equals(FRAMES.times.col(name).values)).toBe(
        true,
      );
    expect(times.columns.length).toBe(4);
    expectSameFrame(await readFile(at('multi_index.json')), FRAMES.multi_index);
  });

  const forms = ['lz4.arrows', 'zstd.arrows', 'gzip.parquet', 'v2.parquet', 'plain.parquet'];

  test.each([...forms, 'polars.arrow', 'polars.parquet'])('a long table in %s', async (form) => {
    expect((await readFile(at(`long-${form}`))).equals(LONG)).toBe(true);
  });

  test.each(forms)('nested types in %s', async (form) => {
    expect((await readFile(at(`nested-${form}`))).toRecords()).toEqual([
      {
        list: [1, null],
        deep: [{ k: ['a'] }, null],
        pair: [1.5, 2],
        map: [{ key: 'k', value: 1 }],
        price: '-1.25',
        cents: '-1.25',
        blob: Uint8Array.of(0, 255),
      },
      {
        list: [],
        deep: [{ k: null }],
        pair: [null, 0],
        map: [],
        price: '12345678901234567890.01',
        cents: '0.01',
        blob: new Uint8Array(0),
      },
      { list: null, deep: null, pair: [3, 4], map: null, price: null, cents: null, blob: null },
    ]);
  });

  test('INT96 timestamps', async () => {
    expect(textOf(await readFile(at('int96.parquet')), 'naive')).toEqual(textOf(FRAMES.times, 'naive'));
  });
});
