import fc from 'fast-check';
import {
  DataFrame,
  LimitError,
  LookupError,
  ParseError,
  Series,
  SpanframeError,
  toDatetime,
  toTimedelta,
} from 'spanframe';
import { describe, expect, test } from 'vitest';

const flights = new DataFrame({
  origin: ['SFO', 'JFK', "O'Hare", null],
  delay: [20, 5, null, 40],
  'air time': toTimedelta(['1h', '2h', '3h', '4h']),
  day: toDatetime(['2024-01-01', '2024-01-02', '2024-01-03', '2024-01-04']),
});
const rows = (expression, parameters) => flights.query(expression, parameters).index.toArray();

describe('query', () => {
  test.each([
    ["delay > @limit and origin == 'SFO'", [0]],
    ['delay > 10 & delay < 30 | origin == "JFK"', [0, 1]],
    ['5 < delay <= 20', [0]],
    ["origin in ['SFO', 'JFK']", [0, 1]],
    ['origin not in @hubs', [1, 2, 3]],
    ["origin == ['JFK']", [1]],
    ["origin == 'O\\'Hare'", [2]],
    ["`air time` >= '3h' and day < '2024-01-04'", [2]],
    ['delay.isna() or abs(delay - 6) <= 1', [1, 2]],
    ['delay.between(5, 20) and index > 0', [1]],
  ])('%s', (expression, expected) => {
    expect(rows(expression, { limit: 15, hubs: ['SFO'] })).toEqual(expected);
  });

  test('a missing value is neither true nor false, unless the other side decides', () => {
    expect([rows('delay > 10'), rows('not delay > 10')]).toEqual([[0, 3], [1]]);
    expect(flights.eval("delay > 10 or origin != 'JFK'").toArray()).toEqual([true, false, true, true]);
  });

  test('a parameter is only ever a value, and a Series lines up with the rows', () => {
    expect(rows('origin == @name', { name: "x' or True or '" })).toEqual([]);
    expect(rows('delay > @floor', { floor: new Series([0, 99], { index: [3, 0] }) })).toEqual([3]);
  });

  test.each(['constructor', '@constructor', '@__proto__', 'globalThis', 'toString(delay)', 'delay.constructor()'])(
    '%s reaches nothing',
    (expression) => {
      expect(() => flights.eval(expression)).toThrow(/no (column|parameter|function)/i);
    },
  );

  test('an error points at its place', () => {
    expect(() => rows('delay > > 1')).toThrow("expected a value, not '>'. At position 8:\n  delay > > 1\n          ^");
    expect(() => rows('delay = 1')).toThrow(/'==' to compare/);
    expect(() => rows("origin == 'SFO")).toThrow(ParseError);
    expect(() => rows('1 < dealy')).toThrow(LookupError);
    expect(() => rows('1 < dealy')).toThrow(/Did you mean 'delay'\? At position 4/);
    expect(() => rows('delay - origin > 1')).toThrow(/At position 6/);
    expect(() => rows('delay')).toThrow(/must be boolean/);
  });

  test('nesting is bounded, while a long flat expression is fine', () => {
    for (const opening of ['(', '[', '-', 'not ', 'abs(', '2 ** '])
      expect(() => rows(opening.repeat(5000))).toThrow(LimitError);
    expect(() => rows(`delay${'.abs()'.repeat(5000)}`)).toThrow(LimitError);
    expect(rows(Array.from({ length: 2000 }, (_, n) => `delay == ${n}`).join(' or '))).toEqual([0, 1, 3]);
  });

  test('any text either works or throws an error of ours', () => {
    const pieces =
      'delay origin day 1 2.5 "a" None True @x ( ) [ ] , . + - * / ** == < = and not in ~ abs isin round ` ;'.split(
        ' ',
      );
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 6 }), (words) => {
        try {
          expect(flights.eval(words.join(' '), { x: [1] })).toHaveLength(4);
        } catch (error) {
          expect(error).toBeInstanceOf(SpanframeError);
        }
      }),
      { numRuns: 2000 },
    );
  });
});

describe('eval', () => {
  test.each([
    ['1 + 2 * 3', 7],
    ['-2 ** 2', -4],
    ['2 ** 3 ** 2', 512],
    ['10 - 4 - 3', 3],
    ['-7 // 2 + 7 % 4', -1],
    ['9007199254740993 - 9007199254740992', 1],
    ['100 / delay', 5],
  ])('%s is %d', (expression, value) => {
    expect(flights.eval(expression).iloc(0)).toBe(value);
  });

  test('assignments give a frame, and each sees those before it', () => {
    const result = flights.eval('twice = delay * 2\n`and one` = twice + @n', { n: 1 });
    expect(result.col('and one').toArray()).toEqual([41, 11, null, 81]);
  });
});
