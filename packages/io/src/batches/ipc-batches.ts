import { checkOptions } from '@spanframe/kernels';
import { hasMark } from '../input/bytes.ts';
import { placed, within, withinAsync } from '../input/context.ts';
import { Budget } from '../input/limits.ts';
import { type ColumnTypes, conform, type FrameOf } from '../input/read-options.ts';
import { type Batch, IpcDecoder } from '../ipc/decoder.ts';
import { cutShort, FILE_MAGIC, type Message, parseMessage } from '../ipc/message.ts';
import {
  checkStart,
  missingEnd,
  openFile,
  READ_IPC_OPTIONS,
  type ReadIpcOptions,
  trailingBytes,
} from '../ipc/read-ipc.ts';
import { ByteQueue, type ByteSource } from './byte-source.ts';

/**
 * Reads an Arrow stream as a frame for each record batch, holding one batch in memory.
 * An Arrow file is read too, but all its bytes are held, because its footer comes last.
 */
export function readIpcBatches<const C extends ColumnTypes = ColumnTypes>(
  source: ByteSource,
  options?: ReadIpcOptions<C>,
): AsyncGenerator<FrameOf<C>> {
  return ipcBatches(source, checkOptions('readIpcBatches', options, READ_IPC_OPTIONS));
}

async function* ipcBatches<C extends ColumnTypes>(
  source: ByteSource,
  options: ReadIpcOptions<C>,
): AsyncGenerator<FrameOf<C>> {
  const [budget, queue] = [new Budget(options.limits), new ByteQueue(source)];
  try {
    const start = await queue.peek(8);
    checkStart(start);
    const { decoder, batches } = hasMark(start, 0, FILE_MAGIC)
      ? openFile(await queue.take(Infinity), budget)
      : await openStream(queue, budget, options.requireEnd ?? true);
    let rows: number | undefined;
    for await (const batch of batches) {
      rows ??= 0;
      yield conform(decoder.toFrame([batch], rows), options);
      rows += batch.length;
      budget.renew();
    }
    if (rows === undefined) yield conform(decoder.toFrame([]), options);
  } catch (error) {
    throw placed('readIpcBatches', error);
  } finally {
    await queue.close();
  }
}

async function openStream(
  queue: ByteQueue,
  budget: Budget,
  requireEnd: boolean,
): Promise<{ decoder: IpcDecoder; batches: AsyncIterable<Batch> }> {
  const place = () => `the message at byte ${queue.position}`;
  const hasMore = async () => (await queue.peek(1)).length > 0;
  const decoder = IpcDecoder.ofStream(await withinAsync(place(), () => nextMessage(queue)), budget);

  async function* batches(): AsyncGenerator<Batch> {
    while (await hasMore()) {
      const at = place();
      const message = await withinAsync(at, () => nextMessage(queue));
      if (message === null) {
        if (await hasMore()) throw trailingBytes(queue.position);
        return;
      }
      const batch = within(at, () => decoder.decode(message, at));
      if (batch) yield batch;
    }
    if (requireEnd) throw missingEnd(queue.position);
  }
  return { decoder, batches: batches() };
}

async function nextMessage(queue: ByteQueue): Promise<Message | null> {
  const parser = parseMessage();
  let step = parser.next();
  while (!step.done) {
    const bytes = await queue.take(step.value);
    if (bytes.length < step.value) throw cutShort(step.value, bytes.length);
    step = parser.next(bytes);
  }
  return step.value;
}
