import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { here, PYTHON } from './prepare.mjs';

export const WORKLOADS = JSON.parse(readFileSync(here('workloads.json'), 'utf8'));
export const PEERS = ['pandas', 'polars', 'nodejs-polars', 'duckdb', 'arquero'];

/** Runs workloads on one engine, in a process of its own, and gives its report for each that it has. */
export function runEngine(engine, folder, workloads) {
  const python = engine === 'pandas' || engine === 'polars';
  const command = python
    ? [PYTHON, here('engines/measure.py')]
    : [process.execPath, '--expose-gc', '--max-old-space-size=8192', here('engines/measure.mjs')];
  const options = { stdio: ['ignore', 'pipe', process.stderr] };
  const output = execFileSync(command[0], [...command.slice(1), engine, folder, JSON.stringify(workloads)], options);
  const reports = output
    .toString()
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return new Map(reports.map((report) => [report.name, report]));
}
