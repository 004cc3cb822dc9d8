import { basename } from 'node:path';
import { build } from 'tsdown';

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
    // Compiling is most of a cold import, and short names for variables save a sixth of it. Classes and functions
    // keep theirs for printing and stack traces, and the layout keeps the annotations that let a bundler drop code.
    minify: { compress: false, mangle: { keepNames: true }, codegen: { removeWhitespace: false } },
    outputOptions: { comments: { jsdoc: false } },
    checks: { pluginTimings: false },
    logLevel: 'warn',
  });
}
