import { parquetReadObjects } from 'hyparquet';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { DataFrame, readParquet, UnsupportedError, writeParquet } from 'spanframe';
import { expect, test } from 'vitest';
import { CALENDAR, dtypesOf, encode, FLAT, INDEXES, NESTED, textOf } from '../fixtures.ts';

test("the library's own reader agrees with what is written", async () => {
  const { buffer } = await writeParquet(new DataFrame({ n: FLAT.int64, size: FLAT.sizes, list: NESTED.list }));
  const [first, , third] = await parquetReadObjects({ file: buffer });
  expect([first, third.n, third.size]).toEqual([{ n: -(2n ** 63n), size: 'L', list: [1, null] }, null, null]);
});

test.each([
  ['INT64', 'DELTA_BINARY_PACKED', [5n, null, -(2n ** 40n)], 'int64'],
  ['STRING', 'DELTA_LENGTH_BYTE_ARRAY', ['apple', null, ''], 'string'],
  ['STRING', 'DELTA_BYTE_ARRAY', ['apple', 'apply', null, 'app'], 'string'],
  ['DOUBLE', 'BYTE_STREAM_SPLIT', [0.5, null, 1.25], 'float64'],
  ['BOOLEAN', 'RLE', [true, null, false], 'boolean'],
])('reads %s in %s from pages of version 2, without an Arrow schema', async (type, encoding, data, dtype) => {
  const frame = await readParquet(parquetWriteBuffer({ columnData: [{ name: 'x', type, encoding, data }] }));
  expect([dtypesOf(frame), frame.vectors[0].toArray({ bigint: true })]).toEqual([[dtype], data]);
});

test('columns picks what is decoded, and keeps the index', async () => {
  const bytes = await writeParquet(new DataFrame({ a: FLAT.int8, b: FLAT.date }, { index: INDEXES.levels }));
  const frame = await readParquet(bytes, { columns: ['b'], schema: { b: 'date' } });
  expect([frame.columns, frame.index.names, textOf(frame, 'b')[3]]).toEqual([['b'], ['key', null], '2024-02-29']);
});

test('refuses by name what Parquet cannot hold', async () => {
  await expect(writeParquet(new DataFrame({ gap: CALENDAR }))).rejects.toThrow(
    new UnsupportedError("writeParquet: column 'gap': Parquet cannot hold month_day_nano_interval. Use writeIpc."),
  );
});

test('a run of one value counts against the limit at its decoded size', async () => {
  const bytes = await writeParquet(new DataFrame({ n: new Int32Array(100_000) }));
  expect(bytes.length).toBeLessThan(3000);
  await expect(readParquet(bytes, { limits: { maxDecompressedBytes: 500_000 } })).rejects.toThrow(
    'maxDecompressedBytes',
  );
});

test('refuses other content, and a later format version', async () => {
  await expect(readParquet(encode('a,b\n1,2\n'))).rejects.toThrow('not a Parquet file');
  const bytes = Buffer.from(await writeParquet(new DataFrame({ n: [1] })));
  bytes.write('"version":7', bytes.indexOf('"version":1'));
  await expect(readParquet(bytes)).rejects.toThrow('format version 7');
});
