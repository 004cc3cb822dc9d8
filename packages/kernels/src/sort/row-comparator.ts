import { type ByteStrings, isBigArray, type NumberArray, wordsOf } from '../arrays.ts';
import { isByteStrings, type Key } from '../key.ts';

/** Negative, zero or positive as a row of one column sorts before, with or after a row of another. */
export type RowComparator = (leftRow: number, rightRow: number) => number;

/** Compares rows across two lists of keys of the same kinds. Making one costs nothing per row. */
export function rowComparator(left: readonly Key[], right: readonly Key[]): RowComparator {
  return left
    .map((key, place) => keyComparator(key, right[place]))
    .reduce((first, second) => (i, j) => first(i, j) || second(i, j));
}

function keyComparator(left: Key, right: Key): RowComparator {
  const compare = valueComparator(left.values, right.values);
  const [a, b] = [left.validity, right.validity];
  if (a === null && b === null) return compare;
  return (i, j) => {
    const hasLeft = a === null || a.get(i);
    const hasRight = b === null || b.get(j);
    return hasLeft && hasRight ? compare(i, j) : Number(hasRight) - Number(hasLeft);
  };
}

function valueComparator(left: Key['values'], right: Key['values']): RowComparator {
  if (isByteStrings(left)) return stringComparator(left, right as ByteStrings);
  if (!isBigArray(left)) return numberComparator(left, right as NumberArray);
  const [a, b] = [wordsOf(left), wordsOf(right as BigInt64Array)];
  const flip = left instanceof BigInt64Array ? 0 : -0x80000000;
  return (i, j) => {
    const highA = a[2 * i + 1] ^ flip;
    const highB = b[2 * j + 1] ^ flip;
    if (highA !== highB) return highA < highB ? -1 : 1;
    return a[2 * i] === b[2 * j] ? 0 : a[2 * i] >>> 0 < b[2 * j] >>> 0 ? -1 : 1;
  };
}

function numberComparator(a: NumberArray, b: NumberArray): RowComparator {
  return (i, j) => {
    const x = a[i];
    const y = b[j];
    return x < y ? -1 : x > y ? 1 : Number(Number.isNaN(x)) - Number(Number.isNaN(y));
  };
}

function stringComparator(a: ByteStrings, b: ByteStrings): RowComparator {
  return (i, j) => {
    const startA = a.offsets[i];
    const startB = b.offsets[j];
    const lengthA = a.offsets[i + 1] - startA;
    const lengthB = b.offsets[j + 1] - startB;
    for (let k = 0; k < lengthA && k < lengthB; k++) {
      const difference = a.bytes[startA + k] - b.bytes[startB + k];
      if (difference !== 0) return difference;
    }
    return lengthA - lengthB;
  };
}
