import { dataViewOf, inflateLz4, type Lz4Block, ParseError } from '@spanframe/kernels';
import { freshRoom, type Room } from './room.ts';

const MIN_MATCH = 4;
/** The nibble that says a length goes on in further bytes. */
const LONG = 15;
/** How far a word-wise copy of a short sequence may run past its end. */
const OVERRUN = 40;
/** The format keeps matches this far from the end of a block. */
const TAIL = 12;
const HASH_BITS = 14;

/** The most that LZ4 can expand its input by. */
const MAX_RATIO = 255;

const damaged = () => new ParseError('the LZ4 data is damaged, or does not hold the number of bytes declared for it.');

/** Decodes blocks that must hold exactly `size` bytes. A match may reach back into the blocks before its own. */
export function decodeLz4Blocks(blocks: readonly Lz4Block[], size: number, room: Room = freshRoom): Uint8Array {
  if (size > MAX_RATIO * blocks.reduce((sum, { bytes }) => sum + bytes.length, 0)) throw damaged();
  const target = room(size);
  const decodeAll = () =>
    blocks.reduce((at, { bytes, stored }) => (stored ? copyBlock : decodeBlock)(bytes, target, at), 0) === size;
  if (!(inflateLz4(blocks, target) ?? decodeAll())) throw damaged();
  return target;
}

function copyBlock(source: Uint8Array, target: Uint8Array, start: number): number {
  if (start + source.length > target.length) throw damaged();
  target.set(source, start);
  return start + source.length;
}

function decodeBlock(source: Uint8Array, target: Uint8Array, start: number): number {
  const input = dataViewOf(source);
  const output = dataViewOf(target);
  const sourceEnd = source.length;
  const targetEnd = target.length;
  let from = 0;
  let to = start;
  while (from < sourceEnd) {
    const token = source[from++];
    let size = token >> 4;
    const roomy = from + OVERRUN <= sourceEnd && to + OVERRUN <= targetEnd;
    if (roomy && size <= 8) {
      output.setInt32(to, input.getInt32(from, true), true);
      output.setInt32(to + 4, input.getInt32(from + 4, true), true);
    } else {
      if (size === LONG) for (let more = 255; more === 255 && from < sourceEnd; size += more) more = source[from++];
      if (from + size > sourceEnd || to + size > targetEnd) throw damaged();
      if (size > 32) target.set(source.subarray(from, from + size), to);
      else for (let k = 0; k < size; k++) target[to + k] = source[from + k];
      if (from + size === sourceEnd) return to + size;
      if (from + size + 2 > sourceEnd) throw damaged();
    }
    from += size;
    to += size;

    const distance = input.getUint16(from, true);
    from += 2;
    if (distance === 0 || distance > to) throw damaged();
    size = token & LONG;
    if (size === LONG) for (let more = 255; more === 255 && from < sourceEnd; size += more) more = source[from++];
    const end = to + size + MIN_MATCH;
    if (distance >= 4 && end + 8 <= targetEnd) {
      do {
        output.setInt32(to, output.getInt32(to - distance, true), true);
        output.setInt32(to + 4, output.getInt32(to + 4 - distance, true), true);
        to += 8;
      } while (to < end);
    } else if (distance === 1 && end + 8 <= targetEnd) {
      const word = Math.imul(target[to - 1], 0x01010101);
      for (; to < end; to += 4) output.setInt32(to, word);
    } else {
      if (end > targetEnd) throw damaged();
      for (; to < end; to++) target[to] = target[to - distance];
    }
    to = end;
  }
  throw damaged();
}

/** The room that {@link encodeLz4Block} may need for `size` bytes. */
export function lz4Bound(size: number): number {
  return size + Math.ceil(size / 255) + 16;
}

/** Encodes `source` as one block into `target` from `start`, by greedy matching. Returns where it ends. */
export function encodeLz4Block(source: Uint8Array, target: Uint8Array, start: number): number {
  const input = dataViewOf(source);
  const recent = new Int32Array(1 << HASH_BITS);
  const last = source.length - TAIL;
  let to = start;
  let pending = 0;
  let misses = 0;
  for (let at = 1; at < last; ) {
    const word = input.getInt32(at, true);
    const slot = Math.imul(word, 0x9e3779b1) >>> (32 - HASH_BITS);
    const match = recent[slot];
    recent[slot] = at;
    if (at - match > 0xffff || input.getInt32(match, true) !== word) {
      // The stride grows over data that does not compress.
      at += 1 + (misses++ >> 6);
      continue;
    }
    let size = MIN_MATCH;
    while (at + size < last && source[match + size] === source[at + size]) size++;
    to = writeLiterals(source, pending, at, Math.min(size - MIN_MATCH, LONG), target, to);
    target[to++] = at - match;
    target[to++] = (at - match) >> 8;
    to = writeLongLength(size - MIN_MATCH, target, to);
    at += size;
    pending = at;
    misses = 0;
  }
  return writeLiterals(source, pending, source.length, 0, target, to);
}

function writeLiterals(source: Uint8Array, from: number, end: number, nibble: number, target: Uint8Array, at: number) {
  const size = end - from;
  target[at] = (Math.min(size, LONG) << 4) | nibble;
  const to = writeLongLength(size, target, at + 1);
  for (let k = 0; k < size; k++) target[to + k] = source[from + k];
  return to + size;
}

function writeLongLength(length: number, target: Uint8Array, at: number): number {
  let to = at;
  for (let rest = length - LONG; rest >= 0; rest -= 255) target[to++] = Math.min(rest, 255);
  return to;
}
