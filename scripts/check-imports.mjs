// Imports point only down the package table, at declared dependencies, and only the Node entry points use `node:`.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { PACKAGES } from './packages.mjs';

const IMPORT = /(?:^(?:import|export)\b[^;(=]*?from |^import |\bimport\()'([^']+)'/gm;
const MAY_USE_NODE = { io: /^node[./]/, spanframe: /^(node\.ts|cli[./])/ };

function fault(level, file, specifier) {
  const { folder, path, manifest } = PACKAGES[level];
  if (specifier.startsWith('.')) {
    return resolve(path, 'src', dirname(file), specifier).startsWith(join(path, 'src')) ? null : 'leaves its package';
  }
  if (specifier.startsWith('node:') || specifier.endsWith('/node')) {
    if (!MAY_USE_NODE[folder]?.test(file)) return 'is for Node alone';
    if (specifier.startsWith('node:')) return null;
  }
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  if (PACKAGES.findIndex((other) => other.manifest.name === name) >= level) return 'points up the package table';
  return name in { ...manifest.dependencies, ...manifest.peerDependencies } ? null : 'is not a declared dependency';
}

let checked = 0;
for (const [level, { folder, path }] of PACKAGES.entries()) {
  for (const file of readdirSync(join(path, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    for (const [, specifier] of readFileSync(join(path, 'src', file), 'utf8').matchAll(IMPORT)) {
      const reason = fault(level, file, specifier);
      checked++;
      if (reason === null) continue;
      console.error(`packages/${folder}/src/${file}: '${specifier}' ${reason}`);
      process.exitCode = 1;
    }
  }
}
console.log(`Checked ${checked} imports.`);
