import { WORKLOADS } from '../run-engine.mjs';
import { REUSING_MEMORY, takeTurns } from '../take-turns.mjs';

export async function measure() {
  const workloads = WORKLOADS.filter(({ group }) => group === 'intervals');
  const growth = async (rows, env, turns) => {
    const times = await takeTurns(
      [rows, 10 * rows].map((size) => ({ rows: size, env })),
      workloads,
      turns,
    );
    return [...times.values()].map(([small, large]) => (large / small).toFixed(1));
  };
  const columns = [
    await growth(100_000, {}, 41),
    await growth(1_000_000, {}, 11),
    await growth(1_000_000, REUSING_MEMORY, 11),
  ];

  console.log('| Time for ten times the input | 100k to 1M | 1M to 10M | 1M to 10M, reusing freed pages |');
  console.log('|---|--:|--:|--:|');
  for (const [at, { name }] of workloads.entries())
    console.log(`| ${name} | ${columns.map((column) => column[at]).join(' | ')} |`);
}
