// npm runs this when the repository is installed from git. It cannot install a pnpm workspace, so the root stands in
// for the `spanframe` package, with all the others bundled into it.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  await import('./build-wasm.mjs');
  const { bundle } = await import('./bundle.mjs');
  const path = fileURLToPath(new URL('..', import.meta.url));
  const manifest = JSON.parse(readFileSync(`${path}package.json`, 'utf8'));
  await bundle({ path, manifest, sources: 'packages/spanframe/src', tsconfig: 'tsconfig.json' });
}
