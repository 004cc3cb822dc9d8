import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Runs the main job in `folder`, and gives what it prints. */
const runJob = (folder) =>
  execFileSync(here('../node_modules/.bin/tsx'), [here('flight-delays.ts')], { cwd: folder, encoding: 'utf8' });

test('the main job gives pandas’ counts, and is the first example of the README', () => {
  const folder = mkdtempSync(join(tmpdir(), 'spanframe-job-'));
  const output = runJob(folder);
  rmSync(folder, { recursive: true });
  expect([...output.matchAll(/\) +(\d+) /g)].map(([, count]) => Number(count))).toEqual([
    97769, 57151, 34284, 9897, 898,
  ]);
  expect(output).toContain('Outside every band: 1\nLongest delay over 2,000 miles: 0 days 15:55:00\n');
  expect(output).toContain('delays.arrow reads back equal: true\ndelays.json reads back equal: true\n');
  expect(readFileSync(here('../README.md'), 'utf8')).toContain(readFileSync(here('flight-delays.ts'), 'utf8'));
});
