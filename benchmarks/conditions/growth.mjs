import { execFileSync } from 'node:child_process';
import { dataFolder, here } from '../prepare.mjs';
import { runEngine, WORKLOADS } from '../run-engine.mjs';

export function measure() {
  const folders = [100_000, 1_000_000, 10_000_000].map(dataFolder);
  const [small, medium, large] = folders.map((folder) => runEngine('spanframe', folder, WORKLOADS));
  const [peerMedium, peerLarge] = folders.slice(1).map((folder) => runEngine('polars', folder, WORKLOADS));
  const probe = ['--expose-gc', here('conditions/peak-memory.mjs'), folders[2]];
  const peaks = JSON.parse(execFileSync(process.execPath, probe, { stdio: ['ignore', 'pipe', process.stderr] }));
  const perRow = (more, fewer, name) =>
    more.has(name) ? (more.get(name).ms / fewer.get(name).ms / 10).toFixed(2) : '';

  console.log(
    '| Workload | cost a row, 1M over 100k | 10M over 1M | the same for polars | peak memory at 10M over input plus output |',
  );
  console.log('|---|--:|--:|--:|--:|');
  for (const { name } of WORKLOADS) {
    console.log(
      `| ${name} | ${perRow(medium, small, name)} | ${perRow(large, medium, name)} | ${perRow(peerLarge, peerMedium, name)} | ${peaks[name].toFixed(2)} |`,
    );
  }
}
