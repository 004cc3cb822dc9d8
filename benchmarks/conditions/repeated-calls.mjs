// Runs one workload over and over in a new process, and prints its times and the memory that it adds. Linux only.
import { setTimeout } from 'node:timers/promises';
import { prepare } from '../engines/with-spanframe.mjs';
import { memoryStatus, settledBytes } from './process-memory.mjs';

const CALLS = 12;
/** Long enough for Spanframe to let go of what it keeps for large results. */
const PAUSE_MS = 10_500;

const [folder, name] = process.argv.slice(2);
const run = prepare(folder)[name];
const before = await settledBytes();
const times = Array.from({ length: CALLS }, () => {
  const start = performance.now();
  run();
  return performance.now() - start;
});
const peak = memoryStatus('VmHWM') - before;
await setTimeout(PAUSE_MS);
console.log(JSON.stringify({ times, peak, left: (await settledBytes()) - before }));
