/** Up to this many codes a table is kept nearly empty: it fits the cache, and a collision costs a mispredicted branch. */
const SPARSE_CODES = 4096;

/**
 * A hash table that hands out codes. The loops that fill it live with their keys and probe `slots` linearly from
 * `hash & mask`. A slot has the code plus one in the bits of `mask`, and the rest of the hash above them, so that
 * nearly every other value is told apart without a look at `words`.
 */
export class CodeTable {
  /** The number of codes so far. */
  count = 0;
  /** The code of missing values, which has no slot; -1 until one is seen. */
  missing = -1;
  slots: Int32Array = new Int32Array(1);
  /** The first row of each code. Its length is the most codes that fit before the table has to grow. */
  firsts: Int32Array = new Int32Array(0);

  /** What identifies the value of each code, in `width` words. */
  words: Int32Array = new Int32Array(0);
  /** The hash of each code, from which a larger table is filled. */
  hashes: Int32Array = new Int32Array(0);
  readonly #width: number;

  constructor(width: number) {
    this.#width = width;
  }

  /** A new code for the value at `row`, in the empty `slot`; -1 if there is no room. */
  add(slot: number, hash: number, row: number): number {
    const code = this.count;
    if (code === this.firsts.length) return -1;
    this.firsts[code] = row;
    this.hashes[code] = hash;
    this.slots[slot] = (hash & -this.slots.length) | ++this.count;
    return code;
  }

  /** Gives missing values a code, and returns whether there was room. */
  addMissing(row: number): boolean {
    if (this.count === this.firsts.length) return false;
    this.firsts[this.count] = row;
    this.missing = this.count++;
    return true;
  }

  /** Makes room for more codes, after `done` of `length` rows. */
  grow(done: number, length: number): void {
    const { count } = this;
    const most = count + length - done;
    // Where hardly a value has repeated yet, the rest are likely to be new too, and one step saves several.
    const room = count >= 16 * SPARSE_CODES && count > 0.9 * done ? most : Math.min(most, Math.max(256, 4 * count));
    this.firsts = extended(this.firsts, room);
    this.hashes = extended(this.hashes, room);
    this.words = extended(this.words, room * this.#width);
    const slots = new Int32Array(2 ** Math.ceil(Math.log2(room * (room <= SPARSE_CODES ? 8 : 2))));
    const hashes = this.hashes;
    const mask = slots.length - 1;
    for (let code = 0; code < count; code++) {
      if (code === this.missing) continue;
      let slot = hashes[code] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = (hashes[code] & ~mask) | (code + 1);
    }
    this.slots = slots;
  }
}

function extended(array: Int32Array, length: number): Int32Array {
  const longer = new Int32Array(length);
  longer.set(array);
  return longer;
}
