import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url));

/** Serves the page under a content security policy that forbids `eval`, and that allows WebAssembly only if asked. */
export function createPageServer({ wasm }: { wasm: boolean }): Server {
  // Without the workspace's tsconfig, the page is bundled from the built packages, as a user's would be.
  const options = {
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    minify: true,
    keepNames: true,
    write: false,
  } as const;
  const files = new Map([
    ['/', { type: 'text/html', body: readFileSync(here('index.html'), 'utf8') }],
    ['/page.css', { type: 'text/css', body: readFileSync(here('page.css'), 'utf8') }],
    [
      '/page.js',
      { type: 'text/javascript', body: buildSync({ entryPoints: [here('page.ts')], ...options }).outputFiles[0].text },
    ],
  ]);
  const policy = `default-src 'none'; script-src 'self'${wasm ? " 'wasm-unsafe-eval'" : ''}; style-src 'self'; style-src-attr 'unsafe-inline'; img-src data:`;
  return createServer((request, response) => {
    const file = files.get(request.url ?? '');
    response.writeHead(file ? 200 : 404, {
      'content-type': `${file?.type ?? 'text/plain'}; charset=utf-8`,
      'content-security-policy': policy,
    });
    response.end(file?.body);
  });
}
