import { Bitmap } from '@spanframe/kernels';
import { BooleanVector, type StringVector } from '@spanframe/vectors';
import type { Conventions } from './conventions.ts';
import { keepRows, WordList } from './text-column.ts';

/** Each spelling of true, followed by its false. */
const PAIRS = [
  'true',
  'false',
  'yes',
  'no',
  'y',
  'n',
  't',
  'f',
  'on',
  'off',
  'wahr',
  'falsch',
  'vrai',
  'faux',
  '1',
  '0',
];

/** Text as booleans, missing where it spells neither. */
export function parseBooleans(text: StringVector, spellings?: Conventions['booleans']): BooleanVector {
  const words = spellings ? new WordList(spellings.flat()) : new WordList(PAIRS, { anyCase: true });
  const places = Int32Array.from({ length: text.length }, (_, row) => words.findRow(text, row));
  const bits = Bitmap.from(text.length, (row) =>
    spellings ? places[row] < spellings[0].length : places[row] % 2 === 0,
  );
  return keepRows(new BooleanVector(bits, text.validity), (row) => places[row] >= 0);
}

/** The column as booleans, if it is nothing else. `first` is its first present row. */
export function inferBooleans(
  text: StringVector,
  first: number,
  spellings?: Conventions['booleans'],
): BooleanVector | undefined {
  const words = spellings ? new WordList(spellings.flat()) : new WordList(PAIRS.slice(0, -2), { anyCase: true });
  const pair = words.findRow(text, first) >> 1;
  for (let row = first; row < text.length; row++) {
    const place = text.isValid(row) ? words.findRow(text, row) : 2 * pair;
    if (place < 0 || (!spellings && place >> 1 !== pair)) return undefined;
  }
  const booleans = parseBooleans(text, spellings);
  // A column of nothing but `F` or `NO` is as likely a grade or a country.
  return spellings || pair === 0 || (booleans.any() && !booleans.all()) ? booleans : undefined;
}
