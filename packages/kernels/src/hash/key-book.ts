import { isByteStrings, type Key } from '../key.ts';
import { rowComparator } from '../sort/row-comparator.ts';
import type { CodeBook } from './code-book.ts';
import { type NumberKey, numberBook } from './number-book.ts';
import { bookOfRange, isSmallRange } from './range-book.ts';
import { type StringKey, stringBook } from './string-book.ts';
import { type Words, wordBook } from './word-book.ts';

/** The distinct rows of a list of keys. */
export type KeyBook = CodeBook<readonly Key[]>;

/** A number below `size` for each row, equal where some of the keys are. */
interface Digits {
  readonly codes: Int32Array;
  readonly size: number;
  readonly find: KeyBook['find'];
}

/** Numbers the distinct rows of one or more keys. This is what grouping, joining and label lookup stand on. */
export function keyBook(keys: readonly Key[]): KeyBook {
  const first = singleBook(keys, 0);
  if (keys.length === 1) return first;
  if (first.firsts.length === first.codes.length) return confirming(first, keys);
  // The codes of as many keys as fit are packed into two words, so that those are hashed once.
  let words = [digitsOf(first)];
  for (let place = 1; place < keys.length; place++) {
    const next = digitsOf(singleBook(keys, place));
    const fits = (word: Digits) => word.size * next.size < 2 ** 31;
    if (words.length === 2 && !fits(words[1])) words = [digitsOf(bookOfWords(words))];
    const last = words[words.length - 1];
    words = fits(last) ? [...words.slice(0, -1), pack(last, next)] : [...words, next];
  }
  return bookOfWords(words);
}

function singleBook(keys: readonly Key[], place: number): KeyBook {
  const key = keys[place];
  const { codes, firsts, find } = isByteStrings(key.values)
    ? stringBook(key as StringKey)
    : numberBook(key as NumberKey);
  return { codes, firsts, find: (others) => find(others[place] as StringKey & NumberKey) };
}

function digitsOf({ codes, firsts, find }: KeyBook): Digits {
  return { codes, size: firsts.length, find };
}

/** Where the first key alone tells the rows apart, the others only have to agree when looking up. */
function confirming({ codes, firsts, find }: KeyBook, keys: readonly Key[]): KeyBook {
  const confirm = (others: readonly Key[]) => {
    const [rows, compare] = [find(others), rowComparator(keys.slice(1), others.slice(1))];
    for (let row = 0; row < rows.length; row++) if (rows[row] >= 0 && compare(rows[row], row) !== 0) rows[row] = -1;
    return rows;
  };
  return { codes, firsts, find: confirm };
}

/** Two numbers as the digits of one. It takes over the memory of the first. */
function pack({ codes, size, find }: Digits, { codes: lowCodes, size: radix, find: findLow }: Digits): Digits {
  return {
    codes: appendDigits(codes, lowCodes, radix),
    size: size * radix,
    find: (others) => appendDigits(find(others), findLow(others), radix),
  };
}

function appendDigits(numbers: Int32Array, digits: Int32Array, radix: number): Int32Array {
  for (let row = 0, rows = numbers.length; row < rows; row++) {
    const number = numbers[row];
    const digit = digits[row];
    numbers[row] = (number | digit) < 0 ? -1 : Math.imul(number, radix) + digit;
  }
  return numbers;
}

/** Numbers the distinct values of one or two words. It takes over the memory of the first. */
function bookOfWords(words: readonly Digits[]): KeyBook {
  const [{ codes: own, size }, finders] = [words[0], words.map(({ find }) => find)];
  const key = asWords(words.map(({ codes }) => codes));
  const direct = words.length === 1 && isSmallRange(size, own.length) && bookOfRange(key, { min: 0, size }, own);
  const { codes, firsts, find } = direct || wordBook(key, own);
  return { codes, firsts, find: (others) => find(asWords(finders.map((finder) => finder(others)))) };
}

function asWords([low, high]: readonly Int32Array[]): Words {
  return { low, high: high ?? null, shift: 0, length: low.length, valid: null };
}
