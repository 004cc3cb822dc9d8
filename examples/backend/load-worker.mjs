// Decodes the Parquet file off the main thread, and hands the frame over as one buffer of Arrow IPC.
import { parentPort, workerData } from 'node:worker_threads';
import { toTimedelta, writeIpc } from 'spanframe';
import { readFile } from 'spanframe/node';

const flights = await readFile(workerData, { columns: ['date', 'delay', 'origin'] });
const bytes = writeIpc(flights.assign({ delay: toTimedelta(flights.col('delay'), { unit: 'min' }) }));
parentPort.postMessage(bytes, [bytes.buffer]);
