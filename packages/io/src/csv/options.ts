import { OptionError, showValue, utf8 } from '@spanframe/kernels';
import type { ColumnTypes } from '../input/read-options.ts';
import { TEXT_READER_OPTIONS, type TextReaderOptions } from '../text/text-table.ts';
import type { Syntax } from './scanner.ts';

/** The options of `readCsv`. Whatever is left out is worked out from the file. */
export interface ReadCsvOptions<C extends ColumnTypes = ColumnTypes> extends TextReaderOptions<C> {
  /** The character between cells. A comma, semicolon, tab or bar is recognised. */
  delimiter?: string;
  /** The character around cells; `null` if there is none. The default is `"`. */
  quote?: string | null;
  /** A character that makes the next one plain text. */
  escape?: string;
  /** What the lines to ignore start with. */
  comment?: string;
  /** Whether the first row names the columns. It does, unless `names` is given. */
  header?: boolean;
  /** Names for the columns. Without a header or names, they are numbered from `'0'`. */
  names?: readonly string[];
  /** The number of lines above the table. Pass 0 to keep what looks like a title. */
  skipRows?: number;
  /** The most rows to read. */
  nrows?: number;
  /** The cells that are missing values, in any column, besides empty ones. It replaces the usual words. */
  naValues?: readonly string[];
  /** The decimal mark. */
  decimal?: '.' | ',';
  /** The mark between groups of digits. */
  thousands?: string;
  /** The only spellings of true; give `falseValues` too. */
  trueValues?: readonly string[];
  /** The only spellings of false. */
  falseValues?: readonly string[];
  /** Pass `false` to keep the spaces around cells that are not in quotes. */
  trim?: boolean;
  /** Pass `false` to read blank rows as rows of missing values. */
  skipBlankRows?: boolean;
  /** Whether a row with too few cells is an error (the default), or is filled with missing values. */
  shortRows?: 'error' | 'fill';
  /** Pass `false` to keep the apostrophe that `writeCsv` puts before text such as `=1+1`. */
  escapeFormulas?: boolean;
}

/** The names of {@link ReadCsvOptions}. */
export const READ_CSV_OPTIONS: readonly (keyof ReadCsvOptions)[] = [
  ...TEXT_READER_OPTIONS,
  'delimiter',
  'quote',
  'escape',
  'comment',
  'header',
  'names',
  'skipRows',
  'nrows',
  'naValues',
  'decimal',
  'thousands',
  'trueValues',
  'falseValues',
  'trim',
  'skipBlankRows',
  'shortRows',
  'escapeFormulas',
];

/** The byte of a character that an option names; -1 for none. */
export function byteOf(option: string, character: string | null | undefined): number {
  if (character === undefined || character === null) return -1;
  if (typeof character === 'string' && /^[^\n\r\w\x80-\uffff]$/.test(character)) return character.charCodeAt(0);
  throw new OptionError(
    `${option} must be one ASCII character that is no letter, digit or line end, not ${showValue(character)}.`,
  );
}

/** A list of text that an option gives. */
export function wordsOption(option: string, words: readonly string[] | undefined): readonly string[] | undefined {
  if (words === undefined || (Array.isArray(words) && words.every((word) => typeof word === 'string'))) return words;
  throw new OptionError(`${option} must be a list of text, not ${showValue(words)}.`);
}

/** The punctuation that the options name. */
export function syntaxOf({ delimiter, quote = '"', escape: mark, comment, trim = true }: ReadCsvOptions): Syntax {
  const bytes = [byteOf('delimiter', delimiter), byteOf('quote', quote), byteOf('escape', mark)];
  if (bytes.some((byte, at) => byte >= 0 && bytes.indexOf(byte) < at)) {
    throw new OptionError('delimiter, quote and escape must be different characters.');
  }
  return {
    delimiter: bytes[0],
    quote: bytes[1],
    escape: bytes[2],
    comment: comment ? String.fromCharCode(...utf8(comment)) : undefined,
    trim: trim ? 'both' : 'none',
  };
}
