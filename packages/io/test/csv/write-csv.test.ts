import { DataFrame, Index, OptionError, readCsv, writeCsv } from 'spanframe';
import { expect, test } from 'vitest';
import { expectSameFrame, valuesOf } from '../fixtures.ts';

test('quotes only what needs it, and keeps floats looking like floats', () => {
  const frame = new DataFrame({
    text: ['plain', 'a,b', 'say "hi"', ' x', '', null],
    x: [1, 0.1 + 0.2, 1e21, -Infinity, 3, null],
  });
  expect(writeCsv(frame)).toBe(
    'text,x\nplain,1.0\n"a,b",0.30000000000000004\n"say ""hi""",1e+21\n" x",-inf\n"",3.0\n"",\n',
  );
});

test('writes the index unless it only numbers the rows', () => {
  const frame = new DataFrame({ n: [1] }, { index: Index.from(['a'], { name: 'key' }) });
  expect([writeCsv(frame), writeCsv(frame, { index: false })]).toEqual(['key,n\na,1\n', 'n\n1\n']);
  expect([writeCsv(new DataFrame({ n: [1] })), writeCsv(new DataFrame({ n: [1] }), { index: true })]).toEqual([
    'n\n1\n',
    ',n\n0,1\n',
  ]);
});

test('writes the dialect of a European spreadsheet', () => {
  const options = { delimiter: ';', decimal: ',', lineTerminator: '\r\n', bom: true, naRep: 'NA' };
  expect(writeCsv(new DataFrame({ a: [1.5, null], b: ['x;y', 'z'] }), options)).toBe(
    '\ufeffa;b\r\n1,5;"x;y"\r\nNA;z\r\n',
  );
  expect(() => writeCsv(new DataFrame({ a: [1.5] }), { decimal: ',' })).toThrow(OptionError);
});

test('a row of missing values is not lost as a blank one', () => {
  for (const frame of [new DataFrame({ a: [1, null] }), new DataFrame({ a: ['x', null, ''], b: [1, null, 2] })]) {
    expectSameFrame(readCsv(writeCsv(frame)), frame);
  }
});

test('text that a spreadsheet would run stays text, and is restored', () => {
  const cells = ['=1+1', '+1', '-2', '@SUM(A1)', '\t=1', ' =1', "'=1", "'plain", 'a;=1'];
  const frame = new DataFrame({ '=name': cells });
  const text = writeCsv(frame);
  expect(text.split('\n')).toEqual([
    "'=name",
    "'=1+1",
    "'+1",
    "'-2",
    "'@SUM(A1)",
    `"'\t=1"`,
    `"' =1"`,
    "''=1",
    "'plain",
    '"a;=1"',
    '',
  ]);
  expectSameFrame(readCsv(text), frame);
  expect(valuesOf(readCsv(text, { escapeFormulas: false }), "'=name")[0]).toBe("'=1+1");
  expect(writeCsv(frame.head(1), { escapeFormulas: false })).toBe('=name\n=1+1\n');
});

test('categories are guarded as text is, and negative numbers are not', () => {
  expect(writeCsv(new DataFrame({ k: ['=A1'], n: [-1] }).astype({ k: 'category' }))).toBe("k,n\n'=A1,-1\n");
  expect(valuesOf(readCsv(writeCsv(new DataFrame({ k: ['-1', '-2'] }))), 'k')).toEqual(['-1', '-2']);
});

test.each([',', ';', '\t', '|'])('a lone column with %j in every cell stays one column', (mark) => {
  const frame = new DataFrame({ tags: ['a b', 'c d', '1 2x', 'last one'].map((cell) => cell.replace(' ', mark)) });
  expectSameFrame(readCsv(writeCsv(frame)), frame);
});
