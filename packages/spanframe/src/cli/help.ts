import { FORMATS } from '@spanframe/io';
import type { Flag } from './arguments.ts';
import { COMMANDS } from './commands.ts';

const FLAG_HELP: Partial<Record<Flag, readonly [string, string]>> = {
  from: ['--from FORMAT', 'the format of the input; by default its content and name decide'],
  read: ['-r, --read NAME=VALUE', 'an option of the reader, such as delimiter=";"'],
  output: ['-o, --output FILE', 'the file to write, in the format of its extension'],
  to: ['--to FORMAT', 'the format of the output'],
  write: ['-w, --write NAME=VALUE', 'an option of the writer, such as index=false'],
  param: ['-p, --param NAME=VALUE', 'the value of @NAME in the expression'],
  rows: ['-n, --rows COUNT', 'the most rows to print (20)'],
  schema: ['--schema FILE', 'the Table Schema to check against'],
};

/** The flags that every command takes. */
export const COMMON_FLAGS: readonly Flag[] = ['from', 'read'];

/** The help of one command, or of all. */
export function help(name: string | undefined): string {
  const commands = Object.entries(COMMANDS).filter(([key]) => name === undefined || key === name);
  const flags = new Set([...COMMON_FLAGS, ...commands.flatMap(([, command]) => command.flags)]);
  const row = ([left, right]: readonly [string, string]) => `  ${left.padEnd(26)}${right}`;
  return [
    `Usage: spanframe ${name ?? 'COMMAND'} [ARGUMENTS] [OPTIONS]`,
    '',
    ...commands.map(([key, { operands, summary }]) => row([[key, ...operands].join(' '), summary])),
    '',
    'Options:',
    ...Object.entries(FLAG_HELP)
      .filter(([flag]) => flags.has(flag as Flag))
      .map(([, text]) => row(text)),
    '',
    'Without FILE, or with -, the input is standard input. A VALUE is JSON, or else text.',
    `Formats: ${FORMATS.join(', ')}.`,
    '',
    'Examples:',
    ...commands.flatMap(([, { examples }]) => examples.map((example) => `  spanframe ${example}`)),
    '',
  ].join('\n');
}
