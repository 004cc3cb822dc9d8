import { checkInteger, checkOptions, ParseError, showValue } from '@spanframe/kernels';
import { stringDtype, toDtype } from '@spanframe/vectors';
import { READ_CSV_OPTIONS, type ReadCsvOptions } from '../csv/options.ts';
import { CsvParser } from '../csv/parser.ts';
import { concatBytes } from '../input/bytes.ts';
import { placed } from '../input/context.ts';
import { Budget } from '../input/limits.ts';
import type { ColumnTypes, FrameOf } from '../input/read-options.ts';
import { JsonParser } from '../json/read-json.ts';
import { CR, LF } from '../text/ascii.ts';
import { Transcoder } from '../text/encoding.ts';
import {
  frameOfTable,
  INFERRED_EARLIER,
  type TableParser,
  TEXT_READER_OPTIONS,
  type TextReaderOptions,
  type TextTable,
} from '../text/text-table.ts';
import { ByteQueue, type ByteSource } from './byte-source.ts';
import { DtypeSurvey } from './dtype-survey.ts';

/** The option that the batch readers of text add. */
export interface BatchSize {
  /** About how much input makes one batch. The default is 4 MiB. */
  batchBytes?: number;
}

type BatchOptions<C extends ColumnTypes = ColumnTypes> = TextReaderOptions<C> & BatchSize;

const DEFAULT_BATCH_BYTES = 2 ** 22;
/** Enough to tell an encoding by. */
const FIRST_BYTES = 1024;
/** A row may be this many times as long as its longest cell may. */
const ROW_ALLOWANCE = 4;

/**
 * Reads CSV as a series of frames with the same dtypes, holding about one batch in memory. Given a function that
 * opens the input, it infers the dtypes from all of it in a first pass; otherwise from the first batch.
 *
 * @example
 * for await (const batch of readCsvBatches(response.body)) total += batch.col('amount').sum();
 */
export function readCsvBatches<const C extends ColumnTypes = ColumnTypes>(
  source: ByteSource,
  options?: ReadCsvOptions<C> & BatchSize,
): AsyncGenerator<FrameOf<C>> {
  const checked = checkOptions('readCsvBatches', options, [...READ_CSV_OPTIONS, 'batchBytes']);
  return textBatches('readCsvBatches', source, checked, () => new CsvParser(checked));
}

/** Reads JSON Lines as {@link readCsvBatches} reads CSV. */
export function readJsonBatches<const C extends ColumnTypes = ColumnTypes>(
  source: ByteSource,
  options?: BatchOptions<C>,
): AsyncGenerator<FrameOf<C>> {
  const checked = checkOptions('readJsonBatches', options, [...TEXT_READER_OPTIONS, 'batchBytes']);
  return textBatches('readJsonBatches', source, checked, () => new JsonParser({ ...checked, lines: true }));
}

async function* textBatches<C extends ColumnTypes>(
  operation: string,
  source: ByteSource,
  options: BatchOptions<C>,
  open: () => TableParser,
): AsyncGenerator<FrameOf<C>> {
  const parser = open();
  const { settled } = parser.plan;
  let rows = 0;
  try {
    if (typeof source === 'function') {
      const [survey, scout] = [new DtypeSurvey(), open()];
      let only: TextTable | undefined;
      for await (const [table, whole] of tablesOf(source, options, scout)) {
        survey.add(table);
        if (whole) only = table;
      }
      if (only) return yield frameOfTable(only, options);
      Object.assign(parser.plan.seen, scout.plan.seen);
      survey.settle(parser, toDtype('float64'));
    }
    for await (const [table, whole] of tablesOf(source, options, parser)) {
      if (settled.size === 0 && !whole) new DtypeSurvey().add(table).settle(parser, stringDtype, table);
      const late = [...table.columns.keys()].find((name) => !whole && !settled.has(name));
      if (late !== undefined)
        throw new ParseError(`the key ${showValue(late)} is in no record of the first batch. ${INFERRED_EARLIER}`);
      yield frameOfTable(table, options, rows);
      rows += table.length;
    }
  } catch (error) {
    throw placed(operation, error);
  }
}

/** The tables in the pieces of the input, each with whether it is all of the input. At least one is given. */
async function* tablesOf(
  source: ByteSource,
  options: BatchOptions,
  parser: TableParser,
): AsyncGenerator<[table: TextTable, whole: boolean]> {
  const batchBytes = checkInteger('options', 'batchBytes', options.batchBytes ?? DEFAULT_BATCH_BYTES, 1);
  const [queue, budget] = [new ByteQueue(source), new Budget(options.limits)];
  try {
    const start = await queue.peek(FIRST_BYTES);
    const transcoder = new Transcoder(queue.isText ? 'utf-8' : options.encoding);
    let pending: Uint8Array = new Uint8Array(0);
    let [first, last] = [true, false];
    for (let size = Math.max(batchBytes, start.length); !last; size = Math.max(batchBytes, pending.length)) {
      const piece = await queue.take(size);
      last = (await queue.peek(1)).length === 0;
      const text = transcoder.push(piece, last);
      const bytes = pending.length > 0 ? concatBytes([pending, text]) : text;
      const table = parser.read(last ? bytes : bytes.subarray(0, afterLastLine(bytes)), last);
      last ||= table !== undefined && parser.done;
      pending = bytes.slice(last ? bytes.length : (table?.consumed ?? 0));
      budget.check(
        'maxFieldBytes',
        Math.floor(pending.length / ROW_ALLOWANCE),
        `a quarter of the row before byte ${queue.position}`,
      );
      if (!table || (table.length === 0 && !(first && last))) continue;
      yield [table, first && last];
      first = false;
    }
  } finally {
    await queue.close();
  }
}

// A carriage return at the very end may be half of a line end.
function afterLastLine(bytes: Uint8Array): number {
  let end = bytes.at(-1) === CR ? bytes.length - 1 : bytes.length;
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
  return end;
}
