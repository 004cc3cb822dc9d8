import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { here } from '../prepare.mjs';

const [ROUNDS, REQUESTS, CLIENTS] = [6, 100, 4];
const ORIGINS = ['SFO', 'JFK', 'ORD', 'ATL'];

/** Sends a fixed number of requests to the example service on the loopback address, and watches its memory. Linux only. */
export async function measure() {
  const env = { ...process.env, PORT: '0', TSX_TSCONFIG_PATH: 'tsconfig.base.json' };
  const service = spawn(process.execPath, ['--import', 'tsx', 'examples/backend/main.ts'], {
    cwd: here('..'),
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const url = new URL(
      String((await once(service.stdout, 'data', { signal: AbortSignal.timeout(120_000) }))[0]).trim(),
    );
    const megabytes = () =>
      Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${service.pid}/status`, 'utf8'))[1]) / 1000;
    const peaks = [];
    const start = performance.now();
    for (let round = 0; round < ROUNDS; round++) {
      peaks.push(0);
      const client = async (origin) => {
        for (let request = 0; request < REQUESTS / CLIENTS; request++) {
          const query = `/delays?origin=${origin}&from=2001-0${1 + (request % 6)}-01`;
          const headers = { accept: request % 2 ? 'application/json' : 'application/vnd.apache.arrow.stream' };
          const response = await fetch(new URL(query, url), { headers, signal: AbortSignal.timeout(30_000) });
          if (!response.ok) throw new Error(await response.text());
          await response.arrayBuffer();
          peaks[round] = Math.max(peaks[round], megabytes());
        }
      };
      await Promise.all(ORIGINS.map(client));
    }
    const each = (performance.now() - start) / (ROUNDS * REQUESTS);
    console.log(
      `Peak memory in each ${REQUESTS} requests: ${peaks.map((peak) => peak.toFixed(0)).join(', ')} MB; ${each.toFixed(0)} ms a request`,
    );
  } finally {
    service.kill();
  }
}
