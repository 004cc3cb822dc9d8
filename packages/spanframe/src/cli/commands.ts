import { readFile as readBytes } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { concat, type DataFrame, RangeIndex } from '@spanframe/frame';
import { buildTableSchema, detectFormat, readAny, type TableSchema, validate } from '@spanframe/io';
import { OptionError, ParseError, ValueError } from '@spanframe/kernels';
import type { Flag, Invocation } from './arguments.ts';
import { loadJob } from './load-job.ts';
import {
  type Batches,
  collect,
  isStandard,
  mapBatches,
  print,
  printTable,
  readInput,
  standardInput,
  writeOutput,
} from './streams.ts';

/** One subcommand. */
export interface Command {
  /** Its operands; those in brackets may be left out. */
  readonly operands: readonly string[];
  /** The flags that it takes, besides those of reading. */
  readonly flags: readonly Flag[];
  readonly summary: string;
  readonly examples: readonly string[];
  run(invocation: Invocation, home: string): Promise<void>;
}

/** Every subcommand, by name. */
export const COMMANDS: Readonly<Record<string, Command>> = {
  show: {
    operands: ['[FILE]'],
    flags: ['rows'],
    summary: 'Print the first rows, and count them all',
    examples: ['show flights.parquet -n 5', 'show trips.csv -r dayfirst=true'],
    run: (call) => showRows(readInput(call.operands[0], call), call.rows),
  },
  describe: {
    operands: ['[FILE]'],
    flags: [],
    summary: 'Print summary statistics',
    examples: ['describe flights.arrow'],
    run: async (call) => printTable((await collect(readInput(call.operands[0], call))).describe()),
  },
  schema: {
    operands: ['[FILE]'],
    flags: [],
    summary: 'Print the Table Schema',
    examples: ['schema trips.csv > schema.json'],
    async run(call) {
      for await (const first of readInput(call.operands[0], call)) {
        const schema = buildTableSchema(first, { index: !(first.index instanceof RangeIndex) });
        return print(`${JSON.stringify(schema, null, 2)}\n`);
      }
    },
  },
  query: {
    operands: ['EXPRESSION', '[FILE]'],
    flags: ['param', 'output', 'to', 'write', 'rows'],
    summary: 'Keep the rows for which an expression is true',
    examples: ['query "delay > 60 and origin == @from" flights.parquet -p from=SFO -o late.csv'],
    run(call) {
      const [expression, path] = call.operands;
      const matches = mapBatches(readInput(path, call), (batch) => batch.query(expression, call.parameters));
      const watched = process.stdout.isTTY && call.output === undefined && call.writing.format === undefined;
      return watched ? showRows(matches, call.rows) : writeOutput(matches, call.output, call, 'csv');
    },
  },
  convert: {
    operands: ['[FILE]', '[OUTPUT]'],
    flags: ['output', 'to', 'write'],
    summary: 'Write the table in another format',
    examples: [
      'convert trips.csv trips.parquet',
      'convert trips.arrow --to jsonl | head',
      'convert a.csv a.arrow -w compression=lz4',
    ],
    run: (call) => writeOutput(readInput(call.operands[0], call), call.operands[1] ?? call.output, call, 'csv'),
  },
  validate: {
    operands: ['[FILE]'],
    flags: ['schema'],
    summary: 'List every violation of a Table Schema',
    examples: ['validate trips.csv --schema schema.json'],
    run: validateInput,
  },
  map: {
    operands: ['JOB', '[FILE]'],
    flags: ['output', 'to', 'write'],
    summary: "Apply a module's default export to each batch",
    examples: ['map job.mjs < in.arrows > out.arrows'],
    async run(call, home) {
      const job = await loadJob(call.operands[0], home);
      await writeOutput(mapBatches(readInput(call.operands[1], call), job), call.output, call, 'ipc-stream');
    },
  },
};

/** Keeps only the rows to print, so that a file of any size fits in memory. */
async function showRows(batches: Batches, limit: number): Promise<void> {
  const heads: DataFrame[] = [];
  let rows = 0;
  for await (const batch of batches) {
    if (rows < limit && (batch.length > 0 || heads.length === 0)) heads.push(batch.head(limit - rows));
    rows += batch.length;
  }
  const shown = concat(heads);
  await printTable(shown);
  await print(`\n${rows > limit ? `The first ${limit} of ` : ''}${rows} rows, ${shown.columns.length} columns\n`);
}

async function validateInput({ operands: [path], schema: schemaPath, reading }: Invocation): Promise<void> {
  if (schemaPath === undefined) throw new OptionError('usage: validate needs --schema FILE.');
  const schema = parseSchema(schemaPath, await readBytes(schemaPath, 'utf8'));
  const content = isStandard(path) ? await buffer(standardInput()) : await readBytes(path);
  const { format = detectFormat(content), ...options } = reading;
  // CSV is judged by its text, before any inference could hide a bad cell.
  const { errors } =
    format === 'csv' || format === 'tsv'
      ? validate(content, schema, options)
      : validate(await readAny(content, reading), schema);
  for (const { row, line, field, reason } of errors) {
    const place = line === undefined ? (row === null ? 'header' : `row ${row}`) : `line ${line}`;
    await print(`${oneLine(`${place}${field === null ? '' : `, ${field}`}: ${reason}`)}\n`);
  }
  if (errors.length > 0)
    throw new ValueError(`${errors.length} ${errors.length === 1 ? 'violation' : 'violations'} of ${schemaPath}.`);
  await print('valid\n');
}

function parseSchema(path: string, text: string): TableSchema {
  try {
    const document = JSON.parse(text.replace(/^\ufeff/, ''));
    return document.schema ?? document;
  } catch (error) {
    throw new ParseError(`${path} is not a JSON schema: ${(error as Error).message}`);
  }
}

/** Text on one line, with no character that could steer a terminal. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}
