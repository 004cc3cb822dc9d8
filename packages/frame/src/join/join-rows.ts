import {
  Bitmap,
  checkResultRows,
  concatValues,
  type Partition,
  partition,
  sequence,
  sortRows,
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

/**
 * Pairs the rows with equal keys, which must share a dtype. Missing matches missing.
 * Pairs come in the order of the left rows (the right ones, for a right join); an outer join adds the rest at the end.
 */
export function joinRows(operation: string, left: Vector, right: Vector, how: JoinKind): JoinedRows {
  if (how === 'right') {
    const swapped = joinRows(operation, right, left, 'left');
    return { left: swapped.right, right: swapped.left };
  }
  const table = new ValueTable(right);
  const pairs = expandMatches(operation, table.find(left), rowsByCode(table), how !== 'inner');
  if (how !== 'outer') return pairs;
  const matched = new Uint8Array(right.length);
  for (const row of pairs.right) if (row >= 0) matched[row] = 1;
  const rest = Bitmap.from(right.length, (row) => matched[row] === 0).positions();
  return {
    left: concatValues([pairs.left, new Int32Array(rest.length).fill(-1)]),
    right: concatValues([pairs.right, rest]),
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
    const left = Bitmap.from(found.length, (row) => found[row] >= 0).positions();
    return { left, right: takeValues(found, left) };
  }
  const { starts, rows } = members;
  let size = 0;
  for (const code of found) size += code < 0 ? Number(keepUnmatched) : starts[code + 1] - starts[code];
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
