import { basename } from 'node:path';
import { build } from 'tsdown';

/** Errors and printed indexes show the names of their classes. */
const KEPT_NAMES = { class: true, function: false };

/** Builds a package to its `dist/`. Each script in `exports` or `bin` comes from the source file of the same name. */
export function bundle({ path, manifest, sources = 'src', tsconfig = '../../tsconfig.base.json' }) {
  const outputs = [...Object.values(manifest.exports), ...Object.values(manifest.bin ?? {})];
  return build({
    config: false,
    cwd: path,
    entry: outputs.filter((file) => file.endsWith('.js')).map((file) => `${sources}/${basename(file, '.js')}.ts`),
    tsconfig,
    platform: 'neutral',
    deps: { neverBundle: [/^node:/] },
    dts: { oxc: true },
    // Compiling is most of a cold import, and short names save a third of it. The layout stays, because it carries the
    // annotations that let a bundler drop unused code.
    minify: {
      compress: { keepNames: KEPT_NAMES },
      mangle: { keepNames: KEPT_NAMES },
      codegen: { removeWhitespace: false },
    },
    sourcemap: true,
    outputOptions: { comments: { jsdoc: false } },
    checks: { pluginTimings: false },
    logLevel: 'warn',
  });
}
