import { isBigArray, sequence, wordsOf } from '../arrays.ts';
import { isSet, validWords } from '../bitmap/bitmap.ts';
import { unpackBits } from '../bitmap/logic.ts';
import { canonicalFloats } from '../hash/number-book.ts';
import { isByteStrings, type Key, keyLength } from '../key.ts';
import { type Digit, packDigits } from './digits.ts';
import { RunSorter } from './run-sorter.ts';
import { stringRanks } from './string-ranks.ts';

/** A key with the direction to sort it in. */
export interface SortKey extends Key {
  readonly descending?: boolean;
  readonly missingFirst?: boolean;
}

/** Packing digits costs passes of its own, which only a long column repays. */
const FEWEST_TO_PACK = 4096;
const SIGN = -0x80000000;

/**
 * The rows in the order of one or more keys; ties keep their order.
 * A radix sort on the most significant word comes first, and later words sort only what is still tied.
 */
export function sortRows(keys: readonly SortKey[]): Int32Array {
  const sorter = new RunSorter(sequence(keyLength(keys[0])));
  const { length } = sorter.order;
  const digits = keys.flatMap(digitsOf);
  const levels = length > FEWEST_TO_PACK ? packDigits(digits, length) : digits;
  if (levels.length > 0) sortRun(sorter, levels, 0, 0, length);
  return sorter.order;
}

function sortRun(sorter: RunSorter, levels: readonly Digit[], level: number, start: number, end: number): void {
  const { words, stride, offset, flip, valid } = levels[level];
  const { order, digits } = sorter;
  for (let place = start; place < end; place++) {
    const row = order[place];
    digits[place] = isSet(valid, row) ? words[row * stride + offset] ^ flip : 0;
  }
  sorter.sort(start, end);
  if (level + 1 === levels.length) return;
  for (let from = start, to = start; from < end; from = to) {
    to = sorter.tieEnd(from, end);
    if (to - from > 1) sortRun(sorter, levels, level + 1, from, to);
  }
}

function digitsOf({ values, validity, descending, missingFirst }: SortKey): Digit[] {
  const valid = validWords(validity);
  const reverse = descending ? -1 : 0;
  const digit = (words: Int32Array, stride: number, offset: number, flip: number): Digit => {
    return { words, stride, offset, flip: flip ^ reverse, valid };
  };
  const result: Digit[] = [];
  if (validity !== null) {
    const words = new Int32Array(unpackBits(validity));
    result.push({ words, stride: 1, offset: 0, flip: missingFirst ? 0 : 1, valid: null });
  }
  if (isByteStrings(values)) {
    result.push(digit(stringRanks({ values, validity }), 1, 0, 0));
  } else if (values instanceof Float64Array || values instanceof Float32Array) {
    const words = orderedFloatWords(values, reverse);
    result.push(digit(words, 2, 1, 0), digit(words, 2, 0, 0));
  } else if (isBigArray(values)) {
    const words = wordsOf(values);
    result.push(digit(words, 2, 1, values instanceof BigInt64Array ? SIGN : 0), digit(words, 2, 0, 0));
  } else {
    const words = values.BYTES_PER_ELEMENT < 4 ? new Int32Array(values) : wordsOf(values);
    result.push(digit(words, 1, 0, values instanceof Uint32Array ? 0 : SIGN));
  }
  return result;
}

/** Doubles as unsigned 64-bit integers in the same order, with NaN last once xored with `reverse`. */
function orderedFloatWords(values: Float64Array | Float32Array, reverse: number): Int32Array {
  const words = wordsOf(canonicalFloats(values));
  for (let i = 0; i < words.length; i += 2) {
    const negative = words[i + 1] >> 31;
    words[i] ^= negative;
    words[i + 1] = words[i + 1] === 0x7ff80000 ? ~reverse : words[i + 1] ^ (negative | SIGN);
  }
  return words;
}
