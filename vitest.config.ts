import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run against the source, so they need no rebuild between edits.
    alias: [
      { find: /^(?:@spanframe\/)?(spanframe|io|vectors)\/(node|testing)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^(?:@spanframe\/(\w+)|(spanframe))$/, replacement: `${packages}/$1$2/src/index.ts` },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'examples/**/*.test.ts', 'scripts/**/*.test.ts'],
    setupFiles: ['scripts/seed-tests.ts'],
    // Loading the packages once a worker, not once a file, makes the run several times shorter.
    isolate: false,
    testTimeout: 60_000,
    // A zone with a half-hour offset and clock changes shows up any result that depends on the process's own.
    env: { TZ: 'America/St_Johns' },
  },
});
