import { isBigArray, type NumericArray, wordsOf } from '../arrays.ts';
import { isSet, type Validity, validWords } from '../bitmap/bitmap.ts';
import { type CodeBook, CodeCounter, mix } from './code-book.ts';

/** A key of numbers. */
export interface NumberKey {
  readonly values: NumericArray;
  readonly validity: Validity;
}

/** Numbers as one or two words a row, such that equal numbers have equal words. */
interface Words {
  readonly words: Int32Array;
  readonly wide: boolean;
  readonly length: number;
  readonly valid: Int32Array | null;
}

/** Numbers the distinct values of a numeric key. */
export function numberBook(key: NumberKey): CodeBook<NumberKey> {
  const words = toWords(key);
  const counter = new CodeCounter();
  const range = smallRange(words);
  const table = range ? new RangeTable(range.min, range.size) : new WordTable();
  const codes = table.encode(words, counter, true);
  return { codes, firsts: counter.firsts(), find: (other) => table.encode(toWords(other), counter, false) };
}

function toWords({ values, validity }: NumberKey): Words {
  const rows = { length: values.length, valid: validWords(validity) };
  if (values instanceof Float64Array || values instanceof Float32Array) {
    return { words: wordsOf(canonicalFloats(values)), wide: true, ...rows };
  }
  const words = values.BYTES_PER_ELEMENT < 4 ? new Int32Array(values as Int16Array) : wordsOf(values);
  return { words, wide: isBigArray(values), ...rows };
}

/** A copy with one bit pattern for both zeros, and one for every NaN. */
export function canonicalFloats(values: Float64Array | Float32Array): Float64Array {
  const result = new Float64Array(values);
  const words = wordsOf(result);
  for (let i = 0; i < result.length; i++) {
    if (result[i] !== 0 && !Number.isNaN(result[i])) continue;
    words[2 * i + 1] = result[i] === 0 ? 0 : 0x7ff80000;
    words[2 * i] = 0;
  }
  return result;
}

/** The span of the values, if a table with a slot for each would be no larger than a hash table. */
function smallRange({ words, wide, length, valid }: Words): { min: number; size: number } | null {
  let min = 0x7fffffff;
  let max = -0x80000000;
  for (let row = 0; row < length; row++) {
    if (!isSet(valid, row)) continue;
    const value = words[wide ? 2 * row : row];
    if (wide && words[2 * row + 1] !== value >> 31) return null;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  const size = Math.max(0, max - min + 1);
  return size <= Math.min(4 * length + 256, 2 ** 28) ? { min, size } : null;
}

/** A slot for every integer of a small range: no hashing, no collisions. A slot holds its code plus one. */
class RangeTable {
  readonly #min: number;
  readonly #slots: Int32Array;

  constructor(min: number, size: number) {
    this.#min = min;
    this.#slots = new Int32Array(size);
  }

  encode({ words, wide, length, valid }: Words, counter: CodeCounter, insert: boolean): Int32Array {
    const codes = new Int32Array(length);
    const [min, slots] = [this.#min, this.#slots];
    for (let row = 0; row < length; row++) {
      if (!isSet(valid, row)) {
        codes[row] = insert ? counter.addMissing(row) : counter.missing;
        continue;
      }
      const value = words[wide ? 2 * row : row];
      const slot = value - min;
      if (slot < 0 || slot >= slots.length || (wide && words[2 * row + 1] !== value >> 31)) {
        codes[row] = -1;
        continue;
      }
      if (slots[slot] === 0 && insert) slots[slot] = counter.add(row) + 1;
      codes[row] = slots[slot] - 1;
    }
    return codes;
  }
}

/** Open addressing. A slot is three words: the value's low and high word, and its code plus one. */
class WordTable {
  #slots = new Int32Array(3 * 64);
  #mask = 63;

  encode({ words, wide, length, valid }: Words, counter: CodeCounter, insert: boolean): Int32Array {
    const codes = new Int32Array(length);
    for (let row = 0; row < length; row++) {
      if (!isSet(valid, row)) {
        codes[row] = insert ? counter.addMissing(row) : counter.missing;
        continue;
      }
      const low = words[wide ? 2 * row : row];
      const high = wide ? words[2 * row + 1] : 0;
      const at = this.#locate(low, high);
      let code = this.#slots[at + 2] - 1;
      if (code < 0 && insert) {
        code = counter.add(row);
        this.#fill(at, low, high, code + 1);
        if (2 * counter.count > this.#mask) this.#grow();
      }
      codes[row] = code;
    }
    return codes;
  }

  /** Where the value is, or the empty slot where it belongs. */
  #locate(low: number, high: number): number {
    const slots = this.#slots;
    for (let slot = mix(mix(0, high), low) & this.#mask; ; slot = (slot + 1) & this.#mask) {
      const at = 3 * slot;
      if (slots[at + 2] === 0 || (slots[at] === low && slots[at + 1] === high)) return at;
    }
  }

  #fill(at: number, low: number, high: number, entry: number): void {
    this.#slots[at] = low;
    this.#slots[at + 1] = high;
    this.#slots[at + 2] = entry;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(old.length * 4);
    this.#mask = this.#mask * 4 + 3;
    for (let at = 0; at < old.length; at += 3) {
      if (old[at + 2] !== 0) this.#fill(this.#locate(old[at], old[at + 1]), old[at], old[at + 1], old[at + 2]);
    }
  }
}
