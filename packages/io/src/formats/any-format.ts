import { concat, DataFrame, type Series } from '@spanframe/frame';
import { checkChoice, checkOptions } from '@spanframe/kernels';
import { ByteQueue, type ByteSource } from '../batches/byte-source.ts';
import { readIpcBatches } from '../batches/ipc-batches.ts';
import { type BatchSize, readCsvBatches, readJsonBatches } from '../batches/text-batches.ts';
import { copies, type Frames, writeCsvBatches, writeIpcBatches, writeJsonBatches } from '../batches/write-batches.ts';
import type { ReadCsvOptions } from '../csv/options.ts';
import { readCsv } from '../csv/read-csv.ts';
import type { WriteCsvOptions } from '../csv/write-csv.ts';
import type { Content } from '../input/bytes.ts';
import type { ColumnTypes, FrameOf } from '../input/read-options.ts';
import { type ReadIpcOptions, readIpc } from '../ipc/read-ipc.ts';
import { ipcParts, type WriteIpcOptions } from '../ipc/write-ipc.ts';
import { readJson } from '../json/read-json.ts';
import { jsonParts } from '../json/write-json.ts';
import { numbersRows, toFrame } from '../output/to-frame.ts';
import { readParquet, type WriteParquetOptions, writeParquet } from '../parquet/index.ts';
import { readTableJson } from '../table-schema/read-table-json.ts';
import { tableJsonParts, type WriteTableJsonOptions } from '../table-schema/write-table-json.ts';
import { DETECTION_BYTES, detectFormat, FORMATS, type Format } from './detect.ts';

/** A format, and the options of its reader. An option that the format does not have is an error. */
export interface ReadAnyOptions<C extends ColumnTypes = ColumnTypes> extends ReadCsvOptions<C>, ReadIpcOptions<C> {
  /** By default, the content decides. */
  format?: Format;
}

/** A format, and the options of its writer. An option that the format does not have is an error. */
export interface WriteAnyOptions extends WriteCsvOptions, WriteTableJsonOptions {
  /** The format to write. */
  format?: Format;
  /** For Arrow and Parquet. */
  compression?: WriteIpcOptions['compression'] | WriteParquetOptions['compression'];
  /** For Parquet. */
  rowGroupSize?: number;
}

/** Reads content in any format. */
export async function readAny<const C extends ColumnTypes = ColumnTypes>(
  content: Content,
  options: ReadAnyOptions<C> = {},
): Promise<FrameOf<C>> {
  const { format = detectFormat(content), ...rest } = options;
  const bytes = content as Uint8Array;
  switch (checkChoice('read', 'format', format, FORMATS)) {
    case 'csv':
      return readCsv(content, rest);
    case 'tsv':
      return readCsv(content, { delimiter: '\t', ...rest });
    case 'json':
      return readJson(content, rest);
    case 'jsonl':
      return readJson(content, { ...rest, lines: true });
    case 'table-json':
      return readTableJson(content, rest);
    case 'parquet':
      return readParquet(bytes, rest);
    default:
      return readIpc(bytes, rest);
  }
}

/** Reads input in any format as frames: CSV, JSON Lines and Arrow in batches, and the other formats as one frame. */
export async function* readBatches<const C extends ColumnTypes = ColumnTypes>(
  source: ByteSource,
  options: ReadAnyOptions<C> & BatchSize = {},
): AsyncGenerator<FrameOf<C>> {
  const { format: given, batchBytes, ...rest } = options;
  const queue = new ByteQueue(source);
  try {
    const format = given ?? detectFormat(await queue.peek(DETECTION_BYTES));
    const input = typeof source === 'function' ? source : queue.rest();
    if (format === 'ipc' || format === 'ipc-stream') yield* readIpcBatches(queue.rest(), rest);
    else if (format === 'jsonl') yield* readJsonBatches(input, { ...rest, batchBytes });
    else if (format === 'csv') yield* readCsvBatches(input, { ...rest, batchBytes });
    else if (format === 'tsv') yield* readCsvBatches(input, { delimiter: '\t', ...rest, batchBytes });
    else yield await readAny(await queue.take(Infinity), { ...rest, format });
  } finally {
    await queue.close();
  }
}

/** The bytes of a frame, or of many, in any format. CSV, JSON Lines and Arrow are written a batch at a time. */
export async function* writeBatches(
  data: DataFrame | Series | Frames,
  options: WriteAnyOptions & { format: Format },
): AsyncGenerator<Uint8Array> {
  const { format: given, ...rest } = options;
  const format = checkChoice('write', 'format', given, FORMATS);
  const single = typeof data !== 'object' || data === null || 'index' in data ? data : undefined;
  const frames = single === undefined ? (data as Frames) : [toFrame(single)];
  if (format === 'csv' || format === 'tsv')
    yield* writeCsvBatches(frames, { delimiter: format === 'csv' ? ',' : '\t', ...rest });
  else if (format === 'jsonl') yield* writeJsonBatches(frames, rest);
  else if (format === 'ipc' || format === 'ipc-stream') {
    const ipc = { ...rest, format: format === 'ipc' ? 'file' : 'stream' } as WriteIpcOptions;
    yield* single ? ipcParts(single, ipc) : writeIpcBatches(frames, ipc);
  } else {
    const whole = single ?? (await collect(frames));
    if (format === 'parquet') yield await writeParquet(whole, rest as WriteParquetOptions);
    else if (format === 'json') yield* copies(jsonParts(toFrame(whole), checkOptions('writeJson', rest, ['index'])));
    else yield* copies(tableJsonParts(whole, rest));
  }
}

async function collect(frames: Frames): Promise<DataFrame> {
  const all: DataFrame[] = [];
  for await (const frame of frames) all.push(toFrame(frame));
  if (all.length <= 1) return all[0] ?? new DataFrame({});
  return concat(all, { ignoreIndex: numbersRows(all[0].index) });
}
