import { isSet } from '../bitmap/bitmap.ts';

/** One word of each row of a key, which orders as an unsigned number after an xor with `flip`. */
export interface Digit {
  readonly words: Int32Array;
  readonly stride: number;
  readonly offset: number;
  readonly flip: number;
  readonly valid: Int32Array | null;
}

/** A digit whose present values run from `min` through `min + span - 1`. */
interface Ranged {
  readonly digit: Digit;
  readonly min: number;
  readonly span: number;
  /** How many low bits are left out, where only the top of the digit fits in a word. */
  readonly shift: number;
}

/**
 * The same order in fewer digits: constant ones are dropped, and neighbours of small range share a word.
 * A later digit is read in sorted order, at a cache miss a row, so each one saved is worth a few passes in row order.
 */
export function packDigits(digits: readonly Digit[], length: number): Digit[] {
  const words: Ranged[][] = [];
  let room = 0;
  for (const digit of digits) {
    const ranged = rangeOf(digit, length);
    if (ranged.span <= 1) continue;
    if (ranged.span > room) {
      // The top of the digit still breaks most ties, as that of a double's low word does.
      if (room > 1) words[words.length - 1].push(topOf(ranged, room));
      words.push([]);
      room = 2 ** 32;
    }
    words[words.length - 1].push(ranged);
    room = Math.floor(room / ranged.span);
  }
  return words.map((parts) => (parts.length === 1 ? parts[0].digit : packWord(parts, length)));
}

function topOf(ranged: Ranged, room: number): Ranged {
  let shift = 0;
  while (ranged.span > room * 2 ** shift) shift++;
  return { ...ranged, shift, span: Math.ceil(ranged.span / 2 ** shift) };
}

function rangeOf(digit: Digit, length: number): Ranged {
  const { words, stride, offset, valid } = digit;
  // With the sign flipped too, signed comparisons order the words as unsigned ones would.
  const flip = digit.flip ^ -0x80000000;
  let min = 0x7fffffff;
  let max = -0x80000000;
  for (let row = 0, at = offset; row < length; row++, at += stride) {
    const word = words[at] ^ flip;
    if ((word >= min && word <= max) || !isSet(valid, row)) continue;
    if (word < min) min = word;
    if (word > max) max = word;
    if (max - min >= 2 ** 31) return { digit, min: 0, span: 2 ** 32, shift: 0 };
  }
  return { digit, min: min ^ -0x80000000, span: max - min + 1, shift: 0 };
}

function packWord(parts: readonly Ranged[], length: number): Digit {
  const packed = new Int32Array(length);
  for (const part of parts) appendDigit(packed, part);
  return { words: packed, stride: 1, offset: 0, flip: 0, valid: null };
}

function appendDigit(
  packed: Int32Array,
  { digit: { words, stride, offset, flip, valid }, min, span, shift }: Ranged,
): void {
  for (let row = 0, at = offset; row < packed.length; row++, at += stride) {
    packed[row] = Math.imul(packed[row], span) + (isSet(valid, row) ? ((words[at] ^ flip) - min) >>> shift : 0);
  }
}
