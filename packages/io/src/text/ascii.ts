// The bytes that the text formats give a meaning.
export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const APOSTROPHE = 0x27;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const OPEN_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;

/** Whether a byte is a decimal digit. */
export function isDigit(byte: number): boolean {
  return (byte - ZERO) >>> 0 <= 9;
}

/** `byte` in each of the four places of a word. */
export function spread(byte: number): number {
  return Math.imul(byte, 0x01010101);
}

/** Flags the bytes of `word` that are below the spread `bound`. Only the lowest flag is sure to be right. */
export function flagBelow(word: number, bound: number): number {
  return (word - bound) & ~word & (0x80808080 | 0);
}

/** Flags the bytes of `word` that equal the spread `byte`. Only the lowest flag is sure to be right. */
export function flagEqual(word: number, byte: number): number {
  return flagBelow(word ^ byte, 0x01010101);
}

/** The number of line ends among the bytes from `start` up to `end`. */
export function countLines(bytes: Uint8Array, start: number, end: number): number {
  let lines = 0;
  for (let at = start; at < end; at++) if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) lines++;
  return lines;
}
