// Prints, for each workload, its input plus the most memory that it added, over its input plus output. Linux only.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import * as sf from '../../packages/spanframe/dist/index.js';
import { prepare } from '../engines/with-spanframe.mjs';
import { WORKLOADS } from '../run-engine.mjs';

const [folder] = process.argv.slice(2);
const runs = prepare(folder);
const status = (field) =>
  1024 * Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync('/proc/self/status', 'utf8'))[1]);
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
  // Buffers are freed some time after the collection that finds them dead.
  for (const pause of [50, 150]) await setTimeout(pause, globalThis.gc());
  writeFileSync('/proc/self/clear_refs', '5');
  const before = status('VmRSS');
  const result = await runs[name]();
  // A reader loads its input inside the workload; the others find it in memory.
  const resident = group === 'io' && !writes ? 0 : inputBytes;
  peaks[name] = (resident + status('VmHWM') - before) / (inputBytes + sizeOf(result));
}
console.log(JSON.stringify(peaks));
