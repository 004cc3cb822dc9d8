import { allocateToFill } from '../allocate.ts';
import { isSet } from '../bitmap/bitmap.ts';
import type { Workspace } from '../block/workspace.ts';
import { type CodeBook, mix } from './code-book.ts';
import { CodeTable } from './code-table.ts';
import { type Encoding, encodeRows } from './in-workspace.ts';

/** Values of one or two words, such that equal values have equal words. Those of a row are at `row << shift`. */
export interface Words {
  readonly low: Int32Array;
  readonly high: Int32Array | null;
  readonly shift: number;
  readonly length: number;
  readonly valid: Int32Array | null;
}

/** Numbers distinct values by hashing. `codes` may be the memory of the words. */
export function wordBook(key: Words, codes: Int32Array = allocateToFill(Int32Array, key.length)): CodeBook<Words> {
  const table = new CodeTable(2);
  const encodeAll = (words: Words, target: Int32Array, inserts: boolean) => {
    const encoding = { table, valid: words.valid, codes: target, inserts };
    encodeRows(encoding, {
      kernel: 'encodeWords',
      copyIn: (space) => copyWords(space, words),
      twin: (from) => encode(encoding, words, from),
    });
    return target;
  };
  encodeAll(key, codes, true);
  const find = (other: Words) => encodeAll(other, allocateToFill(Int32Array, other.length), false);
  return { codes, firsts: table.firsts.subarray(0, table.count), find };
}

/** Copies the words in, and returns the addresses of the low and the high ones and the shift from rows to bytes. */
function copyWords(space: Workspace, { low, high, shift }: Words): [number, number, number] {
  const lows = space.copyIn(low);
  // With a shift, the two words of a row lie side by side.
  return [lows, shift > 0 ? lows + 4 : high ? space.copyIn(high) : 0, shift + 2];
}

function encode({ table, codes, inserts }: Encoding, key: Words, from: number): number {
  const { low: lows, high: highs, shift, length, valid } = key;
  const { slots, words } = table;
  const mask = slots.length - 1;
  for (let row = from; row < length; row++) {
    if (!isSet(valid, row)) {
      if (inserts && table.missing < 0 && !table.addMissing(row)) return row;
      codes[row] = table.missing;
      continue;
    }
    const low = lows[row << shift];
    const high = highs === null ? 0 : highs[row << shift];
    const hash = mix(mix(0, high), low);
    let slot = hash & mask;
    let code = -1;
    for (let entry = slots[slot]; entry !== 0; slot = (slot + 1) & mask, entry = slots[slot]) {
      const candidate = (entry & mask) - 1;
      if (((entry ^ hash) & ~mask) !== 0 || words[candidate << 1] !== low || words[(candidate << 1) + 1] !== high)
        continue;
      code = candidate;
      break;
    }
    if (code < 0 && inserts) {
      code = table.add(slot, hash, row);
      if (code < 0) return row;
      words[code << 1] = low;
      words[(code << 1) + 1] = high;
    }
    codes[row] = code;
  }
  return length;
}
