// Draws docs/performance.svg from the last run of the benchmark.
import { readFileSync, writeFileSync } from 'node:fs';
import { toSvg } from '../packages/spanframe/dist/index.js';
import { here } from './prepare.mjs';
import { fastestPeer } from './report.mjs';

const RIVALS = {
  pandas: (row) => row.ms.pandas,
  'nodejs-polars': (row) => row.ms['nodejs-polars'],
  'the fastest peer': fastestPeer,
};
const rows = JSON.parse(readFileSync(here('out/results.json'), 'utf8'));
const values = rows.flatMap((row) =>
  Object.entries(RIVALS).map(([rival, timeOf]) => ({
    workload: row.name,
    rival,
    ratio: row.ms.spanframe / timeOf(row),
  })),
);
const byRival = { field: 'rival', type: 'nominal', title: null, sort: Object.keys(RIVALS) };
const ticks = [0.01, 0.03, 0.1, 0.3, 1, 3, 10];

const spec = {
  title: "Spanframe's time over a peer's: left of the line, Spanframe is faster",
  width: 560,
  height: { step: 15 },
  layer: [
    {
      data: { values: values.filter(({ ratio }) => ratio > 0) },
      mark: { type: 'point', size: 55 },
      encoding: {
        x: {
          field: 'ratio',
          type: 'quantitative',
          title: null,
          scale: { type: 'log', nice: false, padding: 10 },
          axis: { values: ticks, format: '~g' },
        },
        y: { field: 'workload', type: 'nominal', title: null, sort: null, axis: { grid: true } },
        color: byRival,
        shape: byRival,
      },
    },
    { data: { values: [{ ratio: 1 }] }, mark: 'rule', encoding: { x: { field: 'ratio', type: 'quantitative' } } },
  ],
};
writeFileSync(here('../docs/performance.svg'), `${await toSvg(spec)}\n`);
