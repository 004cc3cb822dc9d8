// Type-checks and runs every TypeScript sample of the README files and docs, each as a module of its own.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { PACKAGES } from './packages.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));
// Inside `examples`, the samples see the built packages as a user does.
const folder = join(root, 'examples/out/samples');
const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = [
  'README.md',
  ...docs.map((name) => `docs/${name}`),
  ...PACKAGES.map((workspace) => `packages/${workspace.folder}/README.md`),
];

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
const samples = [];
for (const page of pages) {
  const text = readFileSync(join(root, page), 'utf8');
  for (const { 1: source, index } of text.matchAll(/^```(?:ts|js)\n([\s\S]*?)^```/gm)) {
    const name = `${page.replaceAll('/', '-')}-line-${text.slice(0, index).split('\n').length}`;
    writeFileSync(join(folder, `${name}.ts`), source);
    writeFileSync(join(folder, `${name}.mjs`), transformSync(source, { loader: 'ts' }).code);
    samples.push(name);
  }
  for (const [, target] of text.matchAll(/\]\((?!https?:|#)([\w./-]+)[#)]/g)) {
    if (!existsSync(join(root, dirname(page), target))) fail(`${page} links to ${target}, which does not exist.`);
  }
}

const compilerOptions = { declaration: false, isolatedDeclarations: false, noUnusedLocals: false };
writeFileSync(
  join(folder, 'tsconfig.json'),
  JSON.stringify({ extends: '../../../tsconfig.base.json', compilerOptions }),
);
attempt('The samples do not type-check', join(root, 'node_modules/typescript/bin/tsc'));
for (const name of samples) attempt(`${name} fails`, `${name}.mjs`);
console.log(`Checked ${samples.length} samples in ${pages.length} pages.`);

function attempt(complaint, script) {
  try {
    execFileSync(process.execPath, [script], { cwd: folder, stdio: 'pipe', timeout: 120_000 });
  } catch (error) {
    fail(`${complaint}:\n${error.stdout}${error.stderr}`);
  }
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}
