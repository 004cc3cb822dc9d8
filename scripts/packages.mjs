import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The pnpm that installs the workspace. Later major versions do not run on Node 20. */
export const PNPM = 'pnpm@10.34.9';

/** The packages from the bottom up: each may import only those before it. */
export const PACKAGES = ['kernels', 'time', 'vectors', 'frame', 'io', 'display', 'spanframe'].map((folder) => {
  const path = fileURLToPath(new URL(`../packages/${folder}/`, import.meta.url));
  return { folder, path, manifest: JSON.parse(readFileSync(`${path}package.json`, 'utf8')) };
});
