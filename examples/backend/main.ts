// Serves three million real flights on this machine's loopback address: npm run backend
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { readIpc } from 'spanframe';
import { createService } from './service.ts';

const path = fileURLToPath(new URL('../data/flights-3m.parquet', import.meta.resolve('vega-datasets')));
const worker = new Worker(new URL('./load-worker.mjs', import.meta.url), { workerData: path });
const [bytes] = await once(worker, 'message');
// The columns are views of the transferred buffer: nothing is copied.
const flights = readIpc(bytes, { schema: { date: 'timestamp', delay: 'duration', origin: 'string' } });

const server = createService(flights).listen(Number(process.env.PORT ?? 8080), '127.0.0.1');
await once(server, 'listening');
console.log(
  `http://127.0.0.1:${(server.address() as AddressInfo).port}/delays?origin=SFO&from=2001-02-01&to=2001-03-01`,
);
