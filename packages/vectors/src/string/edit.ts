import {
  checkChoice,
  checkInteger,
  DtypeError,
  LimitError,
  MAX_STRING_BYTES,
  OptionError,
  sequence,
  showValue,
  utf8,
} from '@spanframe/kernels';
import { type Slice, sliceRange } from '../select/slice.ts';
import { bytesAt, characterStart, countCharacters } from './code-points.ts';
import { cutRows, mapText } from './map-text.ts';
import { checkText, type Pattern } from './pattern.ts';
import { type MatchOptions, toRegExp } from './search.ts';
import type { StringVector } from './string-vector.ts';

/** The ends of text that an edit works on. */
export type TextSide = 'left' | 'right' | 'both';

/** What goes in place of a match: text, in which `$1` is a group of a pattern, or a function as `String.replace` takes. */
export type Substitute = string | ((match: string, ...groups: string[]) => string);

/** What Python counts as white space. */
export const WHITE_SPACE =
  ' \t\n\v\f\r\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000';

/** The characters of each row that a slice picks. */
export function sliceText(text: StringVector, slice: Slice): StringVector {
  const { bytes } = text.data;
  if (slice.step === 1) {
    return cutRows(text, (start, end) => {
      const range = sliceRange(slice, countCharacters(bytes, start, end));
      const from = characterStart(bytes, start, end, range.start);
      return [from, characterStart(bytes, from, end, range.length)];
    });
  }
  return mapText(text, (value) => {
    const characters = [...value];
    const { start, length, step } = sliceRange(slice, characters.length);
    return Array.from(sequence(length, start, step), (at) => characters[at]).join('');
  });
}

/** The character at `position` of each row; missing where the row is too short. */
export function characterAt(text: StringVector, position: number): StringVector {
  checkInteger('get', 'the position', position);
  const { bytes } = text.data;
  return cutRows(text, (start, end) => {
    const length = countCharacters(bytes, start, end);
    const from = characterStart(bytes, start, end, position);
    return position >= length || position < -length ? null : [from, characterStart(bytes, from, end, 1)];
  });
}

/** Removes any of `characters`, or white space, from the ends of each row. */
export function strip(text: StringVector, side: TextSide, characters: string | null): StringVector {
  const { bytes } = text.data;
  const unwanted = [...checkText('strip', 'the characters', characters ?? WHITE_SPACE)].map(utf8);
  const leads = new Set(unwanted.map(([lead]) => lead));
  const isUnwanted = (at: number, end: number) =>
    leads.has(bytes[at]) && unwanted.some((one) => bytesAt(bytes, at, one, at, end));
  return cutRows(text, (start, end) => {
    let [from, to] = [start, end];
    while (side !== 'right' && from < to && isUnwanted(from, to)) from = characterStart(bytes, from, to, 1);
    while (side !== 'left' && from < to && isUnwanted(characterStart(bytes, from, to, -1), to))
      to = characterStart(bytes, from, to, -1);
    return [from, to];
  });
}

/** Removes `affix` once from one end of the rows that have it there. */
export function removeAffix(
  operation: 'removeprefix' | 'removesuffix',
  text: StringVector,
  affix: string,
): StringVector {
  const [needle, { bytes }] = [utf8(checkText(operation, 'the affix', affix)), text.data];
  return cutRows(text, (start, end) => {
    if (operation === 'removeprefix')
      return [bytesAt(bytes, start, needle, start, end) ? start + needle.length : start, end];
    return [start, bytesAt(bytes, end - needle.length, needle, start, end) ? end - needle.length : end];
  });
}

/** Fills each row out to `width` characters. With `afterSign`, the filling goes behind a leading plus or minus. */
export function pad(
  text: StringVector,
  width: number,
  side: TextSide,
  fillchar: string,
  afterSign = false,
): StringVector {
  checkChoice('pad', 'side', side, ['left', 'right', 'both']);
  if ([...checkText('pad', 'fillchar', fillchar)].length !== 1)
    throw new OptionError(`pad: fillchar must be one character, not ${showValue(fillchar)}.`);
  if (checkInteger('pad', 'width', width) * text.length > MAX_STRING_BYTES / 4) {
    throw new LimitError(`pad: ${text.length} rows of ${width} characters are more than a string column holds.`);
  }
  return mapText(text, (value) => {
    const spare = Math.max(0, width - [...value].length);
    // As in Python, the odd character of a centred row goes on the left only if the width is odd too.
    const before = side === 'both' ? (spare >> 1) + (spare & width & 1) : side === 'left' ? spare : 0;
    const sign = afterSign && /^[+-]/.test(value) ? 1 : 0;
    return value.slice(0, sign) + fillchar.repeat(before) + value.slice(sign) + fillchar.repeat(spare - before);
  });
}

/** Replaces the first `n` matches in each row, or all if `n` is negative. Text is literal unless `regex` is set. */
export function replaceText(
  text: StringVector,
  pattern: Pattern,
  substitute: Substitute,
  options: MatchOptions & { n?: number },
): StringVector {
  const { n = -1, regex = pattern instanceof RegExp } = options;
  if (typeof substitute !== 'string' && typeof substitute !== 'function') {
    throw new DtypeError(`replace: the replacement must be text or a function, not ${showValue(substitute)}.`);
  }
  const all = toRegExp('replace', pattern, { ...options, regex }, 'g');
  const replacement = (regex || typeof substitute !== 'string' ? substitute : () => substitute) as string;
  if (checkInteger('replace', 'n', n) < 0) return mapText(text, (value) => value.replace(all, replacement));
  const here = new RegExp(all, all.flags.replace('g', 'y'));
  return mapText(text, (value) => {
    let [result, done] = ['', 0];
    for (const { 0: match, index } of [...value.matchAll(all)].slice(0, n)) {
      // Replacing in place lets the pattern see its surroundings, and `$1` work as it does everywhere.
      here.lastIndex = index;
      const replaced = value.replace(here, replacement);
      result += replaced.slice(done, replaced.length - (value.length - index - match.length));
      done = index + match.length;
    }
    return result + value.slice(done);
  });
}
