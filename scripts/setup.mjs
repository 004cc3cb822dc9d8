// Installs and builds the workspace with nothing but Node and npm.
import { execSync } from 'node:child_process';
import { PNPM } from './packages.mjs';

const options = { cwd: new URL('..', import.meta.url), stdio: ['ignore', process.stderr, process.stderr] };

execSync(`npx --yes ${PNPM} install --frozen-lockfile --reporter=silent --config.confirmModulesPurge=false`, options);
await import('./build.mjs');
