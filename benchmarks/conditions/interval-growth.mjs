import { WORKLOADS } from '../run-engine.mjs';
import { REUSING_MEMORY, takeTurns } from '../take-turns.mjs';

export async function measure() {
  const workloads = WORKLOADS.filter(({ group }) => group === 'intervals');
  const sizes = [100_000, 1_000_000, 10_000_000];
  const timesUnder = (env) =>
    takeTurns(
      sizes.map((rows) => ({ rows, env })),
      workloads,
      11,
    );
  const [plain, reusing] = [await timesUnder({}), await timesUnder(REUSING_MEMORY)];

  console.log('| Time for ten times the input | 100k to 1M | 1M to 10M | 1M to 10M, reusing freed pages |');
  console.log('|---|--:|--:|--:|');
  for (const { name } of workloads) {
    const [[small, medium, large], [, before, after]] = [plain.get(name), reusing.get(name)];
    console.log(
      `| ${name} | ${[medium / small, large / medium, after / before].map((ratio) => ratio.toFixed(1)).join(' | ')} |`,
    );
  }
}
