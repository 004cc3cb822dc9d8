import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const PYTHON = here('.venv/bin/python');

const run = (command, ...args) =>
  execFileSync(command, args, { cwd: here('.'), stdio: ['ignore', process.stderr, process.stderr] });

/** Installs the peers, which the workspace itself does not depend on. */
export function installPeers() {
  if (!existsSync(here('node_modules'))) run('npm', 'install', '--no-package-lock', '--no-audit', '--no-fund');
  if (existsSync(PYTHON)) return;
  run('python3', '-m', 'venv', '.venv');
  run(PYTHON, '-m', 'pip', 'install', '--quiet', '--requirement', 'requirements.txt');
}

/** The folder of the seeded tables of `rows` rows, written on first use. */
export function dataFolder(rows) {
  const folder = here(`out/${rows}`);
  if (!existsSync(`${folder}/complete`)) {
    mkdirSync(folder, { recursive: true });
    run(PYTHON, 'make_data.py', folder, String(rows));
    writeFileSync(`${folder}/complete`, '');
  }
  return folder;
}
