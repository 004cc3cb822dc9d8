import {
  type ArrayClass,
  dataViewOf,
  MAX_ROWS,
  type NumericArray,
  ParseError,
  UnsupportedError,
} from '@spanframe/kernels';
import { decodeLz4Frame } from '../compression/lz4-frame.ts';
import { freshRoom, type Room } from '../compression/room.ts';
import { decodeZstd } from '../compression/zstd.ts';
import type { Budget } from '../input/limits.ts';
import { type FlatTable, longAt } from './flatbuffer-reader.ts';

/** The length prefix of a buffer that was left uncompressed. */
export const NOT_COMPRESSED = -1;

const CODECS: readonly (typeof decodeLz4Frame)[] = [decodeLz4Frame, decodeZstd];

const pair = (view: DataView, at: number) => [longAt(view, at), longAt(view, at + 8)];

/** The nodes and buffers of one record batch, handed out in order and checked against the bytes present. */
export class BatchBody {
  /** The number of rows. */
  readonly length: number;
  /** Where the next buffers go if they are compressed. */
  room: Room = freshRoom;
  readonly #body: Uint8Array;
  readonly #budget: Budget;
  readonly #codec: number | undefined;
  readonly #nodes: number[][];
  readonly #buffers: number[][];
  readonly #viewBufferCounts: number[];
  #unclaimed: number;

  /** Reads the `RecordBatch` table that describes `body`. */
  constructor(header: FlatTable, body: Uint8Array, budget: Budget) {
    this.length = checkLength(header.integer(0, 8));
    this.#body = body;
    this.#unclaimed = body.length;
    this.#budget = budget;
    this.#nodes = header.structs(1, 16, pair).reverse();
    this.#buffers = header.structs(2, 16, pair).reverse();
    this.#codec = header.table(3)?.integer(0, 1);
    this.#viewBufferCounts = header.structs(4, 8, longAt).reverse();
  }

  /** The length and null count of the next array. */
  node(): [length: number, nullCount: number] {
    const [length, nullCount] = next(this.#nodes);
    return [checkLength(length), nullCount];
  }

  /** The next buffer. */
  bytes(): Uint8Array {
    const [start, size] = next(this.#buffers);
    if (start < 0 || size < 0 || start + size > this.#body.length) {
      throw new ParseError(`a buffer of ${size} bytes at ${start} lies outside the body of ${this.#body.length}.`);
    }
    // Buffers that share bytes would let a small file stand for a huge table.
    this.#unclaimed -= size;
    if (this.#unclaimed < 0) throw new ParseError('the buffers of the batch overlap.');
    const stored = this.#body.subarray(start, start + size);
    return this.#codec === undefined || size === 0 ? stored : this.#decompress(stored);
  }

  /** The first `count` elements of the next buffer, copied only if they are not aligned. */
  array<A extends NumericArray>(Class: ArrayClass<A>, count: number, orElse?: A): A {
    const bytes = this.bytes();
    const needed = count * Class.BYTES_PER_ELEMENT;
    if (bytes.length < needed) {
      if (orElse) return orElse;
      throw new ParseError(`a buffer has ${bytes.length} bytes, but its rows need ${needed}.`);
    }
    const aligned = bytes.byteOffset % Class.BYTES_PER_ELEMENT === 0 ? bytes : bytes.slice(0, needed);
    return new Class(aligned.buffer, aligned.byteOffset, count);
  }

  /** The buffers that the next view column points into. */
  viewBuffers(): Uint8Array[] {
    const buffers = [];
    for (let left = next(this.#viewBufferCounts); left > 0; left--) buffers.push(this.bytes());
    return buffers;
  }

  /** Refuses a batch that holds more than its schema accounts for. */
  finish(): void {
    if (this.#nodes.length + this.#buffers.length > 0)
      throw new ParseError('the batch has more buffers than its schema.');
  }

  #decompress(stored: Uint8Array): Uint8Array {
    const size = stored.length < 8 ? Number.NaN : longAt(dataViewOf(stored), 0);
    const content = stored.subarray(8);
    if (size === NOT_COMPRESSED) return content;
    if (!(size >= 0)) throw new ParseError('a compressed buffer does not say how long it is.');
    if (size === 0) return new Uint8Array(0);
    this.#budget.spend('maxDecompressedBytes', size, 'the decompressed size');
    const decode = CODECS[this.#codec as number];
    if (!decode) throw new UnsupportedError(`compression number ${this.#codec} is not known; LZ4 and Zstandard are.`);
    return decode(content, size, this.room);
  }
}

function next<T>(reversed: T[]): T {
  if (reversed.length === 0) throw new ParseError('the batch has fewer buffers than its schema needs.');
  return reversed.pop() as T;
}

function checkLength(length: number): number {
  if (length >= 0 && length <= MAX_ROWS) return length;
  throw new ParseError(`the length ${length} is not between 0 and ${MAX_ROWS}.`);
}
