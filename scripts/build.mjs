// Builds every package to `dist/`. Each path in `exports` or `bin` comes from the source file of the same name.
import { basename } from 'node:path';
import { build } from 'tsdown';
import './build-wasm.mjs';
import { PACKAGES } from './packages.mjs';

for (const { path, manifest } of PACKAGES) {
  const outputs = [...Object.values(manifest.exports), ...Object.values(manifest.bin ?? {})];
  await build({
    config: false,
    cwd: path,
    entry: outputs.filter((file) => file.endsWith('.js')).map((file) => `src/${basename(file, '.js')}.ts`),
    tsconfig: '../../tsconfig.base.json',
    platform: 'neutral',
    deps: { neverBundle: [/^node:/] },
    dts: { oxc: true },
    logLevel: 'warn',
  });
}
