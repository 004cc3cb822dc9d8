import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';

/** An assignment of rows to groups. */
export interface Groups {
  /** The group of each row, or -1 for a row in none. */
  readonly codes: Int32Array;
  /** The number of groups, empty ones included. */
  readonly count: number;
}

/** The rows of each group: those of group `g` are `rows[starts[g]]` up to `rows[starts[g + 1]]`, in their order. */
export interface Partition {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
}

/** The number of present rows in each group. */
export function countByGroup({ codes, count }: Groups, validity: Validity = null): Int32Array {
  const valid = validWords(validity);
  const result = new Int32Array(count);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0 && isSet(valid, row)) result[codes[row]]++;
  return result;
}

/** Gathers the present rows of each group, by a counting sort. */
export function partition(groups: Groups, validity: Validity = null): Partition {
  const { codes, count } = groups;
  const valid = validWords(validity);
  const sizes = countByGroup(groups, validity);
  const starts = new Int32Array(count + 1);
  for (let group = 0; group < count; group++) starts[group + 1] = starts[group] + sizes[group];
  const next = starts.slice(0, count);
  const rows = new Int32Array(starts[count]);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0 && isSet(valid, row)) rows[next[codes[row]]++] = row;
  return { starts, rows };
}

/** Every row in one group, which lets a grouped kernel serve a whole column. */
export function singleGroup(length: number): Groups {
  return { codes: new Int32Array(length), count: 1 };
}

/** The first or last present row of each group, or -1. */
export function edgeRows({ codes, count }: Groups, validity: Validity, edge: 'first' | 'last'): Int32Array {
  const valid = validWords(validity);
  const result = new Int32Array(count).fill(-1);
  const step = edge === 'last' ? 1 : -1;
  for (let k = 0, row = step > 0 ? 0 : codes.length - 1; k < codes.length; k++, row += step) {
    if (codes[row] >= 0 && isSet(valid, row)) result[codes[row]] = row;
  }
  return result;
}

/** The place of each row in its group, counting from zero at its first or its last row; -1 for a row in none. */
export function placesInGroup({ codes, count }: Groups, from: 'first' | 'last'): Int32Array {
  const [places, seen] = [new Int32Array(codes.length), new Int32Array(count)];
  const step = from === 'first' ? 1 : -1;
  for (let k = 0, row = step > 0 ? 0 : codes.length - 1; k < codes.length; k++, row += step) {
    places[row] = codes[row] < 0 ? -1 : seen[codes[row]]++;
  }
  return places;
}
