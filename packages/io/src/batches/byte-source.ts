import { DtypeError, showValue, utf8 } from '@spanframe/kernels';
import { type Content, concatBytes, toBytes } from '../input/bytes.ts';

/** Input that arrives in pieces: a Node or web stream, any iterable of chunks, or all the content at once. */
export type Chunks = Content | ReadableStream<Uint8Array | string> | AsyncIterable<Content> | Iterable<Content>;

/** {@link Chunks}, or a function that opens the input afresh each time, which lets a reader look at all of it first. */
export type ByteSource = Chunks | (() => Chunks);

/** Hands out input in the amounts that a reader asks for, and pulls no more from its source than that takes. */
export class ByteQueue {
  /** The number of bytes handed out. */
  position = 0;
  /** Whether the source gave text, whose bytes here are then UTF-8. */
  isText = false;
  readonly #chunks: AsyncGenerator<Content>;
  readonly #parts: Uint8Array[] = [];
  #size = 0;
  #halfPair = '';

  /** Opens `source`. */
  constructor(source: ByteSource) {
    this.#chunks = chunksOf(typeof source === 'function' ? source() : source);
  }

  /** The next `size` bytes, which stay unread; fewer if the input ends. */
  async peek(size: number): Promise<Uint8Array> {
    const bytes = await this.take(size);
    this.unread(bytes);
    return bytes;
  }

  /** Reads the next `size` bytes; fewer if the input ends. Only bytes that have arrived are allocated for. */
  async take(size: number): Promise<Uint8Array> {
    while (this.#size < size) {
      const { done, value } = await this.#chunks.next();
      this.#add(done ? utf8(this.#halfPair) : this.#toBytes(value));
      if (!done) continue;
      this.#halfPair = '';
      break;
    }
    let [count, gathered] = [0, 0];
    while (count < this.#parts.length && gathered < size) gathered += this.#parts[count++].length;
    const taken = this.#parts.splice(0, count);
    if (gathered > size) {
      const last = taken[count - 1];
      this.#parts.unshift(last.subarray(size - gathered));
      taken[count - 1] = last.subarray(0, size - gathered);
    }
    const bytes = concatBytes(taken);
    this.#size -= bytes.length;
    this.position += bytes.length;
    return bytes;
  }

  /** Puts back bytes that were just read. */
  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#parts.unshift(bytes);
    this.#size += bytes.length;
    this.position -= bytes.length;
  }

  /** The rest of the input, as a source for another reader. */
  async *rest(): AsyncGenerator<Uint8Array> {
    for (let bytes = await this.take(2 ** 16); bytes.length > 0; bytes = await this.take(2 ** 16)) yield bytes;
  }

  /** Lets go of the source, which ends a stream that is still open. */
  async close(): Promise<void> {
    await this.#chunks.return(undefined);
  }

  #add(bytes: Uint8Array): void {
    if (bytes.length > 0) this.#parts.push(bytes);
    this.#size += bytes.length;
  }

  #toBytes(chunk: Content): Uint8Array {
    if (typeof chunk !== 'string') return toBytes(chunk);
    this.isText = true;
    const text = this.#halfPair + chunk;
    this.#halfPair = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    return utf8(this.#halfPair ? text.slice(0, -1) : text);
  }
}

async function* chunksOf(source: Chunks): AsyncGenerator<Content> {
  if (typeof source === 'string' || ArrayBuffer.isView(source) || source instanceof ArrayBuffer) yield source;
  else if (typeof (source as Partial<ReadableStream> | null)?.getReader === 'function')
    yield* webChunks(source as ReadableStream);
  else if (Symbol.asyncIterator in Object(source) || Symbol.iterator in Object(source))
    yield* source as AsyncIterable<Content>;
  else
    throw new DtypeError(
      `expected a stream, an iterable of chunks or the content of a file, not ${showValue(source)}.`,
    );
}

// Not every browser can iterate over a stream.
async function* webChunks(stream: ReadableStream<Content>): AsyncGenerator<Content> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
  } finally {
    await reader.cancel();
  }
}

/** A web stream of the bytes of a batch writer, which is run only as fast as the stream is read. */
export function toReadableStream(parts: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const iterator = parts[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    async cancel() {
      await iterator.return?.();
    },
  });
}
