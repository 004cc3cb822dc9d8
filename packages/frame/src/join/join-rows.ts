import {
  Bitmap,
  checkResultRows,
  concatValues,
  notBits,
  type Partition,
  partition,
  sequence,
  sortRows,
  takeValidity,
  takeValues,
} from '@spanframe/kernels';
import { ValueTable, type Vector } from '@spanframe/vectors';

/** Which unmatched rows a join keeps. */
export type JoinKind = 'inner' | 'left' | 'right' | 'outer';

/** The pairs of rows that a join makes; -1 where a side has none. */
export interface JoinedRows {
  readonly left: Int32Array;
  readonly right: Int32Array;
}

/** For each left row a code, or -1 if nothing matches it; and the right rows of each code. */
export interface Matches {
  readonly found: Int32Array;
  /** `null` if a code is itself the position of its one right row. */
  readonly members: Partition | null;
}

/**
 * Pairs the rows with equal keys. Missing matches missing, unless `nullsEqual` is false.
 * Pairs come in the order of the left rows (the right ones, for a right join); an outer join adds the rest at the end.
 */
export function joinRows(operation: string, left: Vector, right: Vector, how: JoinKind, nullsEqual = true): JoinedRows {
  if (how === 'right') {
    const swapped = joinRows(operation, right, left, 'left', nullsEqual);
    return { left: swapped.right, right: swapped.left };
  }
  const { found, members } = matchKeys(left, right, nullsEqual);
  const pairs = expandMatches(operation, found, members, how !== 'inner');
  if (how !== 'outer') return pairs;
  const rest = sequence(right.length);
  for (let at = 0; at < pairs.right.length; at++) if (pairs.right[at] >= 0) rest[pairs.right[at]] = -1;
  const unmatched = foundBits(rest).positions();
  return {
    left: concatValues([pairs.left, new Int32Array(unmatched.length).fill(-1)]),
    right: concatValues([pairs.right, unmatched]),
  };
}

/** Looks the left keys up among the right ones, through a hash table of whichever side is much the smaller. */
export function matchKeys(left: Vector, right: Vector, nullsEqual: boolean): Matches {
  const matches = right.length > 2 * left.length ? matchByLeftTable(left, right) : matchByRightTable(left, right);
  for (const { validity } of nullsEqual ? [] : left.keys()) {
    for (const row of validity ? notBits(validity).positions() : []) matches.found[row] = -1;
  }
  return matches;
}

/** Which of some positions or codes are not -1. */
export function foundBits(found: Int32Array): Bitmap {
  return takeValidity(null, found) ?? Bitmap.filled(found.length, true);
}

function matchByRightTable(left: Vector, right: Vector): Matches {
  const table = new ValueTable(right);
  return { found: table.find(left), members: rowsByCode(table) };
}

function matchByLeftTable(left: Vector, right: Vector): Matches {
  const table = new ValueTable(left);
  const members = partition({ codes: table.find(right), count: table.book.firsts.length });
  return {
    found: table.book.codes.map((code) => (members.starts[code] < members.starts[code + 1] ? code : -1)),
    members,
  };
}

/** The rows that hold each code of a table; `null` if every row has a code of its own, equal to its position. */
export function rowsByCode({ book: { codes, firsts } }: ValueTable): Partition | null {
  return firsts.length === codes.length ? null : partition({ codes, count: firsts.length });
}

/** Turns the code found for each left row into a pair for each right row that holds it. */
export function expandMatches(
  operation: string,
  found: Int32Array,
  members: Partition | null,
  keepUnmatched: boolean,
): JoinedRows {
  if (members === null) {
    if (keepUnmatched) return { left: sequence(found.length), right: found };
    const left = foundBits(found).positions();
    return { left, right: takeValues(found, left) };
  }
  const { starts, rows } = members;
  let size = 0;
  for (let row = 0; row < found.length; row++) {
    size += found[row] < 0 ? Number(keepUnmatched) : starts[found[row] + 1] - starts[found[row]];
  }
  checkResultRows(operation, size);
  const [left, right] = [new Int32Array(size), new Int32Array(size)];
  for (let row = 0, at = 0; row < found.length; row++) {
    const code = found[row];
    if (code >= 0) {
      for (let place = starts[code]; place < starts[code + 1]; place++, at++) {
        left[at] = row;
        right[at] = rows[place];
      }
    } else if (keepUnmatched) {
      left[at] = row;
      right[at++] = -1;
    }
  }
  return { left, right };
}

/** The key of each pair, from whichever side has the row. */
export function joinedKeys(left: Vector, right: Vector, pairs: JoinedRows): Vector {
  if (!pairs.left.includes(-1)) return left.gather(pairs.left);
  return left.concatSame([right]).gather(pairs.left.map((row, at) => (row < 0 ? left.length + pairs.right[at] : row)));
}

/** The pairs in the order of their keys. */
export function sortJoined(keys: Vector, pairs: JoinedRows): JoinedRows {
  const order = sortRows(keys.keys());
  return { left: takeValues(pairs.left, order), right: takeValues(pairs.right, order) };
}
