import { allocateToFill } from '../allocate.ts';
import type { ByteStrings } from '../arrays.ts';
import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import type { Workspace } from '../block/workspace.ts';
import { dataViewOf } from '../select/bytes.ts';
import { type CodeBook, mix } from './code-book.ts';
import { CodeTable } from './code-table.ts';
import { type Encoding, encodeRows } from './in-workspace.ts';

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
  const table = new CodeTable(4);
  const encodeAll = ({ values, validity }: StringKey, inserts: boolean) => {
    const encoding = {
      table,
      valid: validWords(validity),
      codes: allocateToFill(Int32Array, values.offsets.length - 1),
      inserts,
    };
    encodeRows(encoding, {
      kernel: 'encodeStrings',
      copyIn: (space) => {
        const text = copyText(space, values);
        return [space.copyIn(values.offsets), text, values === key.values ? text : copyText(space, key.values)];
      },
      twin: (from) => encode(encoding, dataViewOf(key.values.bytes), values, from),
    });
    return encoding.codes;
  };
  const codes = encodeAll(key, true);
  return { codes, firsts: table.firsts.subarray(0, table.count), find: (other) => encodeAll(other, false) };
}

/** Copies the bytes in use, and returns the address that the offsets count from. */
function copyText(space: Workspace, { offsets, bytes }: ByteStrings): number {
  return space.copyIn(bytes.subarray(offsets[0], offsets[offsets.length - 1])) - offsets[0];
}

function encode(
  { table, valid, codes, inserts }: Encoding,
  own: DataView,
  { offsets, bytes }: ByteStrings,
  from: number,
): number {
  const { slots, words } = table;
  const text = dataViewOf(bytes);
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
