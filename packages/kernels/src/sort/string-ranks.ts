import { type ByteStrings, sequence } from '../arrays.ts';
import { type StringKey, stringBook } from '../hash/string-book.ts';
import { takeValues } from '../select/take.ts';
import { takeStrings } from '../select/take-strings.ts';
import { RunSorter } from './run-sorter.ts';

/** A number for each row that orders as its bytes do. Only the distinct strings are sorted. */
export function stringRanks(key: StringKey): Int32Array {
  const { codes, firsts } = stringBook(key);
  const order = sortStrings(takeStrings(key.values, firsts));
  const ranks = new Int32Array(order.length);
  for (let rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
  return takeValues(ranks, codes);
}

/** A digit is three bytes and how many remain, so that a string sorts before one that continues it with zeros. */
function sortStrings({ offsets, bytes }: ByteStrings): Int32Array {
  const sorter = new RunSorter(sequence(offsets.length - 1));
  const { order, digits } = sorter;
  const pending = [[0, order.length, 0]];
  for (let run = pending.pop(); run; run = pending.pop()) {
    const [start, end, depth] = run;
    for (let place = start; place < end; place++) {
      const at = offsets[order[place]] + depth;
      const left = Math.min(offsets[order[place] + 1] - at, 4);
      let digit = left;
      for (let k = 0; k < left && k < 3; k++) digit |= bytes[at + k] << (24 - 8 * k);
      digits[place] = digit;
    }
    sorter.sort(start, end);
    for (let from = start, to = start; from < end; from = to) {
      to = sorter.tieEnd(from, end);
      if (to - from > 1 && (digits[from] & 0xff) === 4) pending.push([from, to, depth + 3]);
    }
  }
  return order;
}
