import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { DataFrame, Index, LimitError, ParseError, readJson, writeJson } from 'spanframe';
import { describe, expect, test } from 'vitest';
import { parseJson } from '../../src/json/json-value.ts';
import { dtypesOf, FLAT, textOf, valuesOf } from '../fixtures.ts';

describe('readJson', () => {
  test('takes keys in any order, and fills those that a record lacks', () => {
    const frame = readJson('[{"a": 1, "b": "x"}, {"b": "\\u00e9\\n", "c": true, "a": 2.5}, {}]');
    expect(dtypesOf(frame)).toEqual(['float64', 'string', 'boolean']);
    expect(frame.toRecords()).toEqual([
      { a: 1, b: 'x', c: null },
      { a: 2.5, b: 'é\n', c: true },
      { a: null, b: null, c: null },
    ]);
  });

  test('recognises JSON Lines, with any line end and blank lines', () => {
    expect(valuesOf(readJson('\ufeff{"a":1}\r\n\r\n{"a":2}'), 'a')).toEqual([1, 2]);
  });

  test.each([
    ['9007199254740993, -1', ['int64', '9007199254740993', '-1']],
    ['18446744073709551615', ['uint64', '18446744073709551615']],
    ['1, 18446744073709551616', ['string', '1', '18446744073709551616']],
    ['1.5, "Infinity", -Infinity, NaN', ['float64', '1.5', 'inf', '-inf', null]],
    ['NaN, null', ['float64', null, null]],
    ['Infinity, -Infinity', ['float64', 'inf', '-inf']],
    ['[Infinity], [NaN]', ['list<float64>', '["Infinity"]', '[null]']],
    ['"NaN", "Infinity"', ['string', 'NaN', 'Infinity']],
    ['"1", "NaN", "2024-01-31"', ['string', '1', 'NaN', '2024-01-31']],
    ['1.50, "x", true, [1]', ['string', '1.50', 'x', 'true', '[1]']],
    ['[1, 2], null, []', ['list<int64>', '[1,2]', null, '[]']],
    ['{"k": [true]}, {"n": 1}', ['struct<k: list<boolean>, n: int64>', '{"k":[true],"n":null}', '{"k":null,"n":1}']],
  ])('the values %s are read as %j', (values, expected) => {
    const cells = values.split(/, (?![^[{]*[\]}])/);
    const frame = readJson(cells.map((cell) => `{"x": ${cell}}`).join('\n'));
    expect([...dtypesOf(frame), ...textOf(frame, 'x')]).toEqual(expected);
  });

  test('a schema says what strings spell', () => {
    const frame = readJson('[{"at": "31/01/2024", "wait": "PT1H"}]', { schema: { at: 'date', wait: 'duration' } });
    expect([...textOf(frame, 'at'), ...textOf(frame, 'wait')]).toEqual(['2024-01-31', '0 days 01:00:00']);
    expect(() => readJson('[{"n": 1}, {"n": "x"}]', { schema: { n: 'int64' } })).toThrow(
      "column 'n': cannot read 'x' at row 1 as int64",
    );
    expect(() => readJson('[{"n": 1}]', { schema: { m: 'int64' } })).toThrow("there is no column 'm'");
    expect(dtypesOf(readJson('[]', { schema: { n: 'int8' } }))).toEqual(['int8']);
  });

  test('__proto__ is an ordinary key', () => {
    const frame = readJson('[{"__proto__": {"polluted": 1}}]');
    expect([frame.columns, textOf(frame, '__proto__'), {}.polluted]).toEqual([
      ['__proto__'],
      ['{"polluted":1}'],
      undefined,
    ]);
  });

  test.each([
    ['[{"a": 1},\n {"a": }]', 'line 2, byte 8: expected a value'],
    ['[{"a": 1},]', 'expected a record'],
    ['[{"a": 1}] x', 'expected the end of the text'],
    ['[{"a": 1, "a": 2}]', "not 'a' again"],
    ['[{"a": "\\ud800"}]', 'whole characters'],
    ['[{"a": "x', 'cut short'],
    ['{"schema": {"fields": []}, "data": []}', 'Use readTableJson'],
  ])('%s is refused: %s', (text, message) => {
    expect(() => readJson(text)).toThrow(ParseError);
    expect(() => readJson(text)).toThrow(message);
  });

  test('keeps to its limits', () => {
    expect(() => readJson(`[{"a": ${'['.repeat(100_000)}`)).toThrow(LimitError);
    const deep = `[{"a": ${'['.repeat(250)}${']'.repeat(250)}}]`;
    expect(readJson(deep, { limits: { maxDepth: 250 } }).length).toBe(1);
    expect(() => readJson(deep, { limits: { maxDepth: Infinity } })).toThrow('at most 250');
    const sparse = Array.from({ length: 100 }, (_, n) => `{"k${n}": 1}`).join('\n');
    expect(() => readJson(sparse, { limits: { maxImpliedCells: 9000 } })).toThrow('maxImpliedCells');
    expect(() => readJson('[{"a": "0123456789"}]', { limits: { maxFieldBytes: 8 } })).toThrow('maxFieldBytes');
  });
});

describe('writeJson', () => {
  test('writes records or lines, with a labelled index as a key', () => {
    const frame = new DataFrame({ n: [2n ** 63n - 1n, null], x: [1, Infinity] }, { index: Index.from(['a', 'b"']) });
    expect(writeJson(frame)).toBe(
      '[{"index":"a","n":9223372036854775807,"x":1.0},{"index":"b\\"","n":null,"x":"Infinity"}]',
    );
    expect(writeJson(frame.select(['x']), { lines: true, index: false })).toBe('{"x":1.0}\n{"x":"Infinity"}\n');
  });

  test('what it writes is JSON, for every dtype', () => {
    const records = JSON.parse(writeJson(new DataFrame(FLAT)));
    expect(records.map((record) => record.string)).toEqual(FLAT.string.toArray());
    expect(records[0].integerEnds).toEqual({ left: 0, right: 1, closed: 'both' });
  });
});

test('the parser of descriptors agrees with JSON.parse', () => {
  const isExact = (text) => !/\d{16}/.test(text);
  fc.assert(fc.property(fc.json().filter(isExact), (text) => isDeepStrictEqual(parseJson(text), JSON.parse(text))));
});
