import { ParseError } from '@spanframe/kernels';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wholeMatcher } from '../../src/pattern/whole-matcher.ts';

test.each([
  ['\\d{3}-\\d{4}', '555-0100', '555-01000'],
  ['^[A-Z]{2}$', 'FR', 'FRA'],
  ['\\w+', 'café_1', 'a b'],
  ['\\d+', '٣٤', '3.4'],
  ['\\i\\c*', 'é-1', '1a'],
  ['[\\I\\d]+', '-1', 'a'],
  ['[a-z-[aeiou]]+', 'xyz', 'xaz'],
  ['[^a-z-[0-9]]', 'A', '5'],
  ['[\\w.-]+@\\S+', 'a.b-c@d', '@d'],
  ['[]a]+', 'a]', '['],
  ['\\p{Lu}\\P{Lu}*', 'Émile', 'ÉM'],
  ['\\p{Script=Greek}+', 'αβ', 'ab'],
  ['(?i)[a-c]s', 'BS', 'Bß'],
  ['(?i)[^a]', 'b', 'A'],
  ['a.b', 'a😀b', 'a\nb'],
  ['(?s)a.b', 'a\nb', 'ab'],
  ['[😀-😎]{2}', '😀😎', '😀'],
  ['(?P<year>\\d{4})(?:-\\d\\d)??', '2024-01', '2024-1'],
  ['\\x41\\u00e9\\t\\.', 'Aé\t.', 'Aé\tx'],
  ['a{,2}', 'aa', 'aaa'],
  ['{a}|x{', 'x{', 'a'],
  ['', '', ' '],
])('%s matches %j and not %j', (pattern, good, bad) => {
  expect([good, bad].map(wholeMatcher(pattern))).toEqual([true, false]);
});

test.each([
  ['(a)\\1', 'back-references'],
  ['a(?=b)', 'look-around'],
  ['(?<!a)b', 'look-around'],
  ['a(?i)b', 'flags'],
  ['(a', 'never closed'],
  ['a)', 'closes no group'],
  ['[a', 'stops short'],
  ['a\\', 'stops short'],
  ['*a', 'nothing to repeat'],
  ['a++', 'nothing to repeat'],
  ['a{3,2}', 'counts backwards'],
  ['[z-a]', 'out of order'],
  ['[a-\\d]', 'out of order'],
  ['[a-z-[x]y]', 'must come last'],
  ['[[:alpha:]]', 'POSIX'],
  ['\\q', '\\q is not known'],
  ['\\p{IsBasicLatin}', 'is not known'],
  ['((a{100}){100}){100}', 'over 10000 steps'],
  ['(){99999999999}', 'over 10000 steps'],
  ['(a{0}){99999999999}', 'over 10000 steps'],
  ['('.repeat(50_000), 'nested'],
  ['[a-'.repeat(50_000), 'nested'],
])('a pattern is refused with its fault (%#)', (pattern, why) => {
  expect(() => wholeMatcher(pattern)).toThrow(ParseError);
  expect(() => wholeMatcher(pattern)).toThrow(why);
});

test('any pattern gives what RegExp gives', () => {
  const { choice } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', ' ', '.', '[ab]', '[^a]', '[0-9b]', '\\d', '\\W'),
      tie('choice').map((inner) => `(${inner})`),
    ),
    piece: fc.oneof(
      {
        weight: 9,
        arbitrary: fc.tuple(tie('atom'), fc.constantFrom('', '', '?', '*', '+', '*?', '{2}', '{0,2}', '{1,}')),
      },
      { weight: 1, arbitrary: fc.tuple(fc.constantFrom('^', '$', '\\b', '\\B')) },
    ),
    choice: fc
      .array(fc.array(tie('piece'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((choices) => choices.map((pieces) => pieces.flat().join('')).join('|')),
  }));
  const texts = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '1', ' '), maxLength: 5 }), { minLength: 20 });
  fc.assert(
    fc.property(choice, texts, (pattern, samples) => {
      const expression = new RegExp(`^(?:${pattern})$`, 'u');
      expect(samples.map(wholeMatcher(pattern))).toEqual(samples.map((text) => expression.test(text)));
    }),
    { numRuns: 500 },
  );
});

test('a pattern with more states than are remembered still gives the right answer', () => {
  const matches = wholeMatcher('[01]*1[01]{20}');
  const noise = Array.from({ length: 3000 }, (_, row) => ((row * 2_654_435_761) >>> 0).toString(2).slice(-16)).join('');
  expect(['1', '0'].map((bit) => matches(`${noise}${bit}${'0'.repeat(20)}`))).toEqual([true, false]);
});
