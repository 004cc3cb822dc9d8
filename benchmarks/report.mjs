import { geometricMean } from './timing.mjs';

const figure = (value) =>
  value === undefined ? '' : value >= 100 ? value.toFixed(0) : value.toPrecision(2).replace(/^1\.0e\+2$/, '100');
const line = (cells) => `| ${cells.join(' | ')} |`;

/** The time of the fastest peer on a workload. */
export const fastestPeer = ({ ms: { spanframe: _, ...peers } }) => Math.min(...Object.values(peers));

/** The times and the geometric means of the ratios, as Markdown. */
export function report(rows, engines) {
  const peers = engines.slice(1);
  const rivals = [...peers.map((peer) => [peer, (row) => row.ms[peer]]), ['fastest', fastestPeer]];
  const ratios = (subset, timeOf) => subset.map((row) => row.ms.spanframe / timeOf(row)).filter((ratio) => ratio > 0);
  const mean = (subset, timeOf) =>
    ratios(subset, timeOf).length > 0 ? geometricMean(ratios(subset, timeOf)).toFixed(2) : '';
  const groups = [...new Set(rows.map(({ group }) => group))].map((group) => [
    group,
    rows.filter((row) => row.group === group),
  ]);
  const subsets = [
    ...groups,
    ['time and intervals', rows.filter(({ group }) => group === 'time' || group === 'intervals')],
    ['all', rows],
  ];
  return [
    line(['Our time over', ...rivals.map(([name]) => name)]),
    line(['---', ...rivals.map(() => '--:')]),
    ...subsets
      .filter(([, subset]) => subset.length > 0)
      .map(([name, subset]) => line([name, ...rivals.map(([, timeOf]) => mean(subset, timeOf))])),
    '',
    line(['Workload (median ms)', ...engines, 'ours over fastest']),
    line(['---', ...engines.map(() => '--:'), '--:']),
    ...rows.map((row) =>
      line([row.name, ...engines.map((engine) => figure(row.ms[engine])), mean([row], fastestPeer)]),
    ),
  ].join('\n');
}
