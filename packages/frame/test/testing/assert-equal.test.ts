import {
  assertFrameEqual,
  assertIndexEqual,
  assertSeriesEqual,
  DataFrame,
  Index,
  RangeIndex,
  Series,
} from '@spanframe/frame';
import { expect, test } from 'vitest';

const series = (values, options) => new Series(values, { index: ['a', 'b'], ...options });

test('the message shows the first difference', () => {
  expect(() => assertSeriesEqual(series([1, 2]), series([1, null]))).toThrow(
    'The Series differs at row 1 (label b): found 2, expected <NA>.',
  );
  expect(() => assertIndexEqual(Index.from([0, 2]), new RangeIndex(2))).toThrow(
    'The index differs at row 1: found 2, expected 1.',
  );
  expect(() => assertFrameEqual(new DataFrame({ x: ['p'] }), new DataFrame({ x: ['q'] }))).toThrow(
    "Column 'x' differs at row 0",
  );
  expect(() => assertFrameEqual(new DataFrame({ x: [1] }), new DataFrame({ y: [1] }))).toThrow(
    "The name of column 0 is 'x', expected 'y'.",
  );
});

test.each([
  [series([1, 2], { dtype: 'int8' }), series([1, 2]), /dtype is int8, expected int64/, { checkDtype: false }],
  [series([1, 2], { name: 'n' }), series([1, 2]), /name is 'n'/, { checkNames: false }],
  [series([1, 2.5]), series([1, 2.501]), /found 2.5/, { rtol: 0.01 }],
])('an option relaxes one check', (actual, expected, message, options) => {
  expect(() => assertSeriesEqual(actual, expected)).toThrow(message);
  expect(() => assertSeriesEqual(actual, expected, options)).not.toThrow();
});

test('floats are close enough unless checkExact is set', () => {
  const [actual, expected] = [series([0.1 + 0.2, Infinity]), series([0.3, Infinity])];
  expect(() => assertSeriesEqual(actual, expected)).not.toThrow();
  expect(() => assertSeriesEqual(actual, expected, { checkExact: true })).toThrow(/0.30000000000000004/);
});
