import { once } from 'node:events';
import { concat, type DataFrame, RangeIndex } from '@spanframe/frame';
import { type Format, readBatches, writeBatches } from '@spanframe/io';
import { readFileBatches, writeFile } from '@spanframe/io/node';
import { OptionError } from '@spanframe/kernels';
import type { Invocation } from './arguments.ts';
import { withProgress } from './progress.ts';

/** Frames that arrive one after another. */
export type Batches = AsyncIterable<DataFrame>;

const BINARY: readonly Format[] = ['ipc', 'ipc-stream', 'parquet'];

/** Whether an operand stands for standard input or output. */
export function isStandard(path: string | undefined): path is undefined | '-' {
  return path === undefined || path === '-';
}

/** Standard input, unless that would mean waiting for someone to type a table. */
export function standardInput(): NodeJS.ReadStream {
  if (process.stdin.isTTY) throw new OptionError('usage: name a file, or pipe data in.');
  return process.stdin;
}

/** The batches of a file, or of standard input. */
export function readInput(path: string | undefined, { reading }: Invocation): Batches {
  return withProgress(isStandard(path) ? readBatches(standardInput(), reading) : readFileBatches(path, reading));
}

/** All the batches as one frame. */
export async function collect(batches: Batches): Promise<DataFrame> {
  const frames: DataFrame[] = [];
  for await (const frame of batches) frames.push(frame);
  return concat(frames, { ignoreIndex: frames.every(({ index }) => index instanceof RangeIndex) });
}

/** Applies `change` to each batch. Labels that only numbered the rows are not worth keeping in the result. */
export async function* mapBatches(
  batches: Batches,
  change: (batch: DataFrame) => DataFrame | Promise<DataFrame>,
): AsyncGenerator<DataFrame> {
  let rows = 0;
  for await (const batch of batches) {
    const result = await change(batch);
    const numbered =
      batch.index instanceof RangeIndex &&
      result.index.names.every((name) => name === null) &&
      result.index.dtype.tag === 'int64';
    yield numbered ? result.withIndex(new RangeIndex(rows, rows + result.length)) : result;
    rows += result.length;
  }
}

/** Writes batches to a file, or to standard output in `fallback` unless `--to` names a format. */
export async function writeOutput(
  batches: Batches,
  path: string | undefined,
  { writing }: Invocation,
  fallback: Format,
): Promise<void> {
  if (!isStandard(path)) return writeFile(batches, path, writing);
  const format = writing.format ?? fallback;
  if (process.stdout.isTTY && BINARY.includes(format))
    throw new OptionError(`usage: ${format} is binary. Name a file, or redirect the output.`);
  for await (const bytes of writeBatches(batches, { ...writing, format })) await print(bytes);
}

/** Writes to standard output, waiting while the reader is behind. */
export async function print(content: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(content)) await once(process.stdout, 'drain');
}

/** Prints a frame as wide as the terminal; in full if there is none. */
export function printTable(frame: DataFrame): Promise<void> {
  return print(`${frame.toString({ rows: Infinity, width: process.stdout.columns || Infinity })}\n`);
}
