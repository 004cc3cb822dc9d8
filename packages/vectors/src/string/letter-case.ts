import { mapText } from './map-text.ts';
import { StringVector } from './string-vector.ts';

/** A way to change the case of letters. */
export type CaseChange = 'lower' | 'upper' | 'capitalize' | 'title' | 'swapcase';

const capitalize = (text: string) =>
  text.replace(/^(.)(.*)/su, (_, first, rest) => first.toUpperCase() + rest.toLowerCase());

const CHANGES: Record<CaseChange, (text: string) => string> = {
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  capitalize,
  title: (text) => text.replace(/\p{Cased}+/gu, capitalize),
  swapcase: (text) =>
    text.replace(/(\p{Lowercase}+)|\p{Uppercase}+/gu, (run, lower) => (lower ? run.toUpperCase() : run.toLowerCase())),
};

/** The pattern behind each test of the kind of characters. Empty text passes none. */
export const CHARACTER_CLASSES: Readonly<
  Record<'alnum' | 'alpha' | 'digit' | 'decimal' | 'numeric' | 'space' | 'lower' | 'upper', string>
> = {
  alnum: '^[\\p{L}\\p{N}]+$',
  alpha: '^\\p{L}+$',
  digit: '^[\\p{Nd}\\p{No}]+$',
  decimal: '^\\p{Nd}+$',
  numeric: '^\\p{N}+$',
  space: '^[\\p{White_Space}\\x1c-\\x1f]+$',
  lower: '^(?=[^]*\\p{Lowercase})[^\\p{Uppercase}\\p{Lt}]+$',
  upper: '^(?=[^]*\\p{Uppercase})[^\\p{Lowercase}\\p{Lt}]+$',
};

/** Changes the case of letters, by Unicode's rules and in no locale. */
export function changeCase(text: StringVector, change: CaseChange): StringVector {
  return (
    ((change === 'lower' || change === 'upper') && changeAscii(text, change === 'lower' ? 0x41 : 0x61)) ||
    mapText(text, CHANGES[change])
  );
}

/** In pure ASCII a letter changes case by one bit, and every row keeps its length. */
function changeAscii({ data, length, validity }: StringVector, firstLetter: number): StringVector | null {
  const [start] = data.offsets;
  const bytes = new Uint8Array(data.bytes.subarray(start, data.offsets[length]));
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] >= 0x80) return null;
    if ((bytes[at] - firstLetter) >>> 0 < 26) bytes[at] ^= 0x20;
  }
  return new StringVector(
    { offsets: start === 0 ? data.offsets : data.offsets.map((offset) => offset - start), bytes },
    validity,
  );
}
