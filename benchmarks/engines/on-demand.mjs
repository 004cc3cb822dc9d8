// Runs Spanframe's workloads as its parent asks, and answers with the milliseconds of each run.
import { prepare } from './with-spanframe.mjs';

/** The first run of a turn finds the caches cold, so a turn has several, unless they take seconds. */
const isOver = (runs, ms) => ms > (runs < 3 ? 1000 : 60);

if (process.env.AFTER_EVERY_DTYPE) (await import('../conditions/every-dtype.mjs')).exercise();
const runs = prepare(process.argv[2]);

process.on('message', async (name) => {
  const samples = [];
  for (const start = performance.now(); !isOver(samples.length, performance.now() - start); ) {
    const before = performance.now();
    await runs[name]();
    samples.push(performance.now() - before);
  }
  process.send(samples);
});
process.send('ready');
