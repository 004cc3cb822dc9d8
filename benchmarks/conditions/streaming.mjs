import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dataFolder, here } from '../prepare.mjs';

const REPORT_PEAK = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

export function measure() {
  const [csv, stream] = [here('out/large.csv'), here('out/large.arrows')];
  const table = readFileSync(`${dataFolder(1_000_000)}/groupby.csv`);
  writeFileSync(csv, table);
  while (statSync(csv).size < 1e9) appendFileSync(csv, table.subarray(table.indexOf('\n') + 1));

  const start = performance.now();
  // Through a shell that stays, because a process started straight from this one would inherit its peak.
  const command = [
    process.execPath,
    '--import',
    REPORT_PEAK,
    here('../packages/spanframe/dist/cli.js'),
    'convert',
    csv,
    stream,
  ];
  const peak = execFileSync('sh', ['-c', '"$@"; exit $?', 'sh', ...command]);
  const seconds = (performance.now() - start) / 1000;
  console.log(
    `${(statSync(csv).size / 1e9).toFixed(2)} GB of CSV to an Arrow stream: ${((Number(peak) * 1024) / 1e6).toFixed(0)} MB at the peak, ${seconds.toFixed(0)} s`,
  );
  for (const file of [csv, stream]) rmSync(file);
}
