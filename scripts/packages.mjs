import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The packages from the bottom up: each may import only those before it. */
export const PACKAGES = ['kernels', 'time', 'vectors', 'frame', 'io', 'display', 'spanframe'].map((folder) => {
  const path = fileURLToPath(new URL(`../packages/${folder}/`, import.meta.url));
  return { folder, path, manifest: JSON.parse(readFileSync(`${path}package.json`, 'utf8')) };
});
