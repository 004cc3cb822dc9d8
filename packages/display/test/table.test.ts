import { inspect } from 'node:util';
import { display, toHtml, toMarkdown } from '@spanframe/display';
import { DataFrame, Series, toTimedelta } from '@spanframe/frame';
import { expect, test } from 'vitest';

const frame = new DataFrame(
  { name: ['ann', 'bob', null], share: [0.125, 0.5, 1], wait: toTimedelta(['26h 3min', '5min', null]).values },
  { index: ['x', 'y', 'z'] },
);

test('a Markdown table has formats, hidden columns and highlights', () => {
  const options = {
    hide: ['name'],
    formats: { share: { style: 'percent' }, wait: '%H:%M' },
    highlight: { share: 'max', wait: 'min' },
  };
  expect(toMarkdown(frame, options).split('\n')).toEqual([
    '|     |    share |      wait |',
    '| --- | -------: | --------: |',
    '| x   |      13% |     26:03 |',
    '| y   |      50% | **00:05** |',
    '| z   | **100%** |       NaT |',
  ]);
});

test('an HTML table has a colour scale with readable text, and marks', () => {
  const html = toHtml(frame, {
    colorScale: { share: ['#ffffff', '#000000'] },
    highlight: { name: (name) => name === 'bob' },
    formats: { wait: 'short' },
  });
  for (const part of [
    'background:#ffffff;color:#000000">0.125<',
    'background:#000000;color:#ffffff">1.0<',
    '<mark>bob</mark>',
    '>1d 2h 3m<',
  ]) {
    expect(html).toContain(part);
  }
});

test('users’ text is never markup, wherever it stands', () => {
  const evil = '<b>"x"</b> | [a](http://b) *c*\nd';
  const hostile = new DataFrame({ [evil]: [evil], n: [1] }, { index: [evil] }).renameAxis(evil);
  const options = { caption: evil, formats: { n: () => evil } };
  expect(toHtml(hostile, options)).not.toMatch(/<b>|"x"/);
  const markdown = toMarkdown(hostile, options);
  expect(markdown.split('\n')).toHaveLength(5);
  expect(markdown.replace(/\\./g, '').replace(/^\*\*(.*)\*\*/, '$1')).not.toMatch(/[<[*]|:\/\//);
  expect(() => toHtml(frame, { colorScale: { share: ['#000000', 'red" onload="x'] } })).toThrow(/#rrggbb/);
});

test('a long table shows its ends', () => {
  expect(toMarkdown(new Series([1, 2, 3, 4], { name: 'n' }), { rows: 2, index: false })).toBe(
    '|   n |\n| --: |\n|   1 |\n|   … |\n|   4 |',
  );
});

test('a wrong column or format is named', () => {
  expect(() => toHtml(frame, { hide: ['nme'] })).toThrow(/Did you mean 'name'/);
  expect(() => toHtml(frame, { formats: { name: '%H' } })).toThrow(
    "The format '%H' does not suit 'ann' in column 'name'.",
  );
});

test('display gives notebooks both HTML and text', () => {
  const shown = display(frame);
  const bundle = { 'text/html': toHtml(frame), 'text/plain': String(frame) };
  expect([shown[Symbol.for('Jupyter.display')](), shown._toMime(), inspect(shown)]).toEqual([
    bundle,
    bundle,
    String(frame),
  ]);
});
