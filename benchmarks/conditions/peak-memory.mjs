// Prints, for each workload, its input plus the most memory that it added, over its input plus output. Linux only.
import { readFileSync, statSync } from 'node:fs';
import * as sf from '../../packages/spanframe/dist/index.js';
import { prepare } from '../engines/with-spanframe.mjs';
import { WORKLOADS } from '../run-engine.mjs';
import { memoryStatus, settledBytes } from './process-memory.mjs';

// A workspace that lingered from one workload would hide part of the next one's peak.
const later = setTimeout;
globalThis.setTimeout = (run) => later(run, 0);

const [folder] = process.argv.slice(2);
const runs = prepare(folder);
const sum = (sizes) => sizes.reduce((a, b) => a + b, 0);

function sizeOf(result) {
  if (!result.vectors) return result.byteLength ?? result.length ?? 8;
  const labels = result.index instanceof sf.RangeIndex ? [] : result.index.levels;
  return sum([...result.vectors, ...labels].map((vector) => vector.toArrowData().byteLength));
}

/** An input is a file, or a table with the columns that are used. */
function inputSize(source) {
  if (source.includes('.')) return statSync(`${folder}/${source}`).size;
  const [table, columns] = source.split(':');
  return sizeOf(sf.readIpc(readFileSync(`${folder}/${table}.arrow`), { columns: columns?.split(',') }));
}

const peaks = {};
for (const { name, input, writes, group } of WORKLOADS) {
  const inputBytes = sum(input.split(' ').map(inputSize));
  const before = await settledBytes();
  const result = await runs[name]();
  // A reader loads its input inside the workload; the others find it in memory.
  const resident = group === 'io' && !writes ? 0 : inputBytes;
  peaks[name] = (resident + memoryStatus('VmHWM') - before) / (inputBytes + sizeOf(result));
}
console.log(JSON.stringify(peaks));
