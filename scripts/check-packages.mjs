// Tries the packages as a stranger gets them: packed, and installed in empty folders outside the checkout.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { PACKAGES, PNPM } from './packages.mjs';

const MOST_TIMEDELTA_BYTES = 15_000;
const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'spanframe-'));
const tool = (name) => join(root, 'node_modules/.bin', name);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const tarball = (folder) => join(scratch, `${folder}.tgz`);
const evaluate = (cwd, type, source) =>
  run(cwd, 'node', '--no-warnings', `--input-type=${type}`, '--eval', source).trim();

function install(name, ...specifiers) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...specifiers);
  return folder;
}

function step(name, check) {
  check();
  console.log(`ok: ${name}`);
}

function runsMainJob(folder) {
  symlinkSync(join(root, 'examples/node_modules/vega-datasets'), join(folder, 'node_modules/vega-datasets'));
  copyFileSync(join(root, 'examples/flight-delays.ts'), join(folder, 'job.ts'));
  assert.match(run(folder, tool('tsx'), 'job.ts'), /97769/);
  writeFileSync(join(folder, 'small.csv'), 'wait\n1 days\n');
  assert.match(run(folder, 'node_modules/.bin/spanframe', 'show', 'small.csv'), /1 days/);
}

try {
  for (const { folder, path } of PACKAGES) {
    step(`${folder} packs, and passes publint and arethetypeswrong`, () => {
      run(path, 'npx', '--yes', PNPM, 'pack', '--out', tarball(folder));
      const files = run(root, 'tar', '-tzf', tarball(folder)).split('\n');
      for (const file of ['README.md', 'LICENSE'])
        assert(files.includes(`package/${file}`), `${folder} has no ${file}`);
      run(root, tool('publint'), '--strict', tarball(folder));
      run(root, tool('attw'), '--profile', 'esm-only', tarball(folder));
    });
  }

  const all = install('all', ...PACKAGES.map(({ folder }) => tarball(folder)), '@types/node@20');
  step('the tarballs run the main job and the command', () => runsMainJob(all));
  step('every entry point loads through import and through require', () => {
    for (const { manifest } of PACKAGES) {
      for (const entry of Object.keys(manifest.exports).filter((name) => !name.endsWith('.json'))) {
        const name = manifest.name + entry.slice(1);
        assert.equal(
          evaluate(all, 'commonjs', `import('${name}').then((loaded) => console.log(Object.keys(loaded).length > 0))`),
          'true',
        );
        assert.equal(evaluate(all, 'commonjs', `console.log(Object.keys(require('${name}')).length > 0)`), 'true');
      }
    }
  });
  step('the declarations type-check the examples under TypeScript 5', () => {
    copyFileSync(join(root, 'examples/ip-address.ts'), join(all, 'ip-address.ts'));
    const flags = '--noEmit --strict --skipLibCheck --target es2022 --module nodenext job.ts ip-address.ts'.split(' ');
    run(all, 'node', join(root, 'node_modules/typescript-api/bin/tsc'), ...flags);
  });
  step(`a bundle of Timedelta alone is under ${MOST_TIMEDELTA_BYTES} bytes gzipped`, () => {
    const stdin = {
      contents: "import { Timedelta } from 'spanframe'; console.log(String(new Timedelta('90min')));",
      resolveDir: all,
    };
    const [{ contents, text }] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
    }).outputFiles;
    const { length } = gzipSync(contents);
    console.log(`It is ${length} bytes.`);
    assert(length < MOST_TIMEDELTA_BYTES);
    assert.equal(evaluate(all, 'module', text), '0 days 01:30:00');
  });

  step('time and vectors work without the packages above them', () => {
    const time = install('time', ...['kernels', 'time'].map(tarball));
    assert.equal(
      evaluate(time, 'module', "import { Timedelta } from '@spanframe/time'; console.log(new Timedelta('1h').seconds)"),
      '3600',
    );
    const vectors = install('vectors', ...['kernels', 'time', 'vectors'].map(tarball));
    assert.equal(
      evaluate(
        vectors,
        'module',
        "import { array } from '@spanframe/vectors/boolean'; console.log(array([true, null]).sum())",
      ),
      '1',
    );
  });

  step('the repository installs from git', () => {
    const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    for (const [name, range] of PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))) {
      if (!range.startsWith('workspace:'))
        assert.equal(dependencies[name], range, `the root must depend on ${name} too`);
    }
    runsMainJob(install('git', `spanframe@git+${pathToFileURL(root)}`));
  });
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
