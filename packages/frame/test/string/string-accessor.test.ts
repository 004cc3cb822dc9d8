import { Index, Series } from '@spanframe/frame';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const words = new Series([' Émile zola ', null, 'a-b-c']);

test.each([
  ['len', (s) => s.len(), [12, null, 5]],
  ['upper', (s) => s.upper(), [' ÉMILE ZOLA ', null, 'A-B-C']],
  ['title', (s) => s.title(), [' Émile Zola ', null, 'A-B-C']],
  ['swapcase', (s) => s.swapcase(), [' éMILE ZOLA ', null, 'A-B-C']],
  ['strip', (s) => s.strip(' Éac'), ['mile zol', null, '-b-']],
  ['get', (s) => s.get(6), [' ', null, null]],
  ['removeprefix', (s) => s.removeprefix('a-'), [' Émile zola ', null, 'b-c']],
  ['pad', (s) => s.pad(7, { side: 'both', fillchar: '*' }), [' Émile zola ', null, '*a-b-c*']],
  ['contains', (s) => s.contains('émile', { case: false, na: false }), [true, false, false]],
  ['contains a RegExp', (s) => s.contains(/^a/g), [false, null, true]],
  ['contains plain text', (s) => s.contains('.', { regex: false }), [false, null, false]],
  ['fullmatch', (s) => s.fullmatch('a|a-.-c'), [false, null, true]],
  ['startswith', (s) => s.startswith(['x', ' É']), [true, null, false]],
  ['rfind', (s) => s.rfind('l'), [9, null, -1]],
  ['count', (s) => s.count('[a-c]'), [1, null, 3]],
  ['islower', (s) => s.islower(), [false, null, true]],
  ['replace plain text', (s) => s.replace('-', '$&'), [' Émile zola ', null, 'a$&b$&c']],
  ['replace the first matches', (s) => s.replace(/(\w)-/, '$1$1', { n: 1 }), [' Émile zola ', null, 'aab-c']],
  ['split at white space', (s) => s.split(), [['Émile', 'zola'], null, ['a-b-c']]],
  ['rsplit', (s) => s.rsplit('-', { n: 1 }).str.get(0), [' Émile zola ', null, 'a-b']],
  ['split into columns', (s) => s.split('-', { expand: true }).col('2'), [null, null, 'c']],
  ['extract', (s) => s.extract('[(]?(?<first>.)-(.)').col('first'), [null, null, 'a']],
  ['cat', (s) => s.cat(['1', '2', '3'], { sep: '|', naRep: '?' }), [' Émile zola |1', '?|2', 'a-b-c|3']],
])('%s', (_, method, expected) => {
  expect(method(words.str).toArray()).toEqual(expected);
});

test('work on bytes agrees with work on characters', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'B', ' ', 'é', '€', '😀') });
  const position = fc.integer({ min: -6, max: 6 });
  fc.assert(
    fc.property(text, text, position, position, (value, other, start, stop) => {
      const { str } = new Series([other, value, other]).iloc([1]);
      const [characters, needle] = [[...value], [...other].slice(0, 2).join('')];
      const found = value.indexOf(needle);
      expect(
        [
          str.len(),
          str.slice(start, stop),
          str.get(start),
          str.strip(),
          str.lower(),
          str.endswith(needle),
          str.find(needle),
        ].map((s) => s.iloc(0)),
      ).toEqual([
        characters.length,
        characters.slice(start, stop).join(''),
        characters.at(start) ?? null,
        value.trim(),
        value.toLowerCase(),
        value.endsWith(needle),
        found < 0 ? -1 : [...value.slice(0, found)].length,
      ]);
    }),
  );
});

test('categories of text have the methods too, and other dtypes are refused', () => {
  expect(new Series(['a'], { dtype: 'category' }).str.upper().toArray()).toEqual(['A']);
  expect(() => new Series([1]).str).toThrow('str: expected text, not int64.');
});

test('a bad pattern is a clear error, and Python’s anchors keep their meaning', () => {
  expect(() => words.str.contains('(')).toThrow(/contains: Invalid regular expression/);
  expect(words.str.contains('\\Aa.*c\\Z').toArray()).toEqual([false, null, true]);
});

test('on an index, edits give an index and tests give a mask', () => {
  const index = Index.from(['ab', 'c'], { name: 'n' });
  expect(String(index.str.upper())).toBe("Index(['AB', 'C'], dtype='string', name='n')");
  expect(index.iloc(index.str.startswith('a')).toArray()).toEqual(['ab']);
});
