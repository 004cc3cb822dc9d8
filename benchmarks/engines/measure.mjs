// Times a JavaScript engine in a process of its own, and prints one JSON line for each workload.
import { writeFileSync } from 'node:fs';
import { digest, medianMs } from '../timing.mjs';

const [name, folder, workloads] = process.argv.slice(2);
const engine = await import(`./with-${name}.mjs`);
const runs = await engine.prepare(folder);

for (const workload of JSON.parse(workloads)) {
  const run = runs[workload.name];
  if (!run) continue;
  const report = { name: workload.name };
  if (workload.writes)
    writeFileSync(`${folder}/written-by-${name}.${workload.writes}`, await (engine.bytes ?? ((x) => x))(await run()));
  else report.digest = digest(await engine.numbers(await run(), workload.column), workload.ordered);
  console.log(JSON.stringify({ ...report, ms: await medianMs(run, { afterEach: engine.release }) }));
}
