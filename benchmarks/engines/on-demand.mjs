// Runs Spanframe's workloads as its parent asks, and answers with the milliseconds of each run.
import { prepare } from './with-spanframe.mjs';

/** A turn is long enough to warm the caches that the other processes have used. */
const TURN_MS = 60;

if (process.env.AFTER_EVERY_DTYPE) (await import('../conditions/every-dtype.mjs')).exercise();
const runs = prepare(process.argv[2]);

process.on('message', async (name) => {
  const samples = [];
  for (const start = performance.now(); performance.now() - start < TURN_MS; ) {
    const before = performance.now();
    await runs[name]();
    samples.push(performance.now() - before);
  }
  process.send(samples);
});
process.send('ready');
