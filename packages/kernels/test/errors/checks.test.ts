import {
  checkChoice,
  checkOptions,
  checkResultRows,
  LimitError,
  OptionError,
  SpanframeError,
  showValue,
} from '@spanframe/kernels';
import { expect, test } from 'vitest';

test('an error has a class under SpanframeError, a stable code and its name', () => {
  const error = new OptionError('why');
  expect([error instanceof SpanframeError, error.code, String(error)]).toEqual([true, 'OPTION', 'OptionError: why']);
});

test('an unknown option is refused, with the nearest known one', () => {
  expect(() => checkOptions('sum', { skipNA: false }, ['skipna'])).toThrow(
    "sum: unknown option 'skipNA'. Did you mean 'skipna'?",
  );
  expect(() => checkOptions('sum', 1, ['skipna'])).toThrow(/expected an options object/);
  expect(() => checkChoice('join', 'how', 'up', ['left', 'right'])).toThrow("join: how is 'up'; use 'left', 'right'.");
});

test('a result that is too large is refused with its size', () => {
  expect(() => checkResultRows('merge', 10n ** 12n)).toThrow(LimitError);
  expect(() => checkResultRows('merge', 1e12)).toThrow(/1000000000000 rows/);
});

test('a value in a message is one short line', () => {
  expect(showValue('a\nb')).toBe("'a\\nb'");
  expect(showValue('x'.repeat(1e6)).length).toBeLessThan(100);
  expect([showValue(Object.create(null)), showValue([1, 'a'])]).toEqual(['an object', "[1, 'a']"]);
});
