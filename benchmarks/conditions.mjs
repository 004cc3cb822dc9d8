// Measures whether the speed holds in real programs. Name some of the conditions to run only those.
import { installPeers } from './prepare.mjs';

const CONDITIONS = [
  'small-jobs',
  'cold-import',
  'key-shapes',
  'every-dtype',
  'interval-growth',
  'kept-memory',
  'growth',
  'streaming',
  'backend',
];

installPeers();
for (const name of process.argv.length > 2 ? process.argv.slice(2) : CONDITIONS) {
  console.log(`\n## ${name}\n`);
  await (await import(`./conditions/${name}.mjs`)).measure();
}
