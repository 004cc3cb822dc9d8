import type { DataFrame } from '@spanframe/frame';
import { checkOptions, dataViewOf, ParseError, UnsupportedError } from '@spanframe/kernels';
import { type Bytes, hasMark, toBytes } from '../input/bytes.ts';
import { within } from '../input/context.ts';
import { Budget } from '../input/limits.ts';
import { type ColumnTypes, conform, type FrameOf, READER_OPTIONS, type ReaderOptions } from '../input/read-options.ts';
import { type Batch, IpcDecoder } from './decoder.ts';
import { FlatTable, longAt } from './flatbuffer-reader.ts';
import { FILE_MAGIC, MessageKind, messageAt } from './message.ts';

/** The options of {@link readIpc}. */
export interface ReadIpcOptions<C extends ColumnTypes = ColumnTypes> extends ReaderOptions<C> {
  /** Pass `false` to accept a stream that stops without its end marker, as one that was cut short does. */
  requireEnd?: boolean;
}

/** The names of {@link ReadIpcOptions}. */
export const READ_IPC_OPTIONS: readonly (keyof ReadIpcOptions)[] = [...READER_OPTIONS, 'requireEnd'];

/**
 * Reads an Arrow IPC file (Feather) or stream, plain or compressed with LZ4 or Zstandard.
 * The frame of one uncompressed batch shares the memory of `content`, which then must not be changed.
 *
 * @throws {ParseError} if the content is cut short or damaged.
 */
export function readIpc<const C extends ColumnTypes = ColumnTypes>(
  content: Bytes,
  options?: ReadIpcOptions<C>,
): FrameOf<C> {
  const { limits, requireEnd = true, ...rest } = checkOptions('readIpc', options, READ_IPC_OPTIONS);
  return within('readIpc', () => {
    const [bytes, budget] = [toBytes(content), new Budget(limits)];
    checkStart(bytes);
    if (!hasMark(bytes, 0, FILE_MAGIC)) return conform(readStream(bytes, budget, requireEnd), rest);
    const { decoder, batches } = openFile(bytes, budget);
    return conform(decoder.toFrame([...batches]), rest);
  });
}

/** Refuses content whose first 8 bytes are those of another format. */
export function checkStart(bytes: Uint8Array): void {
  if (hasMark(bytes, 0, 'FEA1')) throw new UnsupportedError('Feather version 1 is not supported; write version 2.');
  if (hasMark(bytes, 0, 'PAR1')) throw new ParseError('this is a Parquet file. Use readParquet.');
  if (bytes.length < 8) throw new ParseError(`${bytes.length} bytes are too few for Arrow data.`);
  // A stream starts with the continuation marker, or with the length of its schema.
  if (hasMark(bytes, 0, FILE_MAGIC) || hasMark(bytes, 0, '\xff\xff\xff\xff') || bytes[3] === 0) return;
  throw new ParseError('this is not Arrow data: it starts like neither a file nor a stream.');
}

/** The error for a stream that stops between two messages. */
export function missingEnd(at: number): ParseError {
  return new ParseError(
    `the stream stops at byte ${at} without its end marker, so it may be cut short. To accept it, pass { requireEnd: false }.`,
  );
}

/** The error for bytes after the end of a stream. */
export function trailingBytes(at: number): ParseError {
  return new ParseError(`the stream ends at byte ${at}, but more data follows. Read each stream by itself.`);
}

function readStream(bytes: Uint8Array, budget: Budget, requireEnd: boolean): DataFrame {
  let [message, at] = within('the message at byte 0', () => messageAt(bytes, 0));
  const decoder = IpcDecoder.ofStream(message, budget);
  const batches: Batch[] = [];
  while (message !== null && at < bytes.length) {
    const place = `the message at byte ${at}`;
    const batch = within(place, () => {
      [message, at] = messageAt(bytes, at);
      return message && decoder.decode(message, place);
    });
    if (batch) batches.push(decoder.settle(batch));
  }
  if (message !== null && requireEnd) throw missingEnd(at);
  if (at < bytes.length) throw trailingBytes(at);
  return decoder.toFrame(batches);
}

/** The schema of a file, and its batches, which are decoded as they are asked for. */
export function openFile(bytes: Uint8Array, budget: Budget): { decoder: IpcDecoder; batches: Iterable<Batch> } {
  const footerEnd = bytes.length - FILE_MAGIC.length - 4;
  if (footerEnd < 8 || !hasMark(bytes, footerEnd + 4, FILE_MAGIC)) {
    throw new ParseError(`the file is cut short: its ${bytes.length} bytes do not end with a footer.`);
  }
  const footerStart = footerEnd - dataViewOf(bytes).getUint32(footerEnd, true);
  const { decoder, blocks } = within(`the footer before byte ${footerEnd}`, () => {
    if (footerStart < 8) throw new ParseError('its length is more than that of the file.');
    const footer = FlatTable.root(bytes.subarray(footerStart, footerEnd));
    const schema = footer.table(1);
    if (schema === null) throw new ParseError('it has no schema.');
    const starts = (field: number, kind: number) => footer.structs(field, 24, longAt).map((start) => ({ start, kind }));
    const blocks = [...starts(2, MessageKind.dictionary), ...starts(3, MessageKind.batch)];
    return { decoder: new IpcDecoder(schema, budget), blocks };
  });

  function* batches(): Generator<Batch> {
    let unclaimed = footerStart;
    for (const { start, kind } of blocks) {
      const place = `the message at byte ${start}`;
      const batch = within(place, () => {
        const [message, end] = start < 8 ? [null, 0] : messageAt(bytes.subarray(0, footerStart), start);
        unclaimed -= end - start;
        if (message?.kind !== kind || unclaimed < 0) throw new ParseError('it is not what the footer lists.');
        return decoder.decode(message, place);
      });
      if (batch) yield batch;
    }
  }
  return { decoder, batches: batches() };
}
