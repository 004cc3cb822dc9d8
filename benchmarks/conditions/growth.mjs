import { dataFolder } from '../prepare.mjs';
import { WORKLOADS } from '../run-engine.mjs';
import { REUSING_MEMORY, takeTurns } from '../take-turns.mjs';
import { KEEPING_NOTHING, runProbe } from './process-memory.mjs';

const [MEDIUM, LARGE] = [1_000_000, 10_000_000];

export async function measure() {
  const timesUnder = (env) =>
    takeTurns(
      [MEDIUM, LARGE].map((rows) => ({ rows, env })),
      WORKLOADS,
      3,
    );
  const [plain, reusing] = [await timesUnder({}), await timesUnder(REUSING_MEMORY)];
  // Pages that were kept would be used again without raising the peak.
  const peaks = runProbe('peak-memory', [dataFolder(LARGE)], KEEPING_NOTHING);
  const perRow = ([medium, large]) => (large / LARGE / (medium / MEDIUM)).toFixed(2);

  console.log(
    '| Workload | cost a row, 10M over 1M | the same, reusing freed pages | peak memory over input plus output |',
  );
  console.log('|---|--:|--:|--:|');
  for (const { name } of WORKLOADS) {
    console.log(`| ${name} | ${perRow(plain.get(name))} | ${perRow(reusing.get(name))} | ${peaks[name].toFixed(2)} |`);
  }
}
