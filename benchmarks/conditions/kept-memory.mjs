import { dataFolder } from '../prepare.mjs';
import { median } from '../timing.mjs';
import { KEEPING_NOTHING, runProbe } from './process-memory.mjs';

const PROCESSES = 3;

export function measure() {
  console.log(
    '| Workload | freed pages | first call, 10M over 1M | first call over later ones | peak MB | MB after a pause |',
  );
  console.log('|---|---|--:|--:|--:|--:|');
  for (const name of ['point join', 'overlap join']) {
    for (const [label, env] of Object.entries({ kept: {}, 'given back': KEEPING_NOTHING })) {
      const pairs = Array.from({ length: PROCESSES }, () =>
        [1_000_000, 10_000_000].map((rows) => runProbe('repeated-calls', [dataFolder(rows), name], env)),
      );
      const figure = (read, digits) => median(pairs.map(([medium, large]) => read(large, medium))).toFixed(digits);
      const figures = [
        figure((large, medium) => large.times[0] / medium.times[0], 1),
        figure(({ times }) => times[0] / median(times.slice(1)), 1),
        figure(({ peak }) => peak / 1e6, 0),
        figure(({ left }) => left / 1e6, 0),
      ];
      console.log(`| ${name} | ${label} | ${figures.join(' | ')} |`);
    }
  }
}
