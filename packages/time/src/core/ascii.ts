import { Moment } from './moment.ts';

/** The most bytes that any time takes as text. */
export const MAX_TIME_BYTES = 64;

/** The codes of the characters that times are written with. */
export const SPACE = 32;
export const PLUS = 43;
export const MINUS = 45;
export const DOT = 46;
export const COLON = 58;

/** What the text of a time said. Parsers fill one in place. */
export class Reading extends Moment {
  /** Whether the text spelled out nanoseconds. */
  precise = false;
  /** The seconds east of UTC that the text named, or NaN. The moment is the wall time, before this is applied. */
  offset: number = Number.NaN;
  #bytes: Uint8Array | null = null;
  #view: DataView | null = null;

  /** `bytes` as a view that loads four at a time. The rows of a column share one. */
  viewOf(bytes: Uint8Array): DataView {
    return bytes === this.#bytes ? (this.#view as DataView) : this.#look(bytes);
  }

  #look(bytes: Uint8Array): DataView {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return this.#view;
  }
}

/** Parses the UTF-8 bytes from `start` up to `end` into `reading`, and returns whether they had its form. */
export type ByteReader = (bytes: Uint8Array, start: number, end: number, reading: Reading) => boolean;

/** The number that two digits spell, or a negative one. */
export function twoDigits(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - 48;
  const ones = bytes[at + 1] - 48;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : -10_000;
}

// The next readers check four characters at once. Xor with the expected text, zeros for digits, leaves each digit's
// value and a zero for each separator. Adding 6 to the one and 15 to the other then carries into a byte's upper half
// exactly if it was something else.

/** The seconds that `HH:MM:SS` spells, or -1. Minutes and seconds are below 60. */
export function clockSeconds(view: DataView, at: number): number {
  const a = view.getInt32(at) ^ 0x30303a30;
  const b = view.getInt32(at + 4) ^ 0x303a3030;
  // The tens of minutes and seconds get 10 added, which refuses a digit above 5.
  if ((a | b | (a + 0x06060f0a) | (b + 0x060f0a06)) & 0xf0f0f0f0) return -1;
  const hours = (a >> 24) * 10 + ((a >> 16) & 15);
  return hours * 3600 + ((a & 15) * 10 + (b >> 24)) * 60 + ((b >> 8) & 15) * 10 + (b & 15);
}

/** `YYYY-MM-DD` as the year times 2^16, plus the month times 2^8, plus the day; or -1. */
export function packedDate(view: DataView, at: number): number {
  const a = view.getInt32(at) ^ 0x30303030;
  const b = view.getInt32(at + 4) ^ 0x2d30302d;
  const c = view.getUint16(at + 8) ^ 0x3030;
  if ((a | b | c | (a + 0x06060606) | (b + 0x0f06060f) | (c + 0x0606)) & 0xf0f0f0f0) return -1;
  const year = (a >> 24) * 1000 + ((a >> 16) & 15) * 100 + ((a >> 8) & 15) * 10 + (a & 15);
  return (year << 16) | ((((b >> 16) & 15) * 10 + ((b >> 8) & 15)) << 8) | ((c >> 8) * 10 + (c & 15));
}

/** The nanoseconds in the last place of so many decimals. */
const DECIMAL_NANOS = [0, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1000, 100, 10, 1];

/** Adds the decimals of a second at `start` to `reading`, and returns where they end. Those past nine are cut. */
export function readFraction(bytes: Uint8Array, start: number, end: number, reading: Reading): number {
  let at = start;
  let count = 0;
  for (; at < end; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) break;
    if (at - start < 9) count = count * 10 + digit;
  }
  reading.nanos += count * DECIMAL_NANOS[Math.min(at - start, 9)];
  reading.precise = at - start > 6;
  return at;
}

/** Writes a number below 100 as two digits, and returns the place after them. */
export function writePair(bytes: Uint8Array, at: number, value: number): number {
  const tens = (value / 10) | 0;
  bytes[at] = 48 + tens;
  bytes[at + 1] = 48 + value - tens * 10;
  return at + 2;
}

/** Writes a whole number, padded with zeros to `width` digits, and returns the place after it. */
export function writeInteger(bytes: Uint8Array, start: number, value: number, width = 1): number {
  let at = start;
  if (value < 0) bytes[at++] = MINUS;
  let rest = Math.abs(value);
  let digits = 1;
  for (let limit = 10; limit <= rest; limit *= 10) digits++;
  const end = at + Math.max(digits, width);
  for (let place = end - 1; place >= at; place--) {
    const next = Math.floor(rest / 10);
    bytes[place] = 48 + (rest - next * 10);
    rest = next;
  }
  return end;
}

/** Writes ASCII text, and returns the place after it. */
export function writeAscii(bytes: Uint8Array, at: number, text: string): number {
  for (let k = 0; k < text.length; k++) bytes[at + k] = text.charCodeAt(k);
  return at + text.length;
}

/** The decimals that pandas shows for a clock time: none, six or nine. */
export function usualDecimals(nanos: number): number {
  const fraction = (nanos - Math.floor(nanos / 1e9) * 1e9) | 0;
  return fraction === 0 ? 0 : fraction % 1000 === 0 ? 6 : 9;
}

/** Writes nanoseconds of a day as `HH:MM:SS` with `decimals`, and returns the place after them. */
export function writeClock(bytes: Uint8Array, at: number, nanos: number, decimals: number): number {
  const seconds = Math.floor(nanos / 1e9) | 0;
  bytes[writePair(bytes, at, (seconds / 3600) | 0)] = COLON;
  bytes[writePair(bytes, at + 3, ((seconds / 60) | 0) % 60)] = COLON;
  writePair(bytes, at + 6, seconds % 60);
  if (decimals === 0) return at + 8;
  bytes[at + 8] = DOT;
  writeInteger(bytes, at + 9, nanos - seconds * 1e9, 9);
  return at + 9 + decimals;
}

let scratch: Uint8Array | undefined;

/** The text that `write` puts at the start of a buffer; it returns where that ends. */
export function writtenText(write: (bytes: Uint8Array) => number): string {
  scratch ??= new Uint8Array(MAX_TIME_BYTES);
  return String.fromCharCode.apply(null, scratch.subarray(0, write(scratch)) as unknown as number[]);
}

/** Runs a reader of bytes on a string. */
export function readText(read: ByteReader, text: string, reading: Reading): boolean {
  if (text.length > MAX_TIME_BYTES) return false;
  scratch ??= new Uint8Array(MAX_TIME_BYTES);
  for (let k = 0; k < text.length; k++) scratch[k] = Math.min(text.charCodeAt(k), 255);
  return read(scratch, 0, text.length, reading);
}

/** Whether text stands for a missing time. */
export function isMissingText(text: string): boolean {
  return /^(nat|nan|<na>|)$/i.test(text.trim());
}

/** A whole number, padded with zeros to `width` digits. */
export function padded(value: number | bigint, width: number): string {
  return value < 0 ? `-${String(-value).padStart(width, '0')}` : String(value).padStart(width, '0');
}
