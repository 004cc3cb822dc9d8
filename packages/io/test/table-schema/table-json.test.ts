import {
  buildTableSchema,
  DataFrame,
  Index,
  ParseError,
  readTableJson,
  Series,
  UnsupportedError,
  validate,
  writeTableJson,
} from 'spanframe';
import { describe, expect, test } from 'vitest';
import { dtypesOf, expectSameFrame, FLAT, INDEXES, NESTED, textOf, valuesOf } from '../fixtures.ts';

const document = (schema, data) => JSON.stringify({ schema, data });

describe('the default dialect', () => {
  test('uses the standard types, with our own key beside them', () => {
    const { nanoseconds, zoned, date, time, sizes } = FLAT;
    const categories = ['S', 'M', 'L'];
    expect(buildTableSchema(new DataFrame({ nanoseconds, zoned, date, time, sizes }))).toEqual({
      fields: [
        { name: 'index', type: 'integer', spanframe: { dtype: 'int64' } },
        { name: 'nanoseconds', type: 'duration', spanframe: { dtype: 'timedelta64[ns]' } },
        {
          name: 'zoned',
          type: 'datetime',
          tz: 'America/New_York',
          spanframe: { dtype: 'datetime64[us, America/New_York]' },
        },
        { name: 'date', type: 'date', spanframe: { dtype: 'date' } },
        { name: 'time', type: 'time', spanframe: { dtype: 'time[ns]' } },
        {
          name: 'sizes',
          type: 'string',
          categories,
          categoriesOrdered: true,
          constraints: { enum: categories },
          spanframe: { dtype: 'category', categories: { dtype: 'string', values: categories, ordered: true } },
        },
      ],
      primaryKey: ['index'],
      spanframe: { version: 1, index: [{ field: 'index', name: null }], range: { start: 0, step: 1 } },
    });
  });

  test('has a primary key only if the index is one', () => {
    expect(buildTableSchema(new DataFrame({ n: [1, 2] }, { index: [7, 7] })).primaryKey).toBeUndefined();
    expect(buildTableSchema(new DataFrame({ n: [1] }), { index: false }).fields.map(({ name }) => name)).toEqual(['n']);
  });

  test('a frame meets its own schema', () => {
    const frame = new DataFrame({ ...FLAT, ...NESTED }, { index: INDEXES.levels });
    expect(validate(frame, buildTableSchema(frame)).errors).toEqual([]);
  });

  test.each([null, 'values', 'wait'])('a Series named %s comes back', (name) => {
    const series = new Series(FLAT.seconds, { name, index: Index.from(['a', 'b', 'c', 'd']) });
    const read = readTableJson(writeTableJson(series), { series: true });
    expect([read.name, read.equals(series)]).toEqual([name, true]);
  });

  test('a later version is refused', () => {
    expect(() => readTableJson(document({ fields: [], spanframe: { version: 2 } }, []))).toThrow(/version 2.*Upgrade/);
  });
});

describe("pandas' dialect", () => {
  test('writes times as strings that pandas casts, and reads them back', () => {
    const { nanoseconds, zoned, date, clock, M, int64, sizes } = FLAT;
    const frame = new DataFrame({ nanoseconds, zoned, date, clock, M, int64, sizes });
    const text = writeTableJson(frame, { dialect: 'pandas' });
    expect(JSON.parse(text).schema.fields.map(({ type, extDtype }) => `${type} ${extDtype}`)).toEqual([
      'integer undefined',
      'string timedelta64[ns]',
      'string datetime64[us, America/New_York]',
      'string date32[day][pyarrow]',
      'string time32[s][pyarrow]',
      'string period[M]',
      'integer Int64',
      'any undefined',
    ]);
    expectSameFrame(readTableJson(text), frame);
  });

  test.each([
    ['floatEnds', 'interval[float64, left]'],
    ['bins', 'categories of interval'],
    ['seconds', 'durations beyond 292 years'],
    ['remote', 'years outside'],
  ])('refuses %s by name', (name, what) => {
    const write = () => writeTableJson(new DataFrame({ [name]: FLAT[name] }), { dialect: 'pandas' });
    expect(write).toThrow(UnsupportedError);
    expect(write).toThrow(`column '${name}'`);
    expect(write).toThrow(what);
  });

  test.each([
    [{ type: 'duration' }, ['P-1DT23H59M59S', 'NaT'], ['timedelta64[us]', '-1 days +23:59:59', null]],
    [
      { type: 'datetime', tz: 'UTC+01:00' },
      ['2024-02-29T12:00:00.000Z'],
      ['datetime64[us, +01:00]', '2024-02-29 13:00:00+01:00'],
    ],
    [{ type: 'datetime', freq: 'QE-DEC' }, ['2024-04-01T00:00:00.000'], ['period[Q-DEC]', '2024Q2']],
    [{ type: 'integer', extDtype: 'UInt8' }, [255, null], ['uint8', '255', null]],
    [{ type: 'string', extDtype: 'str' }, ['', 'NaT'], ['string', '', 'NaT']],
    [
      { type: 'any', extDtype: 'interval' },
      [{ left: 0.5, right: 1, closed: 'both', mid: 0.75 }, null],
      ['interval[float64, both]', '[0.5, 1.0]', null],
    ],
    [{ type: 'any', constraints: { enum: [2, 1] }, ordered: true }, [1, null], ['category', '1', null]],
  ])('reads what pandas writes for %j', (field, values, expected) => {
    const frame = readTableJson(
      document(
        { fields: [{ name: 'x', ...field }], pandas_version: '1.4.0' },
        values.map((x) => ({ x })),
      ),
    );
    expect([...dtypesOf(frame), ...textOf(frame, 'x')].map((text) => text?.replace('UTC+', '+') ?? null)).toEqual(
      expected,
    );
  });
});

describe('documents of other tools', () => {
  const schema = { fields: [{ name: 'id', type: 'integer' }, { name: 'note' }], primaryKey: 'id' };

  test('the data may come before the schema, and keys that the schema lacks are kept', () => {
    const frame = readTableJson(JSON.stringify({ data: [{ id: '4', note: '', more: 1.5 }], schema }));
    expect([frame.index.name, frame.index.toArray(), frame.toRecords()]).toEqual([
      'id',
      [4],
      [{ note: null, more: 1.5 }],
    ]);
  });

  test('rows may be arrays, under a header or not', () => {
    expect(
      valuesOf(
        readTableJson(
          document(schema, [
            ['note', 'id'],
            ['a', 1],
          ]),
        ),
        'note',
      ),
    ).toEqual(['a']);
    expect(valuesOf(readTableJson(document(schema, [[1, 'a']])), 'note')).toEqual(['a']);
  });

  test.each([
    [document(schema, [{ id: 1 }, { id: 1.5 }]), "field 'id': cannot read 1.5 at row 1 as integer"],
    [document({ fields: [{ name: 'k', categories: ['a'] }] }, [{ k: 'b' }]), 'as one of its categories'],
    [document({ fields: [{ name: 'k', type: 'text' }] }, []), "has 'text' as its type"],
    [JSON.stringify({ schema }), "has no 'data'"],
    ['[{"a": 1}]', 'use readJson'],
  ])('%s is refused', (text, message) => {
    expect(() => readTableJson(text)).toThrow(ParseError);
    expect(() => readTableJson(text)).toThrow(message);
  });
});
