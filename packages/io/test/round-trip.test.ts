import { tableFromIPC, tableToIPC } from 'apache-arrow';
import fc from 'fast-check';
import {
  array,
  DataFrame,
  RangeIndex,
  readCsv,
  readIpc,
  readJson,
  readParquet,
  readTableJson,
  slice,
  writeCsv,
  writeIpc,
  writeJson,
  writeParquet,
  writeTableJson,
} from 'spanframe';
import { describe, expect, test } from 'vitest';
import { CALENDAR, dtypesOf, expectSameFrame, FLAT, INDEXES, NESTED, randomFrames } from './fixtures.ts';

const LOSSLESS = {
  'an Arrow file': (frame) => readIpc(writeIpc(frame)),
  'a compressed Arrow stream': (frame) => readIpc(writeIpc(frame, { format: 'stream', compression: 'lz4' })),
  'an Arrow table': (frame) => DataFrame.fromArrow(frame.toArrow()),
  'Table Schema JSON': (frame) => readTableJson(writeTableJson(frame)),
  Parquet: async (frame) => readParquet(await writeParquet(frame)),
  'Parquet in small row groups': async (frame) =>
    readParquet(await writeParquet(frame, { rowGroupSize: 3, compression: null })),
};

describe.each(Object.entries(LOSSLESS))('%s', (format, roundTrip) => {
  const columns = { ...FLAT, ...NESTED, ...(!format.startsWith('Parquet') && { calendar: CALENDAR }) };

  test.each(Object.entries(columns))('keeps a column of %s, whole, sliced and empty', async (name, vector) => {
    const frame = new DataFrame({ [name]: vector });
    for (const part of [frame, frame.iloc(slice(1, 4)), frame.iloc(slice(0, 0))])
      expectSameFrame(await roundTrip(part), part);
  });

  test.each(Object.entries(INDEXES))('keeps an index with %s', async (_, index) => {
    const frame = new DataFrame({ n: [1, 2, 3, 4] }, { index });
    expectSameFrame(await roundTrip(frame), frame);
  });

  test('keeps odd names, and rows without columns', async () => {
    const names = ['__proto__', 'constructor', '', '10', '2', 'a.b', '"\\\n', 'index', '__index_level_0__'];
    const odd = new DataFrame(new Map(names.map((name, at) => [name, [at]])), { index: ['row'] });
    for (const frame of [odd, new DataFrame({}, { index: new RangeIndex(3) })])
      expectSameFrame(await roundTrip(frame), frame);
  });

  test('keeps random frames', async () => {
    await fc.assert(
      fc.asyncProperty(randomFrames, async (frame) => expectSameFrame(await roundTrip(frame), frame)),
      { numRuns: 25 },
    );
  });

  test('keeps more rows than a block or a page', async () => {
    const n = array(Int32Array.from({ length: 70_000 }, (_, row) => (row * 7919) % 1000));
    const frame = new DataFrame({ n, text: n.astype('string'), some: n.div(8).where(n.gt(100)), late: n.shift(-1) });
    if (!format.includes('small')) expect((await roundTrip(frame)).equals(frame)).toBe(true);
    else expect((await roundTrip(frame.head(100))).equals(frame.head(100))).toBe(true);
  });
});

describe.each([
  ['CSV', writeCsv, readCsv],
  ['JSON records', writeJson, readJson],
  [
    'JSON Lines',
    (frame) => writeJson(frame, { lines: true }),
    (text, options) => readJson(text, { ...options, lines: true }),
  ],
])('%s with the dtypes given', (_, write, read) => {
  const roundTrip = (frame) =>
    read(write(frame), { dtype: Object.fromEntries(frame.columns.map((name, at) => [name, frame.vectors[at].dtype])) });
  const { remote: _remote, nan: _nan, celsius: _celsius, ...columns } = FLAT;

  test.each(Object.entries(columns))('keeps a column of %s', (name, vector) => {
    const frame = new DataFrame({ row: [1, 2, 3, 4], [name]: vector });
    expectSameFrame(roundTrip(frame), frame);
  });

  test('keeps random frames', () => {
    fc.assert(
      fc.property(randomFrames, (frame) => expectSameFrame(roundTrip(frame), frame)),
      { numRuns: 60 },
    );
  });
});

test('CSV infers back the dtypes that it can tell from text', () => {
  const { boolean, int64, uint64, float64, string, nanoseconds, naive, date, time, floatEnds } = FLAT;
  const frame = new DataFrame({ boolean, int64, uint64, float64, string, nanoseconds, naive, date, time, floatEnds });
  expectSameFrame(readCsv(writeCsv(frame)), frame);
});

test("the library's own writer takes a table whose neighbouring columns share memory", () => {
  const values = array([1.5, 2.5]);
  const frame = DataFrame.fromArrow(
    tableFromIPC(tableToIPC(new DataFrame({ a: values, b: values, c: [3, 4] }).toArrow())),
  );
  expect(dtypesOf(frame)).toEqual(['float64', 'float64', 'int64']);
  expect(frame.toRecords()).toEqual([
    { a: 1.5, b: 1.5, c: 3 },
    { a: 2.5, b: 2.5, c: 4 },
  ]);
});
