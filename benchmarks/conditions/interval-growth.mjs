import { WORKLOADS } from '../run-engine.mjs';
import { takeTurns } from '../take-turns.mjs';
import { median } from '../timing.mjs';

/** A ratio moves by a tenth or more from one pair of processes to the next, so it is measured in several. */
const PAIRS = 5;

export async function measure() {
  const workloads = WORKLOADS.filter(({ group }) => group === 'intervals');
  const growth = async (rows, turns) => {
    const runs = [];
    for (let pair = 0; pair < PAIRS; pair++)
      runs.push(await takeTurns([{ rows }, { rows: 10 * rows }], workloads, turns));
    return workloads.map(({ name }) => summary(runs.map((times) => times.get(name)[1] / times.get(name)[0])));
  };
  const columns = [await growth(100_000, 41), await growth(1_000_000, 11)];

  console.log('| Time for ten times the input | 100k to 1M | 1M to 10M |');
  console.log('|---|--:|--:|');
  for (const [at, { name }] of workloads.entries())
    console.log(`| ${name} | ${columns.map((column) => column[at]).join(' | ')} |`);
}

function summary(ratios) {
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map((own) => own.toFixed(1));
  return `${middle} (${least} to ${most})`;
}
