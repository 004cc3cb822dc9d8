import { fork } from 'node:child_process';
import { dataFolder, here } from './prepare.mjs';
import { median } from './timing.mjs';

/**
 * Makes glibc keep freed memory, as the allocators of polars and pyarrow do. By default it returns large blocks to the
 * system, so a large result pays a page fault for every 4 KiB that a small one does not.
 */
export const REUSING_MEMORY = { MALLOC_MMAP_MAX_: '0', MALLOC_TRIM_THRESHOLD_: String(2 ** 36) };

/**
 * Times workloads under several conditions, each `{ rows, env }` in a process of its own. They take turns, so that a
 * shared machine's slow spells fall on all alike. Gives the median milliseconds under each, by workload.
 */
export async function takeTurns(conditions, workloads, turns) {
  const children = [];
  try {
    for (const { rows, env } of conditions) {
      const options = { env: { ...process.env, ...env }, execArgv: ['--max-old-space-size=8192'] };
      children.push(fork(here('engines/on-demand.mjs'), [dataFolder(rows)], options));
      await answer(children.at(-1));
    }
    const times = new Map();
    for (const { name } of workloads) {
      const samples = children.map(() => []);
      // The first turn warms up.
      for (let turn = 0; turn <= turns; turn++) {
        for (const [at, child] of children.entries()) {
          child.send(name);
          const taken = await answer(child);
          if (turn > 0) samples[at].push(median(taken));
        }
      }
      times.set(name, samples.map(median));
    }
    return times;
  } finally {
    for (const child of children) child.kill();
  }
}

function answer(child) {
  return new Promise((resolve, reject) => {
    const fail = (code, signal) => reject(new Error(`A benchmark process ended with ${signal ?? code}.`));
    child.once('exit', fail).once('message', (message) => {
      child.off('exit', fail);
      resolve(message);
    });
  });
}
