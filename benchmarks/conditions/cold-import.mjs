import { execFileSync } from 'node:child_process';
import { here } from '../prepare.mjs';
import { median } from '../timing.mjs';

const SCRIPT = `
  const start = performance.now();
  await import('apache-arrow');
  const between = performance.now();
  await import('spanframe');
  console.log(JSON.stringify([between - start, performance.now() - between]));`;

export function measure() {
  const run = () =>
    JSON.parse(execFileSync(process.execPath, ['--input-type=module', '--eval', SCRIPT], { cwd: here('../examples') }));
  const samples = Array.from({ length: 21 }, run);
  const [arrow, added] = [0, 1].map((part) => median(samples.map((sample) => sample[part])));
  console.log(`Importing apache-arrow takes ${arrow.toFixed(0)} ms, and spanframe then adds ${added.toFixed(0)} ms`);
}
