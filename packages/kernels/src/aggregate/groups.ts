import { isSet, lowestBit, popcount, type Validity, validWords } from '../bitmap/bitmap.ts';

import { accumulate } from './accumulate.ts';

/** An assignment of rows to groups. */
export interface Groups {
  /** The group of each row, or -1 for a row in none. */
  readonly codes: Int32Array;
  /** The number of groups, empty ones included. */
  readonly count: number;
  /**
   * Given where the groups are consecutive runs of rows: group `g` is the rows from `runs[g]` up to `runs[g + 1]`.
   * A kernel that uses these should not touch `codes`, which may be made on demand.
   */
  readonly runs?: Int32Array;
}

/** The rows of each group: those of group `g` are `rows[starts[g]]` up to `rows[starts[g + 1]]`, in their order. */
export interface Partition {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
}

/** Groups that are consecutive runs of rows, from the first row to the last. */
export function groupsOfRuns(runs: Int32Array): Groups {
  const count = runs.length - 1;
  let codes: Int32Array | undefined;
  return {
    count,
    runs,
    get codes() {
      if (codes) return codes;
      codes = new Int32Array(runs[count]);
      for (let group = 1; group < count; group++) codes.fill(group, runs[group], runs[group + 1]);
      return codes;
    },
  };
}

/** Sizes are asked for again with each column, so they are kept for as long as their groups are. */
const knownSizes = /* @__PURE__ */ new WeakMap<Groups, Int32Array>();

/** The number of present rows in each group. */
export function countByGroup(groups: Groups, validity: Validity = null): Int32Array {
  const { runs, count } = groups;
  if (runs) {
    const present = (start: number, end: number) => (validity ? countSet(validity.words, start, end) : end - start);
    return runs.subarray(0, count).map((start, group) => present(start, runs[group + 1]));
  }
  const sizes = knownSizes.get(groups) ?? countCodes(groups);
  knownSizes.set(groups, sizes);
  return validity ? subtractMissing(sizes.slice(), groups.codes, validity.words) : sizes.slice();
}

function countCodes({ codes, count }: Groups): Int32Array {
  const sizes = new Int32Array(count);
  if (accumulate('countGroups', sizes, { codes, validity: null })) return sizes;
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) sizes[codes[row]]++;
  return sizes;
}

function subtractMissing(counts: Int32Array, codes: Int32Array, valid: Int32Array): Int32Array {
  for (let w = 0; w < valid.length; w++) {
    for (let missing = ~valid[w]; missing !== 0; missing &= missing - 1) {
      const row = (w << 5) + lowestBit(missing);
      if (row < codes.length && codes[row] >= 0) counts[codes[row]]--;
    }
  }
  return counts;
}

/** The number of set bits from `start` up to `end`. */
export function countSet(words: Int32Array, start: number, end: number): number {
  let count = 0;
  for (let row = start; row < end; row = (row | 31) + 1) {
    const bits = words[row >>> 5] >>> row;
    count += popcount(end - row < 32 ? bits & ~(-1 << (end - row)) : bits);
  }
  return count;
}

/** Where each group starts, and the last ends, if their present rows are put one group after another. */
export function startsOfGroups(groups: Groups, validity: Validity): Int32Array {
  const [sizes, starts] = [countByGroup(groups, validity), new Int32Array(groups.count + 1)];
  for (let group = 0; group < groups.count; group++) starts[group + 1] = starts[group] + sizes[group];
  return starts;
}

/** Gathers the present rows of each group, by a counting sort. */
export function partition(groups: Groups, validity: Validity = null): Partition {
  const { codes, count } = groups;
  const valid = validWords(validity);
  const starts = startsOfGroups(groups, validity);
  const next = starts.slice(0, count);
  const rows = new Int32Array(starts[count]);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0 && isSet(valid, row)) rows[next[codes[row]]++] = row;
  return { starts, rows };
}

/** Every row in one group, which lets a grouped kernel serve a whole column. */
export function singleGroup(length: number): Groups {
  return groupsOfRuns(Int32Array.of(0, length));
}

/** The first or last present row of each group, or -1. */
export function edgeRows(groups: Groups, validity: Validity, edge: 'first' | 'last'): Int32Array {
  const { runs, count } = groups;
  const valid = validWords(validity);
  const result = new Int32Array(count).fill(-1);
  const step = edge === 'first' ? 1 : -1;
  if (runs) {
    return result.map((_, group) => {
      const [start, end] = [runs[group], runs[group + 1]];
      for (let row = step > 0 ? start : end - 1; row >= start && row < end; row += step)
        if (isSet(valid, row)) return row;
      return -1;
    });
  }
  const { codes } = groups;
  for (
    let row = step > 0 ? 0 : codes.length - 1, open = count;
    open > 0 && row >= 0 && row < codes.length;
    row += step
  ) {
    if (codes[row] < 0 || result[codes[row]] >= 0 || !isSet(valid, row)) continue;
    result[codes[row]] = row;
    open--;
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
