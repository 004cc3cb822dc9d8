import { checkOptions, SpanframeError, showValue, toFloat64 } from '@spanframe/kernels';
import {
  displayCells,
  firstDifference,
  isFloatDtype,
  type NumericVector,
  tryUnify,
  type Vector,
} from '@spanframe/vectors';
import { DataFrame } from '../frame/data-frame.ts';
import { Index } from '../index/base-index.ts';
import { Series } from '../series/series.ts';

/** Two objects that a test expected to be equal are not. */
export class AssertionError extends SpanframeError {
  /** Always `ASSERTION`. */
  readonly code = 'ASSERTION';
}

/** How strictly to compare. */
export interface AssertOptions {
  /** Requires equal dtypes (the default), not only equal values. */
  checkDtype?: boolean;
  /** Requires equal names of Series and indexes (the default). */
  checkNames?: boolean;
  /** Requires floats to be identical, instead of within `rtol` and `atol`. */
  checkExact?: boolean;
  /** The tolerance for floats, as a share of the expected value; 1e-5 by default. */
  rtol?: number;
  /** The absolute tolerance for floats; 1e-8 by default. */
  atol?: number;
}

const OPTIONS = ['checkDtype', 'checkNames', 'checkExact', 'rtol', 'atol'] as const;

/** Throws an {@link AssertionError} that shows the first difference between two indexes. */
export function assertIndexEqual(actual: Index, expected: Index, options?: AssertOptions): void {
  requireClass(Index, actual, expected);
  compareIndexes(actual, expected, checkOptions('assertIndexEqual', options, OPTIONS));
}

/** Throws an {@link AssertionError} that shows the first difference between two Series. */
export function assertSeriesEqual(actual: Series, expected: Series, options?: AssertOptions): void {
  const checked = checkOptions('assertSeriesEqual', options, OPTIONS);
  requireClass(Series, actual, expected);
  if (checked.checkNames !== false) requireSame('The name', actual.name, expected.name);
  compareIndexes(actual.index, expected.index, checked);
  compareVectors('The Series', actual.values, expected.values, checked, expected.index);
}

/** Throws an {@link AssertionError} that shows the first difference between two frames. */
export function assertFrameEqual(actual: DataFrame, expected: DataFrame, options?: AssertOptions): void {
  const checked = checkOptions('assertFrameEqual', options, OPTIONS);
  requireClass(DataFrame, actual, expected);
  for (let place = 0; place < Math.max(actual.columns.length, expected.columns.length); place++) {
    requireSame(`The name of column ${place}`, actual.columns[place], expected.columns[place]);
  }
  compareIndexes(actual.index, expected.index, checked);
  for (const [place, name] of expected.columns.entries()) {
    compareVectors(
      `Column ${showValue(name)}`,
      actual.vectors[place],
      expected.vectors[place],
      checked,
      expected.index,
    );
  }
}

function compareIndexes(actual: Index, expected: Index, options: AssertOptions): void {
  requireSame('The number of index levels', actual.nlevels, expected.nlevels);
  for (const [level, name] of expected.names.entries()) {
    const what = expected.nlevels > 1 ? `Level ${level} of the index` : 'The index';
    if (options.checkNames !== false) requireSame(`${what}'s name`, actual.names[level], name);
    compareVectors(what, actual.levels[level], expected.levels[level], options);
  }
}

function compareVectors(what: string, actual: Vector, expected: Vector, options: AssertOptions, labels?: Index): void {
  requireSame(`${what}'s length`, actual.length, expected.length);
  const unified =
    options.checkDtype === false || actual.dtype.equals(expected.dtype) ? tryUnify([actual, expected]) : undefined;
  if (!unified) {
    const [found, wanted] = [actual, expected].map(({ dtype }) =>
      'categories' in dtype
        ? `category of ${showValue([...(dtype.categories as Vector)])}${dtype.hasOrder ? ', ordered' : ''}`
        : dtype,
    );
    throw new AssertionError(`${what}'s dtype is ${found}, expected ${wanted}.`);
  }
  const [a, b] = unified;
  const row =
    isFloatDtype(a) && !options.checkExact
      ? firstDistant(a as NumericVector, b as NumericVector, options)
      : firstDifference(a, b);
  if (row < 0) return;
  const show = (vector: Vector) => displayCells(vector.gather(Int32Array.of(row)))[0];
  const label = labels ? ` (label ${show(labels.values)})` : '';
  throw new AssertionError(`${what} differs at row ${row}${label}: found ${show(actual)}, expected ${show(expected)}.`);
}

function firstDistant(
  actual: NumericVector,
  expected: NumericVector,
  { rtol = 1e-5, atol = 1e-8 }: AssertOptions,
): number {
  const wanted = toFloat64(expected.data);
  return toFloat64(actual.data).findIndex((value, row) => {
    if (!actual.isValid(row) || !expected.isValid(row)) return actual.isValid(row) !== expected.isValid(row);
    if (!Number.isFinite(wanted[row])) return !Object.is(value, wanted[row]);
    return !(Math.abs(value - wanted[row]) <= atol + rtol * Math.abs(wanted[row]));
  });
}

function requireSame(what: string, actual: unknown, expected: unknown): void {
  if (actual !== expected)
    throw new AssertionError(`${what} is ${showValue(actual)}, expected ${showValue(expected)}.`);
}

function requireClass(Class: abstract new (...args: never[]) => unknown, ...values: unknown[]): void {
  for (const value of values)
    if (!(value instanceof Class)) throw new AssertionError(`${showValue(value)} is no ${Class.name}.`);
}
