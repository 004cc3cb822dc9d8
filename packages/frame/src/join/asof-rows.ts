import { rowComparator } from '@spanframe/kernels';
import { type BooleanVector, isIntegerDtype, type Vector } from '@spanframe/vectors';

/** Where an as-of join looks for a row: at earlier keys, at later ones, or at whichever is closer. */
export type AsofDirection = 'backward' | 'forward' | 'nearest';

/** Sorted keys of one dtype, and the group of each row. A left row in no group (-1) matches nothing. */
export interface AsofSides {
  readonly left: Vector;
  readonly right: Vector;
  readonly groups: { readonly left: Int32Array; readonly right: Int32Array; readonly count: number };
}

/** The right row for each left row, or -1. A tie between both directions goes backward. */
export function asofRows(
  sides: AsofSides,
  direction: AsofDirection,
  allowExact: boolean,
  tolerance: unknown,
): Int32Array {
  const search = (step: 1 | -1) => {
    const rows = sweep(sides, step, allowExact);
    return tolerance === undefined ? rows : choose(distances(sides, rows, step).le(tolerance), rows);
  };
  if (direction !== 'nearest') return search(direction === 'backward' ? 1 : -1);
  const [before, after] = [search(1), search(-1)];
  const closer = distances(sides, after, -1).lt(distances(sides, before, 1)).trueBits;
  return before.map((row, at) => (row < 0 || closer.get(at) ? after[at] : row));
}

/** Walks both sides once, forward or backward, and remembers the last right row passed in each group. */
function sweep({ left, right, groups }: AsofSides, step: 1 | -1, allowExact: boolean): Int32Array {
  const compare = rowComparator(left.keys(), right.keys());
  const [rows, latest] = [new Int32Array(left.length), new Int32Array(groups.count).fill(-1)];
  const [leftGroups, rightGroups, count] = [groups.left, groups.right, right.length];
  let next = step > 0 ? 0 : count - 1;
  for (let row = step > 0 ? 0 : rows.length - 1; row >= 0 && row < rows.length; row += step) {
    for (; next >= 0 && next < count; next += step) {
      const order = step * compare(row, next);
      if (order < 0 || (order === 0 && !allowExact)) break;
      latest[rightGroups[next]] = next;
    }
    rows[row] = leftGroups[row] < 0 ? -1 : latest[leftGroups[row]];
  }
  return rows;
}

function distances({ left, right }: AsofSides, rows: Int32Array, step: 1 | -1): Vector {
  // The gap between two narrow integers may not fit their own dtype.
  const narrow = isIntegerDtype(left) && !left.dtype.tag.endsWith('64');
  const [own, found] = [left, right.gather(rows)].map((side): Vector => (narrow ? side.astype('int64') : side));
  return step > 0 ? own.sub(found) : found.sub(own);
}

function choose({ trueBits }: BooleanVector, rows: Int32Array): Int32Array {
  return rows.map((row, at) => (trueBits.get(at) ? row : -1));
}
