import { DataFrame, LimitError, OptionError, ParseError, readCsv } from 'spanframe';
import { describe, expect, test } from 'vitest';
import { dtypesOf, encode, expectSameFrame, textOf, valuesOf } from '../fixtures.ts';

const CLEAN =
  'name,joined,amount,active\nZoë O’Neil,2024-01-31,1234.5,true\n"Lee, A",2024-02-01,-0.25,false\nBo,,7,true\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The dtype and the printed values of a column with these cells. Long input takes the fast path, so it is tried too. */
function column(cells, options) {
  const read = (padding) => readCsv(`x,pad\n${cells.map((cell) => `${cell},${padding}\n`).join('')}`, options);
  const [short, long] = [read('p'), read('p'.repeat(200))].map((frame) => [dtypesOf(frame)[0], ...textOf(frame, 'x')]);
  expect(long).toEqual(short);
  return short;
}

describe('a file as people save it gives the same frame', () => {
  test('the clean file', () => {
    expect(dtypesOf(readCsv(CLEAN))).toEqual(['string', 'date', 'float64', 'boolean']);
    expect(readCsv(CLEAN).toRecords()[1]).toEqual({
      name: 'Lee, A',
      joined: '2024-02-01',
      amount: -0.25,
      active: false,
    });
  });

  const delimited = (mark) => CLEAN.replace(/,(?! )/g, mark);
  test.each([
    ['a byte-order mark', encode(`\ufeff${CLEAN}`)],
    ['a byte-order mark in a string', `\ufeff${CLEAN}`],
    ['UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['big-endian UTF-16 without a mark', utf16(CLEAN).swap16()],
    ['UTF-32', new Uint8Array(Uint32Array.from(`\ufeff${CLEAN}`, (character) => character.codePointAt(0)).buffer)],
    ['Windows-1252', Buffer.from(CLEAN.replace('’', '\x92'), 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line end', CLEAN.trimEnd()],
    ['the end-of-file mark of DOS', `${CLEAN}\x1a`],
    ['tabs', delimited('\t')],
    ['bars', delimited('|')],
    ['semicolons and decimal commas', delimited(';').replace('1234.5', '1.234,5').replace('0.25', '0,25')],
    ["Excel's sep line", `sep=~\n${delimited('~')}`],
    ['grouped digits', CLEAN.replace('1234.5', '"1,234.5"')],
    ['an accounting negative', CLEAN.replace('-0.25', '(0.25)')],
    ['blank rows', `\n${CLEAN.replaceAll('\n', '\n\n,,,\n  \n')}`],
    ['a title', `Members, March\nExported today\n\n${CLEAN}`],
    ['a title padded with delimiters', `Members,,,\n${CLEAN}`],
    ['padded cells', delimited(' ,\u00a0 ')],
    ['empty columns at the right', CLEAN.replaceAll('\n', ',,\n')],
    [
      'quotes around everything',
      '"name","joined","amount","active"\n"Zoë O’Neil","2024-01-31","1234.5","true"\n"Lee, A","2024-02-01","-0.25","false"\n"Bo","","7","true"\n',
    ],
    ['day-first dates', CLEAN.replace('2024-01-31', '31/01/2024').replace('2024-02-01', '1/2/2024')],
    ['month-first dates', CLEAN.replace('2024-01-31', '1/31/24').replace('2024-02-01', '2/1/24')],
    ['dates with points', CLEAN.replace('2024-01-31', '31.01.2024').replace('2024-02-01', '01.02.2024')],
    ['month names', CLEAN.replace('2024-01-31', '31-Jan-2024').replace('2024-02-01', '"February 1, 2024"')],
    ['yes and no', CLEAN.replaceAll('true', 'Yes').replace('false', 'NO')],
    ['a word for missing', CLEAN.replace('Bo,', 'Bo,N/A')],
  ])('%s', (_, content) => {
    expectSameFrame(readCsv(content), readCsv(CLEAN));
  });
});

describe('inference', () => {
  test.each([
    [
      ['1', '', '-3', 'NA'],
      ['int64', '1', null, '-3', null],
    ],
    [
      ['1', '2.5', '1e3', '-inf'],
      ['float64', '1.0', '2.5', '1000.0', '-inf'],
    ],
    [
      ['-9223372036854775808', '9007199254740993'],
      ['int64', '-9223372036854775808', '9007199254740993'],
    ],
    [
      ['1', '18446744073709551615'],
      ['uint64', '1', '18446744073709551615'],
    ],
    [
      ['', ''],
      ['float64', null, null],
    ],
    [
      ['2024-01-31', '2024-01-31 13:05'],
      ['datetime64[us]', '2024-01-31 00:00:00', '2024-01-31 13:05:00'],
    ],
    [['1/31/2024 1:05 PM'], ['datetime64[us]', '2024-01-31 13:05:00']],
    [
      ['2024-01-31T00:00:00+01:00', '2024-07-31T00:00:00+02:00'],
      ['datetime64[us, UTC]', '2024-01-30 23:00:00+00:00', '2024-07-30 22:00:00+00:00'],
    ],
    [
      ['1 days 02:00:00', '-PT1S'],
      ['timedelta64[us]', '1 days 02:00:00', '-1 days +23:59:59'],
    ],
    [['13:05:00'], ['time[us]', '13:05:00']],
    [
      ['"(0, 1.5]"', ''],
      ['interval[float64, right]', '(0.0, 1.5]', null],
    ],
  ])('%j is read as %j', (cells, expected) => {
    expect(column(cells)).toEqual(expected);
  });

  test.each([
    ['leading zeros', ['1', '007']],
    ['a telephone number', ['+15550100123']],
    ['an integer past 64 bits', ['1', '18446744073709551616']],
    ['integers that no one dtype holds', ['-1', '18446744073709551615']],
    ['a long integer among floats', ['9007199254740993', '0.5']],
    ['a number past the doubles', ['1e999']],
    ['a late word', ['1.50', '2', 'NA', 'three']],
    ['country codes', ['NA', 'NO']],
    ['versions', ['1.2.24', '1.3.25']],
    ['addresses', ['192.168.100.200']],
    ['a day that does not exist', ['2024-01-31', '2024-02-30']],
    ['times with and without a zone', ['2024-01-31T00:00:00Z', '2024-01-31T00:00:00']],
    ['an interval that runs backwards', ['(2; 1]']],
  ])('%s keeps a column as it was written', (_, cells) => {
    expect(column(cells)).toEqual(['string', ...cells]);
  });

  test('a word after thousands of numbers keeps them all as written', () => {
    const cells = [...Array.from({ length: 5000 }, (_, n) => `${n}.10`), 'x'];
    expect(column(cells)).toEqual(['string', ...cells]);
  });

  test('an empty cell is missing, and an empty cell in quotes is empty text', () => {
    expect(column(['a', '', '""', '" b "'])).toEqual(['string', 'a', null, '', ' b ']);
  });

  test('a lone column may have decimal commas', () => {
    expect(valuesOf(readCsv('price\n1,5\n2,25\n'), 'price')).toEqual([1.5, 2.25]);
  });
});

describe('an ambiguous reading names the option that settles it', () => {
  test.each([
    ['a\n01/02/2024\n', /column 'a'.*dayfirst/, { dayfirst: true }, '2024-02-01'],
    ['a,b\n"1,234",x\n', /1234 or 1.234.*decimal/, { decimal: '.' }, '1234'],
    ['a;b\n1.234;x\n', /1.234 or 1234.*decimal/, { decimal: ',' }, '1234'],
    ['a;b,c\n1;2,3\n', /delimiter/, { delimiter: ';' }, '1'],
    [
      Buffer.from('a\n\xcc\xee\xf1\xea\xe2\xe0\n', 'latin1'),
      /byte 2 .*encoding/,
      { encoding: 'windows-1251' },
      'Москва',
    ],
  ])('%j', (content, message, options, value) => {
    expect(() => readCsv(content)).toThrow(message);
    expect(textOf(readCsv(content, options), 'a')).toEqual([value]);
  });

  test('another column can settle it', () => {
    expect(valuesOf(readCsv('a;b\n1.234;0,5\n'), 'a')).toEqual([1234]);
    expect(valuesOf(readCsv('a,b\n31/01/2024,01/02/2024\n'), 'b')).toEqual(['2024-02-01']);
  });
});

describe('options', () => {
  test.each([
    [['007', '5.0'], { dtype: { x: 'int8' } }, ['int8', '7', '5']],
    [['1', '0'], { dtype: { x: 'boolean' } }, ['boolean', 'true', 'false']],
    [['1', 'NA'], { dtype: 'string' }, ['string', '1', 'NA']],
    [['90min', '1.5h'], { schema: { x: 'timedelta64[s]' } }, ['timedelta64[s]', '0 days 01:30:00', '0 days 01:30:00']],
    [['"[1, 2]"'], { dtype: { x: 'interval' } }, ['interval[int64, both]', '[1, 2]']],
    [['2024Q1'], { dtype: { x: 'period[Q]' } }, ['period[Q-DEC]', '2024Q1']],
    [['b', 'a'], { dtype: { x: 'category' } }, ['category', 'b', 'a']],
    [['-999', '4'], { naValues: ['-999'] }, ['int64', null, '4']],
    [['NA', 'x'], { naValues: ['NA'] }, ['string', null, 'x']],
    [['ja', 'nein'], { trueValues: ['ja'], falseValues: ['nein'] }, ['boolean', 'true', 'false']],
    [['1 234'], { thousands: ' ' }, ['int64', '1234']],
    [['20240131'], { dateFormat: '%Y%m%d', dtype: { x: 'date' } }, ['date', '2024-01-31']],
    [[' a '], { trim: false }, ['string', ' a ']],
    [['a\\,b'], { escape: '\\' }, ['string', 'a,b']],
    [['"a'], { quote: null }, ['string', '"a']],
    [['1', '# note', '2', '3'], { comment: '#', nrows: 2 }, ['int64', '1', '2']],
  ])('%j with %j', (cells, options, expected) => {
    expect(
      column(cells, options).map((text) => text?.replace('True', 'true').replace('False', 'false') ?? null),
    ).toEqual(expected);
  });

  test.each([
    ['300', 'int8'],
    ['1.5', 'int64'],
    ['maybe', 'boolean'],
    ['2024-01-31 00:00:00.5', 'datetime64[s]'],
  ])('%s is not read as %s', (cell, dtype) => {
    expect(() => readCsv(`x,y\n,a\n${cell},b\n`, { dtype: { x: dtype } })).toThrow(
      new RegExp(`readCsv: column 'x': cannot read '?${cell}'? at row 1`),
    );
  });

  test('names, header, columns and indexCol', () => {
    expect(readCsv('1,2\n', { header: false }).toRecords()).toEqual([{ 0: 1, 1: 2 }]);
    expect(readCsv('1,2\n', { names: ['a', 'b'] }).toRecords()).toEqual([{ a: 1, b: 2 }]);
    expect(readCsv('x,y\n1,2\n', { names: ['a', 'b'], header: true }).toRecords()).toEqual([{ a: 1, b: 2 }]);
    expect(readCsv('skip,me\na,b\n1,2\n', { skipRows: 1 }).columns).toEqual(['a', 'b']);
    expectSameFrame(
      readCsv(',a,b,c\nr,1,2,3\n', { indexCol: 0, columns: ['c', 'a'] }),
      new DataFrame({ c: [3], a: [1] }, { index: ['r'] }),
    );
  });

  test('every name is an ordinary one, and repeats are numbered', () => {
    expect(readCsv('__proto__,a,a,,10\n1,2,3,4,5\n').columns).toEqual(['__proto__', 'a', 'a.1', 'Unnamed: 3', '10']);
  });

  test('blank and short rows can be kept', () => {
    expect(readCsv('a,b\n1,2\n\n3\n', { skipBlankRows: false, shortRows: 'fill' }).toRecords()).toEqual([
      { a: 1, b: 2 },
      { a: null, b: null },
      { a: 3, b: null },
    ]);
  });

  test.each([
    { sep: ';' },
    { delimiter: '::' },
    { decimal: ';' },
    { nrows: -1 },
    { encoding: 'klingon' },
    { naValues: 'NA' },
  ])('%j is refused', (options) => {
    expect(() => readCsv('a\n1\n', options)).toThrow(OptionError);
  });
});

describe('bad input', () => {
  test.each([
    ['', 'the file is empty'],
    ['data/sales.csv', 'looks like a path'],
    ['a,b\n1,2\n3\n', 'line 3 has 1 cell, but the header has 2'],
    ['a,b\n"x\ny",2\n3,4,5\n', 'line 4 has 3 cells, but the header has 2'],
    ['a,b\n1,2,3\n4,5,6\n', 'line 2 has 3 cells'],
    ['a,b\n1,2\n3,"x\n', 'line 3: a quote opens and never closes'],
    ['a,b\n1,2\n3,"x"y\n', 'line 3: text follows a closing quote'],
    [Uint8Array.of(...encode('a\nZo'), 0xeb, ...encode(' Müller\n')), 'byte 4 is not UTF-8'],
    [encode('PK\x03\x04'), 'Excel workbook'],
  ])('%j: %s', (content, message) => {
    expect(() => readCsv(content)).toThrow(ParseError);
    expect(() => readCsv(content)).toThrow(message);
  });

  test('a row of a million cells is refused, and a cell of millions of digit groups is text', () => {
    expect(() => readCsv(`a${','.repeat(1e6)}`)).toThrow('maxColumns');
    expect(dtypesOf(readCsv(`a;b\n1${'.000'.repeat(5e6)}x;1\n`))).toEqual(['string', 'int64']);
  });

  test('a cell over the limit is refused, and the limit can be moved', () => {
    const text = `a\n${'x'.repeat(1000)}\n`;
    expect(() => readCsv(text, { limits: { maxFieldBytes: 999 } })).toThrow(LimitError);
    expect(readCsv(text, { limits: { maxFieldBytes: 1000 } }).length).toBe(1);
  });
});
