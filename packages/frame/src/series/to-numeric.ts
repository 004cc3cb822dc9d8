import { checkChoice, checkOptions } from '@spanframe/kernels';
import { type ArrayInput, isListLike, type NumericTag, type NumericVector, toNumbers } from '@spanframe/vectors';
import { Index } from '../index/base-index.ts';
import { Series } from './series.ts';

/** The options of `toNumeric`. */
export interface ToNumericOptions {
  /** Throws for a value that is no number (the default), or makes it missing. */
  errors?: 'raise' | 'coerce';
}

/** Reads text as numbers: integers where all are whole, and floats otherwise. The container stays of its kind. */
export function toNumeric(input: Series, options?: ToNumericOptions): Series<NumericTag>;
export function toNumeric(input: Index, options?: ToNumericOptions): Index<NumericTag>;
export function toNumeric(input: ArrayInput & object, options?: ToNumericOptions): NumericVector;
export function toNumeric(input: unknown, options?: ToNumericOptions): number | null;
export function toNumeric(input: unknown, options?: ToNumericOptions): unknown {
  const { errors = 'raise' } = checkOptions('toNumeric', options, ['errors']);
  const coerce = checkChoice('toNumeric', 'errors', errors, ['raise', 'coerce']) === 'coerce';
  if (!isListLike(input)) return toNumbers([input], coerce).get(0, { bigint: typeof input === 'bigint' });
  const numbers = toNumbers(input, coerce);
  return input instanceof Series
    ? input.withValues(numbers)
    : input instanceof Index
      ? input.withLabels(numbers)
      : numbers;
}
