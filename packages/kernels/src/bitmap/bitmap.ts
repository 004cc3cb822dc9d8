/** Which rows are present: a cleared bit is a missing value, and `null` means that none is missing. */
export type Validity = Bitmap | null;

/** An immutable run of bits in Arrow's layout, at any bit offset. */
export class Bitmap {
  /** The memory that holds the bits, least significant first. */
  readonly bytes: Uint8Array;
  /** The place of the first bit in `bytes`. */
  readonly offset: number;
  /** The number of bits. */
  readonly length: number;
  #words: Int32Array | undefined;
  #count: number | undefined;

  /** Wraps `bytes` without a copy. */
  constructor(bytes: Uint8Array, offset: number, length: number) {
    this.bytes = bytes;
    this.offset = offset;
    this.length = length;
  }

  /** Takes over words from {@link allocateWords}, and clears their bits past `length`. */
  static fromWords(words: Int32Array, length: number): Bitmap {
    clearTail(words, length);
    const bitmap = new Bitmap(new Uint8Array(words.buffer, words.byteOffset, words.byteLength), 0, length);
    bitmap.#words = words;
    return bitmap;
  }

  /** A bitmap whose bits are all `value`. */
  static filled(length: number, value: boolean): Bitmap {
    return Bitmap.fromWords(allocateWords(length).fill(value ? -1 : 0), length);
  }

  /** A bitmap of the answers of `test`. The call per row makes it unsuitable for the hottest loops. */
  static from(length: number, test: (row: number) => boolean): Bitmap {
    const words = allocateWords(length);
    for (let i = 0; i < length; i++) if (test(i)) words[i >>> 5] |= 1 << i;
    return Bitmap.fromWords(words, length);
  }

  /** The bits as words that start at bit 0, with zeros past the end. Kernels read these, and never write them. */
  get words(): Int32Array {
    this.#words ??= alignedWords(this);
    return this.#words;
  }

  /** The number of set bits. */
  get count(): number {
    this.#count ??= countBits(this.words);
    return this.#count;
  }

  /** Whether bit `row` is set. */
  get(row: number): boolean {
    const bit = this.offset + row;
    return (this.bytes[bit >>> 3] & (1 << (bit & 7))) !== 0;
  }

  /** The bits from `start` up to `end`, sharing memory. */
  slice(start: number, end: number): Bitmap {
    return end - start === this.length ? this : new Bitmap(this.bytes, this.offset + start, end - start);
  }

  /** The rows whose bit is set, in order. */
  positions(): Int32Array {
    const { words } = this;
    const result = new Int32Array(this.count);
    let size = 0;
    for (let w = 0; w < words.length; w++) {
      for (let word = words[w]; word !== 0; word &= word - 1) result[size++] = (w << 5) + lowestBit(word);
    }
    return result;
  }
}

/** Zeroed words for a bitmap of `length` bits. */
export function allocateWords(length: number): Int32Array {
  return new Int32Array((length + 31) >>> 5);
}

/** Whether `row` is present, given the words of a validity bitmap or `null`. */
export function isSet(words: Int32Array | null, row: number): boolean {
  return words === null || (words[row >>> 5] & (1 << row)) !== 0;
}

/** The words of a validity bitmap, for {@link isSet}. */
export function validWords(validity: Validity): Int32Array | null {
  return validity === null ? null : validity.words;
}

/** `bitmap` as a validity: `null` if every bit is set. */
export function asValidity(bitmap: Bitmap): Validity {
  return bitmap.count === bitmap.length ? null : bitmap;
}

/** The place of the lowest set bit of a non-zero word. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The number of set bits in a word. */
export function popcount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function countBits(words: Int32Array): number {
  let count = 0;
  for (let w = 0; w < words.length; w++) count += popcount(words[w]);
  return count;
}

function clearTail(words: Int32Array, length: number): void {
  if (length & 31) words[length >>> 5] &= ~(-1 << length);
}

function alignedWords({ bytes, offset, length }: Bitmap): Int32Array {
  const shift = offset & 7;
  const size = (length + 31) >>> 5;
  const words = new Int32Array(size + 1);
  const first = offset >>> 3;
  new Uint8Array(words.buffer).set(bytes.subarray(first, first + Math.ceil((shift + length) / 8)));
  if (shift > 0) for (let w = 0; w < size; w++) words[w] = (words[w] >>> shift) | (words[w + 1] << (32 - shift));
  clearTail(words, length);
  return words.subarray(0, size);
}
