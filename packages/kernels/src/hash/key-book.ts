import { wordsOf } from '../arrays.ts';
import { isByteStrings, type Key } from '../key.ts';
import type { CodeBook } from './code-book.ts';
import { type NumberKey, numberBook } from './number-book.ts';
import { type StringKey, stringBook } from './string-book.ts';

/** The distinct rows of a list of keys. */
export type KeyBook = CodeBook<readonly Key[]>;

/** Numbers the distinct rows of one or more keys. This is what grouping, joining and label lookup stand on. */
export function keyBook(keys: readonly Key[]): KeyBook {
  return keys.map((key, place) => singleBook(key, place)).reduce(pairBook);
}

function singleBook(key: Key, place: number): KeyBook {
  const book = isByteStrings(key.values) ? stringBook(key as StringKey) : numberBook(key as NumberKey);
  return { ...book, find: (others) => book.find(others[place] as StringKey & NumberKey) };
}

function pairBook(first: KeyBook, second: KeyBook): KeyBook {
  // Once every row is distinct, further keys cannot split a code; they only have to agree when looking up.
  if (first.firsts.length === first.codes.length) {
    return { ...first, find: (others) => confirm(first.find(others), second.find(others), second.codes) };
  }
  const radix = second.firsts.length;
  const narrow = first.firsts.length * radix < 2 ** 31;
  const pair = (a: Int32Array, b: Int32Array): NumberKey => ({
    values: narrow ? packNarrow(a, b, radix) : packWide(a, b),
    validity: null,
  });
  const book = numberBook(pair(first.codes, second.codes));
  return { ...book, find: (others) => book.find(pair(first.find(others), second.find(others))) };
}

function confirm(rows: Int32Array, found: Int32Array, expected: Int32Array): Int32Array {
  for (let i = 0; i < rows.length; i++) if (rows[i] >= 0 && expected[rows[i]] !== found[i]) rows[i] = -1;
  return rows;
}

function packNarrow(a: Int32Array, b: Int32Array, radix: number): Int32Array {
  const result = new Int32Array(a.length);
  for (let i = 0; i < a.length; i++) result[i] = (a[i] | b[i]) < 0 ? -1 : a[i] * radix + b[i];
  return result;
}

function packWide(a: Int32Array, b: Int32Array): BigInt64Array {
  const result = new BigInt64Array(a.length);
  const words = wordsOf(result);
  for (let i = 0; i < a.length; i++) {
    words[2 * i] = a[i];
    words[2 * i + 1] = b[i];
  }
  return result;
}
