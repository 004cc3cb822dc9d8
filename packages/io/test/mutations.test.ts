import fc from 'fast-check';
import {
  buildTableSchema,
  concat,
  DataFrame,
  readCsv,
  readCsvBatches,
  readIpc,
  readIpcBatches,
  readJson,
  readJsonBatches,
  readParquet,
  readTableJson,
  validate,
  writeCsv,
  writeIpc,
  writeJson,
  writeParquet,
  writeTableJson,
} from 'spanframe';
import { expect, test } from 'vitest';
import { decodeZstd } from '../src/compression/zstd.ts';
import { parseJson } from '../src/json/json-value.ts';
import { CONTENT, ZSTD } from './compression/frames.ts';
import { collect, encode, FLAT, INDEXES, inChunks, mutationsOf, NESTED, refusalOf } from './fixtures.ts';

const RUNS = Number(process.env.MUTATIONS ?? 300);
const { boolean, int64, float64, string, nanoseconds, zoned, date, M, floatEnds, sizes, bins } = FLAT;
const flat = new DataFrame(
  { boolean, int64, float64, string, nanoseconds, zoned, date, M, floatEnds, sizes },
  { index: INDEXES['a frequency'] },
);
const nested = new DataFrame({ ...NESTED, bins });
const long = concat(Array(12).fill(flat.select(['int64', 'string', 'sizes'])));
const schema = buildTableSchema(flat);
const described = {
  fields: [
    {
      name: 'id',
      type: 'integer',
      constraints: { required: true, minimum: 1, enum: [1, 2] },
      missingValues: [{ value: '-' }],
    },
    { name: 'at', type: 'date', format: '%d/%m/%Y', constraints: { maximum: '01/01/2030' } },
    { name: 'tags', type: 'list', itemType: 'number', constraints: { maxLength: 2 } },
    { name: 'code', type: 'string', categories: ['a', { value: 'b' }], constraints: { pattern: '[a-c]+' } },
    { name: 'extra', type: 'object', constraints: { jsonSchema: { properties: { k: { type: 'integer' } } } } },
  ],
  primaryKey: 'id',
  foreignKeys: [{ fields: ['id'], reference: { fields: ['id'] } }],
};
const describedCsv = 'id,at,tags,code,extra\n1,31/01/2024,"1,2.5",a,"{""k"":1}"\n2,01/02/2024,,b,{}\n';

// Damage must show when the file is read, and not later, so every value of a frame that is accepted is looked at.
const use = (frame) =>
  [...frame.vectors, ...frame.index.levels].map((vector) => vector.sliceRows(0, Math.min(vector.length, 100)).toText());
const whole = (read) => async (bytes) => use(await read(bytes));
const batched = (read, options) => async (bytes) => (await collect(read(inChunks(bytes, 97), options))).map(use);

test.each([
  ['an Arrow file', () => writeIpc(flat), whole(readIpc)],
  ['an Arrow stream of nested types', () => writeIpc(nested, { format: 'stream' }), whole(readIpc)],
  ['compressed Arrow', () => writeIpc(long, { compression: 'lz4' }), whole(readIpc)],
  ['Arrow batches', () => writeIpc(flat, { format: 'stream' }), batched(readIpcBatches)],
  ['Zstandard', () => ZSTD, (bytes) => decodeZstd(bytes, CONTENT.length)],
  ['Parquet', () => writeParquet(long), whole(readParquet)],
  ['Parquet of flat types', () => writeParquet(flat), whole(readParquet)],
  ['Parquet of nested types', () => writeParquet(nested, { compression: null }), whole(readParquet)],
  ['table JSON', () => encode(writeTableJson(flat)), whole(readTableJson)],
  ['table JSON of nested types', () => encode(writeTableJson(nested)), whole(readTableJson)],
  [
    "table JSON in pandas' dialect",
    () => encode(writeTableJson(flat.drop({ columns: ['floatEnds'] }), { dialect: 'pandas' })),
    whole(readTableJson),
  ],
  ['JSON records', () => encode(writeJson(nested)), whole(readJson)],
  [
    'JSON Lines in batches',
    () => encode(writeJson(long, { lines: true })),
    batched(readJsonBatches, { batchBytes: 500 }),
  ],
  ['CSV', () => encode(writeCsv(flat)), whole(readCsv)],
  ['CSV in batches', () => encode(writeCsv(long)), batched(readCsvBatches, { batchBytes: 500 })],
  ['CSV under a Table Schema', () => encode(writeCsv(flat)), whole((bytes) => readCsv(bytes, { schema }))],
  ['CSV that is validated', () => encode(describedCsv), (bytes) => validate(bytes, described)],
  ['a Table Schema', () => encode(JSON.stringify(described)), (bytes) => validate(describedCsv, parseJson(bytes))],
])('damaged %s is read, or refused with one of our errors', { timeout: 600_000 }, async (_, write, read) => {
  const bytes = await write();
  await read(bytes);
  let refused = 0;
  const survives = async (damaged) => {
    if (await refusalOf(() => read(damaged))) refused++;
  };
  await fc.assert(fc.asyncProperty(mutationsOf(bytes), survives), { numRuns: RUNS, endOnFailure: true });
  expect(refused).toBeGreaterThan(0);
});

test.each([
  ['an Arrow file', () => writeIpc(flat.select(['sizes'])), readIpc],
  ['an Arrow stream', () => writeIpc(flat.select(['sizes']), { format: 'stream' }), readIpc],
  ['Parquet', () => writeParquet(flat.select(['sizes'])), readParquet],
  ['table JSON', () => encode(writeTableJson(flat.select(['sizes']))), readTableJson],
  ['JSON records', () => encode(writeJson(flat)), readJson],
])('%s that is cut short anywhere is refused', async (_, write, read) => {
  const bytes = await write();
  const accepted = [];
  for (let size = 0; size < bytes.length; size++)
    if (!(await refusalOf(() => read(bytes.subarray(0, size))))) accepted.push(size);
  expect(accepted).toEqual([]);
});
