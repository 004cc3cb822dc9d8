import { dataViewOf, OptionError, ParseError, showValue, utf8, ValueError } from '@spanframe/kernels';
import { type Content, concatBytes, hasMark, toBytes } from '../input/bytes.ts';

const MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

const NOT_TEXT = [
  ['PK\x03\x04', 'a ZIP archive or an Excel workbook. Export it as CSV'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Export it as CSV'],
  ['\x1f\x8b', 'compressed with gzip. Decompress it first'],
  ['PAR1\x15', 'a Parquet file. Use readParquet'],
  ['ARROW1\0', 'an Arrow file. Use readIpc'],
  ['\xff\xff\xff\xff', 'an Arrow stream. Use readIpc'],
];

/** What Windows-1252 has from 0x80 to 0x9f. Some releases of Node decode these bytes as Latin-1. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Western text does not have this many accented letters in a row; Cyrillic, Greek and East Asian text does. */
const FOREIGN_RUN = /[\x80-\xff]{4}/;

const HINT = "Name its encoding, as in { encoding: 'windows-1250' }.";

/** A whole text file as UTF-8, without a byte-order mark. */
export function toUtf8(content: Content, encoding?: string): Uint8Array {
  return new Transcoder(encoding).push(content, true);
}

/** Brings text to UTF-8, piece by piece. Without a mark or a name, bytes that are not UTF-8 are Windows-1252. */
export class Transcoder {
  #encoding: string | undefined;
  #decode: ((bytes: Uint8Array, last: boolean) => string) | undefined;
  #held: Uint8Array = new Uint8Array(0);
  #position = 0;

  /** `encoding` is any label that `TextDecoder` knows. A byte-order mark overrules it. */
  constructor(encoding?: string) {
    this.#encoding = encoding === undefined || /^utf-32[lb]e$/.test(encoding) ? encoding : canonical(encoding);
  }

  /** The next piece as UTF-8. The first must be large enough to tell the encoding by. UTF-8 is not copied. */
  push(piece: Content, last: boolean): Uint8Array {
    const first = this.#position === 0;
    if (typeof piece === 'string') {
      this.#position += piece.length;
      return encode(first ? piece.replace(/^\ufeff+/, '') : piece);
    }
    let bytes = this.#held.length > 0 ? concatBytes([this.#held, toBytes(piece)]) : toBytes(piece);
    if (first) bytes = this.#start(bytes);
    if ((this.#encoding ?? 'utf-8') === 'utf-8') {
      const { end, invalid, sequences } = surveyUtf8(bytes);
      if (end === bytes.length || (!last && bytes.length - end < 4)) {
        if (sequences > 0) this.#encoding = 'utf-8';
        this.#held = bytes.slice(end);
        this.#position += end;
        return bytes.subarray(0, end);
      }
      // Windows-1252 seldom spells a UTF-8 sequence by chance, so a file with many is UTF-8 with stray bytes in it.
      const mixed = this.#encoding !== undefined || 8 * sequences >= invalid;
      if (mixed || FOREIGN_RUN.test(String.fromCharCode(...bytes.subarray(end, end + 4096)))) {
        throw new ParseError(
          `byte ${this.#position + end} is not UTF-8, so the file is damaged or in another encoding. ${HINT}`,
        );
      }
      [this.#encoding, this.#held] = ['windows-1252', new Uint8Array(0)];
    }
    this.#decode ??= decoderOf(this.#encoding as string);
    this.#position += bytes.length;
    try {
      return utf8(this.#decode(bytes, last));
    } catch (cause) {
      throw new ParseError(`the text before byte ${this.#position} is not valid ${this.#encoding}. ${HINT}`, { cause });
    }
  }

  #start(bytes: Uint8Array): Uint8Array {
    const [, what] = NOT_TEXT.find(([mark]) => hasMark(bytes, 0, mark)) ?? [];
    if (what) throw new ParseError(`this is not a text file: it is ${what}.`);
    const [mark = '', marked] = MARKS.find(([candidate]) => hasMark(bytes, 0, candidate)) ?? [];
    this.#encoding = marked ?? this.#encoding ?? unmarkedUtf16(bytes);
    this.#position = mark.length;
    while (mark && hasMark(bytes, this.#position, mark)) this.#position += mark.length;
    return bytes.subarray(this.#position);
  }
}

function encode(text: string): Uint8Array {
  const bytes = utf8(text);
  const half = bytes.length === text.length ? -1 : text.search(/\p{Surrogate}/u);
  if (half >= 0) throw new ValueError(`character ${half} is half of a surrogate pair. Use toWellFormed().`);
  return bytes;
}

function canonical(label: string): string {
  try {
    return new TextDecoder(label.replace(/^latin-1$/i, 'latin1').replace(/-sig$/i, '')).encoding;
  } catch (cause) {
    throw new OptionError(`the encoding ${showValue(label)} is not known.`, { cause });
  }
}

// Delimiters, digits and line ends are ASCII, which UTF-16 pads with a zero byte on one side.
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at & 1]++;
  const [most, fewest] = [Math.max(...zeros), Math.min(...zeros)];
  if (most < 2 || most < sample.length / 16) return undefined;
  if (fewest > most / 4) throw new ParseError('this is not a text file: it is full of zero bytes.');
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function decoderOf(encoding: string): (bytes: Uint8Array, last: boolean) => string {
  if (encoding.startsWith('utf-32')) return utf32Decoder(encoding === 'utf-32le');
  const decoder = new TextDecoder(encoding, { fatal: true });
  const mend = (text: string) => text.replace(/[\x80-\x9f]/g, (extra) => WINDOWS_EXTRAS[extra.charCodeAt(0) - 0x80]);
  return (bytes, last) => {
    const text = decoder.decode(bytes, { stream: !last });
    return encoding === 'windows-1252' ? mend(text) : text;
  };
}

function utf32Decoder(littleEndian: boolean): (bytes: Uint8Array, last: boolean) => string {
  let held = new Uint8Array(0);
  return (piece, last) => {
    const bytes = concatBytes([held, piece]);
    const [view, end] = [dataViewOf(bytes), last ? bytes.length : bytes.length & ~3];
    let text = '';
    for (let at = 0; at < end; at += 4) text += String.fromCodePoint(view.getUint32(at, littleEndian));
    held = bytes.slice(end);
    return text;
  };
}

/** Where the first byte that is not UTF-8 is, how many such there are, and how many sequences of several bytes. */
function surveyUtf8(bytes: Uint8Array): { end: number; invalid: number; sequences: number } {
  const view = dataViewOf(bytes);
  const { length } = bytes;
  const survey = { end: length, invalid: 0, sequences: 0 };
  for (let at = 0; at < length; ) {
    while (at + 16 < length && isAscii(view, at)) at += 16;
    while (at + 1 < length && bytes[at] < 0x80) at++;
    const size = bytes[at] < 0x80 ? 1 : sequenceSize(bytes, at);
    if (size > 1) survey.sequences++;
    else if (size === 0 && survey.invalid++ === 0) survey.end = at;
    at += size || 1;
  }
  return survey;
}

function isAscii(view: DataView, at: number): boolean {
  const bits =
    view.getInt32(at, true) | view.getInt32(at + 4, true) | view.getInt32(at + 8, true) | view.getInt32(at + 12, true);
  return (bits & 0x80808080) === 0;
}

function sequenceSize(bytes: Uint8Array, at: number): number {
  const [lead, second] = [bytes[at], bytes[at + 1]];
  const size = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let k = 1; k < size; k++) if ((bytes[at + k] & 0xc0) !== 0x80) return 0;
  // These leads would otherwise allow overlong forms, surrogates, or code points past U+10FFFF.
  const tooLow = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const tooHigh = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return tooLow || tooHigh ? 0 : size;
}
