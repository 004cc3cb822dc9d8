import { dataViewOf, ParseError, UnsupportedError } from '@spanframe/kernels';
import { FlatTable } from './flatbuffer-reader.ts';
import { type Fields, scalar, writeFlatBuffer } from './flatbuffer-writer.ts';

/** What an Arrow file starts and ends with. */
export const FILE_MAGIC = 'ARROW1';

/** The kinds of message. */
export const MessageKind = { schema: 1, dictionary: 2, batch: 3 } as const;

/** The metadata version that is written: V5. */
export const METADATA_VERSION = 4;

const OLDEST_VERSION = 3;
const CONTINUATION = -1;

/** One message of a stream or file. */
export interface Message {
  readonly kind: number;
  readonly header: FlatTable;
  readonly body: Uint8Array;
}

/**
 * Reads one message, or `null` for the marker that ends a stream. It yields the number of bytes that it needs next
 * and is sent them, so that bytes in memory and bytes still arriving go through the same checks.
 */
export function* parseMessage(): Generator<number, Message | null, Uint8Array> {
  let size = dataViewOf(yield 4).getInt32(0, true);
  // Streams from before Arrow 0.15 have no continuation marker.
  if (size === CONTINUATION) size = dataViewOf(yield 4).getInt32(0, true);
  if (size === 0) return null;
  if (size < 0) throw new ParseError(`its length is ${size}.`);
  const message = FlatTable.root(yield size);
  const [version, header, bodySize] = [message.integer(0, 2), message.table(2), message.integer(3, 8)];
  if (version < OLDEST_VERSION || version > METADATA_VERSION) {
    throw new UnsupportedError(`Arrow metadata version V${version + 1} is not supported; V4 and V5 are.`);
  }
  if (header === null || bodySize < 0) throw new ParseError('its header is damaged.');
  return { kind: message.integer(1, 1), header, body: yield bodySize };
}

/** The message at `start`, and where it ends. */
export function messageAt(bytes: Uint8Array, start: number): [message: Message | null, end: number] {
  const parser = parseMessage();
  let at = start;
  let step = parser.next();
  for (; !step.done; step = parser.next(bytes.subarray(at - step.value, at))) {
    if (at + step.value > bytes.length) throw cutShort(step.value, bytes.length - at);
    at += step.value;
  }
  return [step.value, at];
}

/** The error for input that ends inside a message. */
export function cutShort(needed: number, present: number): ParseError {
  return new ParseError(`the data is cut short: ${needed} more bytes are declared, and ${present} are there.`);
}

/** The framed metadata of a message, which its body is to follow. */
export function writeMessage(kind: number, header: Fields, bodySize = 0): Uint8Array {
  return frame(
    writeFlatBuffer([scalar(2, METADATA_VERSION), scalar(1, kind), { fields: header }, scalar(8, bodySize)]),
  );
}

/** The marker that ends a stream. */
export function endOfStream(): Uint8Array {
  return frame(new Uint8Array(0));
}

function frame(metadata: Uint8Array): Uint8Array {
  const framed = new Uint8Array(8 + metadata.length);
  dataViewOf(framed).setInt32(0, CONTINUATION, true);
  dataViewOf(framed).setInt32(4, metadata.length, true);
  framed.set(metadata, 8);
  return framed;
}
