import {
  Dictionary,
  Field,
  Int8,
  LargeUtf8,
  makeData,
  Null,
  RecordBatch,
  RecordBatchStreamWriter,
  Schema,
  Struct,
  Table,
  tableFromIPC,
  tableToIPC,
  Utf8,
  Utf8View,
  vectorFromArray,
} from 'apache-arrow';
import {
  DataFrame,
  DtypeError,
  LimitError,
  LookupError,
  OptionError,
  readIpc,
  Series,
  UnsupportedError,
  writeIpc,
} from 'spanframe';
import { describe, expect, test } from 'vitest';
import { dtypesOf, encode, FLAT, NESTED, valuesOf } from '../fixtures.ts';

const frame = new DataFrame({ n: [1, 2, 3], text: ['a', 'bb', null] });

/** `bytes` with the first occurrence of `from` overwritten. */
function patched(bytes, from, to) {
  const copy = Buffer.from(bytes);
  copy.set(to, copy.indexOf(from));
  return copy;
}

describe('readIpc', () => {
  test.each(['file', 'stream'])('shares the memory of an uncompressed %s', (format) => {
    const bytes = writeIpc(frame, { format });
    const [n, text] = readIpc(bytes).vectors;
    expect(
      [n.data.buffer, text.data.bytes.buffer, text.data.offsets.buffer].every((buffer) => buffer === bytes.buffer),
    ).toBe(true);
  });

  test('reads bytes that are not aligned', () => {
    const shifted = Uint8Array.of(0, ...writeIpc(frame)).subarray(1);
    expect(readIpc(shifted).equals(frame)).toBe(true);
  });

  test.each(['file', 'stream'])(
    "reads a %s from apache-arrow's writer, with views, large strings and several batches",
    (format) => {
      const words = ['short', null, 'longer than twelve bytes'];
      const table = new Table({
        view: vectorFromArray(words, new Utf8View()),
        large: vectorFromArray(words, new LargeUtf8()),
      });
      const read = readIpc(tableToIPC(table.concat(table), format));
      expect([valuesOf(read, 'view'), valuesOf(read, 'large')]).toEqual([
        [...words, ...words],
        [...words, ...words],
      ]);
    },
  );

  test('joins the dictionaries of batches that replace them', () => {
    const type = new Dictionary(new Utf8(), new Int8());
    const batches = [
      ['b', 'a'],
      ['c', 'b'],
    ].flatMap((words) => new Table({ k: vectorFromArray(words, type) }).batches);
    const { values } = readIpc(RecordBatchStreamWriter.writeAll(batches).toUint8Array(true)).col('k');
    expect([values.toArray(), values.categories.toArray()]).toEqual([
      ['b', 'a', 'c', 'b'],
      ['b', 'a', 'c'],
    ]);
  });

  test('numbers fields that share a name', () => {
    const bytes = writeIpc(new DataFrame({ left: [1], lift: ['x'] }), { format: 'stream' });
    const read = readIpc(patched(bytes, 'lift\0', encode('left')));
    expect([read.columns, dtypesOf(read)]).toEqual([
      ['left', 'left.1'],
      ['int64', 'string'],
    ]);
  });

  test('checks a schema, and picks columns', () => {
    const bytes = writeIpc(frame.assign({ wait: FLAT.seconds.sliceRows(0, 3) }));
    expect(readIpc(bytes, { schema: { n: 'int64', wait: 'duration' }, columns: ['wait', 'n'] }).columns).toEqual([
      'wait',
      'n',
    ]);
    expect(() => readIpc(bytes, { schema: { n: 'string' } })).toThrow(
      new DtypeError("readIpc: column 'n' is int64, but the schema says string."),
    );
    expect(() => readIpc(bytes, { schema: { txt: 'string' } })).toThrow(
      new LookupError("readIpc: there is no column 'txt'. Did you mean 'text'?"),
    );
  });

  test('refuses a later format version', () => {
    const bytes = patched(writeIpc(frame, { format: 'stream' }), '"version":1', encode('"version":2'));
    expect(() => readIpc(bytes)).toThrow(UnsupportedError);
    expect(() => readIpc(bytes)).toThrow('format version 2; this release reads up to 1');
  });

  test('refuses a stream without its end marker unless told not to, and one with more after it', () => {
    const bytes = writeIpc(frame, { format: 'stream' });
    expect(() => readIpc(bytes.subarray(0, -8))).toThrow('requireEnd');
    expect(readIpc(bytes.subarray(0, -8), { requireEnd: false }).equals(frame)).toBe(true);
    expect(() => readIpc(Uint8Array.of(...bytes, ...bytes))).toThrow(`ends at byte ${bytes.length}`);
  });

  test('names the column and the row of an offset that points outside its data', () => {
    const offsets = (...values) => new Uint8Array(Int32Array.from(values).buffer);
    expect(() => readIpc(patched(writeIpc(frame), offsets(0, 1, 3, 3), offsets(0, 1, 3, 99)))).toThrow(
      /at byte \d+: column 'text': the offset of row 3/,
    );
  });

  test.each([
    ['a path', 'data.arrow', 'use readFile'],
    ['CSV', encode('a,b\n1,2\n3,4\n'), 'not Arrow data'],
    ['Parquet', encode('PAR1........'), 'Use readParquet'],
    ['zeros', new Uint8Array(64), 'must start with a schema'],
  ])('says what is wrong with %s', (_, content, message) => {
    expect(() => readIpc(content)).toThrow(message);
  });

  test('keeps to its limits', () => {
    const zeros = writeIpc(new DataFrame({ n: new Int32Array(10_000) }), { compression: 'lz4' });
    expect(() => readIpc(zeros, { limits: { maxDecompressedBytes: 39_999 } })).toThrow(LimitError);
    expect(readIpc(zeros, { limits: { maxDecompressedBytes: 40_000 } }).length).toBe(10_000);
    expect(() => readIpc(writeIpc(new DataFrame({ a: NESTED.lists })), { limits: { maxDepth: 2 } })).toThrow(
      'maxDepth',
    );
    expect(() => readIpc(writeIpc(frame), { limits: { maxColumns: 1 } })).toThrow('maxColumns');
    expect(() => readIpc(zeros, { limits: { maxDeep: 1 } })).toThrow(OptionError);
  });

  test('refuses a billion nulls that take no bytes, before making room for them', () => {
    const [fields, length] = [[new Field('x', new Null(), true)], 1e9];
    const batch = new RecordBatch(
      new Schema(fields),
      makeData({ type: new Struct(fields), length, children: [makeData({ type: new Null(), length })] }),
    );
    expect(() => readIpc(tableToIPC(new Table(batch)))).toThrow('maxImpliedCells');
  });
});

describe('writeIpc', () => {
  test.each(['file', 'stream'])('writes a %s that apache-arrow reads', (format) => {
    const table = tableFromIPC(writeIpc(frame.assign({ size: FLAT.sizes.sliceRows(1, 4) }), { format }));
    expect(table.toArray().map((row) => row.toJSON())).toEqual([
      { n: 1n, text: 'a', size: 'S' },
      { n: 2n, text: 'bb', size: null },
      { n: 3n, text: null, size: 'L' },
    ]);
    expect(JSON.parse(table.schema.metadata.get('spanframe'))).toEqual({ version: 1 });
  });

  test('writes only the rows of a slice', () => {
    const long = new DataFrame({ text: Array.from({ length: 50_000 }, (_, n) => (n % 3 ? `${n}` : null)) });
    expect(writeIpc(long.tail(3)).length).toBeLessThan(2000);
  });

  test('takes a Series, and can leave the index out', () => {
    const read = readIpc(writeIpc(new Series([5], { index: ['a'] }), { index: false }));
    expect([read.columns, read.index.toArray()]).toEqual([['values'], [0]]);
  });
});
