import type { ArrowColumns } from '@spanframe/frame';
import { dataViewOf, showValue, UnsupportedError, utf8 } from '@spanframe/kernels';
import { fromArrow } from '@spanframe/vectors';
import type { Vector as ArrowVector, Data } from 'apache-arrow';
import { encodeLz4Frame } from '../compression/lz4-frame.ts';
import { concatBytes } from '../input/bytes.ts';
import { NOT_COMPRESSED } from './batch-body.ts';
import { type Fields, longStructs, scalar, writeFlatBuffer } from './flatbuffer-writer.ts';
import { type FlatBatch, flattenArrays } from './flatten-array.ts';
import { endOfStream, FILE_MAGIC, METADATA_VERSION, MessageKind, writeMessage } from './message.ts';
import { schemaFields, type TableFields } from './schema.ts';

/** The container and the compression of Arrow output. */
export interface IpcEncoding {
  readonly format: 'file' | 'stream';
  readonly compression: 'lz4' | null;
}

/** Writes a schema and batches as the parts of an Arrow file or stream. Parts share memory with the columns. */
export class IpcEncoder {
  readonly #schema: Fields;
  readonly #encoding: IpcEncoding;
  /** The bytes of each dictionary as it was last written, by id. */
  readonly #dictionaries: Uint8Array[] = [];
  /** The place and sizes of each message, for the footer. */
  readonly #blocks = { [MessageKind.dictionary]: [] as number[][], [MessageKind.batch]: [] as number[][] };
  #parts: Uint8Array[] = [];
  #size = 0;

  /** Starts the output. */
  constructor(schema: TableFields, encoding: IpcEncoding) {
    this.#schema = schemaFields(schema);
    this.#encoding = encoding;
    if (encoding.format === 'file') this.#add(utf8(`${FILE_MAGIC}\0\0`));
    this.#add(writeMessage(MessageKind.schema, this.#schema));
  }

  /** The parts up to the end of one more batch, after any dictionary that is new. */
  batch({ data, length, fields }: ArrowColumns): Uint8Array[] {
    let nextId = 0;
    const addDictionaries = (encoded: readonly Data[], name: string) => {
      for (const { dictionary } of encoded) {
        const values = flattenArrays([oneChunk(dictionary as ArrowVector)]);
        addDictionaries(values.encoded, name);
        this.#addDictionary(nextId++, values, name);
      }
    };
    const columns = data.map((column) => flattenArrays([column]));
    for (const [at, { encoded }] of columns.entries()) addDictionaries(encoded, fields[at].name);
    this.#addMessage(MessageKind.batch, length, columns, (batch) => batch);
    return this.#drain();
  }

  /** The parts that end the output. */
  finish(): Uint8Array[] {
    this.#add(endOfStream());
    if (this.#encoding.format === 'file') {
      const blocks = [MessageKind.dictionary, MessageKind.batch].map((kind) => longStructs(this.#blocks[kind]));
      const footer = writeFlatBuffer([scalar(2, METADATA_VERSION), { fields: this.#schema }, ...blocks]);
      const tail = utf8(`\0\0\0\0${FILE_MAGIC}`);
      dataViewOf(tail).setInt32(0, footer.length, true);
      this.#parts.push(footer, tail);
    }
    return this.#drain();
  }

  #addDictionary(id: number, values: FlatBatch, name: string): void {
    const [written, content] = [this.#dictionaries[id], concatBytes([utf8(String(values.nodes)), ...values.buffers])];
    if (written?.length === content.length && written.every((byte, at) => byte === content[at])) return;
    if (written && this.#encoding.format === 'file') {
      throw new UnsupportedError(
        `the categories of column ${showValue(name)} change between batches, which an Arrow file cannot hold. ` +
          "Write { format: 'stream' }, or give every batch the same categories.",
      );
    }
    this.#dictionaries[id] = content;
    this.#addMessage(MessageKind.dictionary, values.nodes[0][0], [values], (fields) => [scalar(8, id), { fields }]);
  }

  #addMessage(kind: 2 | 3, length: number, columns: readonly FlatBatch[], wrap: (batch: Fields) => Fields): void {
    const compressed = this.#encoding.compression !== null;
    const buffers = columns.flatMap((column) => (compressed ? column.buffers.map(compress) : column.buffers));
    let bodySize = 0;
    const spans = buffers.map((buffer) => {
      const start = bodySize;
      bodySize += buffer.length + (-buffer.length & 7);
      return [start, buffer.length];
    });
    const header = wrap([
      scalar(8, length),
      longStructs(columns.flatMap(({ nodes }) => nodes)),
      longStructs(spans),
      // An empty table stands for the defaults: LZ4 frames, a buffer at a time.
      compressed ? { fields: [] } : null,
      longStructs(columns.flatMap(({ viewBufferCounts }) => viewBufferCounts)),
    ]);
    const metadata = writeMessage(kind, header, bodySize);
    this.#blocks[kind].push([this.#size, metadata.length, bodySize]);
    for (const part of [metadata, ...buffers]) this.#add(part);
  }

  #add(part: Uint8Array): void {
    for (const piece of [part, new Uint8Array(-part.length & 7)]) {
      if (piece.length > 0) this.#parts.push(piece);
      this.#size += piece.length;
    }
  }

  #drain(): Uint8Array[] {
    const parts = this.#parts;
    this.#parts = [];
    return parts;
  }
}

function oneChunk(values: ArrowVector): Data {
  return values.data.length === 1 ? values.data[0] : fromArrow(values).toArrowData();
}

function compress(buffer: Uint8Array): Uint8Array {
  if (buffer.length === 0) return buffer;
  const frame = encodeLz4Frame(buffer);
  const smaller = frame.length < buffer.length;
  const prefix = new Uint8Array(BigInt64Array.of(BigInt(smaller ? buffer.length : NOT_COMPRESSED)).buffer);
  return concatBytes([prefix, smaller ? frame : buffer]);
}
