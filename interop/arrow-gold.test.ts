import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { BytesVector, ListVector, StructVector, TemporalVector, WrappedVector } from '@spanframe/vectors';
import { readIpc, UnsupportedError, writeIpc } from 'spanframe';
import { describe, expect, test } from 'vitest';
import { parseJson } from '../packages/io/src/json/json-value.ts';
import { HAS_SHARED_DATA, sharedData } from './shared-data.ts';

const UNSUPPORTED = {
  bigendian: 'big-endian',
  list_view: 'ListView',
  run_end_encoded: 'RunEndEncoded',
  union: 'Union',
};
const DAY_MILLIS = 86_400_000n;

const read = (name) => readFileSync(sharedData(`arrow-gold/${name}`));
const hex = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase();
const range = (start, end) => Array.from({ length: Number(end) - Number(start) }, (_, k) => Number(start) + k);

/** One value of a column in the JSON form of the Arrow integration tests, with integers as text. */
function expectedValue(field, column, row, dictionaries) {
  const { type, children, dictionary } = field;
  if (type.name === 'null' || column.VALIDITY[row] === 0) return null;
  if (dictionary) {
    const [values] = dictionaries.find(({ id }) => id === dictionary.id).data.columns;
    return expectedValue({ type, children }, values, Number(column.DATA[row]), dictionaries);
  }
  const child = (place, at) => expectedValue(children[place], column.children[place], at, dictionaries);
  if (type.name === 'struct') return children.map((_, place) => child(place, row));
  if (type.name === 'fixedsizelist')
    return range(row * type.listSize, (row + 1) * type.listSize).map((at) => child(0, at));
  if (/list|map/.test(type.name)) return range(column.OFFSET[row], column.OFFSET[row + 1]).map((at) => child(0, at));
  if (type.name.endsWith('view')) {
    const { INLINED, SIZE, BUFFER_INDEX, OFFSET } = column.VIEWS[row];
    const stored = column.VARIADIC_DATA_BUFFERS[BUFFER_INDEX]?.slice(2 * OFFSET, 2 * (OFFSET + SIZE));
    return INLINED ?? (type.name === 'utf8view' ? Buffer.from(stored, 'hex').toString() : stored);
  }
  const value = column.DATA[row];
  if (type.name === 'interval') return (typeof value === 'object' ? Object.values(value) : [value]).map(String);
  if (type.name === 'date' && type.unit === 'MILLISECOND') return String(BigInt(value) / DAY_MILLIS);
  return String(type.precision === 'SINGLE' ? Math.fround(value) : value);
}

function actualValue(vector, row) {
  if (!vector.isValid(row)) return null;
  if (vector.decoded() !== vector) return actualValue(vector.decoded(), row);
  if (vector instanceof StructVector) return vector.children.map((child) => actualValue(child, row));
  if (vector instanceof ListVector)
    return range(vector.offsets[row], vector.offsets[row + 1]).map((at) => actualValue(vector.items, at));
  if (vector instanceof TemporalVector) return String(vector.ticks[row]);
  if (vector instanceof WrappedVector && !(vector instanceof BytesVector)) return actualValue(vector.storage, row);
  const value = vector.get(row, { bigint: true });
  if (vector.dtype.name.startsWith('decimal')) return String(BigInt(value.replace('.', '')));
  if (value instanceof Uint8Array) return hex(value);
  return typeof value === 'object' ? Object.values(value).map(String) : String(value);
}

const valuesOf = ({ vectors }) =>
  vectors.map((vector) => range(0, vector.length).map((row) => actualValue(vector, row)));

describe.skipIf(!HAS_SHARED_DATA)('the gold files of Apache Arrow', () => {
  const names = HAS_SHARED_DATA
    ? readdirSync(sharedData('arrow-gold'), { recursive: true }).filter((name) => /\.(stream|arrow_file)$/.test(name))
    : [];
  const featureOf = (name) => Object.entries(UNSUPPORTED).find(([part]) => name.includes(part))?.[1];

  test('are there', () => {
    expect(names.length).toBeGreaterThan(50);
  });

  test.each(names.filter((name) => !featureOf(name)))(
    '%s reads to its expected values, and is written back the same',
    (name) => {
      const { schema, batches, dictionaries } = parseJson(gunzipSync(read(name.replace(/\.\w+$/, '.json.gz'))));
      const expected = schema.fields.map((field, at) =>
        batches.flatMap(({ count, columns }) =>
          range(0, count).map((row) => expectedValue(field, columns[at], row, dictionaries)),
        ),
      );
      const frame = readIpc(read(name));
      expect(frame.columns.map((column) => column.replace(/\.\d$/, ''))).toEqual(
        schema.fields.map((field) => field.name),
      );
      expect(valuesOf(frame)).toEqual(expected);
      expect(valuesOf(readIpc(writeIpc(frame, { compression: 'lz4' })))).toEqual(expected);
    },
  );

  test.each(names.filter(featureOf))('%s is refused with the name of its feature', (name) => {
    expect(() => readIpc(read(name))).toThrow(UnsupportedError);
    expect(() => readIpc(read(name))).toThrow(featureOf(name));
  });
});
