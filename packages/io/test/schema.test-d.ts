import {
  type DataFrame,
  readCsv,
  readCsvBatches,
  readIpc,
  readJson,
  readParquet,
  readTableJson,
  type Series,
} from 'spanframe';
import { readFile } from 'spanframe/node';
import { expectTypeOf } from 'vitest';

const bytes = new Uint8Array(0);
const schema = { id: 'int64', wait: 'timedelta64[us]', at: 'timestamp' } as const;
type Typed = DataFrame<{ id: 'int64'; wait: 'duration'; at: 'timestamp' }>;

// A schema types the frame of every reader.
expectTypeOf(readCsv('', { schema })).toEqualTypeOf<Typed>();
expectTypeOf(readJson('', { schema })).toEqualTypeOf<Typed>();
expectTypeOf(readTableJson('', { schema })).toEqualTypeOf<Typed>();
expectTypeOf(readIpc(bytes, { schema })).toEqualTypeOf<Typed>();
expectTypeOf(readParquet(bytes, { schema })).toEqualTypeOf<Promise<Typed>>();
expectTypeOf(readFile('a.csv', { schema })).toEqualTypeOf<Promise<Typed>>();
expectTypeOf(readCsvBatches('', { schema })).toEqualTypeOf<AsyncGenerator<Typed>>();
expectTypeOf(readCsv('', { schema: { name: 'string' } }).col('name')).toEqualTypeOf<Series<'string'>>();

// @ts-expect-error The schema has no such column.
readCsv('', { schema }).col('nmae');

// Without one, or with a Frictionless schema, the frame is loose.
expectTypeOf(readCsv('')).toEqualTypeOf<DataFrame>();
expectTypeOf(readCsv('', { schema: { fields: [{ name: 'id' }] } })).toEqualTypeOf<DataFrame>();
expectTypeOf(readTableJson('', { series: true })).toEqualTypeOf<Series>();
