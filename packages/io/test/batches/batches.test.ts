import { Readable } from 'node:stream';
import fc from 'fast-check';
import {
  concat,
  DataFrame,
  detectFormat,
  FORMATS,
  formatOfPath,
  readAny,
  readBatches,
  readCsv,
  readCsvBatches,
  readIpc,
  readIpcBatches,
  readJsonBatches,
  toReadableStream,
  writeBatches,
  writeCsv,
  writeCsvBatches,
  writeIpcBatches,
  writeJson,
  writeJsonBatches,
} from 'spanframe';
import { describe, expect, test } from 'vitest';
import {
  collect,
  decode,
  dtypesOf,
  encode,
  expectSameFrame,
  FLAT,
  INDEXES,
  inChunks,
  NESTED,
  randomFrames,
  valuesOf,
} from '../fixtures.ts';

const bytesOf = async (parts) => new Uint8Array(Buffer.concat(await collect(parts)));
const joined = async (batches) => concat(await collect(batches), { ignoreIndex: true });
const lines = (count, line) => Array.from({ length: count }, (_, n) => `${line(n)}\n`).join('');
const SMALL = { batchBytes: 300 };

describe('reading text in batches', () => {
  test('gives the rows of the whole file, wherever chunks and batches are cut', async () => {
    const sizes = fc.integer({ min: 1, max: 700 });
    await fc.assert(
      fc.asyncProperty(randomFrames, sizes, sizes, async (frame, chunk, batchBytes) => {
        const options = {
          batchBytes,
          dtype: Object.fromEntries(frame.columns.map((name, at) => [name, frame.vectors[at].dtype])),
        };
        const csv = Buffer.from(`\ufeff${writeCsv(frame, { lineTerminator: '\r\n' })}`, chunk % 2 ? 'utf16le' : 'utf8');
        expectSameFrame(await joined(readCsvBatches(inChunks(csv, chunk), options)), frame);
        expectSameFrame(
          await joined(readJsonBatches(inChunks(writeJson(frame, { lines: true }), chunk), options)),
          frame,
        );
      }),
      { numRuns: 40 },
    );
  });

  test('numbers the rows through all the batches, and stops at nrows', async () => {
    const batches = await collect(readCsvBatches(`n\n${lines(1000, String)}`, { ...SMALL, nrows: 900 }));
    expect(batches.length).toBeGreaterThan(3);
    expect(batches.flatMap(({ index }) => index.toArray())).toEqual(Array.from({ length: 900 }, (_, n) => n));
  });

  test.each([
    ['1', '1.5', 'float64'],
    ['1', 'x', 'string'],
    ['1', 'true', 'string'],
    ['', '2024-01-31', 'date'],
    ['2024-01-31', '2024-01-31 10:00:00.000000001', 'datetime64[ns]'],
    ['9007199254740993', '0.5', 'string'],
    ['1', '18446744073709551615', 'uint64'],
    ['-1', '18446744073709551615', 'string'],
  ])('a source that opens twice reads %j and a late %j as the whole file does: %s', async (early, late, dtype) => {
    const text = `x,y\n${lines(600, () => `${early},a`)}${lines(600, () => `${late},a`)}`;
    const batches = await collect(readCsvBatches(() => text, SMALL));
    expect(new Set(batches.map((batch) => dtypesOf(batch)[0]))).toEqual(new Set([dtype]));
    expectSameFrame(await joined(batches), readCsv(text));
  });

  test('in one pass, a late value of another type is an error that names the way out', async () => {
    const text = `x\n${lines(1000, String)}1.5\n`;
    await expect(collect(readCsvBatches(text, SMALL))).rejects.toThrow(
      /column 'x': cannot read 1.5 at row 1000 as int64.*dtype/,
    );
    expect(dtypesOf(await joined(readCsvBatches(text, { ...SMALL, dtype: { x: 'float64' } })))).toEqual(['float64']);
  });

  test('the way out is named only for a column whose dtype was inferred', async () => {
    const refusal = (batches) => collect(batches).catch(({ message }) => message);
    const records = lines(1000, (x) => JSON.stringify({ x }));
    expect(await refusal(readJsonBatches(`${records}{"x":"a"}\n`, SMALL))).toMatch(/as int64.*name this one in/);
    expect(await refusal(readJsonBatches(`${records}{"y":1}\n`, SMALL))).toMatch(/the key 'y'.*name this one in/);
    const named = readCsvBatches(`x\n${lines(1000, String)}1.5\n`, { ...SMALL, dtype: { x: 'int64' } });
    expect(await refusal(named)).toMatch(/at row 1000 as int64\.$/);
  });

  test('in one pass, nothing is changed to fit the dtypes of the first batch', async () => {
    await expect(collect(readCsvBatches(`x\n${lines(1000, String)}007\n`, SMALL))).rejects.toThrow(
      "cannot read '007' at row 1000",
    );
    const records = `${lines(300, () => '{"a":{"k":1}}')}{"a":{"k":1,"more":2}}\n`;
    await expect(collect(readJsonBatches(records, SMALL))).rejects.toThrow('at row 300');
  });

  test('a late key of JSON Lines is a column in two passes, and an error in one', async () => {
    const text = `${lines(300, () => '{"a":[1]}')}{"b":true}\n`;
    expect((await joined(readJsonBatches(() => text, SMALL))).tail(2).toRecords()).toEqual([
      { a: [1], b: null },
      { a: null, b: true },
    ]);
    await expect(collect(readJsonBatches(text, SMALL))).rejects.toThrow("the key 'b'");
  });

  test('errors count lines from the top of the file', async () => {
    await expect(collect(readCsvBatches(`a,b\n${lines(999, () => '1,2')}1\n`, SMALL))).rejects.toThrow(
      'readCsvBatches: line 1001 has 1 cell',
    );
  });

  test('a quote that never closes does not pull in the whole input', async () => {
    function* endless() {
      yield 'a,b\n1,"';
      for (;;) yield 'x\n'.repeat(100);
    }
    await expect(collect(readCsvBatches(endless(), { ...SMALL, limits: { maxFieldBytes: 5000 } }))).rejects.toThrow(
      'maxFieldBytes',
    );
  });
});

describe('backpressure', () => {
  test('a reader pulls little more than it has been asked for, and lets go of its source', async () => {
    let [pulled, cancelled] = [0, false];
    const source = new ReadableStream({
      pull: (controller) => controller.enqueue(encode(pulled++ === 0 ? 'a,b\n' : '1,2\n'.repeat(250))),
      cancel: () => {
        cancelled = true;
      },
    });
    for await (const batch of readCsvBatches(source, { batchBytes: 2000 })) if (batch.index.toArray()[0] > 0) break;
    expect([pulled < 10, cancelled]).toEqual([true, true]);
  });

  test.each([writeCsvBatches, writeJsonBatches, writeIpcBatches])(
    '%o asks for a frame only when its bytes are wanted',
    async (write) => {
      let made = 0;
      function* frames() {
        for (;;) yield new DataFrame({ n: [made++] });
      }
      const reader = toReadableStream(write(frames())).getReader();
      await reader.read();
      await new Promise((resolve) => setTimeout(resolve));
      await reader.cancel();
      expect(made).toBeLessThan(4);
    },
  );
});

describe('Arrow batches', () => {
  const frame = new DataFrame({ sizes: FLAT.sizes, ends: FLAT.integerEnds, n: FLAT.int64 }, { index: INDEXES.levels });
  const halves = [frame.head(2), frame.tail(2)];

  test.each(['stream', 'file'])('a %s keeps each batch, with its dtypes and index', async (format) => {
    const bytes = await bytesOf(writeIpcBatches(halves, { format, compression: 'lz4' }));
    const batches = await collect(readIpcBatches(Readable.from(inChunks(bytes, 7))));
    expect(batches.length).toBe(2);
    for (const [at, batch] of batches.entries()) expectSameFrame(batch, halves[at]);
    expectSameFrame(readIpc(bytes), frame);
  });

  test('no column of a compressed file keeps the memory that the next is decompressed into', async () => {
    const columns = Object.entries({ ...FLAT, ...NESTED }).flatMap(([name, column]) =>
      [0, 1].map((turn) => [
        name + turn,
        column.take(Array.from({ length: 600 }, (_, row) => (row + turn) % column.length)),
      ]),
    );
    const wide = new DataFrame(Object.fromEntries(columns));
    const parts = [wide.head(400), wide.head(0), wide.tail(200)];
    expectSameFrame(readIpc(await bytesOf(writeIpcBatches(parts, { format: 'file', compression: 'lz4' }))), wide);
  });

  test('intervals whose first ends are too wide for doubles stay integers in later batches', async () => {
    const wide = new DataFrame({ span: FLAT.wideEnds });
    expectSameFrame(readIpc(await bytesOf(writeIpcBatches([wide.head(2), wide.tail(2)]))), wide);
  });

  test('categories may change in a stream, but not in a file', async () => {
    const frames = [['b'], ['a']].map((k) => new DataFrame({ k }).astype({ k: 'category' }));
    expect(valuesOf(readIpc(await bytesOf(writeIpcBatches(frames))), 'k')).toEqual(['b', 'a']);
    await expect(bytesOf(writeIpcBatches(frames, { format: 'file' }))).rejects.toThrow(
      "categories of column 'k' change",
    );
  });

  test('a later batch must fit the first', async () => {
    const write = (...columns) => bytesOf(writeIpcBatches(columns.map((data) => new DataFrame(data))));
    expect(valuesOf(readIpc(await write({ x: [0.5] }, { x: [1] })), 'x')).toEqual([0.5, 1]);
    await expect(write({ x: [1] }, { x: [0.5] })).rejects.toThrow("'x' is float64 in a batch, but was int64");
    await expect(write({ x: [1] }, { y: [1] })).rejects.toThrow("has the columns ['y']");
  });
});

describe('any format', () => {
  const frames = [new DataFrame({ a: [1], b: ['x'] }), new DataFrame({ a: [2], b: ['y'] })];

  test.each(FORMATS)('%s is written from batches, and recognised by its content', async (format) => {
    const bytes = await bytesOf(writeBatches(frames, { format }));
    expect(detectFormat(bytes)).toBe(format === 'tsv' ? 'csv' : format);
    for (const read of [await readAny(bytes), await joined(readBatches(inChunks(bytes, 5)))]) {
      expect(read.toRecords()).toEqual([
        { a: 1, b: 'x' },
        { a: 2, b: 'y' },
      ]);
    }
  });

  test('CSV has one header', async () => {
    expect(decode(await bytesOf(writeCsvBatches(frames)))).toBe('a,b\n1,x\n2,y\n');
  });

  test('an extension names a format', () => {
    expect(['a.CSV', 'a.b.feather', 'a.json', 'a.ndjson', 'a.arrows', 'csv'].map(formatOfPath)).toEqual([
      'csv',
      'ipc',
      'table-json',
      'jsonl',
      'ipc-stream',
      undefined,
    ]);
  });
});
