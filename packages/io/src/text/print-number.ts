import { lowestBit } from '@spanframe/kernels';
import { formatFloat } from '@spanframe/vectors';
import { MINUS, POINT } from './ascii.ts';

/** Room for any number, and for the bytes past its end that printing may overwrite. */
export const NUMBER_BYTES = 32;

const FOUR_ZEROS = 0x30303030;

/** Prints a signed 32-bit integer at `at`, and returns where it ends. */
export function printInteger(output: DataView, at: number, value: number): number {
  if (value >= 0) return value < 1e4 ? printShort(output, at, value) : printLong(output, at, value);
  output.setUint8(at, MINUS);
  return printLong(output, at + 1, -value >>> 0);
}

/** Prints the shortest digits that read back as a finite `value`, always with a decimal mark or an exponent. */
export function printFloat(output: DataView, start: number, value: number, point: number): number {
  const size = Math.abs(value);
  const scaled = Math.floor(size * 1e8 + 0.5);
  // Up to 15 digits name one double only, so if these read back, dropping their zeros leaves the shortest form.
  if (size < 1e-4 || size >= 1e7 || scaled / 1e8 !== size) return printAnyFloat(output, start, value, point);
  output.setUint8(start, MINUS);
  const whole = size | 0;
  const at = printInteger(output, value < 0 ? start + 1 : start, whole);
  const fraction = (scaled - whole * 1e8) | 0;
  const high = (fraction / 1e4) | 0;
  const first = fourDigits(high);
  const second = fourDigits(fraction - 1e4 * high);
  output.setUint8(at, point);
  output.setInt32(at + 1, first | FOUR_ZEROS, true);
  output.setInt32(at + 5, second | FOUR_ZEROS, true);
  return second !== 0 ? at + 9 - (Math.clz32(second) >> 3) : at + 5 - (Math.clz32(first | 1) >> 3);
}

function printAnyFloat(output: DataView, at: number, value: number, point: number): number {
  const size = Math.abs(value);
  const text = size >= 1e-4 && size < 1e16 && !Number.isInteger(value) ? String(value) : formatFloat(value);
  for (let k = 0; k < text.length; k++)
    output.setUint8(at + k, text.charCodeAt(k) === POINT ? point : text.charCodeAt(k));
  return at + text.length;
}

/** The digits of a number below 10,000, one in each byte of a word, with the first in the lowest. */
function fourDigits(value: number): number {
  const hundreds = Math.imul(value, 5243) >> 19;
  const pairs = hundreds | ((value - Math.imul(hundreds, 100)) << 16);
  const tens = (Math.imul(pairs, 103) >> 10) & 0x000f000f;
  return tens | ((pairs - Math.imul(tens, 10)) << 8);
}

function printShort(output: DataView, at: number, value: number): number {
  const digits = fourDigits(value);
  const zeros = lowestBit(digits | 0x01000000) >> 3;
  output.setInt32(at, (digits | FOUR_ZEROS) >> (zeros << 3), true);
  return at + 4 - zeros;
}

function printLong(output: DataView, start: number, value: number): number {
  if (value < 1e4) return printShort(output, start, value);
  const high = (value / 1e4) >>> 0;
  const at = printLong(output, start, high);
  output.setInt32(at, fourDigits(value - 1e4 * high) | FOUR_ZEROS, true);
  return at + 4;
}
