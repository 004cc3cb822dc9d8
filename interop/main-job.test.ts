import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { runPython } from './python.ts';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

test('pyarrow opens the main job’s output, and it holds pandas’ summary', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'spanframe-job-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  execFileSync(here('../node_modules/.bin/tsx'), [here('../examples/flight-delays.ts')], { cwd });
  const input = here('../examples/node_modules/vega-datasets/data/flights-200k.arrow');
  const { ours, theirs } = runPython('main_job.py', { input, output: join(cwd, 'delays.arrow') });
  expect(ours).toEqual(theirs);
  expect(ours[0]).toHaveLength(5);
});
