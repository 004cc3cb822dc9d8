import { DataFrame, ParseError, readCsv, validate } from 'spanframe';
import { describe, expect, test } from 'vitest';
import { dtypesOf, textOf } from '../fixtures.ts';

const csvOf = (cells) => `x\n${cells.map((cell) => `"${cell.replaceAll('"', '""')}"\n`).join('')}`;
const schemaOf = (field) => ({ fields: [{ name: 'x', ...field }] });
const found = (...given) => validate(...given).errors.map(({ row, field, code }) => `${row} ${field} ${code}`);

test.each([
  [{ type: 'string', format: 'email' }, 'a@b.org', 'string', 'a@b.org', 'a@b'],
  [{ type: 'string', format: 'uri' }, 'urn:isbn:1', 'string', 'urn:isbn:1', 'no scheme'],
  [{ type: 'string', format: 'uuid' }, '0'.repeat(32), 'string', '0'.repeat(32), '1234'],
  [{ type: 'string', format: 'binary' }, 'AAE=', 'string', 'AAE=', '*'],
  [{}, '007', 'string', '007', undefined],
  [{ type: 'integer' }, '007', 'int64', '7', '1.0'],
  [{ type: 'integer', groupChar: ',', bareNumber: false }, '$1,200', 'int64', '1200', 'none'],
  [{ type: 'number' }, '-INF', 'float64', '-inf', '1,5'],
  [
    { type: 'number', decimalChar: ',', groupChar: '.', bareNumber: false },
    'EUR -1.234,5',
    'float64',
    '-1234.5',
    '1,2,3',
  ],
  [{ type: 'boolean', trueValues: ['ja'] }, 'ja', 'boolean', 'true', 'true'],
  [{ type: 'date' }, '2024-02-29', 'date', '2024-02-29', '2023-02-29'],
  [{ type: 'date', format: 'fmt:%d/%m/%y' }, '01/02/24', 'date', '2024-02-01', '2024-02-01'],
  [{ type: 'date', format: 'any' }, '5 March 2024', 'date', '2024-03-05', 'soon'],
  [{ type: 'time' }, '13:05:00', 'time[us]', '13:05:00', '13:05'],
  [{ type: 'time', format: '%H.%M' }, '13.05', 'time[us]', '13:05:00', '25.00'],
  [{ type: 'datetime' }, '2024-02-29T13:05:00Z', 'datetime64[us, UTC]', '2024-02-29 13:05:00+00:00', '2024-02-29'],
  [{ type: 'year' }, '2024', 'int64', '2024', '20245'],
  [{ type: 'yearmonth' }, '2024-02', 'period[M]', '2024-02', '2024-13'],
  [{ type: 'duration' }, 'P0Y0M1DT1.5H', 'timedelta64[us]', '1 days 01:30:00', '1 day'],
  [{ type: 'duration' }, 'P1Y2M', 'string', 'P1Y2M', 'P'],
  [{ type: 'object' }, '{"a": 1}', 'string', '{"a": 1}', '[1]'],
  [{ type: 'array' }, '[1]', 'string', '[1]', '[1'],
  [{ type: 'list', itemType: 'integer', delimiter: ';' }, '1;2', 'list<int64>', '[1,2]', '1;x'],
  [{ type: 'geopoint' }, '90, 45.5', 'struct<lon: float64, lat: float64>', '{"lon":90,"lat":45.5}', '45, 91'],
  [{ type: 'geopoint', format: 'array' }, '[1, 2]', 'struct<lon: float64, lat: float64>', '{"lon":1,"lat":2}', '[1]'],
  [
    { type: 'geopoint', format: 'object' },
    '{"lon": 1, "lat": 2}',
    'struct<lon: float64, lat: float64>',
    '{"lon":1,"lat":2}',
    '{"lon": 1}',
  ],
  [{ type: 'geojson' }, '{"type": "Point"}', 'string', '{"type": "Point"}', '{"type": "Dot"}'],
  [{ type: 'integer', categories: [{ value: 2, label: 'two' }, 1] }, '2', 'category', '2', 'x'],
  [{ type: 'integer', missingValues: [{ value: '-', label: 'refused' }] }, '-', 'int64', null, ''],
])('a field %j reads %j', (field, good, dtype, value, bad) => {
  const frame = readCsv(csvOf([good]), { schema: schemaOf(field) });
  expect([dtypesOf(frame)[0], textOf(frame, 'x')[0]?.replace('True', 'true') ?? null]).toEqual([dtype, value]);
  expect(found(csvOf([good, bad ?? good]), schemaOf(field))).toEqual(bad === undefined ? [] : ['1 x type']);
});

test.each([
  ['integer', 'required', true, '1', ''],
  ['integer', 'unique', true, '1', '01'],
  ['integer', 'minimum', '9007199254740993', '9007199254740993', '9007199254740992'],
  ['number', 'exclusiveMaximum', 1.5, '1.25', '1.5'],
  ['date', 'maximum', '2024-01-31', '2024-01-31', '2024-02-01'],
  ['duration', 'exclusiveMinimum', 'PT1H', 'PT61M', 'PT60M'],
  ['number', 'enum', [1, '2.5'], '2.50', '3'],
  ['array', 'enum', [[1, 2]], '[1, 2]', '[2, 1]'],
  ['string', 'maxLength', 1, '😀', 'ab'],
  ['array', 'minLength', 1, '[0]', '[]'],
  ['string', 'pattern', '\\i\\c*|\\d+', 'é-1', '1a'],
  [
    'object',
    'jsonSchema',
    { required: ['k'], properties: { k: { type: 'integer', minimum: 0 } } },
    '{"k": 1}',
    '{"k": -1}',
  ],
])('a %s with %s %j', (type, constraint, given, good, bad) => {
  expect(found(csvOf([good, bad]), schemaOf({ type, constraints: { [constraint]: given } }))).toEqual([
    `1 x ${constraint}`,
  ]);
});

test('a pattern that makes other engines backtrack without end is answered', () => {
  expect(found(csvOf([`${'a'.repeat(5000)}!`]), schemaOf({ constraints: { pattern: '(a+)+b?' } }))).toEqual([
    '0 x pattern',
  ]);
});

test('every violation is reported, with its row, line, field and reason', () => {
  const schema = {
    fields: [
      { name: 'id', type: 'integer' },
      { name: 'n', type: 'number', constraints: { minimum: 0 } },
    ],
    primaryKey: ['id'],
  };
  expect(validate('id,n\n1,"-1"\n\n1,x\n,2,3\n', schema)).toEqual({
    valid: false,
    errors: [
      { code: 'minimum', row: 0, line: 2, field: 'n', reason: '-1.0 is below the minimum 0.0.' },
      { code: 'blankRow', row: 1, line: 3, field: null, reason: 'The row is blank.' },
      { code: 'type', row: 1, line: 4, field: 'n', reason: "'x' is not of type number." },
      { code: 'primaryKey', row: 1, line: 4, field: 'id', reason: 'The key 1 is also in an earlier row.' },
      { code: 'cells', row: 2, line: 5, field: null, reason: 'The row has 3 cells, but the header has 2.' },
      { code: 'required', row: 2, line: 5, field: 'id', reason: 'A value is required.' },
    ],
  });
});

describe('keys', () => {
  const fields = [
    { name: 'id', type: 'integer' },
    { name: 'parent', type: 'integer' },
  ];
  const frame = new DataFrame({ id: [1, 2, 2, 3, 3], parent: [null, 1, 1, null, null] });

  test('a unique key leaves out rows with a missing part', () => {
    expect(found(frame, { fields, uniqueKeys: [['id', 'parent']] })).toEqual(['2 id,parent uniqueKey']);
  });

  test('a foreign key refers to the same table, or to one that is passed', () => {
    const keyed = (reference) => ({ fields, foreignKeys: [{ fields: 'id', reference }] });
    expect(found(frame.head(2), keyed({ resource: '', fields: 'parent' }))).toEqual(['1 id foreignKey']);
    const toPeople = keyed({ resource: 'people', fields: ['k'] });
    expect(found(frame, toPeople, { resources: { people: new DataFrame({ k: [2, 3] }) } })).toEqual([
      '0 id foreignKey',
    ]);
    expect(() => validate(frame, toPeople)).toThrow('resources');
  });
});

test.each([
  ['exact', 'b,a', ['null a header', 'null b header']],
  ['equal', 'b,a', []],
  ['equal', 'a,c', ['null b header', 'null c header']],
  ['subset', 'c,b,a', []],
  ['superset', 'b', []],
  ['partial', 'c,b', []],
  ['partial', 'c,d', ['null null header']],
])('fieldsMatch %s against the header %s', (fieldsMatch, header, expected) => {
  expect(found(`${header}\n`, { fields: [{ name: 'a' }, { name: 'b' }], fieldsMatch })).toEqual(expected);
});

test("a frame's values are checked by their dtype", () => {
  const types = (...names) => ({ fields: names.map((type, at) => ({ name: 'abc'[at], type })) });
  const frame = new DataFrame({ a: [1, 2], b: ['2024-01-31', 'x'], c: [1, 1.5] });
  expect(found(frame, types('number', 'string', 'number'))).toEqual([]);
  expect(found(frame, types('string', 'date', 'integer'))).toEqual(['0 a type', '1 a type', '1 b type', '1 c type']);
});

test('a dialect says how the text is laid out', () => {
  const dialect = {
    delimiter: ':',
    quoteChar: "'",
    headerRows: [1, 2],
    headerJoin: '.',
    commentRows: [3],
    commentChar: '//',
    nullSequence: '\\N',
    skipInitialSpace: true,
  };
  const frame = readCsv("size:\nw:h\nunits:cm\n// note\n'1:2': \\N\n", {
    dialect,
    schema: { fields: [{ name: 'size.w' }, { name: 'size.h' }] },
  });
  expect(frame.toRecords()).toEqual([{ 'size.w': '1:2', 'size.h': null }]);
  expect(
    readCsv('1,2\n', {
      dialect: { header: false },
      schema: { fields: [{ name: 'a' }, { name: 'b', type: 'integer' }] },
    }).toRecords(),
  ).toEqual([{ a: '1', b: 2 }]);
});

test.each([
  [[], 'an object with a list of fields'],
  [{ fields: [{ type: 'string' }] }, 'field 0 has no name'],
  [{ fields: [{ name: 'x' }], primaryKey: 'y' }, "a key names 'y'"],
  [
    { fields: [{ name: 'x' }], foreignKeys: [{ fields: ['x'], reference: { resource: 'r', fields: ['a', 'b'] } }] },
    'another number of fields',
  ],
  [schemaOf({ type: 'integer', constraints: { minimum: 'low' } }), 'in its minimum'],
  [schemaOf({ constraints: { pattern: '(a)\\1' } }), 'cannot be used'],
])('the schema %j is refused', (schema, message) => {
  expect(() => validate('x\n1\n', schema)).toThrow(ParseError);
  expect(() => validate('x\n1\n', schema)).toThrow(message);
});
