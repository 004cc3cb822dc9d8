import type { ByteStrings } from '../arrays.ts';
import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { dataViewOf } from '../select/take.ts';
import { type CodeBook, mix } from './code-book.ts';
import { CodeTable } from './code-table.ts';

/** A key of strings. */
export interface StringKey {
  readonly values: ByteStrings;
  readonly validity: Validity;
}

/**
 * The table knows a string by its length and three words: its ends and its middle. Those are the whole of a string
 * of up to this many bytes. For a longer one the third word is where it starts, and the rest is compared there.
 */
const INLINE_BYTES = 12;

/** Numbers the distinct values of a string key, hashing UTF-8 bytes a word at a time. */
export function stringBook(key: StringKey): CodeBook<StringKey> {
  const [table, own] = [new CodeTable(4), dataViewOf(key.values.bytes)];
  const codes = new Int32Array(key.values.offsets.length - 1);
  table.fill(codes.length, (from) => encode(table, own, key, from, codes, true));
  const find = (other: StringKey) => {
    const found = new Int32Array(other.values.offsets.length - 1);
    encode(table, own, other, 0, found, false);
    return found;
  };
  return { codes, firsts: table.firsts.subarray(0, table.count), find };
}

function encode(
  table: CodeTable,
  own: DataView,
  key: StringKey,
  from: number,
  codes: Int32Array,
  inserts: boolean,
): number {
  const { offsets, bytes } = key.values;
  const { slots, words } = table;
  const text = dataViewOf(bytes);
  const valid = validWords(key.validity);
  const mask = slots.length - 1;
  const rows = codes.length;
  for (let row = from, end = offsets[from]; row < rows; row++) {
    const start = end;
    end = offsets[row + 1];
    if (!isSet(valid, row)) {
      if (inserts && table.missing < 0 && !table.addMissing(row)) return row;
      codes[row] = table.missing;
      continue;
    }
    const length = (end - start) | 0;
    let head = 0;
    let middle = 0;
    let tail = 0;
    let hash = length;
    if (length < 4) {
      for (let k = start; k < end; k++) head = (head << 8) | bytes[k];
    } else {
      head = text.getInt32(start, true);
      tail = text.getInt32(end - 4, true);
      for (let k = start + 4; k < end - 4; k += 4) {
        middle = text.getInt32(k, true);
        hash = mix(hash, middle);
      }
    }
    hash = mix(mix(hash << 8, head) + hash, tail);

    let slot = hash & mask;
    let code = -1;
    for (let entry = slots[slot]; entry !== 0; slot = (slot + 1) & mask, entry = slots[slot]) {
      const at = ((entry & mask) - 1) << 2;
      if (((entry ^ hash) & ~mask) !== 0 || words[at] !== length || words[at + 1] !== head || words[at + 2] !== tail)
        continue;
      if (
        length > 8 &&
        !(length > INLINE_BYTES ? sameMiddle(own, words[at + 3], text, start, length) : words[at + 3] === middle)
      )
        continue;
      code = at >> 2;
      break;
    }
    if (code < 0 && inserts) {
      code = table.add(slot, hash, row);
      if (code < 0) return row;
      words[code << 2] = length;
      words[(code << 2) + 1] = head;
      words[(code << 2) + 2] = tail;
      words[(code << 2) + 3] = length > INLINE_BYTES ? start : middle;
    }
    codes[row] = code;
  }
  return rows;
}

function sameMiddle(own: DataView, ownStart: number, text: DataView, start: number, length: number): boolean {
  for (let k = 4; k < length - 4; k += 4) {
    if (text.getInt32(start + k, true) !== own.getInt32(ownStart + k, true)) return false;
  }
  return true;
}
