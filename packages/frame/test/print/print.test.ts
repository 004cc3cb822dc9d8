import { inspect } from 'node:util';
import { DataFrame, Index, RangeIndex, Series, setDisplayOptions } from '@spanframe/frame';
import { expect, test } from 'vitest';

const lines = (...text) => text.join('\n');
const series = new Series([1, null, 3], { index: ['a', 'b', 'c'], name: 'x' });

test('a Series prints as in pandas, through inspect too', () => {
  expect(inspect(series)).toBe(lines('a       1', 'b    <NA>', 'c       3', 'Name: x, dtype: int64'));
  expect(String(new Series([], { dtype: 'string' }))).toBe('Series([], dtype: string)');
});

test('a frame prints as in pandas', () => {
  const frame = new DataFrame({ a: series, f: [1.5, 2, null] }, { index: series.index }).renameAxis('k');
  expect(String(frame)).toBe(lines('      a     f', 'k', 'a     1   1.5', 'b  <NA>   2.0', 'c     3  <NA>'));
});

test('an index prints its class, dtype and name', () => {
  expect(String(Index.from(['a', null], { name: 'n' }))).toBe("Index(['a', <NA>], dtype='string', name='n')");
});

test('a long frame shows its ends without reading the rest', () => {
  const frame = new DataFrame({}, { index: new RangeIndex(2e9) });
  expect(String(frame)).toContain('1999999999]');
  expect(new DataFrame({ a: new Int8Array(100) }).toString({ rows: 2 })).toBe(
    lines('     a', '0    0', '..  ..', '99   0', '', '[100 rows x 1 columns]'),
  );
});

test('a wide frame leaves out its middle columns', () => {
  const frame = new DataFrame(Object.fromEntries([...'abcdefgh'].map((name) => [name, [100]])));
  expect(frame.toString({ width: 22 })).toBe(
    lines('     a    b  ...    h', '0  100  100  ...  100', '', '[1 rows x 8 columns]'),
  );
});

test('precision is set for one call or for all', () => {
  const third = new Series([1 / 3]);
  expect(third.toString({ precision: 2 })).toContain(' 0.33\n');
  const previous = setDisplayOptions({ precision: 1 });
  expect(String(third)).toContain(' 0.3\n');
  setDisplayOptions(previous);
  expect(String(third)).toContain(' 0.333333\n');
});

test('text cannot break a line or steer the terminal', () => {
  expect(String(new Series(['a\n\x1b[2J']))).toBe(lines('0    a\\n\\x1b[2J', 'dtype: string'));
});
