import type { ByteStrings } from '../arrays.ts';
import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { dataViewOf } from '../select/take.ts';
import { type CodeBook, CodeCounter, mix } from './code-book.ts';

/** A key of strings. */
export interface StringKey {
  readonly values: ByteStrings;
  readonly validity: Validity;
}

/** Strings of up to this many bytes fit whole in their slot, so finding them touches no other memory. */
const INLINE_BYTES = 12;
/** A slot is the code plus one, the length, and three words: of the text or, for a long one, its ends and its hash. */
const SLOT_WORDS = 5;

/** Numbers the distinct values of a string key, hashing UTF-8 bytes a word at a time. */
export function stringBook(key: StringKey): CodeBook<StringKey> {
  const table = new StringTable(key.values);
  const codes = table.encode(key, true);
  return { codes, firsts: table.counter.firsts(), find: (other) => table.encode(other, false) };
}

function slotHash(length: number, head: number, middle: number, tail: number): number {
  return mix(mix(mix(0, head) + length, middle), tail);
}

class StringTable {
  readonly counter = new CodeCounter();
  readonly #offsets: Int32Array;
  readonly #text: DataView;
  #slots = new Int32Array(SLOT_WORDS * 64);
  #mask = 63;

  constructor({ offsets, bytes }: ByteStrings) {
    this.#offsets = offsets;
    this.#text = dataViewOf(bytes);
  }

  encode({ values: { offsets, bytes }, validity }: StringKey, insert: boolean): Int32Array {
    const codes = new Int32Array(offsets.length - 1);
    const [text, valid, counter] = [dataViewOf(bytes), validWords(validity), this.counter];
    for (let row = 0; row < codes.length; row++) {
      if (!isSet(valid, row)) {
        codes[row] = insert ? counter.addMissing(row) : counter.missing;
        continue;
      }
      const start = offsets[row];
      const length = offsets[row + 1] - start;
      let head = 0;
      let middle = 0;
      let tail = 0;
      if (length < 4) {
        for (let k = 0; k < length; k++) head = (head << 8) | bytes[start + k];
      } else {
        head = text.getInt32(start, true);
        tail = text.getInt32(start + length - 4, true);
        if (length > INLINE_BYTES) middle = hashMiddle(text, start, length);
        else if (length > 8) middle = text.getInt32(start + 4, true);
      }

      const slots = this.#slots;
      for (let slot = slotHash(length, head, middle, tail) & this.#mask; ; slot = (slot + 1) & this.#mask) {
        const at = SLOT_WORDS * slot;
        let code = slots[at] - 1;
        if (code >= 0) {
          if (slots[at + 4] !== tail || slots[at + 3] !== middle || slots[at + 2] !== head) continue;
          if (slots[at + 1] !== length || (length > INLINE_BYTES && !this.#matches(code, text, start, length)))
            continue;
        } else if (insert) {
          code = counter.add(row);
          slots[at] = code + 1;
          slots[at + 1] = length;
          slots[at + 2] = head;
          slots[at + 3] = middle;
          slots[at + 4] = tail;
          if (2 * counter.count > this.#mask) this.#grow();
        }
        codes[row] = code;
        break;
      }
    }
    return codes;
  }

  /** Compares the middle of a long string, whose first and last words are known to match. */
  #matches(code: number, text: DataView, start: number, length: number): boolean {
    const own = this.#offsets[this.counter.rows[code]];
    for (let k = 4; k < length - 4; k += 4) {
      if (text.getInt32(start + k, true) !== this.#text.getInt32(own + k, true)) return false;
    }
    return true;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(old.length * 4);
    const mask = this.#mask * 4 + 3;
    for (let at = 0; at < old.length; at += SLOT_WORDS) {
      if (old[at] === 0) continue;
      let slot = slotHash(old[at + 1], old[at + 2], old[at + 3], old[at + 4]) & mask;
      while (slots[SLOT_WORDS * slot] !== 0) slot = (slot + 1) & mask;
      for (let k = 0; k < SLOT_WORDS; k++) slots[SLOT_WORDS * slot + k] = old[at + k];
    }
    this.#slots = slots;
    this.#mask = mask;
  }
}

function hashMiddle(text: DataView, start: number, length: number): number {
  let hash = 0;
  for (let k = 4; k < length - 4; k += 4) hash = mix(hash, text.getInt32(start + k, true));
  return hash;
}
