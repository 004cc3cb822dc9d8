import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** The interpreter of the virtual environment that `interop/run` makes. */
export const PYTHON = here('.venv/bin/python');

/** Runs a script of this folder with `input` as JSON on its standard input, and parses the JSON that it prints. */
export function runPython(script: string, input: unknown = null) {
  const output = execFileSync(PYTHON, [here(script)], { input: JSON.stringify(input), maxBuffer: 2 ** 30 });
  return JSON.parse(output.toString());
}
