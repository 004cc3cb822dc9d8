import { SpanframeError, useEngine } from '@spanframe/kernels';
import fc from 'fast-check';
import { expect } from 'vitest';

/** Long enough for WebAssembly to be used, and on both sides of the edge of a block. */
export const lengths = fc.constantFrom(300, 1000, 4096, 4097, 9000);

/** A pattern repeated to fill `length` rows, which makes long columns cheap to generate and to shrink. */
export const tile = (pattern, length) => Array.from({ length }, (_, row) => pattern[row % pattern.length]);

export const patterns = (values) => fc.array(values, { minLength: 1, maxLength: 40, size: 'max' });

function outcome(engine, compute) {
  expect(useEngine(engine)).toBe(engine);
  try {
    return String(compute());
  } catch (error) {
    if (error instanceof SpanframeError) return error.message;
    throw error;
  }
}

/** Holds a result, or a refusal, equal on both engines, and returns it as text. WebAssembly is left on. */
export function agree(compute) {
  const [actual, expected] = [outcome('wasm', compute), outcome('typescript', compute)];
  useEngine('wasm');
  expect(actual).toBe(expected);
  return actual;
}
