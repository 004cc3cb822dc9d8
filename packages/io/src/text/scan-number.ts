import { decodeUtf8 } from '@spanframe/vectors';
import { isDigit, MINUS, PLUS, POINT, ZERO } from './ascii.ts';

/** The powers of ten that a double holds exactly. */
const POWERS_OF_TEN: Float64Array = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`));

/** Below this, another digit keeps an integer exact in a double. */
const ROOM_FOR_A_DIGIT = 9e14;
const MAX_EXTRA_DIGITS = 4;
const LETTER_E = 0x65;
/** No double has more digits before its point. */
const LONGEST_INTEGER = 310;
/** A plus sign before this many digits is that of a telephone number. */
const TELEPHONE_DIGITS = 8;

/** Reads decimal numbers from bytes, correctly rounded. The fields describe the one that was read last. */
export class NumberScanner {
  /** The nearest double. */
  value = 0.5;
  /** Whether it has neither a point nor an exponent. */
  whole = false;
  /** The exact value of a whole number that may be too long for a double. */
  wide: bigint | null = null;
  /** Whether it is spelled as codes are, such as `007` or `+15550100`, so that a number would lose something. */
  codeLike = false;
  /** The byte of the decimal mark. */
  readonly point: number;

  /** A `point` of -1 reads only numbers without one. */
  constructor(point: number = POINT) {
    this.point = point;
  }

  /** Reads the number that starts at `start` and returns where it ends, or -1 if there is none. */
  scan(bytes: Uint8Array, start: number, end: number): number {
    // The common shape is `-12.5`: two runs of up to 9 digits, which stay 32-bit integers, and 15 digits in all.
    const first = start < end && bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let whole = 0;
    let fraction = 0;
    for (; at < end && isDigit(bytes[at]); at++) whole = (Math.imul(whole, 10) + bytes[at] - ZERO) | 0;
    const point = at;
    if (at < end && bytes[at] === this.point) {
      for (at++; at < end && isDigit(bytes[at]); at++) fraction = (Math.imul(fraction, 10) + bytes[at] - ZERO) | 0;
    }
    const plain =
      point > first &&
      point - first <= 9 &&
      at - point <= 10 &&
      at - first <= 16 &&
      (bytes[first] !== ZERO || point === first + 1);
    if (!plain || (at < end && (bytes[at] | 0x20) === LETTER_E)) return this.#scanAny(bytes, start, end);
    const scale = POWERS_OF_TEN[at > point ? at - point - 1 : 0];
    const size = (whole * scale + fraction) / scale;
    this.value = first > start ? -size : size;
    this.whole = at === point;
    this.wide = null;
    this.codeLike = false;
    return at;
  }

  #scanAny(bytes: Uint8Array, start: number, end: number): number {
    if (start >= end) return -1;
    const sign = bytes[start];
    const first = sign === MINUS || sign === PLUS ? start + 1 : start;
    // The digits are `high`, followed by the `extra` digits of `low`.
    let high = 0;
    let low = 0;
    let extra = 0;
    let point = -1;
    let at = first;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 > 9) {
        if (point >= 0 || bytes[at] !== this.point) break;
        point = at;
      } else if (high < ROOM_FOR_A_DIGIT) high = high * 10 + digit;
      else if (++extra <= MAX_EXTRA_DIGITS) low = low * 10 + digit;
    }
    if (at - first === (point < 0 ? 0 : 1)) return -1;
    const wholeDigits = (point < 0 ? at : point) - first;
    const digitsEnd = at;
    let exponent = point < 0 ? 0 : point + 1 - at;
    if (at + 1 < end && (bytes[at] | 0x20) === LETTER_E) {
      at = exponentEnd(bytes, at, end);
      if (at > digitsEnd) exponent += Number(decodeUtf8(bytes, digitsEnd + 1, at));
    }

    this.whole = point < 0 && at === digitsEnd;
    this.codeLike =
      wholeDigits > 1 && (bytes[first] === ZERO || (sign === PLUS && this.whole && wholeDigits >= TELEPHONE_DIGITS));
    let size =
      extra === 0 && exponent <= 0 && exponent >= -22
        ? high / POWERS_OF_TEN[-exponent]
        : divideLong(high, low, extra, exponent);
    if (Number.isNaN(size)) size = Number(decodeUtf8(bytes, first, at).replace(/[^\de+-]/i, '.'));
    this.value = sign === MINUS ? -size : size;
    this.wide = this.whole && extra > 0 && wholeDigits <= LONGEST_INTEGER ? BigInt(decodeUtf8(bytes, start, at)) : null;
    return at;
  }
}

function exponentEnd(bytes: Uint8Array, letter: number, end: number): number {
  const first = bytes[letter + 1] === MINUS || bytes[letter + 1] === PLUS ? letter + 2 : letter + 1;
  let at = first;
  while (at < end && isDigit(bytes[at])) at++;
  return at > first ? at : letter;
}

/** Up to 19 digits over a power of ten, in twice a double's precision. NaN if that cannot settle the rounding. */
function divideLong(high: number, low: number, extra: number, exponent: number): number {
  if (extra > MAX_EXTRA_DIGITS || exponent > 0 || exponent < -22) return Number.NaN;
  const scale = POWERS_OF_TEN[extra];
  const divisor = POWERS_OF_TEN[-exponent];
  const digits = high * scale;
  const quotient = digits / divisor;
  const remainder = digits - quotient * divisor - productError(quotient, divisor) + (productError(high, scale) + low);
  const correction = remainder / divisor;
  const result = quotient + correction * (1 + 1e-9);
  return result === quotient + correction * (1 - 1e-9) ? result : Number.NaN;
}

/** What rounding takes from `a * b`, by Dekker's splitting. */
function productError(a: number, b: number): number {
  const SPLIT = 2 ** 27 + 1;
  const aHigh = a * SPLIT - (a * SPLIT - a);
  const bHigh = b * SPLIT - (b * SPLIT - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}
