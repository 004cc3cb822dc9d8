// Times every workload on every engine, checks that their results agree, and prints the times and ratios.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import * as sf from '../packages/spanframe/dist/index.js';
import { dataFolder, here, installPeers } from './prepare.mjs';
import { report } from './report.mjs';
import { PEERS, runEngine, WORKLOADS } from './run-engine.mjs';
import { digest } from './timing.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { peers: { type: 'string', default: PEERS.join() }, rows: { type: 'string', default: '1000000' } },
});
const workloads = WORKLOADS.filter(
  ({ group, name }) => positionals.length === 0 || positionals.some((word) => group === word || name.includes(word)),
);
const engines = ['spanframe', ...flags.peers.split(',').filter(Boolean)];

installPeers();
const folder = dataFolder(Number(flags.rows));
const reports = new Map(
  engines.map((engine) => {
    console.error(`Timing ${engine}…`);
    return [engine, runEngine(engine, folder, workloads)];
  }),
);

const rows = workloads.map((workload) => {
  const timed = engines.filter((engine) => reports.get(engine).has(workload.name));
  const [ours, ...theirs] = timed.map((engine) => digestOf(engine, workload));
  const dissent = timed.slice(1).filter((engine, place) => !agree(ours, theirs[place], engine, workload));
  return {
    ...workload,
    dissent,
    ms: Object.fromEntries(timed.map((engine) => [engine, reports.get(engine).get(workload.name).ms])),
  };
});
writeFileSync(here('out/results.json'), JSON.stringify(rows));
console.log(report(rows, engines));
for (const { name, dissent } of rows.filter((row) => row.dissent.length > 0)) {
  console.error(`The result of ${name} differs from that of ${dissent.join(', ')}.`);
  process.exitCode = 1;
}

/** What an engine computed; for a writer, what its file holds. */
function digestOf(engine, { name, writes, column }) {
  if (!writes) return reports.get(engine).get(name).digest;
  const json = engine === 'spanframe' || engine === 'pandas' ? sf.readTableJson : sf.readJson;
  const read = { csv: sf.readCsv, arrow: sf.readIpc, json }[writes];
  return digest(
    read(readFileSync(`${folder}/written-by-${engine}.${writes}`))
      .col(column)
      .toArray(),
  );
}

function agree([count, sum], [otherCount, otherSum], engine, { name }) {
  // pandas compares a missing duration as false, where the others give a missing value.
  const counted = count === otherCount || (engine === 'pandas' && name === 'duration compare');
  return counted && Math.abs(sum - otherSum) <= 1e-9 * Math.max(1, Math.abs(sum));
}
