// What the memory probes share. They run on Linux, with `--expose-gc`.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { here } from '../prepare.mjs';

/** Makes glibc give every large block back as soon as it is freed, whatever Spanframe does to keep them. */
export const KEEPING_NOTHING = { MALLOC_MMAP_THRESHOLD_: String(2 ** 17) };

/** What a probe in this folder prints, as JSON, in a process of its own. */
export function runProbe(name, args, env = {}) {
  const options = { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', process.stderr] };
  return JSON.parse(execFileSync(process.execPath, ['--expose-gc', here(`conditions/${name}.mjs`), ...args], options));
}

/** The bytes that the process holds now (`VmRSS`), or held at its peak (`VmHWM`). */
export function memoryStatus(field) {
  return 1024 * Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

/** Collects the garbage, forgets the peak, and gives the bytes that the process then holds. */
export async function settledBytes() {
  // Buffers are freed some time after the collection that finds them dead.
  for (const pause of [20, 50, 150]) await setTimeout(pause, globalThis.gc());
  writeFileSync('/proc/self/clear_refs', '5');
  return memoryStatus('VmRSS');
}
