import { execFileSync } from 'node:child_process';
import { dataFolder, here } from '../prepare.mjs';
import { WORKLOADS } from '../run-engine.mjs';
import { REUSING_MEMORY, takeTurns } from '../take-turns.mjs';

const [MEDIUM, LARGE] = [1_000_000, 10_000_000];

export async function measure() {
  const timesUnder = (env) =>
    takeTurns(
      [MEDIUM, LARGE].map((rows) => ({ rows, env })),
      WORKLOADS,
      3,
    );
  const [plain, reusing] = [await timesUnder({}), await timesUnder(REUSING_MEMORY)];
  const probe = ['--expose-gc', here('conditions/peak-memory.mjs'), dataFolder(LARGE)];
  const peaks = JSON.parse(execFileSync(process.execPath, probe, { stdio: ['ignore', 'pipe', process.stderr] }));
  const perRow = ([medium, large]) => (large / LARGE / (medium / MEDIUM)).toFixed(2);

  console.log(
    '| Workload | cost a row, 10M over 1M | the same, reusing freed pages | peak memory over input plus output |',
  );
  console.log('|---|--:|--:|--:|');
  for (const { name } of WORKLOADS) {
    console.log(`| ${name} | ${perRow(plain.get(name))} | ${perRow(reusing.get(name))} | ${peaks[name].toFixed(2)} |`);
  }
}
