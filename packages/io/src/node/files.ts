import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import * as fs from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DataFrame, Series } from '@spanframe/frame';
import { OptionError, showValue } from '@spanframe/kernels';
import { ByteQueue } from '../batches/byte-source.ts';
import type { BatchSize } from '../batches/text-batches.ts';
import type { Frames } from '../batches/write-batches.ts';
import {
  type ReadAnyOptions,
  readAny,
  readBatches,
  type WriteAnyOptions,
  writeBatches,
} from '../formats/any-format.ts';
import { DETECTION_BYTES, detectFormat, FORMATS, type Format, formatOfPath } from '../formats/detect.ts';
import { placed, withinAsync } from '../input/context.ts';
import type { ColumnTypes, FrameOf } from '../input/read-options.ts';
import type { DescribedCsvOptions } from '../table-schema/described-csv.ts';

/** A path, or a `file:` URL. */
export type Path = string | URL;

const READ_BYTES = 2 ** 20;

/** The path that a `file:` URL stands for. */
export function toPath(path: Path): string {
  return typeof path === 'string' ? path : fileURLToPath(path);
}

/** Reads a file in any format, which its content and its extension decide. Options go to that format's reader. */
export function readFile<const C extends ColumnTypes = ColumnTypes>(
  path: Path,
  options?: ReadAnyOptions<C>,
): Promise<FrameOf<C>>;
export function readFile(path: Path, options: DescribedCsvOptions): Promise<DataFrame>;
export async function readFile(path: Path, options?: ReadAnyOptions | DescribedCsvOptions): Promise<DataFrame> {
  const bytes = await fs.readFile(path);
  const given = options as ReadAnyOptions | undefined;
  return withinAsync(toPath(path), () =>
    readAny(bytes, { ...given, format: given?.format ?? formatOfFile(toPath(path), bytes) }),
  );
}

/** Reads a file as frames, as `readBatches` does. Text is read twice, so that every row has a say in the dtypes. */
export async function* readFileBatches<const C extends ColumnTypes = ColumnTypes>(
  path: Path,
  options?: ReadAnyOptions<C> & BatchSize,
): AsyncGenerator<FrameOf<C>> {
  const open = () => createReadStream(path, { highWaterMark: READ_BYTES });
  const regular = (await fs.stat(path)).isFile();
  const queue = new ByteQueue(open);
  try {
    const format = options?.format ?? formatOfFile(toPath(path), await queue.peek(DETECTION_BYTES));
    // A pipe can be read only once.
    yield* readBatches(regular ? open : queue.rest(), { ...options, format });
  } catch (error) {
    throw placed(toPath(path), error);
  } finally {
    await queue.close();
  }
}

/**
 * Writes a frame, or a series of frames, in the format of the path's extension. The file appears all at once:
 * if anything fails, a file that was there is left as it was.
 */
export async function writeFile(
  data: DataFrame | Series | Frames,
  path: Path,
  options?: WriteAnyOptions,
): Promise<void> {
  const format = options?.format ?? formatOfPath(toPath(path));
  if (!format)
    throw new OptionError(
      `writeFile: the extension of ${showValue(toPath(path))} names no format. Pass { format }: ${FORMATS.join(', ')}.`,
    );
  await writeAtomically(toPath(path), writeBatches(data, { ...options, format }));
}

function formatOfFile(path: string, start: Uint8Array): Format {
  const [named, found] = [formatOfPath(path), detectFormat(start)];
  // Any text passes for CSV, and CSV may start like JSON, so among text formats the extension has the last word.
  if (found === 'ipc' || found === 'ipc-stream' || found === 'parquet' || named === undefined) return found;
  if (named === 'table-json') return found === 'csv' ? 'json' : found;
  return named === 'tsv' || /\.txt$/i.test(path) ? found : named;
}

async function writeAtomically(path: string, parts: AsyncIterable<Uint8Array>): Promise<void> {
  const existing = await fs.stat(path).catch(() => undefined);
  // Renaming would replace a pipe or a device, in place of writing to it.
  if (existing && !existing.isFile()) return fs.writeFile(path, parts);
  const target = existing ? await fs.realpath(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 48)}.${randomUUID()}.tmp`);
  const file = await fs.open(temporary, 'wx', existing?.mode);
  try {
    try {
      if (existing) await file.chmod(existing.mode);
      await fs.writeFile(file, parts);
      await file.sync();
    } finally {
      await file.close();
    }
    await fs.rename(temporary, target);
  } catch (error) {
    await fs.rm(temporary, { force: true });
    throw error;
  }
}
