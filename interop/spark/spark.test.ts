import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { assertFrameEqual, DataFrame, readIpc, toTimedelta, writeIpc } from 'spanframe';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { runPython } from '../python.ts';
import byGroup from './group-job.mjs';
import byRow from './job.mjs';

const id = Array.from({ length: 10_000 }, (_, row) => row);
const flights = new DataFrame({
  id,
  airport: id.map((row) => ['JFK', 'LAX', 'SFO'][row % 3]),
  delay: toTimedelta(
    id.map((row) => (row % 7 === 0 ? null : ((row * 7_919_000_003) % 2e10) - 5e9)),
    { unit: 'us' },
  ).values,
  cancelled: id.map((row) => (row % 5 === 0 ? null : row % 11 === 0)),
});
const folder = mkdtempSync(join(tmpdir(), 'spanframe-spark-'));
const result = (name) => readIpc(readFileSync(join(folder, name)));

let failure;
beforeAll(() => {
  writeFileSync(join(folder, 'flights.arrow'), writeIpc(flights));
  const command = [process.execPath, fileURLToPath(new URL('../../packages/spanframe/dist/cli.js', import.meta.url))];
  ({ failure } = runPython('spark/run_spark.py', { folder, command }));
}, 300_000);
afterAll(() => rmSync(folder, { recursive: true }));

test('a job over four partitions equals the job in one process', () => {
  expect(result('rows.arrow').col('late').hasnans).toBe(true);
  assertFrameEqual(result('rows.arrow'), byRow(flights));
});

test('a job for each group equals the job in one process', () => {
  assertFrameEqual(result('groups.arrow'), byGroup(flights));
});

test('a JavaScript error is the failure of the task', () => {
  expect(failure).toMatch(/SpanframeJobError: .*flight -1 is not welcome/);
});
