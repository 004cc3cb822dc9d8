import { dataViewOf, type Lz4Block, ParseError, UnsupportedError } from '@spanframe/kernels';
import { decodeLz4Blocks, encodeLz4Block, lz4Bound } from './lz4-block.ts';
import type { Room } from './room.ts';
import { xxhash32 } from './xxhash.ts';

const MAGIC = 0x184d2204;
const VERSION = 0x40;
const INDEPENDENT_BLOCKS = 0x20;
const BLOCK_CHECKSUMS = 0x10;
const CONTENT_SIZE = 0x08;
const CONTENT_CHECKSUM = 0x04;
const DICTIONARY = 0x01;
const STORED = 0x80000000;
const BLOCK_BYTES = 2 ** 22;
const BLOCK_SIZE_CODE = 0x70;

const headerChecksum = (header: Uint8Array) => (xxhash32(header) >>> 8) & 0xff;

/** Decodes an LZ4 frame that must hold exactly `size` bytes, and verifies every checksum that it has. */
export function decodeLz4Frame(frame: Uint8Array, size: number, room?: Room): Uint8Array {
  let at = 0;
  const take = (count: number) => {
    if (at + count > frame.length) throw new ParseError('the LZ4 frame is cut short.');
    at += count;
    return frame.subarray(at - count, at);
  };
  const word = () => dataViewOf(take(4)).getUint32(0, true);
  const verify = (matches: boolean) => {
    if (!matches) throw new ParseError('the LZ4 data is damaged: a checksum does not match.');
  };

  if (word() !== MAGIC) throw new ParseError('the data is not an LZ4 frame.');
  const [flags] = take(2);
  if (flags & DICTIONARY) throw new UnsupportedError('LZ4 frames with a dictionary are not supported.');
  if (flags & CONTENT_SIZE) take(8);
  verify(headerChecksum(frame.subarray(4, at)) === take(1)[0]);

  const blocks: Lz4Block[] = [];
  for (let header = word(); header !== 0; header = word()) {
    const bytes = take(header & ~STORED);
    if (flags & BLOCK_CHECKSUMS) verify(xxhash32(bytes) === word());
    blocks.push({ bytes, stored: header >= STORED });
  }
  const target = decodeLz4Blocks(blocks, size, room);
  if (flags & CONTENT_CHECKSUM) verify(xxhash32(target) === word());
  return target;
}

/** Compresses `source` as one LZ4 frame, with a checksum of its content. */
export function encodeLz4Frame(source: Uint8Array): Uint8Array {
  const frame = new Uint8Array(lz4Bound(source.length) + 24 * Math.ceil(source.length / BLOCK_BYTES + 1));
  const view = dataViewOf(frame);
  view.setUint32(0, MAGIC, true);
  frame.set([VERSION | INDEPENDENT_BLOCKS | CONTENT_CHECKSUM, BLOCK_SIZE_CODE], 4);
  frame[6] = headerChecksum(frame.subarray(4, 6));
  let at = 7;
  for (let from = 0; from < source.length; from += BLOCK_BYTES) {
    const block = source.subarray(from, from + BLOCK_BYTES);
    const size = encodeLz4Block(block, frame, at + 4) - at - 4;
    if (size >= block.length) frame.set(block, at + 4);
    view.setUint32(at, size < block.length ? size : STORED + block.length, true);
    at += 4 + Math.min(size, block.length);
  }
  view.setUint32(at, 0, true);
  view.setUint32(at + 4, xxhash32(source), true);
  return frame.subarray(0, at + 8);
}
