import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DataFrame, readCsv, readIpc, writeIpc } from 'spanframe';
import { afterAll, expect, test } from 'vitest';

// These run the built command, which `npm test` builds first.
const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const CSV = 'gate,wait,seats\nA,0 days 00:20:00,100\nB,0 days 02:00:00,\nC,,300\n';
const cwd = mkdtempSync(join(tmpdir(), 'spanframe-cli-'));
const save = (name, content) => writeFileSync(join(cwd, name), content);
save('waits.csv', CSV);
afterAll(() => rmSync(cwd, { recursive: true }));

function run(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], { cwd, input });
  return { status, bytes: stdout, out: String(stdout), error: String(stderr) };
}

test('show prints the first rows of a file or of standard input', () => {
  const expected =
    '   gate             wait  seats\n0     A  0 days 00:20:00    100\n\nThe first 1 of 3 rows, 3 columns\n';
  expect([run(['show', 'waits.csv', '-n', '1']).out, run(['show', '-n', '1'], CSV).out]).toEqual([expected, expected]);
});

test('describe prints statistics', () => {
  expect(run(['describe', 'waits.csv']).out).toMatch(/^mean +0 days 01:10:00 +200\.0$/m);
});

test('query takes parameters, and writes CSV into a pipe', () => {
  expect(run(['query', 'wait > @limit', 'waits.csv', '-p', 'limit=1h']).out).toBe('gate,wait,seats\nB,P0DT2H0M0S,\n');
});

test('a table survives conversion through every format', () => {
  const chain = ['waits.csv', 'a.arrow', 'b.parquet', 'c.json', 'd.arrows', 'e.jsonl', 'f.tsv'];
  for (const [step, to] of chain.slice(1).entries()) expect(run(['convert', chain[step], to]).error).toBe('');
  expect(readCsv(run(['convert', 'f.tsv']).out).equals(readCsv(CSV))).toBe(true);
});

test('validate passes a file under its own schema, and lists violations', () => {
  const schema = JSON.parse(run(['schema'], 'n\n1\n').out);
  save('schema.json', JSON.stringify(schema));
  expect(run(['validate', '--schema', 'schema.json'], 'n\n2\n')).toMatchObject({ status: 0, out: 'valid\n' });
  expect(run(['validate', '--schema', 'schema.json'], 'n\n2\nx\n')).toMatchObject({
    status: 1,
    out: expect.stringMatching(/^line 3, n: .*'x'.*\n$/),
    error: 'spanframe: 1 violation of schema.json.\n',
  });
});

test('map applies a job to a stream; the job can import spanframe, and log', () => {
  save(
    'job.mjs',
    "import { toTimedelta } from 'spanframe'; export default (df) => (console.log('hi'), df.assign({ n: toTimedelta(df.col('n'), { unit: 's' }) }));",
  );
  const { bytes, error } = run(['map', 'job.mjs'], writeIpc(new DataFrame({ n: [60, null] }), { format: 'stream' }));
  expect([readIpc(bytes).col('n').values.toText(), error]).toEqual([['0 days 00:01:00', null], 'hi\n']);
});

test('a failing job names its line, and leaves no output file', () => {
  save('bad.mjs', "export default () => { throw new RangeError('no\\ngood'); };");
  const { status, error } = run(['map', 'bad.mjs', 'waits.csv', '-o', 'never.csv']);
  expect([status, error, existsSync(join(cwd, 'never.csv'))]).toEqual([
    1,
    expect.stringMatching(/^spanframe: RangeError: no good \(.*bad.mjs:1:\d+\)\n$/),
    false,
  ]);
});

test.each([
  [['shw'], 2, /Did you mean 'show'/],
  [['show', '--nope'], 2, /--nope/],
  [['show', '--schema', 'x'], 2, /no option --schema/],
  [['query'], 2, /query EXPRESSION/],
  [['convert', 'waits.csv', '--to', 'xlsx'], 2, /xlsx/],
  [['show', 'absent.csv'], 1, /absent.csv/],
  [['show', 'waits.csv', '--from', 'ipc'], 1, /not Arrow/],
  [['query', 'wiat > 1', 'waits.csv'], 1, /Did you mean 'wait'/],
])('%j fails with one line', (args, status, reason) => {
  const result = run(args);
  expect([result.status, result.out, result.error.split('\n')]).toEqual([
    status,
    '',
    [expect.stringMatching(reason), ''],
  ]);
});

test('help has examples, and the version is the package’s', () => {
  expect(run(['--help']).out).toMatch(/Examples:\n {2}spanframe show/);
  expect(run(['convert', '--help']).out).not.toContain('--schema');
  expect(run(['--version']).out.trim()).toBe(
    JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version,
  );
});

test('a closed pipe is no error', async () => {
  save('long.csv', `n\n${'1234567\n'.repeat(500_000)}`);
  const child = spawn(process.execPath, [CLI, 'convert', 'long.csv'], { cwd });
  const errors = child.stderr.toArray();
  child.stdout.once('data', () => child.stdout.destroy());
  expect([await once(child, 'exit'), await errors]).toEqual([[0, null], []]);
});
