import { parseArgs } from 'node:util';
import { FORMATS, type Format } from '@spanframe/io';
import { checkChoice, checkInteger, OptionError, showValue } from '@spanframe/kernels';

const FLAGS = {
  from: { type: 'string' },
  to: { type: 'string' },
  output: { type: 'string', short: 'o' },
  rows: { type: 'string', short: 'n' },
  read: { type: 'string', short: 'r', multiple: true },
  write: { type: 'string', short: 'w', multiple: true },
  param: { type: 'string', short: 'p', multiple: true },
  schema: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

/** The name of a flag. */
export type Flag = keyof typeof FLAGS;

/** A command line, sorted out. */
export interface Invocation {
  readonly command: string | undefined;
  readonly operands: readonly string[];
  readonly flags: readonly Flag[];
  readonly output: string | undefined;
  readonly schema: string | undefined;
  readonly rows: number;
  readonly reading: { format?: Format };
  readonly writing: { format?: Format };
  readonly parameters: Record<string, unknown>;
}

/** Reads the arguments that follow `spanframe`. */
export function parseInvocation(args: string[]): Invocation {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  const format = (flag: 'from' | 'to') =>
    values[flag] && { format: checkChoice('usage', `--${flag}`, values[flag], FORMATS) };
  return {
    command: positionals[0],
    operands: positionals.slice(1),
    flags: Object.keys(values) as Flag[],
    output: values.output,
    schema: values.schema,
    rows: checkInteger('usage', '--rows', toValue(values.rows ?? '20'), 1),
    reading: { ...toRecord(values.read), ...format('from') },
    writing: { ...toRecord(values.write), ...format('to') },
    parameters: toRecord(values.param),
  };
}

function toRecord(pairs: readonly string[] = []): Record<string, unknown> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const at = pair.indexOf('=');
      if (at < 1) throw new OptionError(`usage: expected NAME=VALUE, not ${showValue(pair)}.`);
      return [pair.slice(0, at), toValue(pair.slice(at + 1))];
    }),
  );
}

/** JSON where the text is JSON, with long integers exact; otherwise the text. */
function toValue(text: string): unknown {
  if (/^-?[1-9]\d{15,}$/.test(text)) return BigInt(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
