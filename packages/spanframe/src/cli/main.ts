import { readFile } from 'node:fs/promises';
import { OptionError, SpanframeError, showValue, suggestion } from '@spanframe/kernels';
import { type Invocation, parseInvocation } from './arguments.ts';
import { COMMANDS, type Command, oneLine } from './commands.ts';
import { COMMON_FLAGS, help } from './help.ts';
import { print } from './streams.ts';

/** Runs a command line, and gives its exit status: 1 for bad input, 2 for bad usage. `home` is the URL of the command's file. */
export async function main(args: string[], home: string): Promise<number> {
  try {
    await dispatch(parseInvocation(args), home);
    return 0;
  } catch (error) {
    const { message = String(error), code = '', name = '' } = (error ?? {}) as NodeJS.ErrnoException;
    const expected = error instanceof SpanframeError || code !== '' || name === '';
    process.stderr.write(
      `spanframe: ${oneLine(expected ? message : `${name}: ${message}${origin(error as Error)}`)}\n`,
    );
    return error instanceof OptionError || String(code).startsWith('ERR_PARSE_ARGS') ? 2 : 1;
  }
}

async function dispatch(call: Invocation, home: string): Promise<void> {
  if (call.flags.includes('version'))
    return print(`${JSON.parse(await readFile(new URL('../package.json', home), 'utf8')).version}\n`);
  if (call.command === undefined || call.command === 'help') return print(help(undefined));
  const command = findCommand(call.command);
  if (call.flags.includes('help')) return print(help(call.command));

  const stray = call.flags.find((flag) => !command.flags.includes(flag) && !COMMON_FLAGS.includes(flag));
  if (stray) throw new OptionError(`usage: ${call.command} has no option --${stray}.`);
  const required = command.operands.filter((operand) => !operand.startsWith('['));
  if (call.operands.length < required.length || call.operands.length > command.operands.length) {
    throw new OptionError(`usage: spanframe ${call.command} ${command.operands.join(' ')}`);
  }
  await command.run(call, home);
}

function findCommand(name: string): Command {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name];
  throw new OptionError(
    `there is no command ${showValue(name)}.${suggestion(name, Object.keys(COMMANDS)) || ' See spanframe --help.'}`,
  );
}

/** Where an error in a user's job was thrown. */
function origin({ stack = '' }: Error): string {
  const [, place] = /\n\s+at .*?(file:[^\s)]+)/.exec(stack) ?? [];
  return place ? ` (${place})` : '';
}
